// SPDX-License-Identifier: GPL-2.0
/* The ways in which a real display may differ from our reading of its datasheet. */

#include <linux/bitops.h>
#include <linux/export.h>
#include <linux/limits.h>

#include "bus.h"
#include "switch.h"

#define LCDOT24_SWITCH(name, member, largest) \
	SIM_SWITCH(name, struct lcdot24_switches, member, largest)

const struct lcdot24_switches lcdot24_default_switches = {
	.idle_ends_frame = UINT_MAX,
};

static const struct sim_switch lcdot24_switch_table[] = {
	LCDOT24_SWITCH("rising-edge", rising_edge, 1),
	LCDOT24_SWITCH("parity-ignored", parity_ignored, 1),
	LCDOT24_SWITCH("idle-ends-frame", idle_ends_frame, UINT_MAX),
	LCDOT24_SWITCH("idle-clocks-needed", idle_clocks_needed, UINT_MAX),
	LCDOT24_SWITCH("start-up-ms", start_up_ms, UINT_MAX),
	LCDOT24_SWITCH("supply-fall-ms", supply_fall_ms, UINT_MAX),
	LCDOT24_SWITCH("whole-frames", whole_frames, 1),
	LCDOT24_SWITCH("start-color", start_color, U8_MAX),
	{ }
};

int lcdot24_apply_switch(struct lcdot24_bus *bus, unsigned int index, const char *line)
{
	struct lcdot24_switches *switches = &bus->displays[index].chip.switches;
	int error;

	error = sim_switch_apply(lcdot24_switch_table, switches, line);
	if (error)
		return error;
	assign_bit(index, &bus->samples_rising, switches->rising_edge);
	return 0;
}
EXPORT_SYMBOL_GPL(lcdot24_apply_switch);
