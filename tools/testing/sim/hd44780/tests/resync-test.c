// SPDX-License-Identifier: GPL-2.0
/* Nibbles C 3 8 2, then 28 02 06, bring a 4-bit display back in step without clearing it. */

#include "host.h"

static const struct hd_config four_wires = { .bus_width = 4 };

static void resynchronise(struct host *host)
{
	static const u8 codes[] = { 0x28, 0x02, 0x06 };
	unsigned int i;

	host_nibbles(host, "\xc\x3\x8\x2");
	for (i = 0; i < ARRAY_SIZE(codes); i++) {
		host_pulse(host, codes[i] & 0xf0);
		host_pulse(host, (u8)(codes[i] << 4));
		host->now += codes[i] == 0x02 ? HOST_LONG_NS : HOST_SHORT_NS;
	}
}

static bool in_step(const struct hd_controller *controller)
{
	return !controller->eight_bit && !controller->mid_byte && controller->two_lines &&
	       !controller->function_pending && controller->increment && !controller->shift &&
	       !controller->in_cgram && !controller->address && !controller->offset;
}

static void a_healthy_display_shows_no_sign_of_it(struct kunit *test)
{
	struct host *host = test->priv;

	host_start(host, four_wires);
	host_print(host, "kept");
	resynchronise(host);
	KUNIT_EXPECT_TRUE(test, in_step(&host->model.controllers[0]));
	expect_row(test, 0, "kept");
}

static void a_display_just_powered_on_takes_it(struct kunit *test)
{
	struct host *host = test->priv;

	host_power_on(host, four_wires);
	host->now += HOST_POWER_UP_NS;
	resynchronise(host);
	KUNIT_EXPECT_TRUE(test, in_step(&host->model.controllers[0]));
	host_command(host, 0x0c);
	host_print(host, "new");
	expect_row(test, 0, "new");
}

/* Eight bits, four bits in step, or half a byte: any nibble, for any register, either way. */
#define PHASES		(2 + 16 * 4)
#define MODES		BIT(5)

static void damage(struct hd_controller *controller, unsigned int phase, unsigned int mode)
{
	controller->eight_bit = phase == 0;
	controller->mid_byte = phase >= 2;
	controller->first_nibble = (phase - 2) % 16 << 4;
	controller->first_select = (phase - 2) / 16 % 4 * HD_RS;
	controller->two_lines = mode & BIT(0);
	controller->increment = mode & BIT(1);
	controller->shift = mode & BIT(2);
	controller->in_cgram = mode & BIT(3);
	controller->function_pending = mode & BIT(4);
	controller->address = (phase + mode * 5) % (controller->in_cgram ? 0x40 : 0x80);
	controller->offset = (phase + mode) % 80;
}

static void expect_convergence(struct kunit *test, struct hd_config config)
{
	struct host *host = test->priv;
	struct hd_controller *controller = &host->model.controllers[0];
	struct hd_controller healthy;
	unsigned int state;

	/* Half an old byte and the first nibble can make any instruction that ends in C. */
	config.tolerated = BIT(HD_FAULT_NIBBLE_PAIR) | BIT(HD_FAULT_FUNCTION_SET) |
			   BIT(HD_FAULT_DDRAM_ADDRESS);
	host_start(host, config);
	host_print(host, "kept");
	healthy = *controller;

	for (state = 0; state < PHASES * MODES; state++) {
		*controller = healthy;
		damage(controller, state / MODES, state % MODES);
		resynchronise(host);
		KUNIT_ASSERT_TRUE_MSG(test, in_step(controller), "state %u", state);
		KUNIT_ASSERT_EQ(test, memcmp(controller->ddram, healthy.ddram, 80), 0);
		KUNIT_ASSERT_EQ(test, memcmp(controller->cgram, healthy.cgram, 64), 0);
	}
}

static void it_converges_from_every_state(struct kunit *test)
{
	expect_convergence(test, four_wires);
}

static void it_converges_with_the_low_lines_grounded(struct kunit *test)
{
	expect_convergence(test, (struct hd_config){ .bus_width = 8 });
}

static struct kunit_case resync_cases[] = {
	KUNIT_CASE(a_healthy_display_shows_no_sign_of_it),
	KUNIT_CASE(a_display_just_powered_on_takes_it),
	KUNIT_CASE(it_converges_from_every_state),
	KUNIT_CASE(it_converges_with_the_low_lines_grounded),
	{ }
};

static struct kunit_suite resync_suite = {
	.name = "sim-hd44780-resync",
	.init = host_init,
	.exit = host_exit,
	.test_cases = resync_cases,
};

kunit_test_suite(resync_suite);
