// SPDX-License-Identifier: GPL-2.0

#include "../text/big.c"
#include "expect.h"

static struct charlcd_rig *big_rig(struct kunit *test, const char *text)
{
	struct charlcd_rig *rig = charlcd_test_rig(test, CHARLCD_RIG_PLAIN);

	charlcd_screen_set_font(&rig->screen, rig->display.fonts, true);
	charlcd_test_show(test, rig, text);
	return rig;
}

/* The middle dot of each cell in one row of dots. */
static const char *dots_across(struct charlcd_rig *rig, unsigned int y)
{
	unsigned int x;

	for (x = 0; x < 16; x++) {
		struct charlcd_code code = rig->glass[y / 8][x];

		rig->text[x] = code.is_glyph && rig->slots[code.code][y % 8] & 4 ? '#' : ' ';
	}
	rig->text[x] = '\0';
	return rig->text;
}

static void a_clock_fits_sixteen_columns(struct kunit *test)
{
	struct charlcd_rig *rig = big_rig(test, "12:47\n");

	EXPECT_TEXT(test, rig, "12:47");
	KUNIT_EXPECT_STREQ(test, dots_across(rig, 0),  "##  ### # # ### ");
	KUNIT_EXPECT_STREQ(test, dots_across(rig, 3),  " #    ### #   # ");
	KUNIT_EXPECT_STREQ(test, dots_across(rig, 6),  " #  ### ###   # ");
	KUNIT_EXPECT_STREQ(test, dots_across(rig, 11), " #  #  #  #   # ");
	KUNIT_EXPECT_STREQ(test, dots_across(rig, 14), "### ###   #   # ");
}

static void no_two_shapes_are_alike(struct kunit *test)
{
	unsigned int i, j;

	for (i = 0; i < ARRAY_SIZE(charlcd_big_shapes); i++)
		for (j = 0; charlcd_big_shapes[i] && j < i; j++)
			KUNIT_EXPECT_NE(test, charlcd_big_shapes[i], charlcd_big_shapes[j]);
}

static void other_characters_take_the_nearest_shape(struct kunit *test)
{
	KUNIT_EXPECT_EQ(test, charlcd_big_shape(0xe9), charlcd_big_shapes['E']);
	KUNIT_EXPECT_EQ(test, charlcd_big_shape(0x2212), charlcd_big_shapes['-']);
	KUNIT_EXPECT_EQ(test, charlcd_big_shape(CHARLCD_RAW + '7'), charlcd_big_shapes['7']);
	KUNIT_EXPECT_EQ(test, charlcd_big_shape(0x4e2d), charlcd_big_shapes['?']);
	KUNIT_EXPECT_EQ(test, charlcd_big_shape(0xa0), 0);
}

static void a_colon_can_blink_alone(struct kunit *test)
{
	struct charlcd_rig *rig = big_rig(test, "8" CSI "5m:");

	charlcd_big_draw(&rig->next, 0, 0, rig->screen.lines[0].cells[0]);
	KUNIT_EXPECT_FALSE(test, rig->next.cells[0][2].blink);
	KUNIT_EXPECT_TRUE(test, rig->next.cells[0][3].blink);
}

static void backspace_takes_punctuation_alone(struct kunit *test)
{
	EXPECT_TEXT(test, big_rig(test, "12.\b"), "12");
	EXPECT_TEXT(test, big_rig(test, "12.\b\b:3"), "1:3");
}

CHARLCD_SUITE(big,
	      KUNIT_CASE(a_clock_fits_sixteen_columns),
	      KUNIT_CASE(no_two_shapes_are_alike),
	      KUNIT_CASE(other_characters_take_the_nearest_shape),
	      KUNIT_CASE(a_colon_can_blink_alone),
	      KUNIT_CASE(backspace_takes_punctuation_alone));
