// SPDX-License-Identifier: GPL-2.0

#include "../text/view.c"
#include "expect.h"

static struct charlcd_rig *slid_rig(struct kunit *test, unsigned int steps)
{
	struct charlcd_rig *rig = charlcd_test_rig(test, CHARLCD_RIG_PLAIN);

	charlcd_window_set_overflow(&rig->screen.base, CHARLCD_OVERFLOW_MARQUEE);
	charlcd_test_show(test, rig, FULL_ROW "kl\n" FULL_ROW);
	while (steps--)
		charlcd_rig_update(rig, CHARLCD_RESYNC_NONE, true);
	return rig;
}

static void only_a_long_row_slides_and_comes_round(struct kunit *test)
{
	struct charlcd_rig *rig = slid_rig(test, 21);

	KUNIT_EXPECT_EQ(test, rig->glass[0][0].code, 'l');
	KUNIT_EXPECT_EQ(test, rig->glass[0][4].code, '0');
	KUNIT_EXPECT_EQ(test, rig->glass[1][0].code, '0');
	EXPECT_TEXT(test, rig, FULL_ROW "kl\n" FULL_ROW);
}

static void only_new_text_restarts_a_row(struct kunit *test)
{
	struct charlcd_rig *rig = slid_rig(test, 5);

	charlcd_test_show(test, rig, "\f" FULL_ROW "kl\nother");
	KUNIT_EXPECT_EQ(test, rig->glass[0][0].code, '5');
	charlcd_test_show(test, rig, "\f" FULL_ROW "km");
	KUNIT_EXPECT_EQ(test, rig->glass[0][0].code, '0');
}

static void the_cursor_turns_with_its_row(struct kunit *test)
{
	struct charlcd_rig *rig = charlcd_test_rig(test, CHARLCD_RIG_PLAIN);

	charlcd_test_show(test, rig, CSI "LCa" CSI "LL");
	KUNIT_EXPECT_TRUE(test, rig->sent.modes.underline);
	KUNIT_EXPECT_EQ(test, rig->sent.cursor_column, 0);
	charlcd_test_show(test, rig, CSI "LL");
	KUNIT_EXPECT_FALSE(test, rig->sent.modes.underline);
}

static void raw_codes_read_back_only_where_the_rom_is_ascii(struct kunit *test)
{
	struct charlcd_rig *rig = charlcd_test_rig(test, CHARLCD_RIG_PLAIN);

	rig->screen.base.spec.encoding = CHARLCD_ENCODING_RAW;
	charlcd_test_show(test, rig, "a\\é\1\177");
	EXPECT_TEXT(test, rig, "a\ufffd\ufffd\ufffd\ufffd\ufffd");
}

static void a_row_rests_at_its_start_and_new_text_gets_its_whole_rest(struct kunit *test)
{
	struct charlcd_pace pace = { .step_ms = 500, .pause_ms = 1200 };
	struct charlcd_rig *rig = slid_rig(test, 0);
	struct charlcd_window *window = &rig->screen.base;

	KUNIT_EXPECT_EQ(test, charlcd_view_slide(window, 0, &pace), ms_to_ktime(1200));
	KUNIT_EXPECT_EQ(test, charlcd_view_slide(window, ms_to_ktime(1200), &pace),
			ms_to_ktime(1700));

	charlcd_test_write(&rig->writer, "\f" FULL_ROW "new");
	KUNIT_EXPECT_EQ(test, charlcd_view_slide(window, ms_to_ktime(1650), &pace),
			ms_to_ktime(2850));

	pace.step_ms = 0;
	KUNIT_EXPECT_EQ(test, charlcd_view_slide(window, ms_to_ktime(9000), &pace), KTIME_MAX);
	KUNIT_EXPECT_EQ(test, window->marquees[0].offset, 0);
}

CHARLCD_SUITE(view,
	      KUNIT_CASE(a_row_rests_at_its_start_and_new_text_gets_its_whole_rest),
	      KUNIT_CASE(only_a_long_row_slides_and_comes_round),
	      KUNIT_CASE(only_new_text_restarts_a_row),
	      KUNIT_CASE(the_cursor_turns_with_its_row),
	      KUNIT_CASE(raw_codes_read_back_only_where_the_rom_is_ascii));
