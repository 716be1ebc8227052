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
 * @ws0010_start: the controller is a WS0010, which has its own way to get in step
 * @third_row: where in a line of its memory rows 3 and 4 start
 * @split_row: its one row is the two lines of the memory, side by side
 * @busy_us: how long most instructions are given in this frame
 * @stuck_flag_logged: the user knows that the busy flag is stuck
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
	bool ws0010_start;
	u32 third_row;
	bool split_row;
	u32 busy_us;
	bool stuck_flag_logged;
	bool one_line;
	int address[HD44780_MAX_CHIPS];
	u8 control[HD44780_MAX_CHIPS];
};

extern const struct charlcd_display_ops hd44780_ops;

#endif
