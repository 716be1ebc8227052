/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _SIM_HD44780_DRIVERS_H
#define _SIM_HD44780_DRIVERS_H

#include <linux/platform_device.h>

extern struct platform_driver sim_hd44780_gpio_driver;
extern struct platform_driver sim_hd44780_backpack_driver;
extern struct platform_driver sim_hd44780_pwm_driver;

#endif
