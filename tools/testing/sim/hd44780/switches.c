// SPDX-License-Identifier: GPL-2.0
/* The ways in which a real controller may differ from the Daystar's datasheet. */

#include <linux/export.h>
#include <linux/limits.h>

#include "model.h"
#include "switch.h"

#define HD_SWITCH(name, member, largest) SIM_SWITCH(name, struct hd_model, member, largest)

const struct hd_switches sim_hd44780_default_switches = {
	/* Section 4.4. */
	.enable_cycle_ns = 1000,
	.enable_width_ns = 450,
	.address_setup_ns = 140,
	/* The Daystar gives no figure; this is the HD44780U's. */
	.start_up_ms = 40,
};

static const struct sim_switch hd_switch_table[] = {
	HD_SWITCH("instruction-ns", config.instruction_ns, UINT_MAX),
	HD_SWITCH("clear-ns", config.clear_ns, UINT_MAX),
	HD_SWITCH("clear-keeps-address", config.clear_keeps_address, 1),
	HD_SWITCH("enable-cycle-ns", switches.enable_cycle_ns, UINT_MAX),
	HD_SWITCH("enable-width-ns", switches.enable_width_ns, UINT_MAX),
	HD_SWITCH("address-setup-ns", switches.address_setup_ns, UINT_MAX),
	HD_SWITCH("start-up-ms", switches.start_up_ms, UINT_MAX),
	HD_SWITCH("long-lines", switches.long_lines, 1),
	HD_SWITCH("clear-sets-increment", switches.clear_sets_increment, 1),
	HD_SWITCH("rs-from-first-nibble", switches.rs_from_first_nibble, 1),
	HD_SWITCH("open-lines-low", switches.open_lines_low, 1),
	HD_SWITCH("random-start", switches.random_start, UINT_MAX),
	HD_SWITCH("ws0010", switches.ws0010, 1),
	{ }
};

int sim_hd44780_switch(struct hd_model *model, const char *line)
{
	unsigned int seed;
	int error;

	error = sim_switch_apply(hd_switch_table, model, line);
	if (error)
		return error;
	if (sim_is_command(line, SIM_SWITCH_PREFIX "random-start ", &seed) && seed)
		sim_hd44780_start_randomly(model);
	return 0;
}
EXPORT_SYMBOL_GPL(sim_hd44780_switch);
