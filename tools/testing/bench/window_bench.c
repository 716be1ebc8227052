// SPDX-License-Identifier: GPL-2.0
/* What a display's 16 windows cost a writer. */

#include "bench.h"

#define WINDOWS	16
#define WRITES	20

int main(void)
{
	struct lcd *lcd = lcd_start("daystar");
	char *screens[] = { full_screen(lcd, false), full_screen(lcd, true) };
	uint64_t slowest = 0;
	int i;

	for (i = 0; i < WINDOWS; i++)
		put_text(lcd_open(lcd, O_WRONLY),
			 format(ESC "[LWx=%d,y=%d,w=2,h=1;%02d", i % 4 * 5, i / 4, i));

	for (i = 0; i < WRITES; i++) {
		uint64_t start;

		sleep_ms(100);
		start = now_ns();
		put_text(lcd->fd, screens[i % 2]);
		start = now_ns() - start;
		slowest = start > slowest ? start : slowest;
	}
	figure("Slowest `write()` of a full screen under 16 windows", slowest / 1e3, "us", "");
	unbind_all();
	return 0;
}
