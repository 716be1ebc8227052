// SPDX-License-Identifier: GPL-2.0

#include "../text/utf8.c"
#include "expect.h"

/* The character that is exactly these bytes, or 0. */
static u32 decode(const void *text, unsigned int length)
{
	struct charlcd_utf8 utf8 = {};
	const u8 *bytes = text;
	u32 character = 0;

	for (; length--; bytes++) {
		if (character || !charlcd_utf8_accepts(&utf8, *bytes))
			return 0;
		character = charlcd_utf8_add(&utf8, *bytes);
	}
	return character;
}

static void every_character_survives_a_round_trip(struct kunit *test)
{
	u8 bytes[CHARLCD_UTF8_MAX];
	u32 character;

	for (character = 0x80; character <= 0x10ffff; character += character < 0x10100 ? 1 : 255) {
		u32 wanted = character >= 0xd800 && character <= 0xdfff ? 0 : character;

		if (decode(bytes, charlcd_utf8_encode(character, bytes)) != wanted)
			break;
	}
	KUNIT_EXPECT_GT(test, character, 0x10ffff);
	KUNIT_EXPECT_EQ(test, decode("\xe2\x82\xac", 3), 0x20ac);
}

static void overlong_and_excessive_forms_are_refused(struct kunit *test)
{
	KUNIT_EXPECT_EQ(test, decode("\xc1\xbf", 2), 0);
	KUNIT_EXPECT_EQ(test, decode("\xe0\x9f\xbf", 3), 0);
	KUNIT_EXPECT_EQ(test, decode("\xf0\x8f\xbf\xbf", 4), 0);
	KUNIT_EXPECT_EQ(test, decode("\xf4\x90\x80\x80", 4), 0);
	KUNIT_EXPECT_EQ(test, decode("\xf4\x8f\xbf\xbf", 4), 0x10ffff);
}

CHARLCD_SUITE(utf8,
	      KUNIT_CASE(every_character_survives_a_round_trip),
	      KUNIT_CASE(overlong_and_excessive_forms_are_refused));
