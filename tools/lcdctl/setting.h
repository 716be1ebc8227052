/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_SETTING_H
#define LCDCTL_SETTING_H

#include <stdbool.h>

/**
 * struct setting - a value in sysfs that a display may have
 * @name: lcdctl's name for it
 * @attribute: its file, under the display's folder
 * @limit: the file that holds its largest value, if there is one
 * @range: the values that it takes, if neither @limit nor a list says
 * @is_word: its value is not a number
 */
struct setting {
	const char *name;
	const char *attribute;
	const char *limit;
	const char *range;
	bool is_word;
};

/* Ends with one that has no name. */
extern const struct setting settings[];

#endif
