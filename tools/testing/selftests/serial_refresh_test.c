// SPDX-License-Identifier: GPL-2.0
/* On a serial line, users' changes go between the slices of a refresh, which still heals. */

#include "serial-test.h"

#define REFRESH_MS	6000
/* What 9600 baud carries in 120 ms. */
#define MOST_BYTES	115
#define PICTURE_WIDTH	120
#define PICTURE_HEIGHT	36

static unsigned char picture[PICTURE_WIDTH / 8 * PICTURE_HEIGHT];

static void draw(const struct lcd *lcd)
{
	struct charlcd_pixels pixels = {
		(uintptr_t)picture, sizeof(picture), PICTURE_WIDTH, PICTURE_HEIGHT
	};

	if (ioctl_error(lcd->fd, CHARLCD_SET_PIXELS, &pixels))
		die("CHARLCD_SET_PIXELS: %m");
}

static void change_cell(const struct lcd *lcd, unsigned int count)
{
	put_text(lcd->fd, format(ESC "[2;1H%u", count % 10));
}

static void change_rows(const struct lcd *lcd, unsigned int count)
{
	put_text(lcd->fd, format(ESC "[2;1H%020u\n%020u", count % 2 * 1111111111, count));
}

static void change_pixels(const struct lcd *lcd, unsigned int count)
{
	picture[0] = count;
	draw(lcd);
}

/* Make changes all through a refresh, and return the most bytes that one waited for. */
static long long longest_wait(const struct lcd *lcd, unsigned int changes,
			      void (*change)(const struct lcd *lcd, unsigned int count))
{
	long long longest = 0;

	serial_set(lcd, "refresh_ms", format("%d", REFRESH_MS));
	sleep_ms(REFRESH_MS - 10);
	while (changes--) {
		long long before = lcd_state(lcd, "transfers"), bytes;

		change(lcd, changes);
		lcd_sync(lcd);
		bytes = lcd_state(lcd, "transfers") - before;
		if (bytes > longest)
			longest = bytes;
	}
	return longest;
}

LCD_TEST(a_changed_cell_goes_between_the_slices)
{
	static const char *const names[] = { "lb324", "lb325", "lb325-one-way", "netmedia" };

	for (unsigned int i = 0; i < ARRAY_SIZE(names); i++) {
		struct lcd *lcd = serial_start(names[i]);

		if (!strcmp(names[i], "lb324"))
			serial_set(lcd, "font", "european");
		lcd_show(lcd, "ąćęłńśźż");
		EXPECT_GE(MOST_BYTES, longest_wait(lcd, 20, change_cell))
			TH_LOG("%s", names[i]);
		unbind_all();
	}
}

LCD_TEST(changed_pixels_go_between_the_slices)
{
	struct lcd *lcd = serial_start("lb325");

	draw(lcd);
	EXPECT_GE(MOST_BYTES, longest_wait(lcd, 45, change_pixels));
}

/* Write faster than the line can follow, until just before the second refresh after the cut. */
static void flood_after_power_cut(const struct lcd *lcd,
				  void (*change)(const struct lcd *lcd, unsigned int count))
{
	uint64_t end;

	serial_set(lcd, "refresh_ms", format("%d", REFRESH_MS));
	/* At the worst time: a refresh has just ended the open command and made its checks. */
	sleep_ms(REFRESH_MS + 200);
	lcd_control(lcd, "power-cycle 1");
	end = now_ns() + (2 * REFRESH_MS - 800) * 1000000ULL;
	for (unsigned int count = 1; now_ns() < end; count++) {
		change(lcd, count);
		sleep_ms(15);
	}
	change(lcd, 0);
	serial_set(lcd, "refresh_ms", "0");
	/* A module that is starting takes no bytes. */
	take_faults();
}

LCD_TEST(text_heals_in_two_periods_under_a_flood_of_writes)
{
	static const char *const names[] = { "lb325-one-way", "netmedia" };

	for (unsigned int i = 0; i < ARRAY_SIZE(names); i++) {
		struct lcd *lcd = serial_start(names[i]);
		char *healthy;

		lcd_show(lcd, "ąćęłńśźż" ESC "[4;1Hlast" ESC "[L-");
		change_rows(lcd, 0);
		lcd_sync(lcd);
		healthy = lcd_appearance(lcd);
		flood_after_power_cut(lcd, change_rows);
		EXPECT_STREQ(healthy, lcd_appearance(lcd));
		unbind_all();
	}
}

/* Each frame takes longer than a slice, so that slices alone would be too slow. */
static void change_three_rows(const struct lcd *lcd, unsigned int count)
{
	memset(picture, count, 3 * PICTURE_WIDTH / 8);
	draw(lcd);
}

LCD_TEST(a_picture_heals_in_two_periods_under_a_flood_of_writes)
{
	struct lcd *lcd = serial_start("lb325-one-way");
	char *healthy;

	memset(picture, 0x55, sizeof(picture));
	change_three_rows(lcd, 0);
	lcd_sync(lcd);
	healthy = lcd_sim_file(lcd, "pixels");
	flood_after_power_cut(lcd, change_three_rows);
	EXPECT_STREQ(healthy, lcd_sim_file(lcd, "pixels"));
}

TEST_HARNESS_MAIN
