// SPDX-License-Identifier: GPL-2.0
/* lcdctl window: copy standard input, escapes and all, into a window. */

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "buffer.h"
#include "monotonic.h"
#include "parse.h"
#include "surface.h"
#include "util.h"
#include "verb.h"

#define PLACE_OPTIONS	"[--row N] [--column N] [--width N] [--height N] [--layer N]"
#define TEXT_OPTIONS	"[--overflow MODE] [--encoding NAME] [--align SIDE] [--font SIZE]"
#define OTHER_OPTIONS	"[--brightness N] [--color NAME] [--linger SECONDS]"

#define LAYER_MAX	9
/* A window that lasts less than this was hardly seen. */
#define GLIMPSE_MS	200

static const char *const overflows[] = { "clip", "wrap", "scroll", "roll", "marquee", NULL };
static const char *const encodings[] = { "utf-8", "latin1", "raw", NULL };

/* These options are checked once the display is known. */
static const char *row_text = "1", *column_text = "1", *width_text, *height_text;
static const char *brightness_text, *color_text;

static const char *overflow, *encoding, *align;
static enum font_size font;
static unsigned int linger_ms;
static int layer = 1;

static int window_parse_layer(const char *text)
{
	const char *digits = text + (*text == '-');
	unsigned int level;

	if (!take_number(&digits, &level) || *digits || !level || level > LAYER_MAX)
		die_usage("--layer must be from 1 to 9, or from -9 to -1, not '%s'", text);
	return *text == '-' ? -(int)level : (int)level;
}

static void window_add_place(FILE *keys, struct grid grid)
{
	unsigned int x = parse_number("--column", column_text, 1, grid.columns) - 1;
	unsigned int y = parse_number("--row", row_text, 1, grid.rows) - 1;

	fprintf(keys, ",x=%u,y=%u", x, y);
	if (width_text)
		fprintf(keys, ",w=%u", parse_number("--width", width_text, 1, grid.columns - x));
	if (height_text)
		fprintf(keys, ",h=%u", parse_number("--height", height_text, 1, grid.rows - y));
}

static void window_add_color(FILE *keys, const struct display *lcd)
{
	char *name, *list = display_get(lcd, "backlight_color");
	const char **colors;
	size_t count = 0;

	if (!list)
		die("%s (%s) has no backlight colours", lcd->name, lcd->model);

	colors = allocate(strlen(list) + 1, sizeof(*colors));
	for (name = strtok(list, "[] "); name; name = strtok(NULL, "[] "))
		colors[count++] = name;
	fprintf(keys, ",color=%s", colors[parse_choice("--color", color_text, colors)]);
	free(colors);
	free(list);
}

static void window_add_brightness(FILE *keys, const struct display *lcd)
{
	unsigned int level, most = display_number(lcd, "backlight/max_brightness", 0);

	display_require(lcd, CHARLCD_FEATURE_BACKLIGHT, "has no backlight");
	if (!read_percent(brightness_text, most, &level))
		level = parse_number("--brightness", brightness_text, 0, most);
	fprintf(keys, ",brightness=%u", level);
}

static void window_make(const struct display *lcd)
{
	enum font_size possible = font;
	struct buffer keys;

	buffer_open(&keys);
	fprintf(keys.file, "layer=%d,linger=%u", layer, linger_ms);
	window_add_place(keys.file, surface_of_window(lcd));
	if (overflow)
		fprintf(keys.file, ",overflow=%s", overflow);
	if (encoding)
		fprintf(keys.file, ",encoding=%s", encoding);
	if (align)
		fprintf(keys.file, ",align=%s", align);
	if (brightness_text)
		window_add_brightness(keys.file, lcd);
	if (color_text)
		window_add_color(keys.file, lcd);
	buffer_close(&keys);

	while (!surface_try_window(lcd, keys.text, possible, ""))
		possible--;
	if (possible != font)
		notify("this window on %s cannot have the %s font, so it has the %s one", lcd->name,
		       font_size_names[font], font_size_names[possible]);
	free(keys.text);
}

/* Returns false at the end of the input. */
static bool window_copy_some(const struct display *lcd)
{
	struct pollfd watched[] = { { .fd = STDIN_FILENO, .events = POLLIN }, { .fd = lcd->fd } };
	char bytes[CHARLCD_TEXT_MAX];
	ssize_t count;

	if (poll(watched, ARRAY_SIZE(watched), -1) > 0 && watched[1].revents)
		display_fail(lcd, ENODEV);

	count = read(STDIN_FILENO, bytes, sizeof(bytes));
	if (count < 0)
		die("cannot read the input: %m");
	if (count && write(lcd->fd, bytes, count) < 0) {
		if (errno != EINVAL)
			display_fail(lcd, errno);
		notify("%s refuses an ESC[LW in the input; text after it is lost", lcd->name);
	}
	return count;
}

static int window_run(const char *display, char **operands)
{
	struct display *lcd = display_open(display, O_WRONLY);
	uint64_t start = monotonic_ms();

	window_make(lcd);
	while (window_copy_some(lcd))
		;
	if (!linger_ms && monotonic_ms() - start < GLIMPSE_MS)
		notify("the window went when the input ended; --linger SECONDS keeps it");
	return EXIT_SUCCESS;
}

static void window_option(int key, const char *value)
{
	switch (key) {
	case 'r':
		row_text = value;
		break;
	case 'c':
		column_text = value;
		break;
	case 'w':
		width_text = value;
		break;
	case 'H':
		height_text = value;
		break;
	case 'l':
		layer = window_parse_layer(value);
		break;
	case 'o':
		overflow = overflows[parse_choice("--overflow", value, overflows)];
		break;
	case 'e':
		encoding = encodings[parse_choice("--encoding", value, encodings)];
		break;
	case 'a':
		align = align_names[parse_choice("--align", value, align_names)];
		break;
	case 'f':
		font = parse_choice("--font", value, font_size_names);
		break;
	case 'b':
		brightness_text = value;
		break;
	case 'C':
		color_text = value;
		break;
	case 'L':
		linger_ms = parse_duration_ms("--linger", value);
		break;
	}
}

static const struct option window_options[] = {
	{ "row", required_argument, NULL, 'r' },
	{ "column", required_argument, NULL, 'c' },
	{ "width", required_argument, NULL, 'w' },
	{ "height", required_argument, NULL, 'H' },
	{ "layer", required_argument, NULL, 'l' },
	{ "overflow", required_argument, NULL, 'o' },
	{ "encoding", required_argument, NULL, 'e' },
	{ "align", required_argument, NULL, 'a' },
	{ "font", required_argument, NULL, 'f' },
	{ "brightness", required_argument, NULL, 'b' },
	{ "color", required_argument, NULL, 'C' },
	{ "linger", required_argument, NULL, 'L' },
	{}
};

const struct verb window_verb = {
	.name = "window",
	.synopsis = "[-d DISPLAY] " PLACE_OPTIONS " " TEXT_OPTIONS " " OTHER_OPTIONS,
	.summary = "Copy the input into a window",
	.options = window_options,
	.option = window_option,
	.run = window_run,
};
