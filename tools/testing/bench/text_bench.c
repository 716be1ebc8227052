// SPDX-License-Identifier: GPL-2.0
/* The time that write() takes grows with the text, and no faster. */

#include "bench.h"

#define MB	1000000

static double write_ms(const struct lcd *lcd, const char *text, size_t size)
{
	uint64_t start = now_ns();

	if (write(lcd->fd, text, size) != (ssize_t)size)
		die("write: %m");
	return (now_ns() - start) / 1e6;
}

int main(void)
{
	static const char line[] = ESC "[32m12:00:01" ESC "[0m Zażółć 21.5°C and so on\r\n";
	struct lcd *lcd = lcd_start("daystar");
	char *text = malloc(10 * MB);
	double one, ten;
	size_t i;

	for (i = 0; i < 10 * MB; i++)
		text[i] = line[i % (sizeof(line) - 1)];
	if (lcd_set(lcd, "overflow", "scroll"))
		die("the display does not scroll");

	one = write_ms(lcd, text, MB);
	ten = write_ms(lcd, text, 10 * MB);
	figure("Writing 1 MB of a coloured UTF-8 log, in `scroll`", one, "ms", "");
	figure("Writing 10 MB of it", ten, "ms", format("%.2f times as long", ten / one));
	unbind_all();
	return 0;
}
