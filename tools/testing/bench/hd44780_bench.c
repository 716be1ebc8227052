// SPDX-License-Identifier: GPL-2.0
/* The parallel driver beside mainline's, on the same simulated displays. */

#include "bench.h"

#define REDRAWS		20
#define PAUSE_MS	100
/* An address and 80 characters, at 40 us each. */
#define LIMIT_US	(81 * 40.0)
#define CLOCK_SECONDS	60

struct cost {
	double redraw_us, cpu_us, i2c_transfers, clock_transfers;
};

static char *screens[2];

static long long i2c_transfers(const struct lcd *lcd)
{
	return strcmp(lcd->sim, "backpack") ? 0 : lcd_state(lcd, "i2c_transfers");
}

/* What a round of writes and pauses costs the CPU; with no text, what the pauses alone do. */
static double cpu_us(const struct lcd *lcd, bool writing)
{
	uint64_t start = busy_ns();
	int i;

	for (i = 0; i < REDRAWS; i++) {
		if (writing)
			put_text(lcd->fd, screens[i % 2]);
		sleep_ms(PAUSE_MS);
	}
	return (busy_ns() - start) / 1e3 / REDRAWS;
}

static long long run_clock(const struct lcd *lcd, int from, int to)
{
	long long before = lcd_state(lcd, "transfers");

	for (; from < to; from++, sleep_ms(1000))
		put_text(lcd->fd, format(ESC "[HThu 24 Dec\n12:%02d:%02d\nIn 21.5\nOut 3.0\n",
					 from / 60, from % 60));
	return lcd_state(lcd, "transfers") - before;
}

static struct cost measure(const struct lcd *lcd)
{
	long long i2c_before = i2c_transfers(lcd);
	struct cost cost = {};
	int i;

	for (i = 0; i < REDRAWS; i++) {
		uint64_t start = now_ns();

		put_text(lcd->fd, screens[i % 2]);
		sleep_ms(2 * PAUSE_MS);
		cost.redraw_us += (lcd_state(lcd, "last_ns") - start) / 1e3 / REDRAWS;
	}
	cost.i2c_transfers = (double)(i2c_transfers(lcd) - i2c_before) / REDRAWS;
	cost.cpu_us = cpu_us(lcd, true) - cpu_us(lcd, false);
	run_clock(lcd, 0, 1);
	cost.clock_transfers = run_clock(lcd, 1, 1 + CLOCK_SECONDS);
	return cost;
}

static struct cost measure_mainline(const char *name)
{
	struct lcd lcd = { .sim = (char *)name, .node = "/dev/lcd" };
	struct cost cost;

	bind_node(name);
	sleep_ms(PAUSE_MS);
	bind_node(format("%s-mainline", name));
	lcd.fd = lcd_open(&lcd, O_WRONLY);
	sleep_ms(5000);
	cost = measure(&lcd);
	close(lcd.fd);
	unbind_all();
	/* Its own are no concern of ours: on a backpack it drives the bus during a read. */
	take_faults();
	return cost;
}

static struct lcd *start_unrefreshed(const char *name)
{
	struct lcd *lcd = lcd_start(name);

	lcd_set(lcd, "refresh_ms", "0");
	lcd_sync(lcd);
	screens[0] = full_screen(lcd, false);
	screens[1] = full_screen(lcd, true);
	sleep_ms(PAUSE_MS);
	return lcd;
}

static void compare(const char *name, const char *wiring)
{
	struct lcd *lcd = start_unrefreshed(name);
	struct cost ours = measure(lcd), theirs;
	double latency = write_latency_us(lcd);
	char *faults;

	unbind_all();
	faults = take_faults();
	if (*faults)
		die("%s", faults);
	theirs = measure_mainline(name);

	if (ours.i2c_transfers) {
		figure(format("%s: I2C transfers for a redraw", wiring), ours.i2c_transfers, "",
		       format("mainline %.0f", theirs.i2c_transfers));
	} else {
		figure(format("%s: 20x4 redraw", wiring), ours.redraw_us, "us",
		       format("%.3f x the limit; mainline takes %.2f x as long",
			      ours.redraw_us / LIMIT_US, theirs.redraw_us / ours.redraw_us));
		figure(format("%s: CPU time for it", wiring), ours.cpu_us, "us",
		       format("%.1f%% of mainline's", 100 * ours.cpu_us / theirs.cpu_us));
		figure(format("%s: transfers in a clock's minute", wiring), ours.clock_transfers,
		       "", format("mainline %.0f", theirs.clock_transfers));
	}
	figure(format("%s: write() of a full screen", wiring), latency, "us", "target 50");
}

int main(void)
{
	if (system("modprobe hd44780"))
		die("mainline's driver did not load");
	compare("daystar", "Daystar, 8-bit");
	compare("nibbles", "Daystar, 4-bit");
	compare("backpack", "PCF8574 backpack");
	return 0;
}
