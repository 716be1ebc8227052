/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_CONFIG_H
#define LCDCTL_CONFIG_H

#include <stdbool.h>
#include <stddef.h>

/* The firmware drops the rest of a longer line without a word. */
#define CONFIG_LINE_MAX		98

/**
 * struct config_line - a line of a Raspberry Pi's config.txt, or of a file that it includes
 * @place: FILE:NUMBER
 * @text: all of it, but for the blanks at its ends
 * @length: its length, with the blanks at its start
 * @key: what comes before the first =
 * @value: what comes after it; empty if there is none
 * @section: a [filter] above it that excludes it, or else one that may; or NULL
 * @excluded: the firmware certainly skips it on this board
 * @next: the next line that the firmware comes to
 */
struct config_line {
	const char *place;
	const char *text;
	size_t length;
	const char *key;
	const char *value;
	const char *section;
	bool excluded;
	const struct config_line *next;
};

const char *config_folder(void);
const char *config_overlay_prefix(void);
const struct config_line *config_lines(void);
const struct config_line *config_last(const char *key);
const struct config_line *config_find_overlay(const struct config_line *from, const char *start);
bool config_loads_overlay(const struct config_line *line);
bool config_sets_parameters(const struct config_line *line);

bool board_has_filter(const char *filter);
bool board_is_known(void);

#endif
