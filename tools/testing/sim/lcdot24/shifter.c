// SPDX-License-Identifier: GPL-2.0
/* An SPI transfer as the edges that it puts on the bus. */

#include <linux/bits.h>
#include <linux/export.h>
#include <linux/math64.h>
#include <linux/string.h>

#include "bus.h"
#include "shifter.h"

#define LCDOT24_BYTE_EDGES	16
#define LCDOT24_IDLE_BYTE	0xff
#define LCDOT24_CHEAP_BYTES	2

/* The BCM2835 rests for a clock after each byte, unless the transfer is long enough for DMA. */
#define LCDOT24_DMA_BYTES	96
#define LCDOT24_GAP_PHASES	2

/* How long data outlasts a trailing edge. It does not outlast a leading one. */
#define LCDOT24_OUTPUT_DELAY_NS	12

static unsigned int lcdot24_gap_phases(const struct lcdot24_shifter *shifter)
{
	return shifter->length < LCDOT24_DMA_BYTES ? LCDOT24_GAP_PHASES : 0;
}

static u64 lcdot24_byte_ns(const struct lcdot24_shifter *shifter)
{
	return (u64)(LCDOT24_BYTE_EDGES + lcdot24_gap_phases(shifter)) * shifter->phase_ns;
}

static u64 lcdot24_edge_ns(const struct lcdot24_shifter *shifter, unsigned int edge)
{
	return shifter->start_ns + edge / LCDOT24_BYTE_EDGES * lcdot24_byte_ns(shifter) +
	       (u64)(edge % LCDOT24_BYTE_EDGES + 1) * shifter->phase_ns;
}

u64 lcdot24_shifter_end_ns(const struct lcdot24_shifter *shifter)
{
	return shifter->start_ns + shifter->length * lcdot24_byte_ns(shifter);
}
EXPORT_SYMBOL_GPL(lcdot24_shifter_end_ns);

/* Count the idle bytes from @first on, stopping before @limit. */
static unsigned int lcdot24_idle_bytes(const struct lcdot24_shifter *shifter, unsigned int first,
				       unsigned int limit)
{
	const u8 *other;

	if (!shifter->bytes || first >= limit)
		return 0;
	other = memchr_inv(shifter->bytes + first, LCDOT24_IDLE_BYTE, limit - first);
	return (other ? other - shifter->bytes : limit) - first;
}

bool lcdot24_shifter_rest_is_cheap(const struct lcdot24_shifter *shifter)
{
	unsigned int next = shifter->edges / LCDOT24_BYTE_EDGES;

	next += lcdot24_idle_bytes(shifter, next, shifter->length);
	return shifter->length - next <= LCDOT24_CHEAP_BYTES;
}

/* Between two bytes: pass all the idle ones that are due at once, if nobody would notice. */
static bool lcdot24_skip_idle(struct lcdot24_shifter *shifter, struct lcdot24_bus *bus, u64 now)
{
	u64 between_bytes_ns = (u64)(1 + lcdot24_gap_phases(shifter)) * shifter->phase_ns;
	unsigned int due, edges;
	u64 last_ns;

	if (bus->listening || bus->data != BIT(bus->count) - 1 ||
	    !lcdot24_bus_quiet_phase(bus, shifter->phase_ns) ||
	    !lcdot24_bus_quiet_phase(bus, between_bytes_ns))
		return false;

	due = min_t(u64, div64_u64(now - shifter->start_ns, lcdot24_byte_ns(shifter)),
		    shifter->length);
	edges = lcdot24_idle_bytes(shifter, shifter->edges / LCDOT24_BYTE_EDGES, due) *
		LCDOT24_BYTE_EDGES;
	if (!edges)
		return false;
	shifter->edges += edges;
	last_ns = lcdot24_edge_ns(shifter, shifter->edges - 1);
	lcdot24_bus_pass_edges(bus, edges, last_ns - shifter->phase_ns, last_ns);
	return true;
}

static void lcdot24_drive_data(const struct lcdot24_shifter *shifter, struct lcdot24_bus *bus,
			       bool level, u64 now)
{
	if (shifter->target < bus->count)
		lcdot24_bus_data(bus, shifter->target, level, now);
}

static void lcdot24_leading_edge(const struct lcdot24_shifter *shifter, struct lcdot24_bus *bus,
				 u64 edge_ns)
{
	u8 byte = shifter->bytes ? shifter->bytes[shifter->edges / LCDOT24_BYTE_EDGES] : 0;
	bool level = byte & 0x80 >> (shifter->edges % LCDOT24_BYTE_EDGES / 2);

	if (!shifter->late_data)
		lcdot24_drive_data(shifter, bus, level,
				   edge_ns - shifter->phase_ns + LCDOT24_OUTPUT_DELAY_NS);
	lcdot24_bus_clock(bus, !shifter->rests_high, edge_ns);
	if (shifter->late_data)
		lcdot24_drive_data(shifter, bus, level, edge_ns);
}

void lcdot24_shifter_run(struct lcdot24_shifter *shifter, struct lcdot24_bus *bus, u64 now)
{
	unsigned int total = shifter->length * LCDOT24_BYTE_EDGES;

	if (!shifter->edges)
		lcdot24_bus_clock(bus, shifter->rests_high, shifter->start_ns);

	while (shifter->edges < total) {
		u64 edge_ns = lcdot24_edge_ns(shifter, shifter->edges);

		if (edge_ns > now)
			return;
		/* The first byte is never skipped: it ends the pause between transfers. */
		if (shifter->edges && !(shifter->edges % LCDOT24_BYTE_EDGES) &&
		    lcdot24_skip_idle(shifter, bus, now))
			continue;
		if (shifter->edges % 2)
			lcdot24_bus_clock(bus, shifter->rests_high, edge_ns);
		else
			lcdot24_leading_edge(shifter, bus, edge_ns);
		shifter->edges++;
	}
	/* Section 6.2: the next transfer may be for another display, and this one sees high. */
	lcdot24_drive_data(shifter, bus, true, bus->last_edge_ns + LCDOT24_OUTPUT_DELAY_NS);
}
EXPORT_SYMBOL_GPL(lcdot24_shifter_run);
