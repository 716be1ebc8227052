// SPDX-License-Identifier: GPL-2.0
/* Each switch changes the one thing that it names. hosts-test.c has the SPI controller's. */

#include <linux/string.h>
#include <linux/time64.h>

#include "bench.h"

static void set_switch(struct kunit *test, const char *line)
{
	struct bench *bench = test->priv;

	KUNIT_EXPECT_EQ_MSG(test, lcdot24_apply_switch(&bench->bus, 0, line), 0, "%s", line);
}

static void idle(struct bench *bench, unsigned int clocks)
{
	while (clocks--)
		bench_bits(bench, 1, 1);
}

/* Each level is there for the rising edge alone; the falling edge sees high. */
static void send_for_rising_edge(struct bench *bench, u16 symbol, u64 setup_ns, u64 hold_ns)
{
	unsigned int i;

	for (i = 0; i < LCDOT24_WORD_BITS; i++) {
		bench_clock(bench, 500, false);
		bench_data(bench, 500, bench_word(symbol) & BIT(i));
		bench_clock(bench, setup_ns, true);
		bench_data(bench, hold_ns, true);
	}
}

static void the_rising_edge_has_its_own_setup_and_hold(struct kunit *test)
{
	struct bench *bench = test->priv;

	set_switch(test, "switch rising-edge 1");
	send_for_rising_edge(bench, START, 40, 10);
	send_for_rising_edge(bench, 0xed, 40, 10);
	EXPECT_NO_FAULT(test);
	/* The start bit is the only low one. */
	send_for_rising_edge(bench, 0xff, 39, 10);
	EXPECT_FAULT(test, "setup");
	KUNIT_EXPECT_EQ(test, bench->chip->color, 0xff);
	/* The start bit, four of the byte and the parity bit are low. */
	send_for_rising_edge(bench, END, 40, 9);
	EXPECT_FAULTS(test, "hold", 6);
	KUNIT_EXPECT_EQ(test, bench->chip->frames, 1);
}

static void without_parity_bytes_are_counted(struct kunit *test)
{
	struct bench *bench = test->priv;

	set_switch(test, "switch parity-ignored 1");
	bench_configure(bench);
	bench_send(bench, 0x00, 0xed, START, 0xaa);
	bench_pixels(bench, 0xaa, LCDOT24_RAM_BYTES);
	KUNIT_EXPECT_EQ(test, bench->chip->frames, 4);
	KUNIT_EXPECT_NULL(test, memchr_inv(bench->chip->ram, 0xaa, LCDOT24_RAM_BYTES));

	bench_pixels(bench, 0x11, 1);
	bench_send(bench, START, 0xed, 0x33, END);
	KUNIT_EXPECT_EQ(test, memcmp(bench->chip->ram, "\x11\xaa\x00\xed\x33\xaa", 6), 0);
	KUNIT_EXPECT_EQ(test, bench->chip->color, 0);
	EXPECT_NO_FAULT(test);
	bench_send(bench, EVEN | 0x37);
	EXPECT_FAULT(test, "parity");
	KUNIT_EXPECT_EQ(test, bench->chip->ram[6], 0x37);
}

static const struct pause {
	const char *line;
	unsigned int between_frames;
	unsigned int inside_frame;
	bool taken;
} pauses[] = {
	{ "switch idle-ends-frame 5", 100, 5, true },
	{ "switch idle-ends-frame 5", 0, 6, false },
	{ "switch idle-ends-frame 0", 1, 0, true },
	{ "switch idle-ends-frame 0", 0, 1, false },
	{ "switch idle-clocks-needed 6", 6, 0, true },
	{ "switch idle-clocks-needed 6", 5, 0, false },
};

static void idle_clocks_are_counted_exactly(struct kunit *test)
{
	struct bench *bench = test->priv;
	const struct pause *pause;

	for (pause = pauses; pause < pauses + ARRAY_SIZE(pauses); pause++) {
		lcdot24_bus_power_cycle(&bench->bus, 0, bench->now);
		set_switch(test, pause->line);
		bench_send(bench, START, 0xed, 0x03, END);
		idle(bench, pause->between_frames);
		bench_send(bench, START, 0xed);
		idle(bench, pause->inside_frame);
		bench_send(bench, 0x33, END);
		KUNIT_EXPECT_EQ_MSG(test, bench->chip->color, pause->taken ? 0x33 : 0x03, "%s",
				    pause->line);
		EXPECT_FAULTS(test, "idle", !pause->taken);
	}
}

static void words_are_lost_during_start_up(struct kunit *test)
{
	struct bench *bench = test->priv;
	int round;

	set_switch(test, "switch start-up-ms 1");
	for (round = 0; round < 2; round++) {
		/* These take 904 us and 96 us. */
		idle(bench, 452);
		bench_send(bench, START, 0xed, 0x33, END);
		EXPECT_FAULTS(test, "start-up", 4);
		KUNIT_EXPECT_EQ(test, bench->chip->color, 0);
		bench_send(bench, START, 0xed, 0x33, END);
		EXPECT_NO_FAULT(test);
		KUNIT_EXPECT_EQ(test, bench->chip->color, 0x33);
		lcdot24_bus_power_cycle(&bench->bus, 0, bench->now);
	}
}

static void the_clock_must_outlast_a_falling_supply(struct kunit *test)
{
	struct bench *bench = test->priv;

	set_switch(test, "switch supply-fall-ms 3");
	lcdot24_bus_power(&bench->bus, 0, false, bench->now);
	idle(bench, 1499);
	KUNIT_EXPECT_TRUE(test, lcdot24_bus_watch(&bench->bus, bench->now));
	bench_clock(bench, NSEC_PER_SEC, false);
	KUNIT_EXPECT_FALSE(test, bench->display->powered);
	EXPECT_NO_FAULT(test);

	bench_clock(bench, 1000, true);
	lcdot24_bus_power(&bench->bus, 0, true, bench->now);
	lcdot24_bus_power(&bench->bus, 0, false, bench->now);
	KUNIT_EXPECT_FALSE(test, lcdot24_bus_watch(&bench->bus, bench->now + NSEC_PER_SEC));
	EXPECT_FAULT(test, "no-clock");
}

static void a_supply_that_returns_in_time_resets_nothing(struct kunit *test)
{
	struct bench *bench = test->priv;

	set_switch(test, "switch supply-fall-ms 1");
	bench_send(bench, START, 0xed, 0x33, END);
	lcdot24_bus_power(&bench->bus, 0, false, bench->now);
	idle(bench, 499);
	lcdot24_bus_power(&bench->bus, 0, true, bench->now);
	idle(bench, 499);
	KUNIT_EXPECT_TRUE(test, lcdot24_bus_watch(&bench->bus, bench->now));
	KUNIT_EXPECT_EQ(test, bench->chip->color, 0x33);
}

static void only_a_whole_frame_shows(struct kunit *test)
{
	struct bench *bench = test->priv;

	set_switch(test, "switch whole-frames 1");
	bench_configure(bench);
	bench_pixels(bench, 0x11, LCDOT24_RAM_BYTES);
	bench_pixels(bench, 0x22, LCDOT24_RAM_BYTES - 1);
	KUNIT_EXPECT_NULL(test, memchr_inv(bench->chip->ram, 0x11, LCDOT24_RAM_BYTES));
}

static void the_colour_may_start_lit(struct kunit *test)
{
	struct bench *bench = test->priv;

	set_switch(test, "switch start-color 204");
	lcdot24_bus_power_cycle(&bench->bus, 0, bench->now);
	KUNIT_EXPECT_EQ(test, bench->chip->color, 0xcc);
}

static struct kunit_case switches_cases[] = {
	KUNIT_CASE(the_rising_edge_has_its_own_setup_and_hold),
	KUNIT_CASE(without_parity_bytes_are_counted),
	KUNIT_CASE(idle_clocks_are_counted_exactly),
	KUNIT_CASE(words_are_lost_during_start_up),
	KUNIT_CASE(the_clock_must_outlast_a_falling_supply),
	KUNIT_CASE(a_supply_that_returns_in_time_resets_nothing),
	KUNIT_CASE(only_a_whole_frame_shows),
	KUNIT_CASE(the_colour_may_start_lit),
	{ }
};

static struct kunit_suite switches_suite = {
	.name = "sim-lcdot24-switches",
	.init = bench_init,
	.exit = bench_exit,
	.test_cases = switches_cases,
};

kunit_test_suite(switches_suite);
