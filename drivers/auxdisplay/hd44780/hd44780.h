/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _CHARLCD_HD44780_H
#define _CHARLCD_HD44780_H

#include <linux/charlcd-hd44780.h>

#include "bus.h"

/**
 * struct hd44780 - a display on a parallel bus
 * @display: as the class knows it
 * @bus: its pins
 * @backlight_gpio: optional
 * @backlight_pwm: optional
 * @instruction_us: how long most instructions take
 * @clear_us: how long clear and home take
 * @third_row: where in a line of its memory rows 3 and 4 start
 * @split_row: its one row is the two lines of the memory, side by side
 * @one_line: the chips are in one-line mode
 * @address: each chip's address counter; negative if unknown or in glyph memory
 * @control: the display control instruction that each chip had last
 */
struct hd44780 {
	struct charlcd_display display;
	struct hd44780_bus bus;
	struct gpio_desc *backlight_gpio;
	struct pwm_device *backlight_pwm;
	u32 instruction_us;
	u32 clear_us;
	u32 third_row;
	bool split_row;
	bool one_line;
	int address[HD44780_MAX_CHIPS];
	u8 control[HD44780_MAX_CHIPS];
};

extern const struct charlcd_display_ops hd44780_ops;

#endif
