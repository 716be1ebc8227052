// SPDX-License-Identifier: GPL-2.0
/* /dev/lcdN: who may open it, whose cursor is whose, reading, waiting and removal. */

#include <poll.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/uio.h>
#include <sys/wait.h>

#include "lcd-test.h"

static int events_now(int fd, short wanted)
{
	struct pollfd watch = { .fd = fd, .events = wanted };

	poll(&watch, 1, 0);
	return watch.revents;
}

LCD_TEST(echo_shows_its_text)
{
	struct lcd *lcd = lcd_start("daystar");

	ASSERT_EQ(0, system(format("echo one >%s; echo two >%s", lcd->node, lcd->node)));
	WAIT_FOR(strstr(lcd_glass(lcd), "two"));
	EXPECT_STREQ("one\ntwo", lcd_glass(lcd));
}

LCD_TEST(text_written_during_start_up_appears_afterwards)
{
	bind_node("aliased");
	bind_node("aliased-display");
	ASSERT_EQ(0, write_file("/dev/lcd3", "early"));
	EXPECT_STREQ("early", lcd_glass(lcd_find("aliased")));
}

LCD_TEST(an_alias_fixes_a_number_and_others_come_above_it)
{
	EXPECT_STREQ("/dev/lcd4", lcd_start("daystar")->node);
	EXPECT_STREQ("/dev/lcd3", lcd_start("aliased")->node);
	EXPECT_STREQ("/dev/lcd5", lcd_start("small")->node);
}

LCD_TEST(each_writer_keeps_its_own_cursor_and_escape)
{
	struct lcd *lcd = lcd_start("daystar");
	int first = lcd_open(lcd, O_WRONLY), second = lcd_open(lcd, O_WRONLY);

	put_text(first, ESC "[Lx2y1;" ESC "[L");
	put_text(second, ESC "[Lx0y3;second");
	put_text(first, "rfirst");
	lcd_sync(lcd);
	EXPECT_STREQ("\n   first\n\nsecond", lcd_glass(lcd));
}

LCD_TEST(two_displays_work_at_once_with_two_writers_each)
{
	struct lcd *lcds[] = { lcd_start("daystar"), lcd_start("small") };
	int writer, i, status;

	for (writer = 0; writer < 4; writer++) {
		if (!fork()) {
			int fd = lcd_open(lcds[writer / 2], O_WRONLY);

			for (i = 0; i < 100; i++) {
				put_text(fd, format(ESC "[Lx0y%d;", writer % 2));
				sleep_ms(1);
				put_text(fd, format("writer %d: %d", writer, i));
			}
			_exit(fsync(fd));
		}
	}
	while (wait(&status) > 0)
		EXPECT_EQ(0, status);
	EXPECT_STREQ("writer 0: 99\nwriter 1: 99", lcd_glass(lcds[0]));
	EXPECT_STREQ("writer 2: 99\nwriter 3: 99", lcd_glass(lcds[1]));
}

LCD_TEST(exclusive_refuses_a_second_writer_but_no_reader)
{
	struct lcd *lcd = lcd_start("daystar");

	ASSERT_EQ(0, lcd_set(lcd, "exclusive", "1"));
	EXPECT_EQ(EBUSY, write_file(lcd->node, "second"));
	EXPECT_STREQ("", lcd_read(lcd));
	close(lcd->fd);
	EXPECT_EQ(0, write_file(lcd->node, "only"));
}

LCD_TEST(read_gives_whole_rows_of_utf8)
{
	struct lcd *lcd = lcd_start("small");

	lcd_show(lcd, "30°C \xdf\1\nend");
	EXPECT_STREQ(format("30°C \uFFFD\uFFFD%9s\n%-16s\n", "", "end"), read_file(lcd->node));
}

LCD_TEST(read_ends_after_the_last_row)
{
	struct lcd *lcd = lcd_start("small");
	int fd = lcd_open(lcd, O_RDONLY);
	char text[64];

	EXPECT_EQ(30, read(fd, text, 30));
	EXPECT_EQ(4, read(fd, text, sizeof(text)));
	EXPECT_EQ(0, read(fd, text, sizeof(text)));
	EXPECT_EQ(0, pread(fd, text, sizeof(text), 1000));
	ASSERT_EQ(0, lseek(fd, 0, SEEK_SET));
	EXPECT_EQ(34, read(fd, text, sizeof(text)));
}

LCD_TEST(poll_reports_a_change_until_it_is_read)
{
	struct lcd *lcd = lcd_start("small");
	struct pollfd watch = { .fd = lcd_open(lcd, O_RDONLY), .events = POLLPRI };
	char text[64];

	EXPECT_EQ(0, events_now(watch.fd, POLLPRI));
	if (!fork()) {
		sleep_ms(100);
		_exit(write_file(lcd->node, "new"));
	}
	ASSERT_EQ(1, poll(&watch, 1, 5000));
	EXPECT_EQ(POLLPRI, watch.revents);
	ASSERT_EQ(34, pread(watch.fd, text, sizeof(text), 0));
	EXPECT_EQ(0, memcmp(text, "new ", 4));

	lcd_show(lcd, ESC "[Hnew");
	EXPECT_EQ(0, events_now(watch.fd, POLLPRI));
	EXPECT_EQ(POLLOUT, events_now(lcd->fd, POLLOUT));
}

LCD_TEST(a_synchronous_write_returns_with_the_text_on_the_glass)
{
	struct lcd *lcd = lcd_start("backpack");

	put_text(lcd_open(lcd, O_WRONLY | O_SYNC), "sync");
	EXPECT_STREQ("sync", lcd_glass(lcd));
	put_text(lcd_open(lcd, O_WRONLY | O_DSYNC), " dsync");
	EXPECT_STREQ("sync dsync", lcd_glass(lcd));
}

LCD_TEST(a_bad_buffer_gets_efault_and_keeps_what_came_before)
{
	struct lcd *lcd = lcd_start("small");
	char *page = mmap(NULL, 8192, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
	struct iovec parts[] = { { "ok", 2 }, { page + 4096, 10 } };

	munmap(page + 4096, 4096);
	EXPECT_EQ(-1, write(lcd->fd, page + 4096, 10));
	EXPECT_EQ(EFAULT, errno);
	EXPECT_EQ(2, writev(lcd->fd, parts, 2));
	EXPECT_STREQ("ok", lcd_read(lcd));
}

LCD_TEST(an_open_file_outlives_its_display)
{
	struct lcd *lcd = lcd_start("daystar");
	struct winsize size;
	char byte;

	put_text(lcd->fd, "last words\xc3");
	unbind_node("daystar-display");
	EXPECT_STREQ("last words{c3}", lcd_glass(lcd));
	EXPECT_EQ(-1, access(lcd->node, F_OK));

	EXPECT_TRUE(write(lcd->fd, "x", 1) < 0 && errno == ENODEV);
	EXPECT_TRUE(read(lcd->fd, &byte, 1) < 0 && errno == ENODEV);
	EXPECT_TRUE(fsync(lcd->fd) < 0 && errno == ENODEV);
	EXPECT_TRUE(lseek(lcd->fd, 0, SEEK_SET) < 0 && errno == ENODEV);
	EXPECT_TRUE(ioctl(lcd->fd, TIOCGWINSZ, &size) < 0 && errno == ENODEV);
	EXPECT_EQ(POLLERR | POLLHUP, events_now(lcd->fd, POLLPRI));

	/* The number is free again, and the old file does not reach its new owner. */
	bind_node("daystar-display");
	EXPECT_STREQ(lcd->node, lcd_find("daystar")->node);
	EXPECT_TRUE(write(lcd->fd, "x", 1) < 0 && errno == ENODEV);
	EXPECT_EQ(0, close(lcd->fd));
}

TEST_HARNESS_MAIN
