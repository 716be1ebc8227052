// SPDX-License-Identifier: GPL-2.0
/* Serial modules on a plain tty, through the line discipline. */

#include <linux/serial.h>
#include <poll.h>
#include <sys/wait.h>
#include <termios.h>

#include "serial-test.h"

#define NOBODY	65534

static const struct charlcd_attach lb324 = {
	.model = "lb324", .label = "tty-lb324", .flags = CHARLCD_ATTACH_FLOW_CONTROL
};

static int set_discipline(int tty, int number)
{
	return ioctl_error(tty, TIOCSETD, &number);
}

static int take_tty(int tty)
{
	if (set_discipline(tty, atoi(read_file("/sys/module/charlcd_serial/parameters/ldisc"))))
		die("TIOCSETD: %m");
	return tty;
}

static int plug(const char *name)
{
	return take_tty(serial_open_tty(name));
}

static struct lcd *attach(int tty, const struct charlcd_attach *request)
{
	int number = ioctl(tty, CHARLCD_TTY_ATTACH, request);
	struct lcd *lcd;

	if (number < 0)
		die("CHARLCD_TTY_ATTACH: %m");
	lcd = lcd_find(request->label);
	if (strcmp(lcd->node, format("/dev/lcd%d", number)))
		die("%s was attached as number %d", lcd->node, number);
	return lcd;
}

static bool is_gone(const struct lcd *lcd)
{
	return access(lcd->node, F_OK) && write(lcd->fd, "x", 1) < 0 && errno == ENODEV;
}

LCD_TEST(an_attached_module_works_both_ways)
{
	int tty = plug("tty-lb324");
	struct lcd *lcd;

	serial_start("lb325");
	lcd = attach(tty, &lb324);
	lcd_show(lcd, "on a tty");
	EXPECT_STREQ("on a tty", lcd_glass(lcd));
	EXPECT_STREQ("D,2,IEE,36368,-03", lcd_get(lcd, "firmware"));
	EXPECT_EQ(EBUSY, ioctl_error(tty, CHARLCD_TTY_ATTACH, &lb324));
	close(tty);
	EXPECT_TRUE(is_gone(lcd));
}

LCD_TEST(a_netmedia_gets_its_size_its_speed_and_its_outputs)
{
	struct charlcd_attach request = {
		.model = "netmedia", .label = "tty-netmedia", .baud = 2400, .rows = 2, .columns = 16
	};
	int tty = plug("tty-netmedia");
	struct lcd *lcd = attach(tty, &request);

	EXPECT_EQ(0, serial_gpioset(lcd, "1=1"));
	EXPECT_EQ(1, lcd_state(lcd, "output1"));
	put_text(lcd->fd, "sixteen columns wide\nlast words");
	EXPECT_EQ(0, set_discipline(tty, N_TTY));
	EXPECT_STREQ("sixteen columns\nlast words", lcd_glass(lcd));
	EXPECT_TRUE(is_gone(lcd));

	lcd = attach(plug("tty-netmedia"), &request);
	unbind_node("tty-netmedia");
	EXPECT_NE(0, serial_gpioset(lcd, "1=1 2>/dev/null"));
}

LCD_TEST(unplugging_removes_the_display_and_wakes_the_owner)
{
	struct pollfd owner = { plug("tty-lb324"), POLLIN };
	struct lcd *lcd = attach(owner.fd, &lb324);
	int status;
	char byte;

	EXPECT_EQ(0, poll(&owner, 1, 100));
	if (!fork())
		_exit(read(owner.fd, &byte, 1));
	lcd_control(lcd, "stall 1");
	put_text(lcd->fd, full_screen(lcd, false));
	sleep_ms(200);
	unbind_node("tty-lb324");

	wait(&status);
	EXPECT_EQ(0, status);
	EXPECT_EQ(1, poll(&owner, 1, 0));
	EXPECT_TRUE(owner.revents & POLLHUP);
	EXPECT_TRUE(is_gone(lcd));
}

LCD_TEST(a_stalled_line_does_not_hold_up_closing)
{
	int tty = serial_open_tty("tty-lb324");
	struct serial_struct port;
	struct lcd *lcd;
	uint64_t start;

	ASSERT_EQ(0, ioctl(tty, TIOCGSERIAL, &port));
	port.closing_wait = ASYNC_CLOSING_WAIT_INF;
	ASSERT_EQ(0, ioctl(tty, TIOCSSERIAL, &port));
	lcd = attach(take_tty(tty), &lb324);
	lcd_control(lcd, "stall 1");
	put_text(lcd->fd, "x");
	EXPECT_EQ(ETIMEDOUT, fsync(lcd->fd) ? errno : 0);
	start = now_ns();
	/* This ends a wait that would otherwise last for ever. */
	alarm(20);
	close(tty);
	alarm(0);
	EXPECT_LT(now_ns() - start, 10000000000ULL);
	EXPECT_TRUE(is_gone(lcd));
}

LCD_TEST(a_tty_that_stalls_on_the_last_frame_is_given_back_empty)
{
	struct lcd uart = { .sim = "tty-lb324" };
	int queued, tty = plug(uart.sim);
	struct termios line;

	lcd_control(&uart, "stall 1");
	ASSERT_EQ(0, ioctl_error(tty, CHARLCD_TTY_ATTACH, &lb324));
	ASSERT_EQ(0, write_file(serial_only_node(), "written during start-up"));
	EXPECT_EQ(0, set_discipline(tty, N_TTY));
	ASSERT_EQ(0, tcgetattr(tty, &line));
	EXPECT_FALSE(line.c_cflag & CRTSCTS);
	ASSERT_EQ(0, ioctl(tty, TIOCOUTQ, &queued));
	EXPECT_EQ(0, queued);
}

LCD_TEST(a_pseudo_terminal_carries_the_bytes)
{
	struct charlcd_attach request = { .model = "lb325", .label = "pty" };
	int master = posix_openpt(O_RDWR | O_NOCTTY);
	struct lcd *lcd;
	char wire[512];
	ssize_t length;

	ASSERT_EQ(0, unlockpt(master));
	lcd = attach(take_tty(open(ptsname(master), O_RDWR | O_NOCTTY)), &request);
	lcd_show(lcd, "Hello");
	length = read(master, wire, sizeof(wire));
	ASSERT_GT(length, 5);
	EXPECT_EQ(0, memcmp(wire + length - 5, "Hello", 5));
	close(master);
	EXPECT_TRUE(is_gone(lcd));
}

LCD_TEST(bad_requests_attach_nothing)
{
	struct charlcd_attach requests[] = {
		{ .model = "lb324" },
		{ .model = "lb326" },
		{ .model = "lb324", .baud = 2400 },
		{ .model = "lb324", .rows = 2, .columns = 15 },
		{ .model = "lb324", .flags = 8 },
		{ .model = "netmedia" },
		{ .model = "netmedia", .rows = 4, .columns = 21 },
		{ .model = "netmedia", .rows = 258, .columns = 16 },
		{ .model = "netmedia", .rows = 2, .columns = 16, .baud = 4800 },
		{ .model = "netmedia", .rows = 2, .columns = 16, .flags = lb324.flags },
	};
	int status, tty = plug("tty-lb324");
	unsigned int i;

	memset(requests[0].label, 'x', sizeof(requests[0].label));
	for (i = 0; i < ARRAY_SIZE(requests); i++)
		EXPECT_EQ(EINVAL, ioctl_error(tty, CHARLCD_TTY_ATTACH, &requests[i]))
			TH_LOG("request %u", i);

	if (!fork())
		_exit(setuid(NOBODY) ?: ioctl_error(tty, CHARLCD_TTY_ATTACH, &lb324));
	wait(&status);
	EXPECT_EQ(EPERM, WEXITSTATUS(status));
	EXPECT_EQ(NULL, serial_only_node());
}

LCD_TEST(a_port_that_refuses_a_setting_gets_no_display)
{
	const struct charlcd_attach slow = {
		.model = "netmedia", .baud = 2400, .rows = 2, .columns = 16
	};
	int tty = plug("tty-fixed");

	EXPECT_EQ(EOPNOTSUPP, ioctl_error(tty, CHARLCD_TTY_ATTACH, &lb324));
	EXPECT_EQ(EOPNOTSUPP, ioctl_error(tty, CHARLCD_TTY_ATTACH, &slow));
	EXPECT_EQ(NULL, serial_only_node());
	attach(tty, &(struct charlcd_attach){ .model = "lb324", .label = "tty-fixed" });
}

TEST_HARNESS_MAIN
