// SPDX-License-Identifier: GPL-2.0
/* The LCDOT-24: what each kind of bus costs, and how steady its clock is. */

#include "bench.h"
#include "lcdot24.h"

#define SPIN_ROUNDS	50000000
#define IDLE_MS		2000

static uint64_t spin_ns(void)
{
	uint64_t start;
	int i;

	/* Let whatever came before come to rest. */
	sleep_ms(50);
	start = now_ns();
	for (i = 0; i < SPIN_ROUNDS; i++)
		asm volatile("");
	return now_ns() - start;
}

/* The share of the CPU that a program loses, against one that took @alone_ns. */
static void measure_share(const char *bus, uint64_t alone_ns)
{
	figure(format("LCDOT-24, %s: CPU that a busy program loses", bus),
	       100 * (1 - (double)alone_ns / spin_ns()), "%", "with the simulator's part");
}

static void measure_idle(const char *bus, const struct lcd *lcd, const char *target)
{
	long long phases, late;
	uint64_t busy;

	lcd_control(lcd, "reset-phases");
	busy = busy_ns();
	sleep_ms(IDLE_MS);
	figure(format("LCDOT-24, %s: CPU on an idle guest", bus),
	       (busy_ns() - busy) / (1e4 * IDLE_MS), "%", "with the way into and out of idle");
	phases = lcd_state(lcd, "phases");
	late = lcd_state(lcd, "long_phases");
	figure(format("LCDOT-24, %s: phases over 20 us on an idle guest", bus), 1e4 * late / phases,
	       "in 10,000", format("%lld of %lld; %s", late, phases, target));
	figure(format("LCDOT-24, %s: longest phase", bus), lcd_state(lcd, "longest_phase_ns") / 1e3,
	       "us", "the datasheet allows 20");
}

static void measure_redraw(const char *bus, const struct lcd *lcd, double hz)
{
	uint64_t start;

	lcd_set(lcd, "font", "4x6");
	lcd_sync(lcd);
	figure(format("LCDOT-24, %s: write() of a full screen", bus), write_latency_us(lcd), "us",
	       "at most 50");
	sleep_ms(25);
	start = now_ns();
	lcd_show(lcd, full_screen(lcd, 0));
	figure(format("LCDOT-24, %s: full redraw", bus), (lcd_state(lcd, "last_ns") - start) / 1e6,
	       "ms", format("its words take %.3g ms",
			    12e3 * (lcd_state(lcd, "last_frame_bytes") + 3) / hz));
}

int main(void)
{
	const char *bus = "free-running bus at 62.5 kHz";
	uint64_t alone_ns = spin_ns();
	struct lcd *lcd, *ten[LCDOT_TEN];

	lcd = lcd_start("lcdot-pins");
	measure_share(bus, alone_ns);
	measure_idle(bus, lcd, "under 1");
	measure_redraw(bus, lcd, 62500);
	unbind_all();

	lcdot_start_ten(ten);
	measure_share("ten on that bus", alone_ns);
	unbind_all();

	bus = "SPI controller at 500 kHz";
	lcd = lcd_start("lcdot");
	measure_share(bus, alone_ns);
	measure_idle(bus, lcd, "the clock stops between transfers");
	measure_redraw(bus, lcd, 500000);
	unbind_all();
	return 0;
}
