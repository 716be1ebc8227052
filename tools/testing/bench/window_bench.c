// SPDX-License-Identifier: GPL-2.0
/* What a display's 16 windows cost a writer, and an idle system. */

#include "bench.h"

#define WINDOWS	16

int main(void)
{
	long long quiet = switches_when_idle();
	struct lcd *lcd = lcd_start("daystar");

	lcd_set(lcd, "refresh_ms", "0");
	for (int i = 0; i < WINDOWS; i++)
		put_text(lcd_open(lcd, O_WRONLY),
			 format(ESC "[LWx=%d,y=%d,w=2,h=1;%02d", i % 4 * 5, i / 4, i));

	figure("16 windows: write() of a full screen", write_latency_us(lcd), "us", "target 50");
	figure("16 idle windows, refresh off: context switches in a minute", switches_when_idle(),
	       "", format("%lld with no display", quiet));
	unbind_all();
	return 0;
}
