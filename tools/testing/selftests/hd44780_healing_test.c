// SPDX-License-Identifier: GPL-2.0
/* A parallel display is damaged at each pulse of an exchange, and must recover by itself. */

#include "lcd-test.h"

#define REFRESH_MS	200
/* Text, a user's glyph, a borrowed one, a mode and the backlight. */
#define FIRST		"\fone\ntwo" ESC "[LG20102040810080402;" ESC "[Lc" ESC "[L+"
#define SECOND		ESC "[H1 ń\2" ESC "[Lx9y1;2" ESC "[LG21f;" ESC "[LC" ESC "[L-"

/* Play the exchange with @damage at its pulse number @at; return how many pulses it had. */
static long long exchange(const struct lcd *lcd, const char *damage, int at)
{
	long long pulses;

	lcd_set(lcd, "refresh_ms", "0");
	lcd_show(lcd, FIRST);
	pulses = lcd_state(lcd, "pulses");
	if (damage)
		lcd_control(lcd, "%s %d", damage, at);
	lcd_show(lcd, SECOND);
	return lcd_state(lcd, "pulses") - pulses;
}

static void heal_each(struct __test_metadata *_metadata, const char *name, const char *damage)
{
	struct lcd *lcd = lcd_start(name);
	int at, pulses = exchange(lcd, NULL, 0), spoiled = 0;
	char *healthy = lcd_appearance(lcd);
	long long clears;

	EXPECT_STREQ("", take_faults());
	for (at = 1; at <= pulses; at++) {
		exchange(lcd, damage, at);
		spoiled += !!strcmp(healthy, lcd_appearance(lcd));
		lcd_set(lcd, "refresh_ms", format("%d", REFRESH_MS));
		sleep_ms(2 * REFRESH_MS - 10);
		/* A refresh that is under way has the cursor elsewhere. */
		lcd_set(lcd, "refresh_ms", "0");
		lcd_sync(lcd);
		ASSERT_STREQ(healthy, lcd_appearance(lcd))
			TH_LOG("after %s %d", damage, at);
	}
	EXPECT_GT(spoiled, pulses / 2);

	/* Until it was back in step, the display saw much that its datasheet forbids. */
	take_faults();
	clears = lcd_state(lcd, "clears");
	lcd_set(lcd, "refresh_ms", format("%d", REFRESH_MS));
	sleep_ms(2 * REFRESH_MS);
	EXPECT_EQ(clears, lcd_state(lcd, "clears"));
}

LCD_TEST(four_bits_heal_from_a_lost_pulse)
{
	heal_each(_metadata, "nibbles", "drop");
}

LCD_TEST(four_bits_heal_from_a_stray_pulse)
{
	heal_each(_metadata, "nibbles", "stray");
}

LCD_TEST(four_bits_heal_from_a_power_cycle)
{
	heal_each(_metadata, "nibbles", "power-cycle");
}

LCD_TEST(eight_bits_heal_from_a_lost_pulse)
{
	heal_each(_metadata, "daystar", "drop");
}

LCD_TEST(eight_bits_heal_from_a_stray_pulse)
{
	heal_each(_metadata, "daystar", "stray");
}

LCD_TEST(eight_bits_heal_from_a_power_cycle)
{
	heal_each(_metadata, "daystar", "power-cycle");
}

LCD_TEST(probe_finds_a_display_left_between_two_nibbles)
{
	struct lcd *lcd = lcd_start("nibbles");

	lcd_show(lcd, "before");
	unbind_node("nibbles-display");
	lcd_control(lcd, "stray 0");
	bind_node("nibbles-display");
	lcd = lcd_find("nibbles");
	take_faults();
	lcd_show(lcd, "after");
	EXPECT_STREQ("after", lcd_glass(lcd));
}

TEST_HARNESS_MAIN
