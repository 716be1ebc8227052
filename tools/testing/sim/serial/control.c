// SPDX-License-Identifier: GPL-2.0
/* The "control" file, through which a test damages the line or the module. */

#include <linux/kernel.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "uart.h"

static int control_countdown(unsigned int *countdown, int count, char **words)
{
	unsigned int bytes;

	if (count != 1 || kstrtouint(words[0], 10, &bytes) || !bytes)
		return -EINVAL;
	*countdown = bytes;
	return 0;
}

static int control_switch(bool *on, int count, char **words)
{
	if (count != 1 || (strcmp(words[0], "0") && strcmp(words[0], "1")))
		return -EINVAL;
	*on = words[0][0] == '1';
	return 0;
}

/* One bad word refuses the whole line. */
static int control_bytes(struct sim_uart *uart, void (*take)(struct sim_uart *uart, u8 byte),
			 int count, char **words)
{
	u8 byte;
	int i;

	for (i = 0; i < count; i++)
		if (kstrtou8(words[i], 16, &byte))
			return -EINVAL;
	for (i = 0; i < count && !kstrtou8(words[i], 16, &byte); i++)
		take(uart, byte);
	return count ? 0 : -EINVAL;
}

static int control_run(struct sim_uart *uart, const char *command, int count, char **words)
{
	if (!strcmp(command, "drop"))
		return control_countdown(&uart->drop_countdown, count, words);
	if (!strcmp(command, "stall"))
		return control_switch(&uart->stalled, count, words);
	if (!strcmp(command, "mute"))
		return control_switch(&uart->muted, count, words);
	if (!strcmp(command, "reply"))
		return control_bytes(uart, sim_uart_to_host, count, words);
	if (!strcmp(command, "feed"))
		return control_bytes(uart, sim_uart_feed, count, words);
	if (strcmp(command, "power-cycle"))
		return -EINVAL;
	if (count)
		return control_countdown(&uart->power_countdown, count, words);
	sim_uart_power_cycle(uart);
	return 0;
}

int sim_uart_control(const char *line, void *data)
{
	int count, error = -EINVAL;
	char **words;

	words = argv_split(GFP_KERNEL, line, &count);
	if (!words)
		return -ENOMEM;
	if (count) {
		sim_uart_enter(data);
		error = control_run(data, words[0], count - 1, &words[1]);
		sim_uart_leave(data);
	}
	argv_free(words);
	return error;
}
