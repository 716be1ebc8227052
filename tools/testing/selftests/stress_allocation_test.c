// SPDX-License-Identifier: GPL-2.0
/* Each allocation of each probe fails in turn. KASAN and kmemleak judge what is left. */

#include "drivers.h"
#include "lcd-test.h"

#define FAILSLAB	"/sys/kernel/debug/failslab"

/* Returns the errno; sets @reached if the probe came as far as that allocation. */
static int bind_failing(struct binding binding, int nth, bool *reached)
{
	int injector = open("/proc/thread-self/fail-nth", O_RDWR);
	int error, fd = open(binding.bind, O_WRONLY);
	char left[16] = {};

	put_text(injector, format("%d", nth));
	error = write(fd, binding.device, strlen(binding.device)) < 0 ? errno : 0;
	*reached = pread(injector, left, sizeof(left) - 1, 0) > 0 && !atoi(left);
	put_text(injector, "0");
	close(injector);
	close(fd);
	return error;
}

static void fail_each(struct __test_metadata *_metadata, const char *name)
{
	struct lcd *lcd = lcd_start(name);
	struct binding binding = binding_of(lcd);
	int nth, refusals = 0;
	bool reached = true;

	ASSERT_EQ(0, write_file(FAILSLAB "/ignore-gfp-wait", "N"));
	ASSERT_EQ(0, write_file(FAILSLAB "/verbose", "0"));
	for (nth = 1; reached; nth++) {
		int error;

		write_file(binding.unbind, binding.device);
		error = bind_failing(binding, nth, &reached);
		refusals += !!error;
		if (error)
			EXPECT_EQ(-1, access(lcd->sysfs, F_OK));
	}
	EXPECT_GT(refusals, 20);

	/* It has its old number, so none was lost on the way. */
	EXPECT_STREQ(lcd->node, lcd_find(name)->node);
}

LCD_TEST(parallel)
{
	fail_each(_metadata, "daystar");
}

LCD_TEST(iee)
{
	fail_each(_metadata, "lb324");
}

LCD_TEST(netmedia)
{
	fail_each(_metadata, "netmedia");
}

LCD_TEST(lcdot24)
{
	fail_each(_metadata, "unsteady");
}

TEST_HARNESS_MAIN
