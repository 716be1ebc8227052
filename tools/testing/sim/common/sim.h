/* SPDX-License-Identifier: GPL-2.0 */
/* What the simulated displays share: their debugfs files and the fault log. */
#ifndef _CHARLCD_SIM_H
#define _CHARLCD_SIM_H

#include <linux/compiler.h>
#include <linux/types.h>

struct device;
struct seq_file;

/**
 * struct sim_file - a file in a simulated display's debugfs directory
 * @name: the file's name; NULL ends an array
 * @show: prints it; NULL if it cannot be read
 * @store: takes one written line, without its newline; returns 0 or an errno
 */
struct sim_file {
	const char *name;
	void (*show)(struct seq_file *out, void *data);
	int (*store)(const char *line, void *data);
};

/* Create charlcd-sim/@name/ with @files, until @dev is unbound. */
int devm_sim_publish(struct device *dev, const char *name, const struct sim_file *files,
		     void *data);

/* Add a line to charlcd-sim/faults, which outlives the display. For any context. */
__printf(3, 4) void sim_fault(const char *display, const char *kind, const char *format, ...);

/* For the simulator's own tests: count a kind's faults; NULL counts all kinds. */
unsigned int sim_fault_count(const char *kind);
void sim_fault_clear(void);

/* Log the glass and state of the display @name, or the faults if that is NULL. Takes no mutex. */
void sim_log(const char *when, const char *name);

/* Print a cell of the glass: its codes, a base and any marks joined to it. */
void sim_show_cell(struct seq_file *out, const u8 *codes, unsigned int count);

/* Whether @line is @prefix and then a decimal number. */
bool sim_is_command(const char *line, const char *prefix, unsigned int *number);

/* Count an event; true at the one that brings @countdown to 0, where it stays. */
static inline bool sim_count_down(unsigned int *countdown)
{
	return *countdown && !--*countdown;
}

#endif
