// SPDX-License-Identifier: GPL-2.0
/* lcdctl view at a terminal. lcdctl_test.sh has it in a pipe. */

#include <poll.h>
#include <pty.h>
#include <signal.h>
#include <sys/wait.h>

#include "lcdot24.h"
#include "serial-test.h"

#define HOME		ESC "[H"
#define OUTPUT_MAX	65536
/* Long enough for a frame to be sent and drawn. */
#define SETTLE_MS	200

struct terminal {
	int fd;
	pid_t pid;
};

static struct terminal run_at_terminal(const char *command, int columns, int rows)
{
	struct terminal terminal;

	terminal.pid = forkpty(&terminal.fd, NULL, NULL, &(struct winsize){ rows, columns });
	if (terminal.pid < 0)
		die("forkpty: %m");
	if (!terminal.pid)
		_exit(execl("/bin/sh", "sh", "-c", format("exec env %s", command), NULL));
	fcntl(terminal.fd, F_SETFL, O_NONBLOCK);
	/* So that no look at its output has to allow for its start. */
	poll(&(struct pollfd){ terminal.fd, POLLIN }, 1, 10000);
	return terminal;
}

/* All that is printed in the next @ms. */
static char *output_in(struct terminal terminal, int ms)
{
	char *output = calloc(1, OUTPUT_MAX), *end = output;

	for (; ms > 0; ms -= 10) {
		ssize_t length;

		sleep_ms(10);
		while ((length = read(terminal.fd, end, output + OUTPUT_MAX - 1 - end)) > 0)
			end += length;
	}
	return output;
}

static char *output_of(const char *command, int columns, int rows)
{
	struct terminal terminal = run_at_terminal(command, columns, rows);
	char *output = output_in(terminal, SETTLE_MS);

	waitpid(terminal.pid, NULL, 0);
	close(terminal.fd);
	return output;
}

static void stop(struct terminal terminal)
{
	kill(terminal.pid, SIGTERM);
	waitpid(terminal.pid, NULL, 0);
	close(terminal.fd);
}

/* Whether a dot of a character, which is a half block or braille, is dark. */
static bool is_dark(const char *character, int x, int y)
{
	static const int braille[4][2] = { { 0, 3 }, { 1, 4 }, { 2, 5 }, { 6, 7 } };

	if (*character == ' ')
		return false;
	if ((character[1] & 0xfc) == 0xa0)
		return (character[1] << 6 | (character[2] & 0x3f)) >> braille[y][x] & 1;
	return !strncmp(character, "█", 3) || !strncmp(character, y ? "▄" : "▀", 3);
}

/* The dots inside the box and its margins, as a simulator prints them. */
static char *dots_in(const char *output, int width, int height, int across, int down)
{
	char *dots = calloc(height, width + 2), *end = dots;
	int x, y, i;

	for (y = 2; y < height + 2; y++) {
		for (x = 2; x < width + 2; x++) {
			const char *character = output;

			for (i = 0; i <= y / down; i++)
				character = strstr(character, "\n│") + strlen("\n│");
			for (i = 0; i < x / across; i++)
				character += *character == ' ' ? 1 : 3;
			*end++ = is_dark(character, x % across, y % down) ? '#' : '.';
		}
		*end++ = '\n';
	}
	return dots;
}

LCD_TEST(half_blocks_and_braille_are_the_glass_dot_for_dot)
{
	const char *command = "NO_COLOR=1 ./lcdctl view --once";
	struct lcd *lcd = lcd_start("lcdot");
	char *glass;

	lcdot_show_picture(lcd, lcdot_noise(1));
	lcd_show(lcd, "text");
	glass = lcdot_glass(lcd);
	EXPECT_STREQ(glass, dots_in(output_of(command, 42, 18), 36, 24, 1, 2));
	EXPECT_STREQ(glass, dots_in(output_of(command, 41, 18), 36, 24, 2, 4));
	EXPECT_STREQ(glass, dots_in(output_of(command, 42, 17), 36, 24, 2, 4));
	EXPECT_CONTAINS(output_of(command, 21, 24), "green, no room for its pixels");
}

LCD_TEST(a_narrow_terminal_gets_a_character_for_each_cell)
{
	struct lcd *lcd = lcd_start("daystar");
	char *output;

	lcd_show(lcd, ESC "[LG11818181818181818;漢°\xa0\001" ESC "[LC");
	output = output_of("./lcdctl view --once", 40, 24);
	EXPECT_CONTAINS(output, "│" ESC "[38;5;16;48;5;149m?°�⡇" ESC "[4m " ESC "[24;27m  ");
	EXPECT_CONTAINS(output, ", backlight 1/1");
	EXPECT_EQ(0, occurrences(output, HOME));
}

LCD_TEST(it_draws_each_change_and_nothing_else)
{
	struct lcd *lcd = lcd_start("daystar");
	struct terminal terminal = run_at_terminal("./lcdctl view", 40, 24);
	int status;

	EXPECT_EQ(1, occurrences(output_in(terminal, SETTLE_MS), HOME));
	put_text(lcd->fd, "news");
	EXPECT_CONTAINS(output_in(terminal, SETTLE_MS), "news");
	put_text(lcd->fd, ESC "[L-");
	EXPECT_CONTAINS(output_in(terminal, SETTLE_MS), "backlight 0/1");
	ASSERT_EQ(0, lcd_set(lcd, "refresh_ms", "1000"));
	EXPECT_STREQ("", output_in(terminal, 2000));

	ASSERT_EQ(0, lcd_set(lcd, "overflow", "marquee"));
	put_text(lcd->fd, "\fthis row is longer than the glass");
	EXPECT_CONTAINS(output_in(terminal, 3000), "mis row is longer tha");

	put_text(lcd->fd, "\fstill");
	output_in(terminal, SETTLE_MS);
	ioctl(terminal.fd, TIOCSWINSZ, &(struct winsize){ 30, 130 });
	EXPECT_CONTAINS(output_in(terminal, SETTLE_MS), "▀");

	unbind_all();
	EXPECT_CONTAINS(output_in(terminal, SETTLE_MS), "was removed");
	waitpid(terminal.pid, &status, 0);
	EXPECT_EQ(1, WEXITSTATUS(status));
}

LCD_TEST(it_blinks_what_the_display_blinks_by_itself)
{
	struct lcd *lcd = serial_start("lb325");
	struct terminal terminal;
	char *output;

	lcd_show(lcd, "a" ESC "[5mlarm");
	terminal = run_at_terminal("./lcdctl view", 40, 24);
	output = output_in(terminal, 2000);
	EXPECT_LE(2, occurrences(output, "malarm "));
	EXPECT_LE(2, occurrences(output, "ma     "));
	stop(terminal);
}

LCD_TEST(it_says_when_the_glass_may_differ)
{
	struct lcd *lcd = serial_start("lb324");
	struct terminal terminal = run_at_terminal("./lcdctl view", 40, 24);

	ASSERT_EQ(0, ioctl(lcd->fd, CHARLCD_SHOW_CLOCK, &(struct charlcd_clock){}));
	EXPECT_CONTAINS(output_in(terminal, SETTLE_MS), "now running by itself");
	lcd_show(lcd, "text");
	lcd_control(lcd, "stall 1");
	put_text(lcd->fd, "lost");
	EXPECT_NE(0, fsync(lcd->fd));
	EXPECT_CONTAINS(output_in(terminal, SETTLE_MS), "not taking data");
	lcd_control(lcd, "stall 0");
	stop(terminal);
}

LCD_TEST(text_is_what_a_pipe_gets)
{
	lcd_show(lcd_start("daystar"), "漢 as written");
	EXPECT_STREQ(output_of("./lcdctl view --once | cat", 80, 24),
		     output_of("./lcdctl view --once --text", 80, 24));
	EXPECT_CONTAINS(output_of("./lcdctl view --once --text", 80, 24), "│漢 as written");
}

LCD_TEST(a_screenshot_is_not_printed_on_a_terminal)
{
	lcd_start("daystar");
	EXPECT_CONTAINS(output_of("./lcdctl screenshot -", 80, 24), "the output is a terminal");
}

TEST_HARNESS_MAIN
