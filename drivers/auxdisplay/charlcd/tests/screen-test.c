// SPDX-License-Identifier: GPL-2.0

#include "../text/screen.c"
#include "expect.h"

static void only_a_change_of_size_clears(struct kunit *test)
{
	struct charlcd_rig *rig = charlcd_test_rig(test, CHARLCD_RIG_PLAIN);

	charlcd_test_show(test, rig, "\n\n\nkept");
	charlcd_screen_set_font(&rig->screen, &rig->display.fonts[1], CHARLCD_SIZE_NORMAL);
	EXPECT_TEXT(test, rig, "\n\n\nkept");
	charlcd_screen_set_font(&rig->screen, rig->display.fonts, CHARLCD_SIZE_BIG);
	charlcd_test_show(test, rig, "1");
	EXPECT_TEXT(test, rig, "1");
}

static void leaving_the_marquee_cuts_long_rows(struct kunit *test)
{
	struct charlcd_rig *rig = charlcd_test_rig(test, CHARLCD_RIG_PLAIN);

	charlcd_window_set_overflow(&rig->screen.base, CHARLCD_OVERFLOW_MARQUEE);
	charlcd_test_show(test, rig, FULL_ROW "klm");
	charlcd_window_set_overflow(&rig->screen.base, CHARLCD_OVERFLOW_CLIP);
	EXPECT_TEXT(test, rig, FULL_ROW);
}

static void a_lingering_window_goes_on_time(struct kunit *test)
{
	struct charlcd_rig *rig = charlcd_test_rig(test, CHARLCD_RIG_PLAIN);
	struct charlcd_writer script;

	charlcd_test_open(rig, &script, CSI "LWlinger=2000;21.5");
	charlcd_screen_set_time(&rig->screen, ms_to_ktime(100));
	charlcd_writer_close(&script);
	KUNIT_EXPECT_EQ(test, charlcd_screen_next_expiry(&rig->screen), ms_to_ktime(2100));
	charlcd_screen_set_time(&rig->screen, ms_to_ktime(2099));
	EXPECT_TEXT(test, rig, "21.5");
	charlcd_screen_set_time(&rig->screen, ms_to_ktime(2100));
	EXPECT_TEXT(test, rig, "");
	KUNIT_EXPECT_EQ(test, rig->windows_used, 0);
}

static void taking_over_a_window_waits_for_its_text_and_keeps_its_marquee(struct kunit *test)
{
	struct charlcd_rig *rig = charlcd_test_rig(test, CHARLCD_RIG_PLAIN);
	struct charlcd_writer script;
	unsigned int i;

	charlcd_test_open(rig, &script, CSI "LWoverflow=marquee,linger=9000;" FULL_ROW "klm");
	charlcd_writer_close(&script);
	for (i = 0; i < 4; i++)
		charlcd_rig_update(rig, CHARLCD_RESYNC_NONE, true);

	charlcd_test_open(rig, &script, CSI "LWoverflow=marquee,linger=9000;");
	KUNIT_EXPECT_EQ(test, charlcd_screen_hold_end(&rig->screen), ms_to_ktime(2000 + 250));
	charlcd_test_write(&script, FULL_ROW "klm");
	KUNIT_EXPECT_EQ(test, charlcd_screen_hold_end(&rig->screen), 0);
	charlcd_rig_update(rig, CHARLCD_RESYNC_NONE, false);
	KUNIT_EXPECT_EQ(test, rig->glass[0][0].code, '3');
	KUNIT_EXPECT_EQ(test, rig->cells, 0);
}

CHARLCD_SUITE(screen,
	      KUNIT_CASE(only_a_change_of_size_clears),
	      KUNIT_CASE(leaving_the_marquee_cuts_long_rows),
	      KUNIT_CASE(a_lingering_window_goes_on_time),
	      KUNIT_CASE(taking_over_a_window_waits_for_its_text_and_keeps_its_marquee));
