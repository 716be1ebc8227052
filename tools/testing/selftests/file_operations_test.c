// SPDX-License-Identifier: GPL-2.0
/* Whatever a program can do to mainline's /dev/lcd, it can do to ours, with the same picture. */

#include <sys/sendfile.h>
#include <sys/uio.h>

#include "lcd-test.h"

#define TEXT	"\fsome text"

/* Each returns true if it worked. Those that show anything show TEXT. */
typedef bool (*operation)(int fd);

static bool by_write(int fd)
{
	return write(fd, TEXT, strlen(TEXT)) == strlen(TEXT);
}

static bool by_writev(int fd)
{
	struct iovec parts[] = { { TEXT, 3 }, { "", 0 }, { TEXT + 3, strlen(TEXT) - 3 } };

	return writev(fd, parts, ARRAY_SIZE(parts)) == strlen(TEXT);
}

static bool by_pwrite(int fd)
{
	return pwrite(fd, TEXT, strlen(TEXT), 0) == strlen(TEXT);
}

static bool by_sendfile(int fd)
{
	int from = open("/tmp/text", O_RDWR | O_CREAT | O_TRUNC, 0600);
	off_t offset = 0;
	bool worked = by_write(from) && sendfile(fd, from, &offset, 99) == strlen(TEXT);

	close(from);
	return worked;
}

static bool by_splice(int fd)
{
	bool worked;
	int ends[2];

	if (pipe(ends))
		die("pipe: %m");
	worked = by_write(ends[1]) && splice(ends[0], NULL, fd, NULL, 99, 0) == strlen(TEXT);
	close(ends[0]);
	close(ends[1]);
	return worked;
}

/* A careful program goes on if a file cannot seek, and gives up on any other error. */
static bool after_seeks(int fd)
{
	for (int whence = SEEK_SET; whence <= SEEK_END; whence++)
		if (lseek(fd, 0, whence) < 0 && errno != ESPIPE)
			return false;
	return by_write(fd);
}

static bool after_truncate(int fd)
{
	return !ftruncate(fd, 0) && by_write(fd);
}

static bool after_an_empty_write(int fd)
{
	return !write(fd, "", 0) && by_write(fd);
}

static const operation operations[] = {
	by_write, by_writev, by_pwrite, by_sendfile, by_splice, after_seeks, after_truncate,
	after_an_empty_write,
};

static bool shows_text(const struct lcd *lcd)
{
	bool shown;

	/* Mainline's display has no file open here, and its writes wait for the wire. */
	if (lcd->fd >= 0)
		lcd_sync(lcd);
	shown = !strcmp(TEXT + 1, lcd_glass(lcd));
	write_file(lcd->node, "\f");
	if (lcd->fd >= 0)
		lcd_sync(lcd);
	return shown;
}

static bool works_after_open(const struct lcd *lcd, int flags, operation operate)
{
	int fd = open(lcd->node, flags, 0600);
	bool worked = fd >= 0 && operate(fd);

	close(fd);
	return worked && shows_text(lcd);
}

static bool works_after_fopen(const struct lcd *lcd, const char *mode)
{
	FILE *file = fopen(lcd->node, mode);
	bool worked = file && fputs(TEXT, file) >= 0 && !fflush(file);

	return file && !fclose(file) && worked && shows_text(lcd);
}

static struct lcd *start_mainline(void)
{
	static struct lcd mainline = { .sim = "small", .node = "/dev/lcd", .fd = -1 };

	if (system("modprobe hd44780"))
		die("there is no hd44780.ko");
	bind_node("small");
	sleep_ms(50);
	bind_node("small-mainline");
	return &mainline;
}

LCD_TEST(every_mode_of_open_and_every_way_to_write)
{
	static const int options[] = {
		0, O_APPEND, O_CREAT | O_TRUNC, O_CREAT | O_APPEND, O_CREAT | O_EXCL, O_NONBLOCK,
		O_SYNC, O_DSYNC, O_NOCTTY | O_CLOEXEC | O_NOFOLLOW, O_ASYNC, O_NOATIME, O_DIRECT,
	};
	struct lcd *mainline = start_mainline(), *lcd = lcd_start("twin");
	int worked = 0;

	for (int access = O_RDONLY; access <= O_RDWR; access++) {
		for (unsigned int i = 0; i < ARRAY_SIZE(options) * ARRAY_SIZE(operations); i++) {
			int flags = access | options[i / ARRAY_SIZE(operations)];
			unsigned int which = i % ARRAY_SIZE(operations);

			if (!works_after_open(mainline, flags, operations[which]))
				continue;
			worked++;
			EXPECT_TRUE(works_after_open(lcd, flags, operations[which]))
				TH_LOG("flags %#o, operation %u", flags, which);
		}
	}
	EXPECT_GE(worked, 40);
}

LCD_TEST(every_mode_of_fopen)
{
	static const char *const modes[] = { "r", "w", "a", "r+", "w+", "a+", "wb", "ae", "wx" };
	struct lcd *mainline = start_mainline(), *lcd = lcd_start("twin");
	int worked = 0;

	for (unsigned int i = 0; i < ARRAY_SIZE(modes); i++) {
		bool theirs = works_after_fopen(mainline, modes[i]);

		worked += theirs;
		/* Mainline cannot be opened for reading. */
		EXPECT_EQ(theirs || strchr(modes[i], '+'), works_after_fopen(lcd, modes[i]))
			TH_LOG("mode %s", modes[i]);
	}
	EXPECT_EQ(4, worked);
}

LCD_TEST(programs_that_append_work)
{
	struct lcd *lcd = lcd_start("twin");

	EXPECT_EQ(0, system(format("echo hi | tee -a %s >/dev/null", lcd->node)));
	EXPECT_EQ(0, system(format("awk 'BEGIN { print 42 >>\"%s\" }'", lcd->node)));
	lcd_sync(lcd);
	EXPECT_STREQ("hi\n42", lcd_glass(lcd));
}

LCD_TEST(sendfile_and_splice_work_both_ways)
{
	struct lcd *lcd = lcd_start("twin");
	char text[64] = "";
	int ends[2];

	EXPECT_TRUE(works_after_open(lcd, O_WRONLY, by_sendfile));
	EXPECT_TRUE(works_after_open(lcd, O_WRONLY, by_splice));

	put_text(lcd->fd, "\fread me");
	ASSERT_EQ(0, pipe(ends));
	ASSERT_EQ(2 * 17, splice(lcd->fd, NULL, ends[1], NULL, sizeof(text), 0));
	ASSERT_EQ(2 * 17, read(ends[0], text, sizeof(text)));
	EXPECT_STREQ(read_file(lcd->node), text);
}

LCD_TEST(the_end_of_the_file_is_the_end_of_the_text)
{
	struct lcd *lcd = lcd_start("twin");
	char text[8] = "";

	put_text(lcd->fd, "é" ESC "[2;14Hend");
	EXPECT_EQ(2 * 17 + 1, lseek(lcd->fd, 0, SEEK_END));
	EXPECT_EQ(0, read(lcd->fd, text, sizeof(text)));
	EXPECT_EQ(2 * 17 + 1 - 4, lseek(lcd->fd, -4, SEEK_END));
	EXPECT_EQ(4, read(lcd->fd, text, sizeof(text)));
	EXPECT_STREQ("end\n", text);
	EXPECT_EQ(EINVAL, lseek(lcd->fd, -99, SEEK_END) < 0 ? errno : 0);
}

TEST_HARNESS_MAIN
