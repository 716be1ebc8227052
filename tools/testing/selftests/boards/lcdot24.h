/* SPDX-License-Identifier: GPL-2.0 */
/* Shorthand for simulated LCDOT-24s, their supply switches and their buses. */
#ifndef _BOARDS_LCDOT24_H
#define _BOARDS_LCDOT24_H

#include "parallel.h"

#define SPI_BUS		/* of chip selects */ #address-cells = <1>; #size-cells = <0>
#define LCDOT_SPI	compatible = "charlcd-sim,lcdot24-spi"; GPIO_CONTROLLER; SPI_BUS
#define LCDOT_PINS	compatible = "charlcd-sim,lcdot24-pins"; GPIO_CONTROLLER
#define FREERUN		compatible = "spi-gpio-freerun"; SPI_BUS
#define CLOCK(pins, hz)	sck-gpios = <&pins 0 0>; clock-frequency = <hz>

#define SUPPLY(text, pins, line) \
	compatible = "regulator-fixed"; regulator-name = text; \
	gpio = <&pins line 0>; enable-active-high

#define LCDOT(select, name, hz) \
	compatible = "lcd-solution,lcdot-24"; \
	reg = <select>; label = name; spi-max-frequency = <hz>

#endif
