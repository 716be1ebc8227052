// SPDX-License-Identifier: GPL-2.0
/* The serial modules beside the limit of their line. */

#include "bench.h"

#define REDRAWS		10
#define PAUSE_MS	200
#define FLOOD_WRITES	1000
#define REFRESH_MS	2000
/* 80 bytes of ten bits at 9600 baud. */
#define LIMIT_MS	(80 * 10 / 9.6)

static double ms_since(const struct lcd *lcd, uint64_t start)
{
	return (lcd_state(lcd, "last_ns") - start) / 1e6;
}

static double redraw_ms(const struct lcd *lcd, char **screens)
{
	double total = 0;
	int i;

	for (i = 0; i < REDRAWS; i++) {
		uint64_t start;

		sleep_ms(PAUSE_MS);
		start = now_ns();
		lcd_show(lcd, screens[i % 2]);
		total += ms_since(lcd, start);
	}
	return total / REDRAWS;
}

/* From the last of many writes, which find a frame on its way, to the last byte. */
static double flood_ms(const struct lcd *lcd, char **screens)
{
	uint64_t start;
	int i;

	lcd_show(lcd, screens[1]);
	sleep_ms(PAUSE_MS);
	for (i = 0; i < FLOOD_WRITES; i++)
		put_text(lcd->fd, screens[i % 2]);
	start = now_ns();
	lcd_sync(lcd);
	return ms_since(lcd, start);
}

static long long refresh_bytes(const struct lcd *lcd)
{
	long long before = lcd_state(lcd, "transfers");

	lcd_set(lcd, "refresh_ms", format("%d", REFRESH_MS));
	sleep_ms(REFRESH_MS * 3 / 2);
	return lcd_state(lcd, "transfers") - before;
}

static void measure(const char *name, const char *title, const char *font)
{
	struct lcd *lcd = lcd_start(name);
	double redraw, flood;
	char *screens[2];

	if (lcd_set(lcd, "refresh_ms", "0") || lcd_set(lcd, "font", font))
		die("%s refused a setting", name);
	screens[0] = full_screen(lcd, false);
	screens[1] = full_screen(lcd, true);
	lcd_show(lcd, screens[1]);

	figure(format("%s: one changed cell", title), lcd_cost(lcd, ESC "[2;5H*"), "bytes", "");
	figure(format("%s: 20x4 redraw", title), lcd_cost(lcd, screens[0]), "bytes", "80 cells");
	lcd_show(lcd, screens[1]);
	redraw = redraw_ms(lcd, screens);
	figure(format("%s: time for it", title), redraw, "ms",
	       format("%.3f x the line time of 80 bytes", redraw / LIMIT_MS));
	flood = flood_ms(lcd, screens);
	figure(format("%s: right again after 1,000 writes", title), flood, "ms",
	       format("%.2f frames", flood / redraw));
	figure(format("%s: write() of a full screen", title), write_latency_us(lcd), "us",
	       "target 50");
	figure(format("%s: a refresh", title), refresh_bytes(lcd), "bytes", "");
	unbind_all();
}

int main(void)
{
	measure("lb324", "LB324", "european");
	measure("lb325", "LB325", "european");
	measure("netmedia", "NetMedia", "a00");
	return 0;
}
