/* SPDX-License-Identifier: GPL-2.0 */
/* The wires: one clock, and each display's data and supply. Times are in ns. */
#ifndef _LCDOT24_SIM_BUS_H
#define _LCDOT24_SIM_BUS_H

#include <linux/compiler.h>
#include <linux/types.h>

#include "chip.h"

/* Section 6.2. */
#define LCDOT24_MAX_DISPLAYS	10

/* Section 5.2. */
#define LCDOT24_MIN_PERIOD_NS	250
#define LCDOT24_MIN_PHASE_NS	125
#define LCDOT24_MAX_PHASE_NS	20000
#define LCDOT24_HOLD_NS		10
#define LCDOT24_SETUP_NS	40

struct lcdot24_display {
	struct lcdot24_chip chip;
	bool powered;
	u64 powered_ns;
	u64 power_ups;
	u64 reset_ns;
	/* When the power will be gone, while it is falling. */
	u64 power_ends_ns;
	u64 data_changed_ns;

	/* The word that is arriving. */
	u16 word;
	unsigned int bits;
	u64 sampled_ns;
	u64 started_ns;
	/* The bus's edges when the word before it ended. */
	u64 idle_from_edges;

	u64 words;
	u64 last_word_ns;
	/* Words until the damage that a test asked for; 0 is never. */
	unsigned int drop_in;
	unsigned int power_cycle_in;

	/* Phases seen while powered; the bus's edges after @counted_edges are yet to be added. */
	u64 phases;
	u64 counted_edges;
	u64 long_phases;
	u64 longest_phase_ns;
	/* The last edge before a stop that has had its fault, or U64_MAX. */
	u64 stop_reported_edges;
};

struct lcdot24_bus {
	bool clock;
	u64 edges;
	u64 last_edge_ns;
	u64 previous_edge_ns;
	/* A phase up to this long changes no display's records. */
	u64 quiet_phase_ns;
	/* A bit a display: it needs the next edge that samples. */
	unsigned long listening;
	/* A bit a display: that is the rising edge. */
	unsigned long samples_rising;
	/* A bit a display: its data line is high. */
	unsigned long data;
	/* A bit a display: its supply switch is open, but it still has power. */
	unsigned long falling;

	u64 stopped_ns;
	unsigned int count;
	struct lcdot24_display displays[LCDOT24_MAX_DISPLAYS];
};

/* Clock and data start high, with no power. The caller then names each chip. */
void lcdot24_bus_init(struct lcdot24_bus *bus, unsigned int count, u64 stopped_ns);

void lcdot24_bus_clock(struct lcdot24_bus *bus, bool level, u64 now);
void lcdot24_bus_data(struct lcdot24_bus *bus, unsigned int index, bool level, u64 now);
void lcdot24_bus_power(struct lcdot24_bus *bus, unsigned int index, bool on, u64 now);

/* A dip in the supply, too short for the clock to matter. */
void lcdot24_bus_power_cycle(struct lcdot24_bus *bus, unsigned int index, u64 now);

/* Look for a clock that has stopped. Returns whether any display has power. */
bool lcdot24_bus_watch(struct lcdot24_bus *bus, u64 now);

u64 lcdot24_bus_phases(const struct lcdot24_bus *bus, unsigned int index);
void lcdot24_bus_reset_phases(struct lcdot24_bus *bus, unsigned int index);

static inline bool lcdot24_bus_quiet_phase(const struct lcdot24_bus *bus, u64 phase_ns)
{
	return phase_ns >= LCDOT24_MIN_PHASE_NS && phase_ns <= READ_ONCE(bus->quiet_phase_ns);
}

/* The displays that need an edge to @level. */
static inline unsigned long lcdot24_bus_waiting(const struct lcdot24_bus *bus, bool level)
{
	unsigned long rising = READ_ONCE(bus->samples_rising);

	return READ_ONCE(bus->listening) & (level ? rising : ~rising);
}

/* Count edges that concern no display, given the times of the last two. */
static inline void lcdot24_bus_pass_edges(struct lcdot24_bus *bus, unsigned int edges,
					  u64 previous_ns, u64 last_ns)
{
	bus->clock ^= edges % 2;
	WRITE_ONCE(bus->previous_edge_ns, previous_ns);
	WRITE_ONCE(bus->last_edge_ns, last_ns);
	WRITE_ONCE(bus->edges, bus->edges + edges);
}

/*
 * Do lcdot24_bus_clock()'s work if no display is concerned, and return whether
 * that was so. It writes only what the clock's one driver ever writes.
 */
static inline bool lcdot24_bus_try_idle_clock(struct lcdot24_bus *bus, bool level, u64 now)
{
	if (level == bus->clock)
		return true;
	if (!lcdot24_bus_quiet_phase(bus, now - bus->last_edge_ns) ||
	    lcdot24_bus_waiting(bus, level))
		return false;
	lcdot24_bus_pass_edges(bus, 1, bus->last_edge_ns, now);
	return true;
}

#endif
