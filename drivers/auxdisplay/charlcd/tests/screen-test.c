// SPDX-License-Identifier: GPL-2.0

#include "../text/screen.c"
#include "expect.h"

static void only_a_change_of_size_clears(struct kunit *test)
{
	struct charlcd_rig *rig = charlcd_test_rig(test, CHARLCD_RIG_PLAIN);

	charlcd_test_show(test, rig, "\n\n\nkept");
	charlcd_screen_set_font(&rig->screen, &rig->display.fonts[1], false);
	EXPECT_TEXT(test, rig, "\n\n\nkept");
	charlcd_screen_set_font(&rig->screen, rig->display.fonts, true);
	charlcd_test_show(test, rig, "1");
	EXPECT_TEXT(test, rig, "1");
}

static void leaving_the_marquee_cuts_long_rows(struct kunit *test)
{
	struct charlcd_rig *rig = charlcd_test_rig(test, CHARLCD_RIG_PLAIN);

	charlcd_screen_set_overflow(&rig->screen, CHARLCD_OVERFLOW_MARQUEE);
	charlcd_test_show(test, rig, FULL_ROW "klm");
	charlcd_screen_set_overflow(&rig->screen, CHARLCD_OVERFLOW_CLIP);
	EXPECT_TEXT(test, rig, FULL_ROW);
}

static void the_same_text_is_no_change(struct kunit *test)
{
	struct charlcd_rig *rig = charlcd_test_rig(test, CHARLCD_RIG_PLAIN);
	unsigned int changes;

	charlcd_test_show(test, rig, "same\n");
	changes = rig->screen.changes;
	charlcd_test_show(test, rig, CSI "Hsame\t\n");
	KUNIT_EXPECT_EQ(test, rig->screen.changes, changes);
	charlcd_test_show(test, rig, "\f");
	KUNIT_EXPECT_NE(test, rig->screen.changes, changes);
	KUNIT_EXPECT_TRUE(test, charlcd_screen_is_blank(&rig->screen));
}

CHARLCD_SUITE(screen,
	      KUNIT_CASE(only_a_change_of_size_clears),
	      KUNIT_CASE(leaving_the_marquee_cuts_long_rows),
	      KUNIT_CASE(the_same_text_is_no_change));
