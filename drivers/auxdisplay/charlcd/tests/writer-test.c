// SPDX-License-Identifier: GPL-2.0

#include "../text/writer.c"
#include "expect.h"

static void a_lead_byte_shows_until_it_is_completed(struct kunit *test)
{
	struct charlcd_rig *rig = charlcd_test_rig(test, CHARLCD_RIG_PLAIN);

	charlcd_test_show(test, rig, "abc\r\xe2\x82");
	KUNIT_EXPECT_EQ(test, rig->glass[0][0].code, 0xe2);
	KUNIT_EXPECT_EQ(test, rig->glass[0][1].code, 0x82);
	charlcd_test_show(test, rig, "\xac");
	EXPECT_TEXT(test, rig, "€bc");
}

static void a_lead_byte_that_would_scroll_waits_for_the_close(struct kunit *test)
{
	struct charlcd_rig *rig = charlcd_test_rig(test, CHARLCD_RIG_PLAIN);

	charlcd_window_set_overflow(&rig->screen.base, CHARLCD_OVERFLOW_ROLL);
	charlcd_test_show(test, rig, "1\n2\n3\n4\n\xef");
	EXPECT_TEXT(test, rig, "1\n2\n3\n4");
	KUNIT_EXPECT_TRUE(test, charlcd_writer_close(&rig->writer));
	EXPECT_TEXT(test, rig, "2\n3\n4\n\ufffd");
}

static void each_file_has_its_own_cursor_and_parser(struct kunit *test)
{
	struct charlcd_rig *rig = charlcd_test_rig(test, CHARLCD_RIG_PLAIN);
	struct charlcd_writer other;

	charlcd_test_write(&rig->writer, "a" CSI "3");
	charlcd_writer_open(&other, &rig->screen);
	charlcd_test_write(&other, "b");
	charlcd_test_write(&rig->writer, "H");
	charlcd_test_write(&other, "c");
	charlcd_test_write(&rig->writer, "d");
	EXPECT_TEXT(test, rig, "abc\n\nd");
}

static void files_share_the_cursor_of_a_log(struct kunit *test)
{
	struct charlcd_rig *rig = charlcd_test_rig(test, CHARLCD_RIG_PLAIN);
	struct charlcd_writer other;

	charlcd_window_set_overflow(&rig->screen.base, CHARLCD_OVERFLOW_ROLL);
	charlcd_writer_open(&other, &rig->screen);
	charlcd_test_write(&rig->writer, "a\n");
	charlcd_test_write(&other, "b\n");
	charlcd_test_write(&rig->writer, "c\n");
	EXPECT_TEXT(test, rig, "a\nb\nc");
}

static void completing_a_character_spares_what_another_wrote(struct kunit *test)
{
	struct charlcd_rig *rig = charlcd_test_rig(test, CHARLCD_RIG_PLAIN);
	struct charlcd_writer other;

	charlcd_test_write(&rig->writer, "\xe2\x82");
	charlcd_writer_open(&other, &rig->screen);
	charlcd_test_write(&other, "\rxy");
	charlcd_test_write(&rig->writer, "\xac");
	EXPECT_TEXT(test, rig, "€y");
}

static void latin1_takes_stray_bytes_for_windows_1252(struct kunit *test)
{
	struct charlcd_rig *rig = charlcd_test_rig(test, CHARLCD_RIG_PLAIN);

	rig->screen.base.spec.encoding = CHARLCD_ENCODING_LATIN1;
	charlcd_test_show(test, rig, "M\374ller Müller \200\223\237\201\255\351");
	EXPECT_TEXT(test, rig, "Müller Müller €“Ÿé");
	charlcd_test_show(test, rig, "\fab\r\342\202");
	EXPECT_TEXT(test, rig, "â‚");
	charlcd_test_show(test, rig, "\254");
	EXPECT_TEXT(test, rig, "€b");
	charlcd_test_show(test, rig, CSI "LWencoding=latin1;\344x");
	EXPECT_TEXT(test, rig, "äx");
}

static void leaving_a_window_does_not_scroll_a_screen_that_clips(struct kunit *test)
{
	struct charlcd_rig *rig = charlcd_test_rig(test, CHARLCD_RIG_PLAIN);

	charlcd_window_set_overflow(&rig->screen.base, CHARLCD_OVERFLOW_ROLL);
	charlcd_test_write(&rig->writer, "1\n2\n3\n4\n" CSI "LW;");
	charlcd_window_set_overflow(&rig->screen.base, CHARLCD_OVERFLOW_CLIP);
	charlcd_test_write(&rig->writer, CSI "Lwx");
	EXPECT_TEXT(test, rig, "x\n2\n3\n4");
}

static void a_notice_keeps_a_stray_byte_at_its_end(struct kunit *test)
{
	struct charlcd_rig *rig = charlcd_test_rig(test, CHARLCD_RIG_PLAIN);

	charlcd_writer_print(&rig->screen.base, "25\337");
	EXPECT_TEXT(test, rig, "25\ufffd");
}

static void stray_bytes_do_not_scroll_a_notice(struct kunit *test)
{
	struct charlcd_rig *rig = charlcd_test_rig(test, CHARLCD_RIG_PLAIN);

	charlcd_writer_print(&rig->screen.base, "1\n2\n3\n0123456789abcdefghi\337C");
	EXPECT_TEXT(test, rig, "1\n2\n3\n0123456789abcdefghi\ufffd");
}

CHARLCD_SUITE(writer,
	      KUNIT_CASE(a_lead_byte_shows_until_it_is_completed),
	      KUNIT_CASE(a_lead_byte_that_would_scroll_waits_for_the_close),
	      KUNIT_CASE(each_file_has_its_own_cursor_and_parser),
	      KUNIT_CASE(files_share_the_cursor_of_a_log),
	      KUNIT_CASE(completing_a_character_spares_what_another_wrote),
	      KUNIT_CASE(latin1_takes_stray_bytes_for_windows_1252),
	      KUNIT_CASE(leaving_a_window_does_not_scroll_a_screen_that_clips),
	      KUNIT_CASE(a_notice_keeps_a_stray_byte_at_its_end),
	      KUNIT_CASE(stray_bytes_do_not_scroll_a_notice));
