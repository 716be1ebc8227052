// SPDX-License-Identifier: GPL-2.0
/* The time that write() takes grows with the text, and no faster. And what a frame costs. */

#include "bench.h"

#define MB	1000000
#define FRAMES	100

static double write_ms(const struct lcd *lcd, const char *text, size_t size)
{
	uint64_t start = now_ns();

	if (write(lcd->fd, text, size) != (ssize_t)size)
		die("write: %m");
	return (now_ns() - start) / 1e6;
}

/*
 * The last cell is н and Н in turn. Both show as H, so nothing is sent, but
 * the letters differ, so the slots are allotted afresh for each frame.
 */
static double cyrillic_frame_us(struct lcd *lcd)
{
	long long transfers;
	uint64_t start;
	int i;

	if (lcd_set(lcd, "overflow", "wrap") || lcd_set(lcd, "refresh_ms", "0"))
		die("the display does not wrap");
	lcd_show(lcd, "\fСъешьЖеЕщёЭтихМягких");
	lcd_show(lcd, "ФранцузскихБулокДаВы");
	lcd_show(lcd, "пейЧаюШирокаяЭлектри");
	lcd_show(lcd, "фикацияЮжныхГубернин");
	transfers = lcd_state(lcd, "transfers");

	start = busy_ns();
	for (i = 0; i < FRAMES; i++)
		lcd_show(lcd, i % 2 ? ESC "[4;20Hн" : ESC "[4;20HН");
	start = busy_ns() - start;
	if (lcd_state(lcd, "transfers") != transfers)
		die("the glass changed, so the time includes sending");
	return start / 1e3 / FRAMES;
}

int main(void)
{
	static const char line[] = ESC "[32m12:00:01" ESC "[0m Zażółć 21.5°C and so on\r\n";
	struct lcd *lcd = lcd_start("daystar");
	char *text = malloc(10 * MB);
	double frame, one, ten;
	size_t i;

	/* First, since the log may end inside an escape. */
	frame = cyrillic_frame_us(lcd);

	for (i = 0; i < 10 * MB; i++)
		text[i] = line[i % (sizeof(line) - 1)];
	if (lcd_set(lcd, "overflow", "scroll"))
		die("the display does not scroll");

	one = write_ms(lcd, text, MB);
	ten = write_ms(lcd, text, 10 * MB);
	figure("Writing 1 MB of a coloured UTF-8 log, in `scroll`", one, "ms", "");
	figure("Writing 10 MB of it", ten, "ms", format("%.2f times as long", ten / one));
	figure("A frame of 80 Cyrillic cells", frame, "us",
	       "CPU time from `write()` to the end of `fsync()`; the target is 200");
	unbind_all();
	return 0;
}
