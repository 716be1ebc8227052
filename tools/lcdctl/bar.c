// SPDX-License-Identifier: GPL-2.0
/* lcdctl bar: a horizontal bar of block elements, which the class draws into glyph slots. */

#include <fcntl.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "blocks.h"
#include "parse.h"
#include "surface.h"
#include "util.h"
#include "verb.h"

#define SAVE_CURSOR	"\0337"
#define RESTORE_CURSOR	"\0338"

static const char *row_text = "1", *column_text = "1", *width_text;
static double minimum, maximum = 100;

struct bar {
	struct display *lcd;
	unsigned int row;
	unsigned int column;
	unsigned int width;
};

static void bar_draw(const struct bar *bar, double value)
{
	char *text, *cells = blocks_across(blocks_share(value, minimum, maximum), bar->width);

	text = format(SAVE_CURSOR "\033[%u;%uH%s" RESTORE_CURSOR, bar->row, bar->column, cells);
	display_write(bar->lcd, text, strlen(text));
	free(text);
	free(cells);
}

static void bar_follow_input(const struct bar *bar)
{
	unsigned long number = 0;
	const char *line;
	double value;

	while ((line = next_input("\n"))) {
		number++;
		if (!line[strspn(line, " \t\r")])
			continue;
		if (!read_real(line, &value)) {
			notify("line %lu of the input is not a number", number);
			continue;
		}
		/* Others may have moved the cursor while this one waited. */
		display_reopen(bar->lcd, O_WRONLY);
		bar_draw(bar, value);
	}
}

static int bar_run(const char *display, char **operands)
{
	struct display *lcd = display_open(display, O_WRONLY);
	struct grid grid = surface_for_bars(lcd);
	struct bar bar = { .lcd = lcd };

	bar.row = parse_number("--row", row_text, 1, grid.rows);
	bar.column = parse_number("--column", column_text, 1, grid.columns);
	bar.width = grid.columns - bar.column + 1;
	if (width_text)
		bar.width = parse_number("--width", width_text, 1, bar.width);
	if (minimum >= maximum || !isfinite(maximum - minimum))
		die_usage("--min must be below --max");

	if (strcmp(operands[0], "-"))
		bar_draw(&bar, parse_real("the value", operands[0]));
	else
		bar_follow_input(&bar);
	display_sync(lcd);
	return EXIT_SUCCESS;
}

static void bar_option(int key, const char *value)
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
	case 'm':
		minimum = parse_real("--min", value);
		break;
	case 'M':
		maximum = parse_real("--max", value);
		break;
	}
}

static const struct option bar_options[] = {
	{ "row", required_argument, NULL, 'r' },
	{ "column", required_argument, NULL, 'c' },
	{ "width", required_argument, NULL, 'w' },
	{ "min", required_argument, NULL, 'm' },
	{ "max", required_argument, NULL, 'M' },
	{}
};

const struct verb bar_verb = {
	.name = "bar",
	.synopsis = "[-d DISPLAY] [--row N] [--column N] [--width N] [--min X] [--max X] VALUE|-",
	.summary = "Draw a bar for a value, or for each line of the input",
	.options = bar_options,
	.option = bar_option,
	.least = 1,
	.most = 1,
	.run = bar_run,
};
