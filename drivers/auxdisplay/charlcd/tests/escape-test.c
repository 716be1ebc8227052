// SPDX-License-Identifier: GPL-2.0

#include "../text/escape.c"
#include "expect.h"

static void foreign_escapes_are_dropped_whole(struct kunit *test)
{
	EXPECT_EXAMPLES(test, CLIP,
			{ CSI "1;31ma" CSI "?1049hb" CSI ">4;2mc" CSI "2 qd", "abcd" },
			{ ESC "(Ba" ESC "=b" ESC "#8c" ESC "%Gd", "abcd" },
			{ ESC "]0;tïtle\aa" ESC "]8;;file:///" ESC "\\b", "ab" },
			{ ESC "P+q544e" ESC "\\a" ESC "ktitle" ESC "\\b", "ab" },
			{ ESC "]P0ff00ffa" ESC "]Rb", "ab" },
			{ CSI "L?a" CSI "Lx1q;b", "ab" });
}

static void an_escape_can_be_cut_short(struct kunit *test)
{
	EXPECT_EXAMPLES(test, CLIP,
			{ "a" CSI "12\nb", "a\nb" },
			{ ESC "]0;\030a" CSI "LG\032b", "ab" },
			{ CSI "12" CSI "2Ga", " a" },
			{ CSI "1é", "é" },
			{ CSI "LG0123456789012345678901", "1" });
}

static void none_is_longer_than_4096_bytes(struct kunit *test)
{
	struct charlcd_escape escape = {};
	unsigned int length = 2;

	charlcd_escape_feed(&escape, 0x1b);
	charlcd_escape_feed(&escape, ']');
	while (length < 5000 && charlcd_escape_feed(&escape, 'x') == CHARLCD_TOKEN_NONE)
		length++;
	KUNIT_EXPECT_EQ(test, length, 4096);
}

static void too_many_parameters_void_an_escape(struct kunit *test)
{
	EXPECT_EXAMPLES(test, CLIP, { CSI "2;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;Ha", "a" });
}

CHARLCD_SUITE(escape,
	      KUNIT_CASE(foreign_escapes_are_dropped_whole),
	      KUNIT_CASE(an_escape_can_be_cut_short),
	      KUNIT_CASE(none_is_longer_than_4096_bytes),
	      KUNIT_CASE(too_many_parameters_void_an_escape));
