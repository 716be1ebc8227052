// SPDX-License-Identifier: GPL-2.0
/* The time of each byte on the I2C bus, and the damage that tests can ask for. */

#include "i2c-host.h"

/* For a PCF8574 in the usual wiring, with RS high already. */
#define LETTER_A	"\x65\x61\x15\x11"
#define LETTER_B	"\x65\x61\x25\x21"

static struct hd_i2c_bus *start(struct kunit *test)
{
	struct hd_i2c_bus *bus;

	bus = i2c_host_start(test, &sim_hd44780_pcf8574, &sim_hd44780_usual_wiring);
	KUNIT_EXPECT_EQ(test, SEND(bus, "\xfb\x01"), 0);
	bus->bytes = 0;
	return bus;
}

static void each_byte_acts_at_its_own_acknowledge(struct kunit *test)
{
	struct hd_i2c_bus *bus = start(test);
	struct host *host = test->priv;
	u64 start_ns = host->now;

	i2c_host_control(test, bus, "switch bus-hz 200000");
	KUNIT_EXPECT_EQ(test, SEND(bus, LETTER_A LETTER_B), 0);
	expect_row(test, 0, "ab");
	KUNIT_EXPECT_EQ(test, host->model.history[0].ns - start_ns, (1 + 5 * 9) * 5000);
	KUNIT_EXPECT_EQ(test, host->model.history[1].ns - start_ns, (1 + 9 * 9) * 5000);
	KUNIT_EXPECT_EQ(test, host->now - start_ns, (2 + 9 * 9) * 5000);
}

static void a_burst_at_1_mhz_needs_padding(struct kunit *test)
{
	struct hd_i2c_bus *bus = start(test);
	struct host *host = test->priv;

	/* Five bytes from a fall to the next rise are 45 us, and four are 36. */
	i2c_host_control(test, bus, "switch bus-hz 1000000");
	SEND(bus, LETTER_A "\x11\x11\x11\x11" LETTER_B);
	expect_no_fault(test);
	expect_row(test, 0, "ab");
	host->now += HOST_SHORT_NS;
	SEND(bus, LETTER_A "\x11\x11\x11\x65\x61");
	expect_fault(test, "busy");
}

static void rs_may_not_change_in_the_byte_of_an_edge(struct kunit *test)
{
	struct hd_i2c_bus *bus = start(test);

	SEND(bus, "\x84\x80");
	expect_fault(test, "address-setup");
	SEND(bus, "\x04\x01");
	expect_fault(test, "address-hold");
}

static void a_transfer_shows_no_byte_before_its_time(struct kunit *test)
{
	u8 bytes[] = LETTER_A LETTER_B;
	struct i2c_msg message = { .addr = 0x27, .len = sizeof(bytes) - 1, .buf = bytes };
	struct hd_i2c_bus *bus = start(test);
	struct host *host = test->priv;

	sim_hd44780_i2c_begin(bus, &message, 1, host->now);
	sim_hd44780_i2c_advance(bus, host->now + 459999);
	expect_row(test, 0, "");
	sim_hd44780_i2c_advance(bus, host->now + 460000);
	expect_row(test, 0, "a");
	KUNIT_EXPECT_EQ(test, sim_hd44780_i2c_end(bus), 0);
	expect_row(test, 0, "ab");
}

static void each_message_pays_for_a_start_and_an_address(struct kunit *test)
{
	u8 bytes[] = LETTER_A, port = 0;
	struct i2c_msg messages[] = {
		{ .addr = 0x27 },
		{ .addr = 0x27, .flags = I2C_M_RD, .len = 1, .buf = &port },
		{ .addr = 0x27, .len = sizeof(bytes) - 1, .buf = bytes },
	};
	struct hd_i2c_bus *bus = start(test);
	struct host *host = test->priv;
	u64 start_ns = host->now;

	KUNIT_EXPECT_EQ(test, i2c_host_transfer(bus, messages, ARRAY_SIZE(messages)), 0);
	KUNIT_EXPECT_EQ(test, port, 0x01);
	KUNIT_EXPECT_EQ(test, host->model.history[0].ns - start_ns, 750000);

	messages[0].addr = 0x20;
	KUNIT_EXPECT_EQ(test, i2c_host_transfer(bus, messages, ARRAY_SIZE(messages)), -ENXIO);
	KUNIT_EXPECT_EQ(test, host->now - start_ns, 760000 + 110000);
	KUNIT_EXPECT_EQ(test, bus->transfers, 3);
	KUNIT_EXPECT_EQ(test, bus->bytes, 5);
	KUNIT_EXPECT_EQ(test, bus->longest_ns, 760000);
}

static void a_cut_waits_for_a_longer_transfer_and_comes_once(struct kunit *test)
{
	struct hd_i2c_bus *bus = start(test);

	i2c_host_control(test, bus, "i2c-cut 4");
	KUNIT_EXPECT_EQ(test, SEND(bus, LETTER_A), 0);
	KUNIT_EXPECT_EQ(test, SEND(bus, LETTER_B LETTER_A), -EREMOTEIO);
	KUNIT_EXPECT_EQ(test, bus->bytes, 8);
	KUNIT_EXPECT_EQ(test, bus->longest_ns, (2 + 6 * 9) * 10000);
	KUNIT_EXPECT_EQ(test, SEND(bus, LETTER_B LETTER_B), 0);
	i2c_host_control(test, bus, "i2c-cut 0");
	KUNIT_EXPECT_EQ(test, SEND(bus, LETTER_A), -EREMOTEIO);
	expect_row(test, 0, "abbb");
}

static void a_backpack_that_comes_back_is_powered_on(struct kunit *test)
{
	struct hd_i2c_bus *bus = start(test);
	struct host *host = test->priv;
	u8 port = 0;

	i2c_host_control(test, bus, "present 1");
	KUNIT_EXPECT_EQ(test, SEND(bus, LETTER_A), 0);
	i2c_host_control(test, bus, "present 0");
	KUNIT_EXPECT_EQ(test, SEND(bus, LETTER_B), -ENXIO);
	expect_row(test, 0, "a");

	i2c_host_control(test, bus, "present 1");
	expect_row(test, 0, "");
	KUNIT_EXPECT_TRUE(test, host->model.controllers[0].eight_bit);
	KUNIT_EXPECT_EQ(test, i2c_host_read(bus, &port, 1), 0);
	KUNIT_EXPECT_EQ(test, port & 0x0f, 0x0f);
	SEND(bus, "\xfb\x30\x34\x30");
	expect_fault(test, "power-up");
}

static void a_backpack_that_leaves_ends_its_transfer(struct kunit *test)
{
	u8 bytes[] = LETTER_A LETTER_B;
	struct i2c_msg message = { .addr = 0x27, .len = sizeof(bytes) - 1, .buf = bytes };
	struct hd_i2c_bus *bus = start(test);
	struct host *host = test->priv;

	sim_hd44780_i2c_begin(bus, &message, 1, host->now);
	host->now += 500000;
	i2c_host_control(test, bus, "present 0");
	KUNIT_EXPECT_EQ(test, sim_hd44780_i2c_end(bus), -EREMOTEIO);
	expect_row(test, 0, "a");
}

static void bad_control_lines_are_refused(struct kunit *test)
{
	static const char *const lines[] = {
		"present", "present 2", "i2c-cut", "i2c-cut -1", "i2c-cut 1 2",
		"switch bus-hz 0", "switch bus-hz 999", "switch bus-hz 1000001",
	};
	struct hd_i2c_bus *bus = start(test);
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(lines); i++)
		KUNIT_EXPECT_EQ_MSG(test, sim_hd44780_i2c_control(bus, lines[i], 0), -EINVAL,
				    "%s", lines[i]);
	KUNIT_EXPECT_EQ(test, SEND(bus, LETTER_A), 0);
	KUNIT_EXPECT_EQ(test, bus->longest_ns, 470000);
}

static struct kunit_case i2c_bus_cases[] = {
	KUNIT_CASE(each_byte_acts_at_its_own_acknowledge),
	KUNIT_CASE(a_burst_at_1_mhz_needs_padding),
	KUNIT_CASE(rs_may_not_change_in_the_byte_of_an_edge),
	KUNIT_CASE(a_transfer_shows_no_byte_before_its_time),
	KUNIT_CASE(each_message_pays_for_a_start_and_an_address),
	KUNIT_CASE(a_cut_waits_for_a_longer_transfer_and_comes_once),
	KUNIT_CASE(a_backpack_that_comes_back_is_powered_on),
	KUNIT_CASE(a_backpack_that_leaves_ends_its_transfer),
	KUNIT_CASE(bad_control_lines_are_refused),
	{ }
};

static struct kunit_suite i2c_bus_suite = {
	.name = "sim-hd44780-i2c-bus",
	.init = host_init,
	.exit = host_exit,
	.test_cases = i2c_bus_cases,
};

kunit_test_suite(i2c_bus_suite);
