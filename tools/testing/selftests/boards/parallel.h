/* SPDX-License-Identifier: GPL-2.0 */
/* Shorthand for a simulated HD44780, NAME, and the display on it, NAME-display. */
#ifndef _BOARDS_PARALLEL_H
#define _BOARDS_PARALLEL_H

#define GPIO_CONTROLLER	gpio-controller; #gpio-cells = <2>

#define HD44780_PINS(across, down, bits) \
	compatible = "charlcd-sim,hd44780"; \
	GPIO_CONTROLLER; \
	columns = <across>; rows = <down>; bus-width = <bits>

#define DATA4(pins)	data-gpios = <&pins 4 0 &pins 5 0 &pins 6 0 &pins 7 0>
#define DATA8(pins) \
	data-gpios = <&pins 0 0 &pins 1 0 &pins 2 0 &pins 3 0 \
		      &pins 4 0 &pins 5 0 &pins 6 0 &pins 7 0>
#define CONTROL(pins)	rs-gpios = <&pins 8 0>; enable-gpios = <&pins 10 0>
#define SIZE(across, down) \
	display-width-chars = <across>; display-height-chars = <down>

#define DAYSTAR		compatible = "iee,03805-06-0100"
#define GENERIC		compatible = "hit,hd44780u"
#define MAINLINE	compatible = "hit,hd44780"

#endif
