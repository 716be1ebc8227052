// SPDX-License-Identifier: GPL-2.0
/* When frames are sent: pacing, blinking, flashing and refresh. */

#include "lcd-test.h"

LCD_TEST(a_flood_of_writes_makes_at_most_fifty_frames_a_second)
{
	struct lcd *lcd = lcd_start("daystar");
	uint64_t start = now_ns();
	int i;

	lcd_forget_history(lcd);
	for (i = 0; i < 500; i++) {
		put_text(lcd->fd, format("\r%c", 'a' + i % 23));
		sleep_ms(1);
	}
	lcd_show(lcd, "\r!");
	EXPECT_STREQ("!", lcd_glass(lcd));
	EXPECT_LE(occurrences(lcd_sim_file(lcd, "history"), "ddram"),
		  (now_ns() - start) / 20000000 + 1);
}

LCD_TEST(no_blank_frame_comes_between_a_clear_and_its_text)
{
	struct lcd *lcd = lcd_start("daystar");
	int i;

	lcd_show(lcd, "B");
	lcd_forget_history(lcd);
	for (i = 0; i < 20; i++) {
		sleep_ms(50);
		put_text(lcd->fd, "\f");
		sleep_ms(5);
		put_text(lcd->fd, i % 2 ? "B" : "A");
	}
	lcd_sync(lcd);
	EXPECT_EQ(20, occurrences(lcd_sim_file(lcd, "history"), "ddram"));
	EXPECT_EQ(0, occurrences(lcd_sim_file(lcd, "history"), " 20\n"));

	put_text(lcd->fd, "\f");
	sleep_ms(100);
	EXPECT_STREQ("", lcd_glass(lcd));
}

LCD_TEST(the_class_blinks_at_the_rate_asked_for)
{
	struct lcd *lcd = lcd_start("daystar");
	int i;

	ASSERT_EQ(0, lcd_set(lcd, "blink_rate_ms", "300"));
	lcd_show(lcd, "a" ESC "[5mb" ESC "[25mc");
	sleep_ms(100);
	for (i = 0; i < 5; i++, sleep_ms(300))
		EXPECT_STREQ(i % 2 ? "a c" : "abc", lcd_glass(lcd));
	EXPECT_STREQ("abc", lcd_read(lcd));

	ASSERT_EQ(0, lcd_set(lcd, "blink_rate_ms", "0"));
	lcd_sync(lcd);
	lcd_forget_history(lcd);
	sleep_ms(2000);
	EXPECT_STREQ("abc", lcd_glass(lcd));
	EXPECT_STREQ("", lcd_sim_file(lcd, "history"));
}

LCD_TEST(a_flash_lights_a_dark_display_for_four_seconds)
{
	struct lcd *lcd = lcd_start("daystar");

	lcd_show(lcd, ESC "[L-" ESC "[L*");
	sleep_ms(3800);
	EXPECT_EQ(1, lcd_state(lcd, "backlight"));
	EXPECT_STREQ("0", lcd_get(lcd, "backlight/brightness"));
	sleep_ms(400);
	EXPECT_EQ(0, lcd_state(lcd, "backlight"));
}

LCD_TEST(a_display_is_not_left_in_the_middle_of_a_blink_or_a_flash)
{
	struct lcd *lcd = lcd_start("daystar");

	ASSERT_EQ(0, lcd_set(lcd, "blink_rate_ms", "300"));
	lcd_show(lcd, "a" ESC "[5mb");
	sleep_ms(400);
	EXPECT_STREQ("a", lcd_glass(lcd));
	unbind_node("daystar-display");
	EXPECT_STREQ("ab", lcd_glass(lcd));

	bind_node("daystar-display");
	lcd = lcd_find("daystar");
	lcd_show(lcd, ESC "[L-" ESC "[L*");
	unbind_node("daystar-display");
	EXPECT_EQ(0, lcd_state(lcd, "backlight"));
}

LCD_TEST(a_new_marquee_title_keeps_its_first_letter_for_a_whole_step)
{
	struct lcd *lcd = lcd_start("small");

	ASSERT_EQ(0, lcd_set(lcd, "overflow", "marquee"));
	ASSERT_EQ(0, lcd_set(lcd, "scroll_pause_ms", "0"));
	ASSERT_EQ(0, lcd_set(lcd, "scroll_step_ms", "5000"));
	lcd_show(lcd, "The first title, which is long");
	sleep_ms(14500);
	lcd_show(lcd, "\fSecond title, which is long too");
	sleep_ms(4800);
	EXPECT_STREQ("Second title, wh", lcd_glass(lcd));
}

LCD_TEST(nothing_is_sent_with_refresh_off)
{
	struct lcd *lcd = lcd_start("daystar");
	long long pulses;

	ASSERT_EQ(0, lcd_set(lcd, "refresh_ms", "0"));
	lcd_show(lcd, "still");
	pulses = lcd_state(lcd, "pulses");
	sleep_ms(30000);
	EXPECT_EQ(pulses, lcd_state(lcd, "pulses"));
}

LCD_TEST(a_refresh_comes_whatever_is_being_written)
{
	struct lcd *lcd = lcd_start("daystar");
	int i;

	ASSERT_EQ(0, lcd_set(lcd, "refresh_ms", "500"));
	lcd_show(lcd, "fixed\n");
	lcd_control(lcd, "power-cycle");
	for (i = 0; i < 80; i++, sleep_ms(10))
		put_text(lcd->fd, format("\r%d", i));
	lcd_sync(lcd);
	EXPECT_STREQ("fixed\n79", lcd_glass(lcd));
	/* The driver could not know that the display was starting again. */
	take_faults();
}

LCD_TEST(reinitialise_clears_and_keeps_the_backlight)
{
	struct lcd *lcd = lcd_start("nibbles");
	long long clears = lcd_state(lcd, "clears");

	lcd_show(lcd, "old" ESC "[L-" ESC "[LC" ESC "[LB" ESC "[LL");
	lcd_show(lcd, ESC "[LInew");
	EXPECT_STREQ("new", lcd_glass(lcd));
	EXPECT_EQ(clears + 1, lcd_state(lcd, "clears"));
	EXPECT_EQ(0, lcd_state(lcd, "cursors"));
	EXPECT_EQ(0, lcd_state(lcd, "backlight"));
}

TEST_HARNESS_MAIN
