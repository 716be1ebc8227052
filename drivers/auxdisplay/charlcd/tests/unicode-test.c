// SPDX-License-Identifier: GPL-2.0

#include "../text/unicode.c"
#include "expect.h"

static void decomposed_accents_give_the_composed_cell(struct kunit *test)
{
	EXPECT_EXAMPLES(test, CLIP,
			{ "e\u0301z\u0307", "\u00e9\u017c" },
			{ "e\u0323\u0302", "\u1ec7" },
			{ "\u0438\u0306\u03b1\u0301\u30ab\u3099", "\u0439\u03ac\u30ac" },
			{ "q\u0301\u0302\u0303", "q\u0301\u0302" },
			{ "\u0301a", "a" });
}

static void invisible_characters_take_no_cell(struct kunit *test)
{
	EXPECT_EXAMPLES(test, CLIP, { "\ufeffa\u200db\ufe0fc\u00add\302\233e\177", "abcde" });
}

static void the_promised_scripts_are_drawn(struct kunit *test)
{
	static const u16 scripts[][2] = {
		{ 0x21, 0x7e }, { 0xa1, 0xac }, { 0xae, 0x17f }, { 0x38e, 0x3a1 }, { 0x3a3, 0x3ce },
		{ 0x400, 0x45f }, { 0x5d0, 0x5ea }, { 0x20ac, 0x20ac }, { 0x2190, 0x2199 },
		{ 0x2580, 0x259f }, { 0x30a1, 0x30ed }, { 0xff61, 0xff9f },
	};
	u32 i, character;

	for (i = 0; i < ARRAY_SIZE(scripts); i++)
		for (character = scripts[i][0]; character <= scripts[i][1]; character++)
			KUNIT_EXPECT_NOT_NULL_MSG(test, charlcd_unicode_drawing(character),
						  "U+%04X", character);
}

static void every_chain_of_simpler_forms_ends(struct kunit *test)
{
	unsigned int i, steps;

	for (i = 0; i < ARRAY_SIZE(charlcd_stand_ins); i++) {
		u32 character = charlcd_stand_ins[i].character;

		KUNIT_ASSERT_PTR_EQ(test, charlcd_stand_ins_for(character), &charlcd_stand_ins[i]);
		for (steps = 0; character && steps < 10; steps++)
			character = charlcd_unicode_simpler(character);
		KUNIT_EXPECT_EQ(test, character, 0);
	}
}

CHARLCD_SUITE(unicode,
	      KUNIT_CASE(decomposed_accents_give_the_composed_cell),
	      KUNIT_CASE(invisible_characters_take_no_cell),
	      KUNIT_CASE(the_promised_scripts_are_drawn),
	      KUNIT_CASE(every_chain_of_simpler_forms_ends));
