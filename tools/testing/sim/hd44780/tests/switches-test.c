// SPDX-License-Identifier: GPL-2.0
/* Each switch changes the one thing that it names. bus-test.c has those for the pins' times. */

#include "host.h"

static const struct hd_config four_wires = { .bus_width = 4 };

static void print_past_27(struct host *host)
{
	host_command(host, 0x80 | 0x27);
	host_print(host, "ab");
	host_command(host, 0x80);
}

static void move_display_right(struct host *host)
{
	host_command(host, 0x80 | 0x27);
	host_print(host, "a");
	host_command(host, 0x1c);
}

static void clear_after_text(struct host *host)
{
	host_print(host, "ab");
	host_command(host, 0x01);
	host_print(host, "c");
}

static void clear_while_decrementing(struct host *host)
{
	host_command(host, 0x04);
	host_command(host, 0x01);
	host_print(host, "ab");
}

static void drop_rs_within_a_byte(struct host *host)
{
	host->model.config.tolerated = BIT(HD_FAULT_NIBBLE_PAIR);
	host_pulse(host, HD_RS | 0x40);
	host_pulse(host, 0x10);
}

/* In 8-bit mode nibble C sets address 4F or 40. */
static void set_address_with_open_lines(struct host *host)
{
	host_command(host, 0x38);
	host_nibbles(host, "\xc\x2");
	host_command(host, 0x28);
	host_print(host, "a");
}

static const struct reading {
	const char *line;
	void (*act)(struct host *host);
	unsigned int row;
	const char *without;
	const char *with;
} readings[] = {
	{ "switch long-lines 1", print_past_27, 1, "b", "" },
	{ "switch long-lines 1", move_display_right, 0, "a", "" },
	{ "switch clear-keeps-address 1", clear_after_text, 0, "c", "  c" },
	{ "switch clear-sets-increment 1", clear_while_decrementing, 0, "a", "ab" },
	{ "switch rs-from-first-nibble 1", drop_rs_within_a_byte, 0, "", "A" },
	{ "switch open-lines-low 1", set_address_with_open_lines, 1, "               a", "a" },
};

static void each_reading_shows_on_the_glass(struct kunit *test)
{
	struct host *host = test->priv;
	const struct reading *reading;

	for (reading = readings; reading < readings + ARRAY_SIZE(readings); reading++) {
		host_start(host, four_wires);
		reading->act(host);
		expect_row(test, reading->row, reading->without);
		host_start(host, four_wires);
		set_switch(test, reading->line);
		reading->act(host);
		expect_row(test, reading->row, reading->with);
	}
}

static void long_lines_have_128_separate_cells(struct kunit *test)
{
	struct host *host = test->priv;
	unsigned int address;

	host_start(host, four_wires);
	set_switch(test, "switch long-lines 1");
	for (address = 0; address < 0x80; address++)
		host_print(host, (char []){ 0x80 | address, 0 });
	for (address = 0; address < 0x80; address++) {
		host_command(host, 0x80 | address);
		KUNIT_EXPECT_EQ(test, host_read_data(host), 0x80 | address);
	}
}

static bool is_busy_after(struct host *host, u64 ns)
{
	host->now += ns;
	return host_transfer(host, HD_RW) & 0x80;
}

static void busy_times_follow_their_switches(struct kunit *test)
{
	struct host *host = test->priv;

	host_start(host, (struct hd_config){});
	set_switch(test, "switch instruction-ns 90000");
	set_switch(test, "switch clear-ns 6200000");
	host_transfer(host, 0x80);
	KUNIT_EXPECT_TRUE(test, is_busy_after(host, 88000));
	KUNIT_EXPECT_FALSE(test, is_busy_after(host, 0));
	host_transfer(host, 0x01);
	KUNIT_EXPECT_TRUE(test, is_busy_after(host, 6198000));
	KUNIT_EXPECT_FALSE(test, is_busy_after(host, 0));
}

static void start_up_counts_from_the_last_power_on(struct kunit *test)
{
	struct host *host = test->priv;
	int round;

	host_power_on(host, (struct hd_config){});
	host->now += 50 * NSEC_PER_MSEC;
	set_switch(test, "switch start-up-ms 500");
	for (round = 0; round < 2; round++) {
		host->now += 449 * NSEC_PER_MSEC;
		host_command(host, 0x38);
		expect_fault(test, "power-up");
		host->now += NSEC_PER_MSEC;
		host_command(host, 0x38);
		expect_no_fault(test);
		sim_hd44780_power_cycle(&host->model, 0, host->now);
		host->now += 50 * NSEC_PER_MSEC;
	}
}

static void start_randomly(struct kunit *test, unsigned int seed)
{
	struct host *host = test->priv;
	char line[32];

	host_power_on(host, four_wires);
	snprintf(line, sizeof(line), "switch random-start %u", seed);
	set_switch(test, line);
	host->now += HOST_POWER_UP_NS;
}

static void expect_in_step(struct kunit *test)
{
	struct host *host = test->priv;

	host_command(host, 0x28);
	host_command(host, 0x06);
	host_command(host, 0x01);
	host_command(host, 0x0c);
	host_print(host, "ok");
	expect_row(test, 0, "ok");
	expect_no_fault(test);
}

static void random_starts_reach_every_phase_and_can_be_left(struct kunit *test)
{
	struct host *host = test->priv;
	const struct hd_controller *controller = &host->model.controllers[0];
	unsigned int seed, phases = 0;

	for (seed = 1; seed <= 200; seed++) {
		start_randomly(test, seed);
		if (seed <= 8)
			phases |= BIT(controller->eight_bit ? 2 : controller->mid_byte);
		host_nibbles(host, "\3\3\3\2");
		expect_in_step(test);
	}
	KUNIT_EXPECT_EQ(test, phases, 7);
}

static void a_seed_repeats_and_each_power_on_differs(struct kunit *test)
{
	struct host *host = test->priv;
	const u8 *ddram = host->model.controllers[0].ddram;
	u8 first[HD_RAM_CELLS];

	start_randomly(test, 7);
	memcpy(first, ddram, sizeof(first));
	sim_hd44780_power_cycle(&host->model, 0, host->now);
	KUNIT_EXPECT_NE(test, memcmp(first, ddram, sizeof(first)), 0);
	KUNIT_EXPECT_NOT_NULL(test, memchr_inv(ddram, ' ', sizeof(first)));
	start_randomly(test, 7);
	KUNIT_EXPECT_EQ(test, memcmp(first, ddram, sizeof(first)), 0);
}

static void a_random_start_excuses_neither_haste_nor_later_faults(struct kunit *test)
{
	struct host *host = test->priv;

	start_randomly(test, 1);
	host_nibbles(host, "\3\3\3");
	host_pulse(host, 0x20);
	host_pulse(host, 0x20);
	expect_fault(test, "busy");
	host->now += HOST_LONG_NS;
	expect_in_step(test);
	host_command(host, 0x00);
	expect_fault(test, "instruction");
}

static void ws0010_warm_start(struct host *host)
{
	unsigned int i;

	for (i = 0; i < 5; i++) {
		host_pulse(host, 0x00);
		host->now += HOST_LONG_NS;
	}
	host_nibbles(host, "\2");
}

static void a_ws0010_stays_out_of_step_until_five_zeros(struct kunit *test)
{
	struct host *host = test->priv;

	host_start(host, four_wires);
	set_switch(test, "switch ws0010 1");
	host_nibbles(host, "\x8\3\3\3\2");
	KUNIT_EXPECT_TRUE(test, host->model.controllers[0].mid_byte);
	host_nibbles(host, "\x8\x8");
	ws0010_warm_start(host);
	expect_in_step(test);
}

static void a_ws0010_takes_its_warm_start_in_any_state(struct kunit *test)
{
	struct host *host = test->priv;
	unsigned int low, seed;

	for (low = 0; low <= 1; low++) {
		/* Seed 0 is the cold state. */
		for (seed = 0; seed <= 100; seed++) {
			start_randomly(test, seed);
			set_switch(test, "switch ws0010 1");
			host->model.switches.open_lines_low = low;
			ws0010_warm_start(host);
			expect_in_step(test);
			/* This makes six zeros in a row. */
			host_command(host, 0x80);
			ws0010_warm_start(host);
			expect_in_step(test);
		}
	}
}

static void a_ws0010_does_not_count_zeros_in_data(struct kunit *test)
{
	struct host *host = test->priv;
	unsigned int row;

	host_start(host, four_wires);
	set_switch(test, "switch ws0010 1");
	host_command(host, 0x40);
	for (row = 0; row < HD_GLYPH_ROWS; row++) {
		host_transfer(host, HD_RS);
		host->now += HOST_SHORT_NS;
	}
	expect_in_step(test);
}

static void only_a_visible_cursor_sweeps(struct kunit *test)
{
	struct host *host = test->priv;

	host_start(host, four_wires);
	host_print(host, "ab");
	host_command(host, 0x0e);
	host_command(host, 0x82);
	KUNIT_EXPECT_EQ(test, host->model.cursor_sweeps, 0);
	host_print(host, "cd");
	host_command(host, 0xc0);
	host_command(host, 0x1c);
	KUNIT_EXPECT_EQ(test, host->model.cursor_sweeps, 4);
}

static void a_bad_switch_changes_nothing(struct kunit *test)
{
	static const char *const lines[] = {
		"switch", "switch ws0010", "switch ws0010 2", "switch ws0010 -1",
		"switch ws0010 1 1", "switch ws0010 0x1", "switch ws001 1", "switch ws00101",
		"switch clear-ns 4294967296", "ws0010 1",
	};
	struct host *host = test->priv;
	unsigned int i;

	host_power_on(host, four_wires);
	for (i = 0; i < ARRAY_SIZE(lines); i++)
		KUNIT_EXPECT_EQ_MSG(test, sim_hd44780_switch(&host->model, lines[i]), -EINVAL,
				    "%s", lines[i]);
	KUNIT_EXPECT_EQ(test, host->model.switches.ws0010, 0);
	KUNIT_EXPECT_EQ(test, host->model.config.clear_ns, HOST_LONG_NS);
}

static struct kunit_case switches_cases[] = {
	KUNIT_CASE(each_reading_shows_on_the_glass),
	KUNIT_CASE(long_lines_have_128_separate_cells),
	KUNIT_CASE(busy_times_follow_their_switches),
	KUNIT_CASE(start_up_counts_from_the_last_power_on),
	KUNIT_CASE(random_starts_reach_every_phase_and_can_be_left),
	KUNIT_CASE(a_seed_repeats_and_each_power_on_differs),
	KUNIT_CASE(a_random_start_excuses_neither_haste_nor_later_faults),
	KUNIT_CASE(a_ws0010_stays_out_of_step_until_five_zeros),
	KUNIT_CASE(a_ws0010_takes_its_warm_start_in_any_state),
	KUNIT_CASE(a_ws0010_does_not_count_zeros_in_data),
	KUNIT_CASE(only_a_visible_cursor_sweeps),
	KUNIT_CASE(a_bad_switch_changes_nothing),
	{ }
};

static struct kunit_suite switches_suite = {
	.name = "sim-hd44780-switches",
	.init = host_init,
	.exit = host_exit,
	.test_cases = switches_cases,
};

kunit_test_suite(switches_suite);
