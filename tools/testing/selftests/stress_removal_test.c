// SPDX-License-Identifier: GPL-2.0
/* Everything at once, on two CPUs: writers, readers, settings, and displays that come and go. */

#include <linux/charlcd.h>
#include <poll.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/wait.h>

#include "drivers.h"
#include "lcd-test.h"

#define WRITERS		8
#define READERS		2
#define PAUSE_MS	40
/* Alias lcd3 is the highest, so numbers start here. */
#define FIRST_NUMBER	4

/* 1,000 cycles in all. A serial module takes a second to start. */
static const struct {
	const char *name;
	int cycles;
} displays[] = {
	{ "daystar", 190 }, { "nibbles", 190 }, { "small", 190 }, { "twin", 190 }, { "tiny", 190 },
	{ "unsteady", 30 }, { "lb324", 5 }, { "lb325", 5 }, { "netmedia", 10 },
};

static struct shared {
	bool stop;
	long successes;
} *shared;

/* A display may vanish at any moment, or lack what was asked of it; nothing else may go wrong. */
static bool succeeded(bool success, const char *what)
{
	if (success)
		__atomic_add_fetch(&shared->successes, 1, __ATOMIC_RELAXED);
	else if (errno != ENOENT && errno != ENODEV && errno != ENXIO && errno != EBUSY &&
		 errno != EOPNOTSUPP && errno != EINVAL)
		die("%s: %m", what);
	return success;
}

static int any_number(uint64_t *seed)
{
	return FIRST_NUMBER + seeded(seed, ARRAY_SIZE(displays));
}

static void write_some(uint64_t *seed)
{
	static const char *const texts[] = { "plain text, too long for a row\n", "\f",
		"Zażółć \xc4", "\x99", ESC "[5mblink", ESC "[L-", ESC "[L+", ESC "[L*",
		ESC "[LB", ESC "[LG31f11;\3", ESC "[2;3H", ESC "[L" };
	int i, fd = open(format("/dev/lcd%d", any_number(seed)), O_WRONLY);
	struct charlcd_clock clock = {};

	if (!succeeded(fd >= 0, "open"))
		return;

	for (i = 0; i < 4; i++, sleep_ms(PAUSE_MS)) {
		const char *text = texts[seeded(seed, ARRAY_SIZE(texts))];

		succeeded(write(fd, text, strlen(text)) > 0, "write");
	}
	if (seeded(seed, 4))
		succeeded(!fsync(fd), "fsync");
	else
		succeeded(!ioctl(fd, CHARLCD_SHOW_CLOCK, &clock), "ioctl");
	close(fd);
}

static void read_some(uint64_t *seed)
{
	struct pollfd watch = { open(format("/dev/lcd%d", any_number(seed)), O_RDONLY), POLLPRI };
	struct charlcd_info info;
	char text[256];

	if (!succeeded(watch.fd >= 0, "open"))
		return;

	poll(&watch, 1, 2 * PAUSE_MS);
	succeeded(read(watch.fd, text, sizeof(text)) > 0, "read");
	succeeded(!ioctl(watch.fd, CHARLCD_GET_INFO, &info), "ioctl");
	close(watch.fd);
}

static void set_some(uint64_t *seed)
{
	static const char *const settings[][2] = { { "font", "big" }, { "font", "a00" },
		{ "font", "european" }, { "font", "6x9" }, { "overflow", "marquee" },
		{ "overflow", "scroll" }, { "encoding", "raw" }, { "refresh_ms", "100" },
		{ "blink_rate_ms", "50" }, { "scroll_step_ms", "20" }, { "exclusive", "1" },
		{ "backlight/brightness", "0" }, { "backlight/brightness", "1" } };
	const char *const *setting = settings[seeded(seed, ARRAY_SIZE(settings))];

	errno = write_file(format("/sys/class/charlcd/lcd%d/%s", any_number(seed), setting[0]),
			   setting[1]);
	succeeded(!errno, setting[0]);
}

static void keep_doing(void (*action)(uint64_t *seed), uint64_t seed)
{
	if (fork())
		return;

	for (; !__atomic_load_n(&shared->stop, __ATOMIC_RELAXED); sleep_ms(PAUSE_MS))
		action(&seed);
	_exit(0);
}

static pid_t cycle(struct binding binding, int cycles)
{
	pid_t child = fork();

	if (child)
		return child;

	for (; cycles--; sleep_ms(PAUSE_MS / 2))
		if (write_file(binding.unbind, binding.device) ||
		    write_file(binding.bind, binding.device))
			die("%s: %m", binding.device);
	_exit(0);
}

LCD_TEST(a_thousand_removals_under_load_leave_each_display_working)
{
	struct binding bindings[ARRAY_SIZE(displays)];
	pid_t cyclers[ARRAY_SIZE(displays)];
	unsigned int i;
	int status;

	shared = mmap(NULL, sizeof(*shared), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS,
		      -1, 0);
	for (i = 0; i < ARRAY_SIZE(displays); i++)
		bindings[i] = binding_of(lcd_start(displays[i].name));

	for (i = 0; i < WRITERS + READERS; i++)
		keep_doing(i < WRITERS ? write_some : read_some, i);
	keep_doing(set_some, i);
	for (i = 0; i < ARRAY_SIZE(displays); i++)
		cyclers[i] = cycle(bindings[i], displays[i].cycles);

	for (i = 0; i < ARRAY_SIZE(displays); i++)
		EXPECT_TRUE(waitpid(cyclers[i], &status, 0) > 0 && !status);
	__atomic_store_n(&shared->stop, true, __ATOMIC_RELAXED);
	while (wait(&status) > 0)
		EXPECT_EQ(0, status);
	EXPECT_GT(shared->successes, 100);

	for (i = 0; i < ARRAY_SIZE(displays); i++) {
		write_file(bindings[i].unbind, bindings[i].device);
		EXPECT_EQ(0, write_file(bindings[i].bind, bindings[i].device));
	}
	for (i = 0; i < ARRAY_SIZE(displays); i++) {
		struct lcd *lcd = lcd_find(displays[i].name);

		lcd_show(lcd, "well");
		EXPECT_STREQ("well", strcmp(displays[i].name, "unsteady") ? lcd_glass(lcd) :
									    lcd_read(lcd));
	}
}

TEST_HARNESS_MAIN
