// SPDX-License-Identifier: GPL-2.0
/* SPI transfers as edges. */

#include <linux/string.h>

#include "../shifter.h"
#include "bench.h"

static const u8 green[] = BENCH_GREEN_FRAME;

/* Mode 2 at 500 kHz, for display 0. */
static struct lcdot24_shifter transfer(struct bench *bench, const u8 *bytes, unsigned int length)
{
	return (struct lcdot24_shifter){
		.bytes = bytes,
		.length = length,
		.rests_high = true,
		.phase_ns = 1000,
		.start_ns = bench->now + 1000,
	};
}

static void finish(struct bench *bench, struct lcdot24_shifter *shifter)
{
	bench->now = lcdot24_shifter_end_ns(shifter);
	lcdot24_shifter_run(shifter, &bench->bus, bench->now);
}

static void only_the_target_gets_data(struct kunit *test)
{
	struct bench *bench = test->priv;
	struct lcdot24_shifter shifter = transfer(bench, green, sizeof(green));

	lcdot24_bus_power(&bench->bus, 1, true, bench->now);
	shifter.target = 1;
	finish(bench, &shifter);
	KUNIT_EXPECT_EQ(test, bench->bus.displays[1].chip.color, 0x33);
	KUNIT_EXPECT_EQ(test, bench->display->words, 0);
	KUNIT_EXPECT_EQ(test, lcdot24_bus_phases(&bench->bus, 0), 6 * 16);
}

static void data_is_high_after_a_transfer(struct kunit *test)
{
	struct bench *bench = test->priv;
	struct lcdot24_shifter shifter = transfer(bench, NULL, 1);

	finish(bench, &shifter);
	KUNIT_EXPECT_EQ(test, bench->display->bits, 8);
	KUNIT_EXPECT_EQ(test, bench->bus.data, 3);
}

static void other_modes_break_the_hold_time(struct kunit *test)
{
	struct bench *bench = test->priv;
	unsigned int mode;

	for (mode = 0; mode < 4; mode++) {
		struct lcdot24_shifter shifter = transfer(bench, green, sizeof(green));

		lcdot24_bus_power_cycle(&bench->bus, 0, bench->now);
		shifter.rests_high = mode & 2;
		shifter.late_data = mode & 1;
		finish(bench, &shifter);
		KUNIT_EXPECT_EQ(test, sim_fault_count("hold") > 0, mode != 2);
		sim_fault_clear();
	}
}

static void gaps_do_not_lower_the_measured_rate(struct kunit *test)
{
	struct bench *bench = test->priv;
	struct lcdot24_shifter shifter = transfer(bench, green, sizeof(green));

	finish(bench, &shifter);
	KUNIT_EXPECT_EQ(test, bench->display->longest_phase_ns, 3000);
	KUNIT_EXPECT_EQ(test, lcdot24_meter_hz(&bench->chip->meter), 500000);
}

static void gaps_end_at_96_bytes(struct kunit *test)
{
	struct lcdot24_shifter shifter = transfer(test->priv, NULL, 95);

	KUNIT_EXPECT_EQ(test, lcdot24_shifter_end_ns(&shifter) - shifter.start_ns, 95 * 9 * 2000);
	shifter.length = 96;
	KUNIT_EXPECT_EQ(test, lcdot24_shifter_end_ns(&shifter) - shifter.start_ns, 96 * 8 * 2000);
}

static void skipping_idle_bytes_loses_nothing(struct kunit *test)
{
	struct bench *bench = test->priv;
	u8 bytes[200];
	struct lcdot24_shifter shifter = transfer(bench, bytes, sizeof(bytes));

	memset(bytes, 0xff, sizeof(bytes));
	memcpy(bytes + 100, green, sizeof(green));
	lcdot24_shifter_run(&shifter, &bench->bus, shifter.start_ns + 803500);
	KUNIT_EXPECT_EQ(test, lcdot24_bus_phases(&bench->bus, 0), 803);
	finish(bench, &shifter);
	KUNIT_EXPECT_EQ(test, bench->chip->color, 0x33);
	KUNIT_EXPECT_EQ(test, lcdot24_bus_phases(&bench->bus, 0), 200 * 16);
	KUNIT_EXPECT_EQ(test, bench->bus.last_edge_ns, bench->now);
}

static void idle_bytes_are_still_timed(struct kunit *test)
{
	static const u8 idle[] = { 0xff, 0xff, 0xff, 0xff };
	struct bench *bench = test->priv;
	struct lcdot24_shifter shifter = transfer(bench, idle, sizeof(idle));

	shifter.phase_ns = 8000;
	finish(bench, &shifter);
	KUNIT_EXPECT_EQ(test, bench->display->long_phases, 3);
}

static struct kunit_case shifter_cases[] = {
	KUNIT_CASE(only_the_target_gets_data),
	KUNIT_CASE(data_is_high_after_a_transfer),
	KUNIT_CASE(other_modes_break_the_hold_time),
	KUNIT_CASE(gaps_do_not_lower_the_measured_rate),
	KUNIT_CASE(gaps_end_at_96_bytes),
	KUNIT_CASE(skipping_idle_bytes_loses_nothing),
	KUNIT_CASE(idle_bytes_are_still_timed),
	{ }
};

static struct kunit_suite shifter_suite = {
	.name = "sim-lcdot24-shifter",
	.init = bench_init,
	.exit = bench_exit,
	.test_cases = shifter_cases,
};

kunit_test_suite(shifter_suite);
