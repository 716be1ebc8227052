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

/* How many bytes it takes to show some text. */
static inline long long serial_cost(const struct lcd *lcd, const char *text)
{
	long long before = lcd_state(lcd, "transfers");

	lcd_show(lcd, text);
	return lcd_state(lcd, "transfers") - before;
}

/* 0 or the errno. */
static inline int serial_ioctl(int fd, unsigned long command, const void *argument)
{
	return ioctl(fd, command, argument) < 0 ? errno : 0;
}

/* Drive a NetMedia's outputs with libgpiod's own tool, which finds them by the display's name. */
static inline int serial_gpioset(const struct lcd *lcd, const char *levels)
{
	return system(format("gpioset %s %s", strrchr(lcd->node, '/') + 1, levels));
}

#endif
