// SPDX-License-Identifier: GPL-2.0
/* The measurements that benchmarks share. */

#include "bench.h"

#define WRITES		10
#define PAUSE_MS	100
#define IDLE_MS		60000
/* The kernel dismisses its spare worker threads in rounds, five minutes apart. */
#define REST_MS		(16 * 60000)

void figure(const char *measure, double value, const char *unit, const char *note)
{
	int decimals = value == (long long)value ? 0 : value < 10 ? 3 : value < 1000;

	printf("| %s | %.*f%s%s | %s |\n", measure, decimals, value, *unit ? " " : "", unit, note);
	fflush(stdout);
}

uint64_t busy_ns(void)
{
	char *idle = strstr(read_file("/proc/timer_list"), ".idle_sleeptime");

	if (!idle)
		die("/proc/timer_list gives no idle time");
	return now_ns() - strtoull(strchr(idle, ':') + 1, NULL, 10);
}

long long number_after(const char *text, const char *key)
{
	return atoll(strstr(text, key) + strlen(key));
}

long long switches_when_idle(void)
{
	long long before;

	sleep_ms(REST_MS);
	before = number_after(read_file("/proc/stat"), "\nctxt");
	sleep_ms(IDLE_MS);
	return number_after(read_file("/proc/stat"), "\nctxt") - before;
}

double write_latency_us(const struct lcd *lcd)
{
	uint64_t longest = 0;
	int i;

	for (i = 0; i < WRITES; i++) {
		char *text = full_screen(lcd, i % 2);
		uint64_t time;

		sleep_ms(PAUSE_MS);
		time = now_ns();
		put_text(lcd->fd, text);
		time = now_ns() - time;
		longest = time > longest ? time : longest;
		lcd_sync(lcd);
	}
	return longest / 1e3;
}
