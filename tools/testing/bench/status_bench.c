// SPDX-License-Identifier: GPL-2.0
/* What the status pages cost: lcdctl, its children, and the kernel's work for them. */

#include <signal.h>
#include <sys/wait.h>

#include "bench.h"

#define MEASURE_MS	120000
#define SETTLE_MS	2000
#define CONFIG		"/tmp/status.conf"

static uint64_t busy_for_a_while(void)
{
	uint64_t before = busy_ns();

	sleep_ms(MEASURE_MS);
	return busy_ns() - before;
}

static void measure(const char *display, const char *pages, const char *config)
{
	struct lcd *lcd = lcd_start(display);
	FILE *file = fopen(CONFIG, "w");
	uint64_t idle, busy;
	int status;
	pid_t pid;

	if (!file || fputs(config, file) < 0 || fclose(file) || lcd_set(lcd, "refresh_ms", "0"))
		die("cannot prepare: %m");
	lcd_show(lcd, "\f");
	idle = busy_for_a_while();

	pid = fork();
	if (!pid) {
		execl("./lcdctl", "lcdctl", "status", "-d", lcd->node, "--config", CONFIG, NULL);
		die("cannot run lcdctl: %m");
	}
	sleep_ms(SETTLE_MS);
	if (!strstr(lcd_glass(lcd), "bench-host"))
		die("the first page does not show");
	busy = busy_for_a_while();
	if (kill(pid, SIGTERM) || waitpid(pid, &status, 0) != pid || status)
		die("lcdctl did not last");

	figure(format("`lcdctl status` on %s, %s", display, pages),
	       100.0 * (busy - idle) / (MEASURE_MS * 1e6), "% of a CPU", "under 0.2");
	close(lcd->fd);
	unbind_all();
}

int main(void)
{
	if (write_file("/proc/sys/kernel/hostname", "bench-host"))
		die("cannot set the host name");

	measure("daystar", "the usual pages", "");
	measure("netmedia", "the usual pages", "");
	measure("daystar", "a clock with seconds, and a command every 10 s",
		"[page]\nrow = {hostname}\nrow = {time:%T}\nrow = {files}\n"
		"[field files]\ncommand = ls / | wc -l\n");
	return 0;
}
