// SPDX-License-Identifier: GPL-2.0
/* lcdctl graph: the latest numbers of the input, as a line of pixels or as upright bars. */

#include <fcntl.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "blocks.h"
#include "buffer.h"
#include "parse.h"
#include "picture/caption.h"
#include "surface.h"
#include "util.h"
#include "verb.h"

/* The room that a caption's font leaves for a blank and the value. */
#define VALUE_CELLS	7

static const char *caption_text = "";
static double minimum = NAN, maximum = NAN;
static bool force_bars;

/**
 * struct graph - a running graph
 * @lcd: its display
 * @grid: the cells of the screen; or, if it is in pixels, of its caption
 * @caption: clean text on one line
 * @values: the latest @count numbers, oldest first
 * @count: at most @capacity
 * @capacity: one for each column of cells or pixels
 */
struct graph {
	struct display *lcd;
	struct grid grid;
	char *caption;
	double *values;
	unsigned int count;
	unsigned int capacity;
};

/* The heights, from 0 to @top, of the last @count values. A limit not given follows them. */
static unsigned int *graph_heights(const struct graph *graph, unsigned int count, unsigned int top)
{
	const double *values = graph->values + graph->count - count;
	unsigned int i, *heights = allocate(count, sizeof(*heights));
	double low = INFINITY, high = -INFINITY;

	for (i = 0; i < count; i++) {
		low = values[i] < low ? values[i] : low;
		high = values[i] > high ? values[i] : high;
	}
	low = isnan(minimum) ? low : minimum;
	high = isnan(maximum) ? high : maximum;

	for (i = 0; i < count; i++) {
		double share = blocks_share(values[i], low, high);

		/* With only one limit given, values beyond it leave no range. */
		if (low >= high && !isnan(maximum))
			share = 1;
		else if (low >= high && isnan(minimum))
			share = 0.5;
		heights[i] = share * top + 0.5;
	}
	return heights;
}

/* The caption on the left and the latest value on the right, in @width cells. The value wins. */
static char *graph_heading(const struct graph *graph, unsigned int width)
{
	double latest = graph->values[graph->count - 1];
	char *value = format("%g", latest), *caption, *visual, *heading;
	int digits, room;

	for (digits = 5; digits && strlen(value) > width; digits--) {
		free(value);
		value = format("%.*g", digits, latest);
	}
	/* Part of a number would be another number. */
	if (strlen(value) > width)
		*value = '\0';

	room = width - strlen(value);
	caption = format("%s", graph->caption);
	caption[text_skip(caption, room ? room - 1 : 0, false) - caption] = '\0';
	visual = text_reorder(caption, text_is_right_to_left(caption));
	heading = format("%s%*s%s", visual, room - (int)text_width(visual, false), "", value);

	free(visual);
	free(caption);
	free(value);
	return heading;
}

static void graph_draw_bars(const struct graph *graph)
{
	/* On one row, the heading takes the left half. */
	bool beside = graph->grid.rows == 1;
	unsigned int heading_width = graph->grid.columns / (beside ? 2 : 1);
	unsigned int width = graph->grid.columns - (beside ? heading_width : 0);
	unsigned int rows = beside ? 1 : graph->grid.rows - 1;
	unsigned int i, count = graph->count < width ? graph->count : width;
	unsigned int *heights = graph_heights(graph, count, rows * BLOCKS_UP_STEPS - 1);
	char *heading = graph_heading(graph, heading_width);
	struct buffer screen;

	buffer_open(&screen);
	fprintf(screen.file, "\f%s%s", heading, beside ? "" : "\n");
	while (rows--) {
		fprintf(screen.file, "%*s", width - count, "");
		/* The lowest value keeps one step, so that it differs from no value. */
		for (i = 0; i < count; i++)
			fputs(blocks_up((int)heights[i] + 1 - (int)rows * BLOCKS_UP_STEPS),
			      screen.file);
		fputc('\n', screen.file);
	}
	buffer_close(&screen);
	display_write(graph->lcd, screen.text, screen.size);

	free(screen.text);
	free(heading);
	free(heights);
}

static struct picture graph_plot(const struct graph *graph, unsigned int width, unsigned int height)
{
	unsigned int i, y, *heights = graph_heights(graph, graph->count, height - 1);
	struct picture plot = picture_create(width, height, "the graph");

	for (i = 0; i < graph->count; i++) {
		unsigned int x = width - graph->count + i, before = heights[i ? i - 1 : 0];

		/* Each column runs from its own value to just short of the last one. */
		y = heights[i];
		do {
			plot.shades[(height - 1 - y) * width + x] = PICTURE_BLACK;
			y += (y < before) - (y > before);
		} while (y != before);
	}
	free(heights);
	return plot;
}

static void graph_draw_pixels(const struct graph *graph)
{
	unsigned int width = graph->lcd->info.pixel_width, height = graph->lcd->info.pixel_height;
	char *heading = graph_heading(graph, graph->grid.columns);
	struct picture picture = caption_draw(heading, width, graph->grid);
	struct picture plot = graph_plot(graph, width, height - picture.height);

	caption_stack(&picture, &plot);
	picture_show(&picture, false, graph->lcd);
	free(picture.shades);
	free(heading);
}

/* Returns false at the end of the input. A word that is no number is left out. */
static bool graph_read(struct graph *graph)
{
	const char *word;
	double value;

	while ((word = next_input(" \t\n\v\f\r"))) {
		if (!*word)
			continue;
		if (!read_real(word, &value)) {
			notify("'%.40s' in the input is not a number", word);
			continue;
		}
		if (graph->count == graph->capacity)
			memmove(graph->values, graph->values + 1, --graph->count * sizeof(value));
		graph->values[graph->count++] = value;
		return true;
	}
	return false;
}

static int graph_run(const char *display, char **operands)
{
	struct graph graph = {};
	bool in_pixels;

	if (minimum >= maximum)
		die_usage("--min must be below --max");
	graph.caption = text_from_words((const char *[]){ caption_text, NULL }, NULL);
	text_join_lines(graph.caption);

	graph.lcd = display_open(display, O_WRONLY);
	in_pixels = !force_bars && (graph.lcd->info.features & CHARLCD_FEATURE_PIXELS);
	if (in_pixels) {
		graph.capacity = graph.lcd->info.pixel_width;
		graph.grid = caption_grid(graph.capacity,
					  text_width(graph.caption, false) + VALUE_CELLS);
	} else {
		graph.grid = surface_for_bars(graph.lcd);
		graph.capacity = graph.grid.columns;
	}
	graph.values = allocate(graph.capacity, sizeof(*graph.values));

	if (!graph_read(&graph))
		die("the input has no numbers");
	/* An LCDOT-24 would keep its text over the picture. */
	if (in_pixels)
		display_write(graph.lcd, "\f", 1);
	do {
		if (in_pixels)
			graph_draw_pixels(&graph);
		else
			graph_draw_bars(&graph);
	} while (graph_read(&graph));
	display_sync(graph.lcd);

	free(graph.values);
	free(graph.caption);
	return EXIT_SUCCESS;
}

static void graph_option(int key, const char *value)
{
	switch (key) {
	case 'c':
		caption_text = value;
		break;
	case 'm':
		minimum = parse_real("--min", value);
		break;
	case 'M':
		maximum = parse_real("--max", value);
		break;
	case 'b':
		force_bars = true;
		break;
	}
}

static const struct option graph_options[] = {
	{ "caption", required_argument, NULL, 'c' },
	{ "label", required_argument, NULL, 'c' },
	{ "min", required_argument, NULL, 'm' },
	{ "max", required_argument, NULL, 'M' },
	{ "bars", no_argument, NULL, 'b' },
	{}
};

const struct verb graph_verb = {
	.name = "graph",
	.synopsis = "[-d DISPLAY] [--caption TEXT] [--min X] [--max X] [--bars]",
	.summary = "Draw a running graph of the numbers in the input",
	.options = graph_options,
	.option = graph_option,
	.run = graph_run,
};
