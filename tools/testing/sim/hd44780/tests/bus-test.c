// SPDX-License-Identifier: GPL-2.0
/* Section 4.4 to the nanosecond, contention, and the damage that tests can ask for. */

#include "host.h"

#define ANY_LETTER	(HD_RS | 'a')

static void cycle(struct host *host, u64 ns)
{
	host_set(host, 0, HD_RW);
	host_set(host, 500, HD_RW | HD_E);
	host_set(host, 500, HD_RW);
	host_set(host, ns - 500, HD_RW | HD_E);
	host_set(host, 500, HD_RW);
}

static void width(struct host *host, u64 ns)
{
	host_set(host, 0, ANY_LETTER);
	host_set(host, 500, ANY_LETTER | HD_E);
	host_set(host, ns, ANY_LETTER);
}

static void rs_setup(struct host *host, u64 ns)
{
	host_set(host, 0, ANY_LETTER);
	host_set(host, ns, ANY_LETTER | HD_E);
	host_set(host, 500, ANY_LETTER);
}

static void rw_setup(struct host *host, u64 ns)
{
	host_set(host, 0, HD_RW);
	host_set(host, ns, HD_RW | HD_E);
	host_set(host, 500, HD_RW);
}

static void rs_hold(struct host *host, u64 ns)
{
	host_pulse(host, ANY_LETTER);
	host_set(host, ns, ANY_LETTER & ~HD_RS);
}

static void data_setup(struct host *host, u64 ns)
{
	host_set(host, 0, HD_RS);
	host_set(host, 500, HD_RS | HD_E);
	host_set(host, 500, ANY_LETTER | HD_E);
	host_set(host, ns, ANY_LETTER);
}

static void data_hold(struct host *host, u64 ns)
{
	host_pulse(host, ANY_LETTER);
	host_set(host, ns, HD_RS);
}

static void read_delay(struct host *host, u64 ns)
{
	rw_setup(host, 500);
	host_set(host, 500, HD_RW | HD_E);
	sim_hd44780_sample(&host->model, host->now + ns);
}

static void read_hold(struct host *host, u64 ns)
{
	host_pulse(host, HD_RW);
	host_set(host, ns, 0);
}

static const struct limit {
	void (*act)(struct host *host, u64 ns);
	u64 ns;
	const char *kind;
	const char *switch_line;
} limits[] = {
	{ cycle, 1000, "enable-cycle" },
	{ width, 450, "enable-width" },
	{ rs_setup, 140, "address-setup" },
	{ rw_setup, 140, "address-setup" },
	{ rs_hold, 10, "address-hold" },
	{ data_setup, 195, "data-setup" },
	{ data_hold, 10, "data-hold" },
	{ read_delay, 320, "data-delay" },
	{ read_hold, 20, "contention" },
	{ cycle, 1200, "enable-cycle", "switch enable-cycle-ns 1200" },
	{ width, 800, "enable-width", "switch enable-width-ns 800" },
	{ rs_setup, 300, "address-setup", "switch address-setup-ns 300" },
};

static void try_limit(struct kunit *test, const struct limit *limit, u64 ns)
{
	host_start(test->priv, (struct hd_config){});
	if (limit->switch_line)
		set_switch(test, limit->switch_line);
	limit->act(test->priv, ns);
}

static void each_time_passes_at_its_limit_and_fails_below(struct kunit *test)
{
	const struct limit *limit;

	for (limit = limits; limit < limits + ARRAY_SIZE(limits); limit++) {
		try_limit(test, limit, limit->ns);
		KUNIT_EXPECT_EQ_MSG(test, sim_fault_count(NULL), 0, "%s", limit->kind);
		try_limit(test, limit, limit->ns - 1);
		expect_fault(test, limit->kind);
	}
}

static void rs_may_not_change_with_or_within_a_pulse(struct kunit *test)
{
	struct host *host = test->priv;

	host_start(host, (struct hd_config){});
	host_set(host, 0, ANY_LETTER | HD_E);
	expect_fault(test, "address-setup");
	host_set(host, 500, 'a' | HD_E);
	expect_fault(test, "address-hold");
	host_set(host, 500, ANY_LETTER);
	expect_fault(test, "address-hold");
}

static void unwired_lines_have_no_timing(struct kunit *test)
{
	struct host *host = test->priv;

	host_start(host, (struct hd_config){ .bus_width = 4 });
	host_pulse(host, 0x80);
	host_set(host, 0, 0x8f);
	expect_no_fault(test);
	host_set(host, 0, 0x9f);
	expect_fault(test, "data-hold");
}

static void driving_a_line_during_a_read_is_contention(struct kunit *test)
{
	struct host *host = test->priv;

	host_start(host, (struct hd_config){ .bus_width = 4 });
	host_set(host, 0, HD_RW);
	sim_hd44780_set_pins(&host->model, HD_RW | HD_E, 0x0f, host->now + 500);
	expect_no_fault(test);
	sim_hd44780_set_pins(&host->model, HD_RW | HD_E, 0x1f, host->now + 1000);
	expect_fault(test, "contention");
}

static void reading_two_controllers_at_once_is_contention(struct kunit *test)
{
	struct host *host = test->priv;

	host_start(host, (struct hd_config){ .columns = 40 });
	host->enable = HD_E | HD_E2;
	host_pulse(host, HD_RW);
	expect_fault(test, "contention");
}

static void pins_that_power_up_high_want_enable_lowered_first(struct kunit *test)
{
	const u16 high = HD_DATA | HD_SELECT | HD_E;
	struct host *host = test->priv;
	struct hd_config config;

	host_power_on(host, (struct hd_config){ .bus_width = 4 });
	config = host->model.config;
	sim_hd44780_init(&host->model, &config, high, 0, host->now);
	host_set(host, 1000, HD_SELECT);
	host_set(host, 1000, 0);
	expect_no_fault(test);

	sim_hd44780_init(&host->model, &config, high, 0, host->now);
	host_set(host, 1000, HD_RS | HD_E);
	expect_fault(test, "address-hold");
}

static void a_tolerated_kind_alone_is_left_out(struct kunit *test)
{
	struct host *host = test->priv;

	host_start(host, (struct hd_config){ .tolerated = BIT(HD_FAULT_ENABLE_WIDTH) });
	width(host, 300);
	host_set(host, 0, HD_RS);
	expect_fault(test, "data-hold");
}

static void a_dropped_pulse_is_lost(struct kunit *test)
{
	struct host *host = test->priv;

	host_start(host, (struct hd_config){});
	sim_hd44780_drop(&host->model, 2);
	host_print(host, "abcd");
	expect_row(test, 0, "acd");
	sim_hd44780_drop(&host->model, 1);
	KUNIT_EXPECT_EQ(test, host_transfer(host, HD_RW), 0xff);
}

static void a_stray_pulse_latches_the_pins_again(struct kunit *test)
{
	struct host *host = test->priv;

	host_start(host, (struct hd_config){});
	sim_hd44780_stray(&host->model, 2, host->now);
	host_print(host, "abc");
	sim_hd44780_stray(&host->model, 0, host->now);
	host_print(host, "d");
	expect_row(test, 0, "abbccd");

	host_set(host, 0, 0x00);
	sim_hd44780_stray(&host->model, 0, host->now);
	expect_no_fault(test);
}

static void a_power_cycle_comes_after_its_pulse(struct kunit *test)
{
	struct host *host = test->priv;

	host_start(host, (struct hd_config){ .bus_width = 4 });
	sim_hd44780_power_cycle(&host->model, 4, host->now);
	host_print(host, "a");
	expect_row(test, 0, "a");
	host_print(host, "b");
	expect_row(test, 0, "");
	KUNIT_EXPECT_TRUE(test, host->model.controllers[0].eight_bit);
	host_pulse(host, 0x30);
	expect_fault(test, "power-up");
}

static struct kunit_case bus_cases[] = {
	KUNIT_CASE(each_time_passes_at_its_limit_and_fails_below),
	KUNIT_CASE(rs_may_not_change_with_or_within_a_pulse),
	KUNIT_CASE(unwired_lines_have_no_timing),
	KUNIT_CASE(driving_a_line_during_a_read_is_contention),
	KUNIT_CASE(reading_two_controllers_at_once_is_contention),
	KUNIT_CASE(pins_that_power_up_high_want_enable_lowered_first),
	KUNIT_CASE(a_tolerated_kind_alone_is_left_out),
	KUNIT_CASE(a_dropped_pulse_is_lost),
	KUNIT_CASE(a_stray_pulse_latches_the_pins_again),
	KUNIT_CASE(a_power_cycle_comes_after_its_pulse),
	{ }
};

static struct kunit_suite bus_suite = {
	.name = "sim-hd44780-bus",
	.init = host_init,
	.exit = host_exit,
	.test_cases = bus_cases,
};

kunit_test_suite(bus_suite);
