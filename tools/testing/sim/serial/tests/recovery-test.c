// SPDX-License-Identifier: GPL-2.0
/* The strings that bring a module back in step, tried after every part of every command. */

#include "bench.h"

#define IEE_SOFT_RETURNS	68
#define IEE_HARD_RETURNS	1280
#define EIGHT_GLYPHS		"\x1b\x26\x01\xf8\x08----------------------------------------"

struct command {
	const char *bytes;
	size_t length;
};

#define COMMAND(literal)	{ literal, sizeof(literal) - 1 }

/* Every command of more than one byte. */
static const struct command iee_commands[] = {
	COMMAND("\x1b\x05\x49"), COMMAND(EIGHT_GLYPHS), COMMAND("\x1b\x3f\xf8"),
	COMMAND("\x1b\x40"), COMMAND("\x1b\x74\x01"), COMMAND("\x1f\x24\x02\x02"),
	COMMAND("\x1f\x40"), COMMAND("\x1f\x45\x0a"), { }
};

static const struct command lb324_commands[] = {
	COMMAND("\00512:34\r"), COMMAND("\x0b\x01text\x1d\x01\r"), COMMAND("\x19\x01"),
	COMMAND("\x1b\x3d\x01"), COMMAND("\x1b\x52\x01"), COMMAND("\x1ctext\r"),
	COMMAND("\x1d\x01"), COMMAND("\x1etext\r"), { }
};

static const struct command lb325_commands[] = {
	COMMAND("\x05\x01\x01\xa3"), COMMAND("\x19\x01"), COMMAND("\x1d\x05"), { }
};

static const struct command netmedia_commands[] = {
	COMMAND("\x0f\x10\x80\xc0\x80\x80"), COMMAND("\x10\xfc"), COMMAND("\x11\x01\x01"),
	COMMAND("\x12\x40\x04\x04\x04\x04\x04\x1f\x0e\x04"), COMMAND("\x13\x80"),
	COMMAND("\x14\xff"), COMMAND("\x15\x0c"), COMMAND("\x16\x0c"), COMMAND("\x17x"),
	COMMAND("\x18\x00\x01"), COMMAND("\x18\x01\x01"), { }
};

static void iee_recover(struct bench *bench, bool lb324, bool hard)
{
	if (hard)
		SEND(bench, "\x40");
	bench_repeat(bench, '\r', hard ? IEE_HARD_RETURNS : IEE_SOFT_RETURNS);
	if (lb324)
		SEND(bench, "\x1b\x3d\x02");
	if (hard)
		SEND(bench, "\x1b\x40");
	SEND(bench, "\x1a");
	bench_wait_ms(bench, 50);
}

static bool iee_is_in_step(struct bench *bench)
{
	bool took_entry_mode = bench->iee.entry_mode == IEE_ENTRY_WRAP;

	sim_fault_clear();
	SEND(bench, "\x15OK");
	bench_wait_ms(bench, 50);
	return took_entry_mode && !sim_fault_count(NULL) && strstarts(bench_glass(bench), "OK|");
}

static void iee_try_every_cut(struct kunit *test, const struct command *command, bool lb324,
			      bool hard)
{
	size_t cut;

	for (; command->bytes; command++) {
		for (cut = 1; cut < command->length; cut++) {
			struct bench *bench = lb324 ? bench_lb324(test) : bench_lb325(test);

			RUN("\x1b\x74\x01");
			bench_send(bench, command->bytes, cut);
			iee_recover(bench, lb324, hard);
			KUNIT_EXPECT_TRUE_MSG(test, iee_is_in_step(bench), "after %*ph", (int)cut,
					      command->bytes);
			if (!hard)
				KUNIT_EXPECT_EQ(test, bench->model->resets, 0);
		}
	}
}

static void iee_try_both_modules(struct kunit *test, bool hard)
{
	iee_try_every_cut(test, iee_commands, true, hard);
	iee_try_every_cut(test, lb324_commands, true, hard);
	iee_try_every_cut(test, iee_commands, false, hard);
	iee_try_every_cut(test, lb325_commands, false, hard);
}

static void iee_soft_string_ends_every_cut_command(struct kunit *test)
{
	iee_try_both_modules(test, false);
}

static void iee_hard_string_ends_every_cut_command(struct kunit *test)
{
	iee_try_both_modules(test, true);
}

static void iee_soft_string_has_no_return_to_spare(struct kunit *test)
{
	struct bench *bench = bench_lb325(test);

	SEND(bench, "\x1b\x26");
	bench_repeat(bench, '\r', IEE_SOFT_RETURNS - 1);
	RUN("\x1a");
	KUNIT_EXPECT_FALSE(test, iee_is_in_step(bench));
}

static void iee_hard_string_ends_what_the_soft_one_cannot(struct kunit *test)
{
	static const char * const stuck[] = { "\x1f\x40", "\x1b\x26\x01\xf8\xff" };
	unsigned int i, hard;

	for (i = 0; i < ARRAY_SIZE(stuck); i++) {
		for (hard = 0; hard <= 1; hard++) {
			struct bench *bench = bench_lb324(test);

			bench_send(bench, stuck[i], strlen(stuck[i]));
			iee_recover(bench, true, hard);
			KUNIT_EXPECT_EQ(test, iee_is_in_step(bench), hard);
		}
	}
}

static void iee_strings_do_a_healthy_module_no_harm(struct kunit *test)
{
	struct bench *bench = bench_lb324(test);

	RUN("text\xa1\xd1");
	iee_recover(bench, true, false);
	EXPECT_GLASS("text{a1-d1}|");
	iee_recover(bench, true, true);

	bench = bench_lb325(test);
	RUN("\x1b\x74\x07\x15TEXT");
	iee_recover(bench, false, false);
	EXPECT_GLASS("TEXT|");
	iee_recover(bench, false, true);
	EXPECT_NO_FAULT();
}

static void netmedia_recover(struct bench *bench)
{
	SEND(bench, "\0\0\r\r\r\r\r\r\r");
}

static void netmedia_string_ends_every_cut_command(struct kunit *test)
{
	const struct command *command;
	size_t cut;

	for (command = netmedia_commands; command->bytes; command++) {
		for (cut = 1; cut < command->length; cut++) {
			struct bench *bench = bench_netmedia(test, 16, 2);

			bench_send(bench, command->bytes, cut);
			netmedia_recover(bench);
			sim_fault_clear();
			/* The string may have completed a Set Geometry. */
			RUN("\x0f\x10\x80\xc0\x80\x80\x0cOK");
			EXPECT_GLASS("OK|");
			EXPECT_STATE("output_changes", "0");
			KUNIT_EXPECT_EQ(test, bench->model->resets, 0);
			EXPECT_NO_FAULT();
		}
	}
}

static void netmedia_returns_alone_switch_an_output_on(struct kunit *test)
{
	bench_netmedia(test, 16, 2);
	RUN("\x18\x00\r");
	EXPECT_FAULT("out-of-range");
	EXPECT_STATE("output0", "1");
}

static void netmedia_string_is_no_fault_anywhere(struct kunit *test)
{
	unsigned int printed;

	for (printed = 0; printed <= 16; printed++) {
		struct bench *bench = bench_netmedia(test, 16, 2);

		bench_repeat(bench, 0, printed);
		netmedia_recover(bench);
		RUN("\x15\x0c");
		netmedia_recover(bench);
		RUN("\x11\x00\x00x");
		EXPECT_NO_FAULT();
	}
}

static struct kunit_case recovery_cases[] = {
	KUNIT_CASE(iee_soft_string_ends_every_cut_command),
	KUNIT_CASE(iee_hard_string_ends_every_cut_command),
	KUNIT_CASE(iee_soft_string_has_no_return_to_spare),
	KUNIT_CASE(iee_hard_string_ends_what_the_soft_one_cannot),
	KUNIT_CASE(iee_strings_do_a_healthy_module_no_harm),
	KUNIT_CASE(netmedia_string_ends_every_cut_command),
	KUNIT_CASE(netmedia_returns_alone_switch_an_output_on),
	KUNIT_CASE(netmedia_string_is_no_fault_anywhere),
	{ }
};

static struct kunit_suite recovery_suite = {
	.name = "sim_serial_recovery",
	.init = bench_init,
	.exit = bench_exit,
	.test_cases = recovery_cases,
};

kunit_test_suite(recovery_suite);
