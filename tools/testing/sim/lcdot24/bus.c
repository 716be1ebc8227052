// SPDX-License-Identifier: GPL-2.0
/* The wires: one clock, and each display's data and supply. */

#include <linux/bitops.h>
#include <linux/export.h>
#include <linux/string.h>
#include <linux/time64.h>

#include "bus.h"
#include "sim.h"

/* An idle edge on another CPU may be later than @now. */
static u64 lcdot24_since(u64 then, u64 now)
{
	return now > then ? now - then : 0;
}

static void lcdot24_update_quiet_phase(struct lcdot24_bus *bus)
{
	u64 quiet_ns = U64_MAX;
	unsigned int i;

	for (i = 0; i < bus->count; i++) {
		if (!bus->displays[i].powered)
			continue;
		quiet_ns = min(quiet_ns, bus->displays[i].longest_phase_ns);
		quiet_ns = min_t(u64, quiet_ns, LCDOT24_MAX_PHASE_NS);
	}
	WRITE_ONCE(bus->quiet_phase_ns, quiet_ns);
}

void lcdot24_bus_init(struct lcdot24_bus *bus, unsigned int count, u64 stopped_ns)
{
	unsigned int i;

	memset(bus, 0, sizeof(*bus));
	for (i = 0; i < count; i++)
		bus->displays[i].chip.switches = lcdot24_default_switches;
	bus->clock = true;
	bus->data = BIT(count) - 1;
	bus->count = count;
	bus->stopped_ns = stopped_ns;
	lcdot24_update_quiet_phase(bus);
}
EXPORT_SYMBOL_GPL(lcdot24_bus_init);

static void lcdot24_check_stopped(struct lcdot24_bus *bus, struct lcdot24_display *display,
				  u64 now)
{
	u64 still_ns = lcdot24_since(READ_ONCE(bus->last_edge_ns), now);
	u64 edges = READ_ONCE(bus->edges);

	if (still_ns <= bus->stopped_ns || display->stop_reported_edges == edges)
		return;
	display->stop_reported_edges = edges;
	sim_fault(display->chip.name, "no-clock", "powered, with no edge for %llu ns", still_ns);
}

/* The present phase is over for this display, by an edge or by loss of power. */
static void lcdot24_measure_phase(struct lcdot24_bus *bus, struct lcdot24_display *display,
				  u64 now)
{
	u64 last_edge_ns = READ_ONCE(bus->last_edge_ns);
	u64 phase_ns = lcdot24_since(max(last_edge_ns, display->powered_ns), now);

	display->long_phases += phase_ns > LCDOT24_MAX_PHASE_NS;
	display->longest_phase_ns = max(display->longest_phase_ns, phase_ns);
	lcdot24_check_stopped(bus, display, now);
}

static void lcdot24_judge_phase(struct lcdot24_bus *bus, u64 now)
{
	u64 period_ns = lcdot24_since(bus->previous_edge_ns, now);
	u64 phase_ns = lcdot24_since(bus->last_edge_ns, now);
	unsigned int i;

	for (i = 0; i < bus->count; i++) {
		struct lcdot24_display *display = &bus->displays[i];

		if (!display->powered)
			continue;
		lcdot24_measure_phase(bus, display, now);
		if (phase_ns >= LCDOT24_MIN_PHASE_NS)
			continue;
		if (period_ns < LCDOT24_MIN_PERIOD_NS)
			sim_fault(display->chip.name, "clock-rate", "a period of %llu ns",
				  period_ns);
		else
			sim_fault(display->chip.name, "short-phase", "%s for %llu ns",
				  bus->clock ? "high" : "low", phase_ns);
	}
	lcdot24_update_quiet_phase(bus);
}

void lcdot24_bus_power_cycle(struct lcdot24_bus *bus, unsigned int index, u64 now)
{
	struct lcdot24_display *display = &bus->displays[index];

	lcdot24_chip_reset(&display->chip, now + index * 0x9e3779b9);
	display->bits = 0;
	display->reset_ns = now;
}
EXPORT_SYMBOL_GPL(lcdot24_bus_power_cycle);

static void lcdot24_power_off(struct lcdot24_bus *bus, unsigned int index, u64 now)
{
	struct lcdot24_display *display = &bus->displays[index];

	lcdot24_measure_phase(bus, display, now);
	display->phases = lcdot24_bus_phases(bus, index);
	WRITE_ONCE(bus->listening, bus->listening & ~BIT(index));
	display->powered = false;
	bus->falling &= ~BIT(index);
	lcdot24_bus_power_cycle(bus, index, now);
	lcdot24_update_quiet_phase(bus);
}

/* No timer ends a falling supply: whatever looks at the displays next does it, back-dated. */
static void lcdot24_end_fallen_supplies(struct lcdot24_bus *bus, u64 now)
{
	unsigned long falling;

	for (falling = bus->falling; falling; falling &= falling - 1) {
		unsigned int index = __ffs(falling);

		if (bus->displays[index].power_ends_ns <= now)
			lcdot24_power_off(bus, index, bus->displays[index].power_ends_ns);
	}
}

static bool lcdot24_was_awake(const struct lcdot24_display *display)
{
	u64 on_ns = lcdot24_since(display->reset_ns, display->started_ns);

	if (on_ns >= (u64)display->chip.switches.start_up_ms * NSEC_PER_MSEC)
		return true;
	sim_fault(display->chip.name, "start-up", "a word %llu ns after power-on", on_ns);
	return false;
}

static void lcdot24_end_word(struct lcdot24_bus *bus, unsigned int index, u64 now)
{
	struct lcdot24_display *display = &bus->displays[index];
	u64 clocks = (bus->edges - display->idle_from_edges) / 2;

	display->bits = 0;
	display->idle_from_edges = bus->edges;
	if (!sim_count_down(&display->drop_in) && lcdot24_was_awake(display)) {
		display->words++;
		display->last_word_ns = now;
		lcdot24_chip_word(&display->chip, display->word,
				  min_t(u64, clocks - LCDOT24_WORD_BITS, UINT_MAX));
	}
	if (sim_count_down(&display->power_cycle_in))
		lcdot24_bus_power_cycle(bus, index, now);
}

static void lcdot24_sample(struct lcdot24_bus *bus, unsigned int index, u64 now)
{
	struct lcdot24_display *display = &bus->displays[index];
	u64 setup_ns = lcdot24_since(display->data_changed_ns, now);
	bool level = bus->data & BIT(index);

	if (setup_ns < LCDOT24_SETUP_NS)
		sim_fault(display->chip.name, "setup", "data changed %llu ns before the clock %s",
			  setup_ns, bus->clock ? "rose" : "fell");

	if (display->bits) {
		lcdot24_meter_add(&display->chip.meter, now - display->sampled_ns);
	} else if (level) {
		WRITE_ONCE(bus->listening, bus->listening & ~BIT(index));
		return;
	}
	if (!display->bits)
		display->started_ns = now;
	display->sampled_ns = now;
	display->word = display->word >> 1 | level << (LCDOT24_WORD_BITS - 1);
	if (++display->bits == LCDOT24_WORD_BITS)
		lcdot24_end_word(bus, index, now);
}

void lcdot24_bus_clock(struct lcdot24_bus *bus, bool level, u64 now)
{
	unsigned long waiting;

	if (lcdot24_bus_try_idle_clock(bus, level, now))
		return;
	lcdot24_end_fallen_supplies(bus, now);
	if (!lcdot24_bus_quiet_phase(bus, now - bus->last_edge_ns))
		lcdot24_judge_phase(bus, now);
	lcdot24_bus_pass_edges(bus, 1, bus->last_edge_ns, now);
	for (waiting = lcdot24_bus_waiting(bus, level); waiting; waiting &= waiting - 1)
		lcdot24_sample(bus, __ffs(waiting), now);
}
EXPORT_SYMBOL_GPL(lcdot24_bus_clock);

/* The datasheet does not say which edge samples, so unless told, a bit must suit both. */
void lcdot24_bus_data(struct lcdot24_bus *bus, unsigned int index, bool level, u64 now)
{
	struct lcdot24_display *display = &bus->displays[index];
	u64 hold_ns = lcdot24_since(bus->last_edge_ns, now);

	if (level == !!(bus->data & BIT(index)))
		return;
	WRITE_ONCE(bus->data, bus->data ^ BIT(index));
	display->data_changed_ns = now;
	lcdot24_end_fallen_supplies(bus, now);
	if (!display->powered)
		return;

	WRITE_ONCE(bus->listening, bus->listening | BIT(index));
	if (!bus->clock && !display->chip.switches.rising_edge)
		sim_fault(display->chip.name, "hold", "data changed while the clock was low");
	else if (bus->clock && hold_ns < LCDOT24_HOLD_NS)
		sim_fault(display->chip.name, "hold", "data changed %llu ns after the clock rose",
			  hold_ns);
}
EXPORT_SYMBOL_GPL(lcdot24_bus_data);

static void lcdot24_power_on(struct lcdot24_bus *bus, unsigned int index, u64 now)
{
	struct lcdot24_display *display = &bus->displays[index];
	u64 edges = READ_ONCE(bus->edges);

	display->powered = true;
	display->powered_ns = now;
	display->power_ups++;
	display->counted_edges = edges;
	display->stop_reported_edges = U64_MAX;
	WRITE_ONCE(bus->listening, bus->listening | BIT(index));

	/* One edge is only a line being set up; a clock has made a whole pulse. */
	if (edges < 2 || lcdot24_since(READ_ONCE(bus->previous_edge_ns), now) > bus->stopped_ns) {
		display->stop_reported_edges = edges;
		sim_fault(display->chip.name, "no-clock", "power came before the clock");
	}
	lcdot24_bus_power_cycle(bus, index, now);
	lcdot24_update_quiet_phase(bus);
}

void lcdot24_bus_power(struct lcdot24_bus *bus, unsigned int index, bool on, u64 now)
{
	struct lcdot24_display *display = &bus->displays[index];

	lcdot24_end_fallen_supplies(bus, now);
	if (on) {
		bus->falling &= ~BIT(index);
		if (!display->powered)
			lcdot24_power_on(bus, index, now);
	} else if (display->powered && !(bus->falling & BIT(index))) {
		bus->falling |= BIT(index);
		display->power_ends_ns = now + (u64)display->chip.switches.supply_fall_ms *
					       NSEC_PER_MSEC;
		lcdot24_end_fallen_supplies(bus, now);
	}
}
EXPORT_SYMBOL_GPL(lcdot24_bus_power);

bool lcdot24_bus_watch(struct lcdot24_bus *bus, u64 now)
{
	bool powered = false;
	unsigned int i;

	lcdot24_end_fallen_supplies(bus, now);
	for (i = 0; i < bus->count; i++) {
		if (bus->displays[i].powered) {
			lcdot24_check_stopped(bus, &bus->displays[i], now);
			powered = true;
		}
	}
	return powered;
}
EXPORT_SYMBOL_GPL(lcdot24_bus_watch);

u64 lcdot24_bus_phases(const struct lcdot24_bus *bus, unsigned int index)
{
	const struct lcdot24_display *display = &bus->displays[index];

	if (!display->powered)
		return display->phases;
	return display->phases + READ_ONCE(bus->edges) - display->counted_edges;
}
EXPORT_SYMBOL_GPL(lcdot24_bus_phases);

void lcdot24_bus_reset_phases(struct lcdot24_bus *bus, unsigned int index)
{
	struct lcdot24_display *display = &bus->displays[index];

	display->phases = 0;
	display->counted_edges = READ_ONCE(bus->edges);
	display->long_phases = 0;
	display->longest_phase_ns = 0;
	lcdot24_update_quiet_phase(bus);
}
EXPORT_SYMBOL_GPL(lcdot24_bus_reset_phases);
