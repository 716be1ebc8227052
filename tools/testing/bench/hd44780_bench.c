// SPDX-License-Identifier: GPL-2.0
/* The parallel driver beside mainline's, on the same simulated displays. */

#include "bench.h"

#define REDRAWS		20
#define PAUSE_MS	100
/* An address and 80 characters, at 40 us each. */
#define LIMIT_US	(81 * 40.0)
/* The same as four bytes each, of nine clocks at 100 kHz. */
#define I2C_LIMIT_US	(81 * 4 * 90.0)
#define CLOCK_SECONDS	60

struct cost {
	double redraw_us, cpu_us, i2c_transfers, longest_i2c_us, clock_transfers, write_us;
};

static char *screens[2];

/* 0 for a display that is not on I2C. */
static long long i2c_state(const struct lcd *lcd, const char *key)
{
	return strstr(lcd_sim_file(lcd, "state"), key) ? lcd_state(lcd, key) : 0;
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
	long long i2c_before = i2c_state(lcd, "i2c_transfers");
	struct cost cost = {};
	int i;

	for (i = 0; i < REDRAWS; i++) {
		uint64_t start = now_ns();

		put_text(lcd->fd, screens[i % 2]);
		sleep_ms(2 * PAUSE_MS);
		cost.redraw_us += (lcd_state(lcd, "last_ns") - start) / 1e3 / REDRAWS;
	}
	cost.i2c_transfers = (double)(i2c_state(lcd, "i2c_transfers") - i2c_before) / REDRAWS;
	cost.longest_i2c_us = i2c_state(lcd, "longest_transfer_us");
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

/* @i2c_hz is 0, or the speed that a backpack's bus really has. */
static struct cost measure_ours(const char *name, int i2c_hz)
{
	struct lcd *lcd = lcd_start(name);
	struct cost cost;
	char *faults;

	if (i2c_hz)
		lcd_control(lcd, "switch bus-hz %d", i2c_hz);
	lcd_set(lcd, "refresh_ms", "0");
	lcd_sync(lcd);
	screens[0] = full_screen(lcd, false);
	screens[1] = full_screen(lcd, true);
	sleep_ms(PAUSE_MS);

	cost = measure(lcd);
	cost.write_us = write_latency_us(lcd);
	unbind_all();
	faults = take_faults();
	if (*faults)
		die("%s", faults);
	return cost;
}

static void compare(const char *name, const char *wiring)
{
	struct cost ours = measure_ours(name, 0), theirs = measure_mainline(name);

	figure(format("%s: 20x4 redraw", wiring), ours.redraw_us, "us",
	       format("%.3f x the limit; mainline takes %.2f x as long",
		      ours.redraw_us / LIMIT_US, theirs.redraw_us / ours.redraw_us));
	figure(format("%s: CPU time for it", wiring), ours.cpu_us, "us",
	       format("%.1f%% of mainline's", 100 * ours.cpu_us / theirs.cpu_us));
	figure(format("%s: transfers in a clock's minute", wiring), ours.clock_transfers, "",
	       format("mainline %.0f", theirs.clock_transfers));
	figure(format("%s: write() of a full screen", wiring), ours.write_us, "us", "target 50");
}

static void backpack_figure(const char *wiring, struct cost cost)
{
	figure(format("%s: 20x4 redraw", wiring), cost.redraw_us / 1e3, "ms",
	       format("%.3f x the 100 kHz limit; %.0f transfers of up to %.1f ms; %.0f us of CPU",
		      cost.redraw_us / I2C_LIMIT_US, cost.i2c_transfers, cost.longest_i2c_us / 1e3,
		      cost.cpu_us));
}

static void compare_backpacks(void)
{
	struct cost direct = measure_ours("pcf", 0);

	backpack_figure("PCF8574", direct);
	figure("PCF8574: write() of a full screen", direct.write_us, "us", "target 50");
	backpack_figure("PCF8574 through gpio-pcf857x", measure_ours("backpack", 0));
	backpack_figure("PCF8574, mainline", measure_mainline("backpack"));
	backpack_figure("PCF8574, 400 kHz", measure_ours("pcf", 400000));
	backpack_figure("PCF8574, 1 MHz", measure_ours("pcf", 1000000));
	backpack_figure("PCF8574, SMBus blocks", measure_ours("pcf-smbus", 0));
	backpack_figure("PCF8574, SMBus bytes", measure_ours("pcf-bytes", 0));
	backpack_figure("MCP23008", measure_ours("mcp", 0));
}

int main(void)
{
	if (system("modprobe hd44780"))
		die("mainline's driver did not load");
	compare("daystar", "Daystar, 8-bit");
	compare("nibbles", "Daystar, 4-bit");
	compare_backpacks();
	return 0;
}
