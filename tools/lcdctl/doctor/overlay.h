/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_OVERLAY_H
#define LCDCTL_OVERLAY_H

#include "config.h"
#include "dtbo.h"

/**
 * struct assignment - what config.txt says of one of an overlay's parameters
 * @line: the last line that names it; NULL if none does
 * @value: NULL if the name stands alone
 */
struct assignment {
	const struct config_line *line;
	const char *value;
};

/**
 * struct overlay - one of our overlays, as config.txt loads it
 * @line: its dtoverlay line
 * @name: such as charlcd-lb324
 * @dtbo: its file
 * @given: one for each of the file's parameters, in their order
 * @next: the next of ours in config.txt
 */
struct overlay {
	const struct config_line *line;
	const char *name;
	const struct dtbo *dtbo;
	struct assignment *given;
	struct overlay *next;
};

static inline struct assignment *overlay_given(const struct overlay *overlay,
					       const struct parameter *parameter)
{
	return &overlay->given[parameter - overlay->dtbo->parameters];
}

/* Each check returns whether it reported anything. */
bool check_assignments(struct overlay *overlay, const struct config_line *line, const char *list);
bool check_needed_parameters(const struct overlay *overlay);
bool check_overlay_bus(const struct overlay *overlay);

unsigned int spelling_distance(const char *typed, const char *name);

/* A name that is further than this from what was typed is not worth suggesting. */
#define SPELLING_NEAR	2

#endif
