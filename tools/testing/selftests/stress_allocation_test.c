// SPDX-License-Identifier: GPL-2.0
/* Each allocation of each probe fails in turn. KASAN and kmemleak judge what is left. */

#include <linux/charlcd.h>
#include <linux/tty.h>
#include <sys/ioctl.h>

#include "drivers.h"
#include "lcd-test.h"

#define FAILSLAB	"/sys/kernel/debug/failslab"

/* Make this thread's @nth allocation from now fail. */
static int arm(int nth)
{
	int injector = open("/proc/thread-self/fail-nth", O_RDWR);

	if (write_file(FAILSLAB "/ignore-gfp-wait", "N") || write_file(FAILSLAB "/verbose", "0"))
		die("this kernel cannot fail allocations");
	put_text(injector, format("%d", nth));
	return injector;
}

/* Whether there were that many. */
static bool disarm(int injector)
{
	char left[16] = {};
	bool reached = pread(injector, left, sizeof(left) - 1, 0) > 0 && !atoi(left);

	put_text(injector, "0");
	close(injector);
	return reached;
}

static void fail_each(struct __test_metadata *_metadata, const char *name)
{
	struct lcd *lcd = lcd_start(name);
	struct binding binding = binding_of(lcd);
	int nth, refusals = 0, fd = open(binding.bind, O_WRONLY);
	bool reached = true;

	for (nth = 1; reached; nth++) {
		int injector;
		bool refused;

		write_file(binding.unbind, binding.device);
		injector = arm(nth);
		refused = write(fd, binding.device, strlen(binding.device)) < 0;
		reached = disarm(injector);
		refusals += refused;
		if (refused)
			EXPECT_EQ(-1, access(lcd->sysfs, F_OK));
	}
	EXPECT_GT(refusals, 20);

	/* It has its old number, so none was lost on the way. */
	EXPECT_STREQ(lcd->node, lcd_find(name)->node);
}

/* Through the tty link: the kernel's own serdev_device_open() warns when it cannot allocate. */
static void fail_each_attach(struct __test_metadata *_metadata, const char *uart,
			     const struct charlcd_attach *request)
{
	const int ours = N_DEVELOPMENT, plain = N_TTY;
	int nth, fd, number = -1, refusals = 0;
	struct lcd sim = { .sim = (char *)uart };
	bool reached = true;

	bind_node(uart);
	fd = open(format("/dev/%s", lcd_state_text(&sim, "tty")), O_RDWR | O_NOCTTY);
	sleep_ms(1200);
	for (nth = 1; reached; nth++) {
		int injector;

		ASSERT_EQ(0, ioctl(fd, TIOCSETD, &ours));
		injector = arm(nth);
		number = ioctl(fd, CHARLCD_TTY_ATTACH, request);
		reached = disarm(injector);
		refusals += number < 0;
		ASSERT_EQ(0, ioctl(fd, TIOCSETD, &plain));
	}
	close(fd);
	EXPECT_GT(refusals, 20);
	EXPECT_EQ(4, number);
}

LCD_TEST(parallel)
{
	fail_each(_metadata, "daystar");
}

LCD_TEST(iee)
{
	fail_each_attach(_metadata, "tty-lb324", &(struct charlcd_attach){ .model = "lb324" });
}

LCD_TEST(netmedia)
{
	const struct charlcd_attach request = {
		.model = "netmedia", .baud = 2400, .rows = 2, .columns = 16,
	};

	fail_each_attach(_metadata, "tty-netmedia", &request);
}

LCD_TEST(lcdot24)
{
	fail_each(_metadata, "unsteady");
}

TEST_HARNESS_MAIN
