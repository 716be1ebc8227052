// SPDX-License-Identifier: GPL-2.0
/* What only the LB324 does. */

#include "bench.h"

static void it_starts_in_thai(struct kunit *test)
{
	bench_lb324(test);
	EXPECT_STATE("font", "2");
	EXPECT_BOUNDARY("\x1f\x24\x0f\x02", "\x1f\x24\x10\x02", "out-of-range");
	RUN("\x01\x03\x1b\x05\x49");
	EXPECT_REPLIES("D,2,IEE,36368,-03\r\x1e\x2f");
	RUN("\x1b\x26\x01\xf8\x01-----");
	EXPECT_FAULT("glyph-font");
	EXPECT_BOUNDARY("\x1b\x74\x01", "\x1b\x74\x03", "out-of-range");
	RUN("\x15\xd1x");
	EXPECT_GLASS("{d1}x|||");
}

static void marks_join_their_consonant(struct kunit *test)
{
	bench_lb324(test);
	RUN("\xa1\xd4\xe8\x1f\x24\x02\x01\xd2\xcf\x98");
	EXPECT_GLASS("{a1-d4-e8}{d2}{cf-98}|");
	RUN("\x15\x1f\x24\x0f\x02\xa1\xec");
	EXPECT_GLASS("              {a1-ec}|");
}

static void a_mark_needs_a_consonant_just_written(struct kunit *test)
{
	bench_lb324(test);
	EXPECT_BOUNDARY("\x16\xa1\xd1", "\x16\xa0\xd1", "stray-mark");
	EXPECT_BOUNDARY("\x16\xcf\xe7", "\x16\xd0\xe7", "stray-mark");
	EXPECT_BOUNDARY("\x16\xa1\x80", "\x16\xa1\x0e\x80", "stray-mark");
	EXPECT_BOUNDARY("\x16\xa1\xd9\xe8", "\xe9", "stray-mark");
}

static void the_cursor_is_unknown_after_a_mark(struct kunit *test)
{
	bench_lb324(test);
	EXPECT_BOUNDARY("\xa1\xa2\xd1", "x", "cursor-unknown");
	EXPECT_BOUNDARY("\r", "x", "cursor-unknown");
	EXPECT_BOUNDARY("@\r", "@\x16", "cursor-unknown");
	RUN("x");
}

static void the_clock_runs(struct kunit *test)
{
	struct bench *bench = bench_lb324(test);

	RUN("text\nhere\00523:59\r");
	EXPECT_GLASS("23:59|");
	EXPECT_STATE("running", "clock");
	bench_wait_ms(bench, 60000);
	EXPECT_GLASS("00:00|");
	RUN("\x15");
	EXPECT_STATE("running", "none");
	bench_wait_ms(bench, 60000);
	RUN("\x05\r");
	EXPECT_GLASS("00:01|");
}

static void arguments_have_ranges(struct kunit *test)
{
	bench_lb324(test);
	EXPECT_BOUNDARY("\00523:00\r", "\00524:00\r", "out-of-range");
	EXPECT_BOUNDARY("\00500:59\r", "\00500:60\r", "out-of-range");
	EXPECT_BOUNDARY("\00501:00\r", "\0051:00\r", "out-of-range");
	EXPECT_BOUNDARY("\00501:00\r", "\00501:000\r", "out-of-range");
	EXPECT_BOUNDARY("\x1b\x52\x0a", "\x1b\x52\x0b", "out-of-range");
	EXPECT_STATE("country", "10");
	EXPECT_BOUNDARY("\x0b\x04x\r", "\x0b\x05x\r", "out-of-range");
	EXPECT_BOUNDARY("\x19\x01", "\x19\x00", "out-of-range");
	EXPECT_BOUNDARY("\x1c \r", "\x1c\x1f\r", "out-of-range");
	EXPECT_BOUNDARY("\x1b\x3d\x02", "\x1b\x3d\x03\x1b\x3d\x02", "out-of-range");
	EXPECT_BOUNDARY("\x0b\x01\x1d\x0a\r\x19\x01", "\x1d\x0b", "out-of-range");
}

static void a_message_keeps_time_and_outlives_power(struct kunit *test)
{
	struct bench *bench = bench_lb324(test);

	RUN("\x0b\x02\x15one\x1d\x02\x15two\r");
	EXPECT_GLASS("|");
	sim_serial_power_on(bench->model, bench->now_ns);
	bench_wait_ms(bench, 1200);
	EXPECT_SHOWN(sim_iee_show_messages, "2: 15 6f 6e 65 1d 02 15 74 77 6f\n");
	EXPECT_STATE("stores", "1");
	SEND(bench, "\x19\x02");
	bench_wait_ms(bench, 2009);
	EXPECT_GLASS("one|");
	EXPECT_STATE("running", "message");
	bench_wait_ms(bench, 11);
	EXPECT_GLASS("two|");
	EXPECT_STATE("running", "none");
}

static void input_ends_a_message(struct kunit *test)
{
	struct bench *bench = bench_lb324(test);

	RUN("\x0b\x01x\x1d\x01\x19\x01\r\x19\x01");
	bench_wait_ms(bench, 6000);
	RUN("y");
	bench_wait_ms(bench, 6000);
	EXPECT_GLASS("xxxxxxxy|");
}

static void bad_messages_are_faults(struct kunit *test)
{
	struct bench *bench = bench_lb324(test);

	SEND(bench, "\x0b\x01");
	bench_repeat(bench, 'x', 500);
	EXPECT_NO_FAULT();
	RUN("xx\r");
	EXPECT_FAULT("message-too-long");
	EXPECT_BOUNDARY("\x0b\x01\x19\x01\r", "\x19\x01", "message-loop");
	/* Column 13 ends the message. */
	EXPECT_BOUNDARY("\x0b\x01\x1f\x24\x0d", "\x19\x01", "message-cut");
}

static void a_delay_holds_input(struct kunit *test)
{
	struct bench *bench = bench_lb324(test);

	SEND(bench, "\x1d\x01x");
	bench_wait_ms(bench, 998);
	EXPECT_GLASS("|");
	bench_wait_ms(bench, 1);
	EXPECT_GLASS("x|");
}

static void a_row_scrolls_until_any_byte(struct kunit *test)
{
	struct bench *bench = bench_lb324(test);

	RUN("\x1aup\nlow\x1cnews\xa1\xd1\r");
	EXPECT_GLASS("news{a1-d1}|  low");
	EXPECT_STATE("running", "scroll-top");
	bench_wait_ms(bench, 500);
	EXPECT_GLASS("ws{a1-d1}|  low");
	bench_wait_ms(bench, 1250);
	EXPECT_GLASS("             ne|  low");
	RUN("!");
	EXPECT_GLASS("|  low!");
	EXPECT_STATE("entry_mode", "17");
	RUN("\x1b\x74\x01\x15\x1enews\r");
	EXPECT_GLASS("|||news");
	EXPECT_STATE("running", "scroll-bottom");
}

static void a_scroll_text_has_80_codes_at_most(struct kunit *test)
{
	struct bench *bench = bench_lb324(test);

	SEND(bench, "\x1e");
	bench_repeat(bench, 'x', 79);
	EXPECT_BOUNDARY("x", "xx\r", "scroll-too-long");
}

static void a_deselected_module_ignores_everything(struct kunit *test)
{
	bench_lb324(test);
	RUN("x\x1b\x3d\x01y\x00\x03\x1b\x40");
	EXPECT_STATE("selected", "0");
	RUN("\x1b\x3d\x02z");
	EXPECT_GLASS("xz|");
	EXPECT_REPLIES("");
}

static struct kunit_case lb324_cases[] = {
	KUNIT_CASE(it_starts_in_thai),
	KUNIT_CASE(marks_join_their_consonant),
	KUNIT_CASE(a_mark_needs_a_consonant_just_written),
	KUNIT_CASE(the_cursor_is_unknown_after_a_mark),
	KUNIT_CASE(the_clock_runs),
	KUNIT_CASE(arguments_have_ranges),
	KUNIT_CASE(a_message_keeps_time_and_outlives_power),
	KUNIT_CASE(input_ends_a_message),
	KUNIT_CASE(bad_messages_are_faults),
	KUNIT_CASE(a_delay_holds_input),
	KUNIT_CASE(a_row_scrolls_until_any_byte),
	KUNIT_CASE(a_scroll_text_has_80_codes_at_most),
	KUNIT_CASE(a_deselected_module_ignores_everything),
	{ }
};

static struct kunit_suite lb324_suite = {
	.name = "sim_lb324",
	.init = bench_init,
	.exit = bench_exit,
	.test_cases = lb324_cases,
};

kunit_test_suite(lb324_suite);
