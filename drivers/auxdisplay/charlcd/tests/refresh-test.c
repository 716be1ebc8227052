// SPDX-License-Identifier: GPL-2.0

#include "../refresh.c"
#include "expect.h"

/* Send one slice, and return how many cells and glyphs it had. */
static unsigned int send_slice(struct kunit *test, struct charlcd_rig *rig, unsigned int *slice)
{
	KUNIT_EXPECT_EQ(test, charlcd_refresh_slice(&rig->display, &rig->sent, &rig->next, slice),
			0);
	return rig->cells + rig->glyphs;
}

static void a_fast_display_is_refreshed_in_one_piece(struct kunit *test)
{
	struct charlcd_rig *rig = charlcd_test_rig(test, CHARLCD_RIG_PLAIN);
	unsigned int slice = 0;

	charlcd_test_show(test, rig, "né");
	KUNIT_EXPECT_EQ(test, send_slice(test, rig, &slice), 81);
	KUNIT_EXPECT_EQ(test, slice, 0);
}

static void slices_are_the_steps_the_glyphs_in_use_and_the_rows(struct kunit *test)
{
	static const unsigned int sizes[] = { 0, 0, 1, 1, 20, 20, 20, 20 };
	struct charlcd_rig *rig = charlcd_test_rig(test, CHARLCD_RIG_PLAIN);
	unsigned int i, slice = 0;

	rig->display.resync_steps = 2;
	charlcd_test_show(test, rig, "né à");
	for (i = 0; i < ARRAY_SIZE(sizes); i++) {
		KUNIT_EXPECT_EQ(test, send_slice(test, rig, &slice), sizes[i]);
		KUNIT_EXPECT_EQ(test, !slice, i == ARRAY_SIZE(sizes) - 1);
	}
}

static void a_refresh_mends_the_glass_though_the_text_changes_meanwhile(struct kunit *test)
{
	struct charlcd_rig *rig = charlcd_test_rig(test, CHARLCD_RIG_PLAIN);
	unsigned int slice = 0;

	rig->display.resync_steps = 1;
	charlcd_test_show(test, rig, "né");
	send_slice(test, rig, &slice);
	rig->glass[3][19].code = '!';

	do {
		charlcd_test_write(&rig->writer, slice % 2 ? "\rnà" : "\rnè");
		charlcd_rig_update(rig, CHARLCD_RESYNC_NONE, false);
		send_slice(test, rig, &slice);
	} while (slice);
	KUNIT_EXPECT_EQ(test, rig->glass[3][19].code, ' ');
	/* The fake has rightly complained of the spoiled cell. */
	rig->fault = NULL;
}

CHARLCD_SUITE(refresh,
	      KUNIT_CASE(a_fast_display_is_refreshed_in_one_piece),
	      KUNIT_CASE(slices_are_the_steps_the_glyphs_in_use_and_the_rows),
	      KUNIT_CASE(a_refresh_mends_the_glass_though_the_text_changes_meanwhile));
