// SPDX-License-Identifier: GPL-2.0
/* The checks that every ioctl gets. It is also built as a 32-bit program. */

#include <linux/charlcd.h>
#include <sys/ioctl.h>

#include "lcd-test.h"

static int error_of(int fd, unsigned long command, const void *argument)
{
	return ioctl(fd, command, argument) < 0 ? errno : 0;
}

LCD_TEST(the_window_size_follows_the_font)
{
	struct lcd *lcd = lcd_start("daystar");
	struct winsize size;

	ASSERT_EQ(0, ioctl(lcd->fd, TIOCGWINSZ, &size));
	EXPECT_STREQ("20x4", format("%dx%d", size.ws_col, size.ws_row));
	ASSERT_EQ(0, lcd_set(lcd, "font", "big"));
	ASSERT_EQ(0, ioctl(lcd->fd, TIOCGWINSZ, &size));
	EXPECT_STREQ("5x2", format("%dx%d", size.ws_col, size.ws_row));
	EXPECT_EQ(EFAULT, error_of(lcd->fd, TIOCGWINSZ, NULL));
}

LCD_TEST(info_needs_no_write_access_and_zeroes_the_rest)
{
	const struct charlcd_info wanted = { CHARLCD_FEATURE_BACKLIGHT, 4, 20, 8, 7 };
	int fd = lcd_open(lcd_start("daystar"), O_RDONLY);
	struct charlcd_info info;

	memset(&info, 0xff, sizeof(info));
	ASSERT_EQ(0, ioctl(fd, CHARLCD_GET_INFO, &info));
	EXPECT_EQ(0, memcmp(&wanted, &info, sizeof(info)));
	EXPECT_EQ(EFAULT, error_of(fd, CHARLCD_GET_INFO, NULL));
	EXPECT_EQ(ENOTTY, error_of(fd, _IOR(CHARLCD_IOCTL_TYPE, 0, int), &info));
	EXPECT_EQ(ENOTTY, error_of(fd, TCGETS, &info));
}

static const unsigned long changes[] = { CHARLCD_SET_PIXELS, CHARLCD_SHOW_CLOCK,
	CHARLCD_STORE_MESSAGE, CHARLCD_PLAY_MESSAGE, CHARLCD_SCROLL_ROW };

LCD_TEST(a_change_needs_write_access_and_the_feature)
{
	struct lcd *lcd = lcd_start("daystar");
	char zeroes[256] = {};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(changes); i++) {
		EXPECT_EQ(EBADF, error_of(lcd_open(lcd, O_RDONLY), changes[i], zeroes));
		EXPECT_EQ(EOPNOTSUPP, error_of(lcd->fd, changes[i], zeroes));
	}
}

TEST_HARNESS_MAIN
