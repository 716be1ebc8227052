// SPDX-License-Identifier: GPL-2.0
/* The serial modules beside the limit of their line. */

#include <linux/charlcd.h>

#include "bench.h"

#define REDRAWS		10
#define PAUSE_MS	200
#define FLOOD_WRITES	1000
#define REFRESH_MS	10000
/* Changes are tried this far apart, from the start of a refresh until after its end. */
#define TRY_STEP_MS	4
#define TEXT_SPAN_MS	480
#define PICTURE_SPAN_MS	2800
#define PICTURE_WIDTH	120
#define PICTURE_HEIGHT	36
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

static void change_cell(const struct lcd *lcd, bool side)
{
	put_text(lcd->fd, side ? ESC "[2;5H*" : ESC "[2;5H+");
}

static void change_pixel(const struct lcd *lcd, bool side)
{
	unsigned char picture[PICTURE_WIDTH / 8 * PICTURE_HEIGHT] = { side };
	struct charlcd_pixels pixels = {
		(uintptr_t)picture, sizeof(picture), PICTURE_WIDTH, PICTURE_HEIGHT
	};

	if (ioctl_error(lcd->fd, CHARLCD_SET_PIXELS, &pixels))
		die("CHARLCD_SET_PIXELS: %m");
}

/* From a change until it has left, at the worst moment of a refresh. */
static double longest_wait_ms(const struct lcd *lcd, int span_ms,
			      void (*change)(const struct lcd *lcd, bool side))
{
	uint64_t period, longest = 0;
	int i;

	change(lcd, true);
	lcd_set(lcd, "refresh_ms", "0");
	lcd_sync(lcd);
	sleep_ms(PAUSE_MS);
	period = now_ns();
	lcd_set(lcd, "refresh_ms", format("%d", REFRESH_MS));

	for (i = 0; i < span_ms / TRY_STEP_MS; i++) {
		uint64_t start, wait;

		period += REFRESH_MS * 1000000ULL;
		sleep_ms((period - now_ns()) / 1000000 + i * TRY_STEP_MS);
		start = now_ns();
		change(lcd, i % 2);
		lcd_sync(lcd);
		wait = now_ns() - start;
		if (wait > longest)
			longest = wait;
	}
	return longest / 1e6;
}

static void measure_waits(const char *name, const char *title, const char *font)
{
	struct lcd *lcd = lcd_start(name);

	lcd_set(lcd, "font", font);
	lcd_show(lcd, "ąćęłńśźż");
	figure(format("%s: longest wait of a cell in a refresh", title),
	       longest_wait_ms(lcd, TEXT_SPAN_MS, change_cell), "ms", "target 120");
	if (!strcmp(name, "lb325"))
		figure(format("%s: longest wait of a pixel in a refresh", title),
		       longest_wait_ms(lcd, PICTURE_SPAN_MS, change_pixel), "ms", "target 120");
	unbind_all();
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
	measure_waits(name, title, font);
}

int main(void)
{
	measure("lb324", "LB324", "european");
	measure("lb325", "LB325", "european");
	measure_waits("lb325-one-way", "LB325, one-way", "european");
	measure("netmedia", "NetMedia", "a00");
	return 0;
}
