// SPDX-License-Identifier: GPL-2.0
/* Files, time, the kernel's log and its devices. */

#include <stdarg.h>
#include <sys/ioctl.h>
#include <sys/klog.h>
#include <time.h>

#include "lcd.h"

#define PLATFORM		"/sys/bus/platform"
/* A file, so that the next test can clean up after one that aborted. */
#define BOUND_LIST		"/tmp/bound"
#define LOG_READ_AND_CLEAR	4
#define LOG_SIZE		65536

char *format(const char *template, ...)
{
	va_list arguments;
	char *text;

	va_start(arguments, template);
	if (vasprintf(&text, template, arguments) < 0)
		abort();
	va_end(arguments);
	return text;
}

void die(const char *template, ...)
{
	va_list arguments;

	va_start(arguments, template);
	fputs("# ", stderr);
	vfprintf(stderr, template, arguments);
	fputs("\n", stderr);
	va_end(arguments);
	abort();
}

char *read_file(const char *path)
{
	FILE *file = fopen(path, "r");
	char *text = NULL;
	size_t size = 0;

	if (!file)
		die("%s: %m", path);
	if (getdelim(&text, &size, '\0', file) < 0)
		text = strdup("");
	if (ferror(file))
		die("%s: %m", path);
	fclose(file);
	return text;
}

int write_file(const char *path, const char *text)
{
	int error, fd = open(path, O_WRONLY);

	if (fd < 0)
		return errno;
	error = write(fd, text, strlen(text)) < 0 ? errno : 0;
	close(fd);
	return error;
}

int ioctl_error(int fd, unsigned long command, const void *argument)
{
	return ioctl(fd, command, argument) < 0 ? errno : 0;
}

int occurrences(const char *text, const char *part)
{
	int count = 0;

	for (; (text = strstr(text, part)); text++)
		count++;
	return count;
}

void sleep_ms(unsigned int ms)
{
	nanosleep(&(struct timespec){ ms / 1000, ms % 1000 * 1000000L }, NULL);
}

uint64_t now_ns(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000000000ULL + now.tv_nsec;
}

unsigned int seeded(uint64_t *seed, unsigned int limit)
{
	*seed = *seed * 6364136223846793005ULL + 1442695040888963407ULL;
	return (*seed >> 33) % limit;
}

char *kernel_log(void)
{
	char *log = calloc(1, LOG_SIZE);

	if (klogctl(LOG_READ_AND_CLEAR, log, LOG_SIZE - 1) < 0)
		die("the kernel's log: %m");
	return log;
}

char *kernel_log_until(const char *part)
{
	char *log = "";

	WAIT_FOR(strstr(log = format("%s%s", log, kernel_log()), part));
	return log;
}

static void remember_bound(const char *node)
{
	FILE *list = fopen(BOUND_LIST, "a");

	fprintf(list, "\n%s", node);
	fclose(list);
}

void bind_node(const char *node)
{
	write_file(PLATFORM "/drivers_probe", node);
	if (access(format(PLATFORM "/devices/%s/driver", node), F_OK))
		die("%s did not bind:\n%s", node, kernel_log());
	remember_bound(node);
}

int try_bind(const char *driver, const char *node)
{
	int error = write_file(format(PLATFORM "/drivers/%s/bind", driver), node);

	if (!error)
		remember_bound(node);
	return error;
}

void unbind_node(const char *node)
{
	write_file(format(PLATFORM "/devices/%s/driver/unbind", node), node);
}

void unbind_all(void)
{
	char *list, *last;

	if (access(BOUND_LIST, F_OK))
		return;

	for (list = read_file(BOUND_LIST); (last = strrchr(list, '\n')); *last = '\0')
		unbind_node(last + 1);
	unlink(BOUND_LIST);
}

char *take_faults(void)
{
	char *faults = read_file(SIM "/faults");

	write_file(SIM "/faults", "\n");
	return faults;
}

int suspend_and_resume(void)
{
	if (write_file("/sys/power/pm_test", "devices"))
		die("pm_test: %m");
	return write_file("/sys/power/state", "mem");
}
