/* SPDX-License-Identifier: GPL-2.0 */
/* Switches: a test chooses another reading of a datasheet with "switch NAME VALUE". */
#ifndef _CHARLCD_SIM_SWITCH_H
#define _CHARLCD_SIM_SWITCH_H

#include <linux/errno.h>
#include <linux/stddef.h>
#include <linux/string.h>

#include "sim.h"

#define SIM_SWITCH_PREFIX	"switch "

/**
 * struct sim_switch - one assumption that real hardware could settle the other way
 * @name: NAME in the control line; NULL ends a table
 * @offset: where its unsigned int is in the model's structure
 * @largest: the largest VALUE that it takes
 */
struct sim_switch {
	const char *name;
	size_t offset;
	unsigned int largest;
};

#define SIM_SWITCH(name, type, member, largest) { name, offsetof(type, member), largest }

static inline bool sim_is_switch(const char *line)
{
	return str_has_prefix(line, SIM_SWITCH_PREFIX);
}

/*
 * Store the decimal VALUE of "switch NAME VALUE" in @values, which the caller has locked.
 * Any other line, an unknown name or a bad value gives -EINVAL and changes nothing.
 */
static inline int sim_switch_apply(const struct sim_switch *table, void *values, const char *line)
{
	unsigned int value;

	if (!sim_is_switch(line))
		return -EINVAL;
	line += strlen(SIM_SWITCH_PREFIX);

	for (; table->name; table++) {
		size_t length = str_has_prefix(line, table->name);

		if (length && sim_is_command(line + length, " ", &value) &&
		    value <= table->largest) {
			*(unsigned int *)(values + table->offset) = value;
			return 0;
		}
	}
	return -EINVAL;
}

#endif
