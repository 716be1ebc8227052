/* SPDX-License-Identifier: GPL-2.0 */
/* For the tests of the serial modules. */
#ifndef _SERIAL_TEST_H
#define _SERIAL_TEST_H

#include <glob.h>
#include <linux/charlcd.h>
#include <sys/ioctl.h>

#include "lcd-test.h"

/* Without refreshes, so that every byte on the wire is the test's doing. */
static inline struct lcd *serial_start(const char *name)
{
	struct lcd *lcd = lcd_start(name);

	lcd_set(lcd, "refresh_ms", "0");
	lcd_sync(lcd);
	return lcd;
}

/* Bind a simulated UART that has no display in the device tree, and open its port. */
static inline int serial_open_tty(const char *name)
{
	struct lcd uart = { .sim = (char *)name };

	bind_node(name);
	return open(format("/dev/%s", lcd_state_text(&uart, "tty")), O_RDWR | O_NOCTTY);
}

/* The node of the only display, ready or not; NULL if there is none. */
static inline char *serial_only_node(void)
{
	glob_t found;

	return glob("/dev/lcd[0-9]*", 0, NULL, &found) ? NULL : found.gl_pathv[0];
}

/* Set an attribute, and wait until the module has it. */
static inline void serial_set(const struct lcd *lcd, const char *attribute, const char *value)
{
	if (lcd_set(lcd, attribute, value))
		die("%s of %s refused \"%s\"", attribute, lcd->sim, value);
	lcd_sync(lcd);
}

/* Drive a NetMedia's outputs with libgpiod's own tool, which finds them by the display's name. */
static inline int serial_gpioset(const struct lcd *lcd, const char *levels)
{
	return system(format("gpioset %s %s", strrchr(lcd->node, '/') + 1, levels));
}

#endif
