// SPDX-License-Identifier: GPL-2.0

#include "../text/cursor.c"
#include "expect.h"

static void crlf_is_one_newline_in_every_mode(struct kunit *test)
{
	static const struct charlcd_example examples[] = {
		{ FULL_ROW "\r\nnext", FULL_ROW "\nnext" },
		{ "a\r\r\nb\r" CSI "0m\nc", "a\nb\nc" },
		{ "ACTIVE" CSI "HOFF\r\n", "OFF" },
		{ "10%\r99%\n", "99%" },
		{}
	};
	unsigned int overflow;

	for (overflow = 0; overflow <= CHARLCD_OVERFLOW_MARQUEE; overflow++)
		charlcd_test_examples(test, overflow, examples);
}

static void clip_cuts_and_returns_to_the_top(struct kunit *test)
{
	EXPECT_EXAMPLES(test, CLIP,
			{ FULL_ROW "klmnopqr", FULL_ROW },
			{ FULL_ROW "e\u0302", FULL_ROW },
			{ FULL_ROW "kl\b", "0123456789abcdefghi" },
			{ "ab\b\b\bc", "c" },
			{ "1\n2\n3\n4\n5", "5\n2\n3\n4" });
}

static void wrap_continues_below(struct kunit *test)
{
	EXPECT_EXAMPLES(test, WRAP,
			{ FULL_ROW "klmnopqr", FULL_ROW "\nklmnopqr" },
			{ FULL_ROW "\u0302", "0123456789abcdefghiĵ" },
			{ "\n\n\n" FULL_ROW "k", "k\n\n\n" FULL_ROW });
}

static void scroll_moves_rows_only_when_it_must(struct kunit *test)
{
	EXPECT_EXAMPLES(test, SCROLL,
			{ "1\n2\n3\n4\n", "1\n2\n3\n4" },
			{ "1\n2\n3\n4\n\b\u0301" CSI "K", "1\n2\n3\n4" },
			{ "1\n2\n3\n4\n\n6\n", "3\n4\n\n6" },
			{ "1\n2\n3\n" FULL_ROW "k", "2\n3\n" FULL_ROW "\nk" });
}

static void roll_cuts_and_scrolls(struct kunit *test)
{
	EXPECT_EXAMPLES(test, ROLL, { "1\n2\n3\n" FULL_ROW "k\n5\n", "2\n3\n" FULL_ROW "\n5" });
}

static void a_marquee_keeps_256_cells(struct kunit *test)
{
	struct charlcd_rig *rig = charlcd_test_rig(test, CHARLCD_RIG_PLAIN);
	unsigned int i;

	charlcd_window_set_overflow(&rig->screen.base, CHARLCD_OVERFLOW_MARQUEE);
	for (i = 0; i < 15; i++)
		charlcd_test_show(test, rig, FULL_ROW);
	KUNIT_EXPECT_EQ(test, strlen(charlcd_rig_text(rig)), 256);
}

static void backspace_takes_big_punctuation_alone(struct kunit *test)
{
	EXPECT_EXAMPLES(test, CLIP,
			{ CSI "LWfont=big;12.\b", "12" },
			{ CSI "LWfont=big;12.\b\b:3", "1:3" });
}

CHARLCD_SUITE(cursor,
	      KUNIT_CASE(backspace_takes_big_punctuation_alone),
	      KUNIT_CASE(crlf_is_one_newline_in_every_mode),
	      KUNIT_CASE(clip_cuts_and_returns_to_the_top),
	      KUNIT_CASE(wrap_continues_below),
	      KUNIT_CASE(scroll_moves_rows_only_when_it_must),
	      KUNIT_CASE(roll_cuts_and_scrolls),
	      KUNIT_CASE(a_marquee_keeps_256_cells));
