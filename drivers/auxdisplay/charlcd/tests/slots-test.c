// SPDX-License-Identifier: GPL-2.0

#include "../text/slots.c"
#include "expect.h"

static void eight_letters_make_way_for_eight_others(struct kunit *test)
{
	struct charlcd_rig *rig = charlcd_test_rig(test, CHARLCD_RIG_PLAIN);
	unsigned int i;

	charlcd_test_show(test, rig, "áéíóúýàè");
	charlcd_test_show(test, rig, "\rąćęłńśźż");
	for (i = 0; i < CHARLCD_GLYPH_SLOTS; i++)
		KUNIT_EXPECT_TRUE(test, rig->glass[0][i].is_glyph);
}

static void a_letter_keeps_its_slot_and_shares_it(struct kunit *test)
{
	struct charlcd_rig *rig = charlcd_test_rig(test, CHARLCD_RIG_PLAIN);

	charlcd_test_show(test, rig, "áП");
	charlcd_test_show(test, rig, "\fΠéáП");
	KUNIT_EXPECT_EQ(test, rig->glyphs, 1);
}

static void the_user_takes_a_lent_slot_back(struct kunit *test)
{
	struct charlcd_rig *rig = charlcd_test_rig(test, CHARLCD_RIG_PLAIN);

	charlcd_test_show(test, rig, "áéíóúýàń");
	charlcd_test_show(test, rig, CSI "LG11f;\1");
	KUNIT_EXPECT_TRUE(test, rig->glass[0][1].is_glyph);
	KUNIT_EXPECT_EQ(test, rig->glass[0][7].code, 'n');
	KUNIT_EXPECT_EQ(test, rig->slots[1][0], 0x1f);
}

CHARLCD_SUITE(slots,
	      KUNIT_CASE(eight_letters_make_way_for_eight_others),
	      KUNIT_CASE(a_letter_keeps_its_slot_and_shares_it),
	      KUNIT_CASE(the_user_takes_a_lent_slot_back));
