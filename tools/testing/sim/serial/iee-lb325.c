// SPDX-License-Identifier: GPL-2.0
/* What only the IEE LB325 has: graph mode, seven fonts and two small commands. */

#include <linux/export.h>
#include <linux/kernel.h>

#include "iee.h"

#define LB325_EPSON_QUERY	0x05

static void lb325_draw(struct iee *iee)
{
	u8 column = iee->arguments[0], line = iee->arguments[1];

	if (model_in_range(&iee->model, "the graph column", column, 1, IEE_GRAPH_COLUMNS) &&
	    model_in_range(&iee->model, "the graph line", line, 1, IEE_GRAPH_LINES))
		iee->graph[line - 1][column - 1] = iee->arguments[2];
}

static void lb325_print_high(struct iee *iee)
{
	model_in_range(&iee->model, "the code after 19", iee->arguments[0], 0, 0x7f);
	iee_print(iee, iee->arguments[0] | 0x80);
}

static void lb325_answer_as_epson(struct iee *iee)
{
	if (iee->arguments[0] == LB325_EPSON_QUERY)
		iee_answer(iee, LB325_EPSON_QUERY);
	else
		iee_undefined_argument(iee);
}

static const struct iee_command lb325_commands[] = {
	{ 0x05, 3, lb325_draw, .draws = true },
	{ 0x19, 1, lb325_print_high, .draws = true },
	{ 0x1d, 1, lb325_answer_as_epson },
	{ }
};

static const struct iee_font lb325_fonts[] = {
	IEE_FONT_5X8,	/* European */
	IEE_FONT_5X8,	/* Katakana */
	IEE_FONT_5X8,	/* Cyrillic */
	IEE_FONT_5X8,	/* Hebrew */
	IEE_FONT_5X8,	/* Greek */
	IEE_FONT_5X8,	/* Polish */
	{ .columns = 10, .rows = 2, .last_code = 0x5f },	/* bold */
};

static const struct iee_variant lb325 = {
	.commands = lb325_commands,
	.switch_tables = lb325_switches,
	.fonts = lb325_fonts,
	.font_count = ARRAY_SIZE(lb325_fonts),
	.default_font = 1,
	.capacity = 0x50,
	.last_test_code = 0xf4,
	.software = "35964",
};

void sim_lb325_init(struct iee *iee, const char *name)
{
	iee_init(iee, name, &lb325);
}
EXPORT_SYMBOL_GPL(sim_lb325_init);
