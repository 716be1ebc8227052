// SPDX-License-Identifier: GPL-2.0
/* What both IEE modules do, shown on the LB325, and what only the LB325 does. */

#include "bench.h"

#define PSI	"\x1b\x26\x01\xf8\x01\x0c\x91\xff\x91\x0c"

static void start_up_takes_1200_ms(struct kunit *test)
{
	struct bench *bench = bench_lb325(test);

	sim_serial_power_on(bench->model, bench->now_ns);
	bench_send_after(bench, 1200 * NSEC_PER_MSEC - 1, 'a');
	EXPECT_FAULT("start-up");
	bench_send_after(bench, 1, 'b');
	EXPECT_GLASS("b|||");
}

static void slow_commands_hold_bytes_for_10_ms(struct kunit *test)
{
	static const char * const slow[] = { "\x0c", "\x15", "\x14", "\x1b\x40", "\x1b\x74\x02" };
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(slow); i++) {
		struct bench *bench = bench_lb325(test);

		bench_send(bench, slow[i], strlen(slow[i]));
		bench_send_after(bench, 10 * NSEC_PER_MSEC - 1, 'a');
		EXPECT_STATE("cursor_column", "0");
		sim_serial_advance(bench->model, bench->now_ns + 1);
		EXPECT_STATE("cursor_column", "1");
	}
}

static void dtr_drops_before_the_buffer_overruns(struct kunit *test)
{
	struct bench *bench = bench_lb325(test);
	unsigned int held;

	SEND(bench, "\x0c");
	for (held = 0; held < 16; held++) {
		KUNIT_EXPECT_EQ(test, model_dtr(bench->model), held < 12);
		bench_send_after(bench, 0, 'a' + held);
	}
	EXPECT_NO_FAULT();
	bench_send_after(bench, 0, 'X');
	EXPECT_FAULT("overrun");
	bench_wait_ms(bench, 10);
	EXPECT_GLASS("abcdefghijklmnop|||");
	KUNIT_EXPECT_TRUE(test, model_dtr(bench->model));
}

static void feeding_skips_every_wait(struct kunit *test)
{
	struct bench *bench = bench_lb325(test);
	unsigned int i;

	sim_serial_power_on(bench->model, bench->now_ns);
	for (i = 0; i < 40; i++)
		sim_serial_feed(bench->model, 0x15, bench->now_ns);
	sim_serial_feed(bench->model, 'a', bench->now_ns);
	EXPECT_GLASS("a|||");
	KUNIT_EXPECT_EQ(test, bench->model->clears, 40);
}

static void undefined_codes_are_faults(struct kunit *test)
{
	static const char * const undefined[] = {
		"\x0b", "\x1c", "\x1e", "\x1b\x3d", "\x1b\x52", "\x1b\x1b", "\x1f\x41", "\x1d\x01",
		"\x1b\x05\x48", "\x1b\x26\x02\xf8\x01-----",
	};
	struct bench *bench = bench_lb325(test);
	unsigned int i;

	RUN("\x00");
	EXPECT_FAULT("undefined-code");
	for (i = 0; i < ARRAY_SIZE(undefined); i++) {
		bench_send(bench, undefined[i], strlen(undefined[i]));
		EXPECT_FAULT("undefined-code");
	}
	EXPECT_GLASS("|||");
}

static void arguments_have_ranges(struct kunit *test)
{
	bench_lb325(test);
	EXPECT_BOUNDARY("\x1f\x24\x01\x01", "\x1f\x24\x00\x01", "out-of-range");
	EXPECT_BOUNDARY("\x1f\x24\x14\x04", "\x1f\x24\x15\x04", "out-of-range");
	EXPECT_BOUNDARY("\x1f\x24\x14\x04", "\x1f\x24\x14\x05", "out-of-range");
	EXPECT_BOUNDARY("\x1f\x45\x01", "\x1f\x45\x00", "out-of-range");
	EXPECT_BOUNDARY("\x1f\x45\x3f", "\x1f\x45\x40", "out-of-range");
	EXPECT_STATE("blink_interval", "63");
	EXPECT_BOUNDARY("\x05\x0f\x24\xff", "\x05\x10\x24\xff", "out-of-range");
	EXPECT_BOUNDARY("\x05\x0f\x24\xff", "\x05\x0f\x25\xff", "out-of-range");
	EXPECT_BOUNDARY("\x19\x7f", "\x19\x80", "out-of-range");
	EXPECT_BOUNDARY("\x1b\x3f\x20", "\x1b\x3f\x1f", "out-of-range");
	EXPECT_BOUNDARY("\x1b\x26\x01\x20\x01-----", "\x1b\x26\x01\x1f\x01-----", "out-of-range");
	EXPECT_BOUNDARY("\x1b\x26\x01\xff\x01-----", "\x1b\x26\x01\xff\x02----------",
			"out-of-range");
	EXPECT_BOUNDARY("\x1b\x74\x01", "\x1b\x74\x00", "out-of-range");
	EXPECT_BOUNDARY("\x1b\x74\x07", "\x1b\x74\x08", "out-of-range");
}

static void cursor_moves(struct kunit *test)
{
	bench_lb325(test);
	RUN("\bab\bc\td\ne\rf\b\bg\x1f\x24\x14\x04\th");
	EXPECT_GLASS("hc d               g|f   e||");
	RUN("\x0ci");
	EXPECT_GLASS(" i|||");
	RUN("\x16j\x19\x01");
	EXPECT_GLASS("j{81}|||");
	RUN("\x15k");
	EXPECT_GLASS("k|||");
}

static void entry_modes_differ_at_the_last_cell(struct kunit *test)
{
	bench_lb325(test);
	RUN("top\x1f\x24\x13\x04xy");
	EXPECT_GLASS("||                  xy|");
	EXPECT_STATE("scrolls", "1");
	RUN("\x1a\x15\x1f\x24\x13\x04xyz");
	EXPECT_GLASS("z|||                  xy");
	EXPECT_STATE("entry_mode", "26");
	RUN("\x12\x15\x1f\x24\x13\x01xyz");
	EXPECT_GLASS("                  xz|||");
	RUN("\x13\x15\x1f\x24\x13\x04xyz");
	EXPECT_GLASS("|||                 xyz");
	RUN("\x10\x15x\ny");
	EXPECT_GLASS("||x| y");
	RUN("\x11z");
	EXPECT_GLASS("z||x| y");
}

static void queries_are_answered(struct kunit *test)
{
	struct bench *bench = bench_lb325(test);

	RUN("\x01\x1f\x24\x02\x04Q\b\x03\x04\x1d\x05\x1b\x05\x49");
	KUNIT_EXPECT_STREQ(test, bench_replies(bench, false), "D,2,IEE,35964,-03\r");
	EXPECT_REPLIES("\x50\x62Q\x05");
	EXPECT_STATE("queries", "5");
	RUN("\x02");
	EXPECT_GLASS("0000 35964|||");
}

static void psi_example(struct kunit *test)
{
	struct bench *bench = bench_lb325(test);

	RUN(PSI "\xf8");
	EXPECT_SHOWN(bench->model->ops->show_glyphs, "f8: 0e 04 15 15 0e 04 04 0e\n");
	EXPECT_GLASS("{f8}|||");
	RUN("\x1b\x3f\xf8");
	EXPECT_SHOWN(bench->model->ops->show_glyphs, "");
}

static void eight_glyphs_at_most(struct kunit *test)
{
	struct bench *bench = bench_lb325(test);

	SEND(bench, "\x1b\x26\x01\xf8\x08");
	bench_repeat(bench, 0x1b, 8 * 5);
	EXPECT_BOUNDARY(PSI, "\x1b\x26\x01\x80\x01-----", "too-many-glyphs");
	RUN("\x1b\x3f\xff\x1b\x26\x01\x80\x01-----");
	EXPECT_NO_FAULT();
	SEND(bench, "\x1b\x26\x01\x80\x09");
	bench_repeat(bench, '-', 9 * 5);
	EXPECT_FAULT("out-of-range");
	EXPECT_GLASS("|||");
}

static void graph_example(struct kunit *test)
{
	struct bench *bench = bench_lb325(test);
	const char *pixels;

	RUN("\x05\x01\x01\xa3\x05\x0f\x24\x01text");
	pixels = bench_show(bench, sim_iee_show_pixels);
	KUNIT_ASSERT_EQ(test, strlen(pixels), 36 * 121);
	KUNIT_EXPECT_TRUE(test, strstarts(pixels, "#.#...##."));
	KUNIT_EXPECT_STREQ(test, strchr(pixels + 8, '#'), "#\n");
	RUN("\x0c");
	KUNIT_EXPECT_NULL(test, strchr(bench_show(bench, sim_iee_show_pixels), '#'));
}

static void bold_is_small_and_has_no_lower_case(struct kunit *test)
{
	bench_lb325(test);
	RUN("text\x1b\x74\x01n");
	EXPECT_GLASS("next|||");
	RUN("\x1b\x74\x07");
	EXPECT_GLASS("#%&?@$!#%&|!#%&?@$!#%");
	EXPECT_BOUNDARY("\x15\x5f", "\x60", "missing-character");
	EXPECT_BOUNDARY("\x1f\x24\x0a\x02", "\x1f\x24\x0b\x02", "out-of-range");
	EXPECT_BOUNDARY("\x1b\x74\x06" PSI, "\x1b\x74\x07" PSI, "glyph-font");
}

static void a_cell_blinks_until_a_clear(struct kunit *test)
{
	bench_lb325(test);
	RUN("\x1b\x74\x07\x15X\x06YZ\x07X\rXXXX");
	EXPECT_SHOWN(sim_iee_show_blinking, ".**.......\n..........\n");
	RUN("\x15XX");
	EXPECT_SHOWN(sim_iee_show_blinking, "..........\n..........\n");
}

static void reset_restores_the_defaults(struct kunit *test)
{
	struct bench *bench = bench_lb325(test);

	RUN(PSI "\x17\x0e\x1a\x1b\x74\x03");
	EXPECT_STATE("backlight", "1");
	EXPECT_STATE("cursor", "0");
	EXPECT_STATE("font", "3");
	RUN("\x14");
	EXPECT_STATE("backlight", "0");
	EXPECT_STATE("cursor", "1");
	EXPECT_STATE("font", "1");
	EXPECT_STATE("entry_mode", "17");
	EXPECT_SHOWN(bench->model->ops->show_glyphs, "");
	KUNIT_EXPECT_EQ(test, bench->model->resets, 1);
}

static void only_1b_40_ends_the_self_test(struct kunit *test)
{
	struct bench *bench = bench_lb325(test);

	RUN("\x1f\x40\x00\x14\x40\x1b\x41");
	EXPECT_STATE("running", "self-test");
	bench_wait_ms(bench, 500);
	KUNIT_EXPECT_TRUE(test, strstarts(bench_glass(bench), "!\"#$"));
	RUN("\x1b\x1b\x40");
	EXPECT_STATE("running", "none");
	EXPECT_GLASS("|||");
}

static struct kunit_case iee_cases[] = {
	KUNIT_CASE(start_up_takes_1200_ms),
	KUNIT_CASE(slow_commands_hold_bytes_for_10_ms),
	KUNIT_CASE(dtr_drops_before_the_buffer_overruns),
	KUNIT_CASE(feeding_skips_every_wait),
	KUNIT_CASE(undefined_codes_are_faults),
	KUNIT_CASE(arguments_have_ranges),
	KUNIT_CASE(cursor_moves),
	KUNIT_CASE(entry_modes_differ_at_the_last_cell),
	KUNIT_CASE(queries_are_answered),
	KUNIT_CASE(psi_example),
	KUNIT_CASE(eight_glyphs_at_most),
	KUNIT_CASE(graph_example),
	KUNIT_CASE(bold_is_small_and_has_no_lower_case),
	KUNIT_CASE(a_cell_blinks_until_a_clear),
	KUNIT_CASE(reset_restores_the_defaults),
	KUNIT_CASE(only_1b_40_ends_the_self_test),
	{ }
};

static struct kunit_suite iee_suite = {
	.name = "sim_iee",
	.init = bench_init,
	.exit = bench_exit,
	.test_cases = iee_cases,
};

kunit_test_suite(iee_suite);
