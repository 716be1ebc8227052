// SPDX-License-Identifier: GPL-2.0
/* The HD44780 on a NetMedia module, which the escape commands reach directly, and its glass. */

#include <linux/bits.h>
#include <linux/seq_file.h>
#include <linux/string.h>

#include "netmedia.h"

#define NETMEDIA_CLEAR_NS	(2 * NSEC_PER_MSEC)
/* Four data lines are wired, and the glass needs two lines. */
#define NETMEDIA_FUNCTION	0x28
#define NETMEDIA_FUNCTION_MASK	0xf8

static void controller_home(struct netmedia_controller *controller)
{
	controller->address = 0;
	controller->in_glyphs = false;
	controller->shift = 0;
}

static void controller_clear(struct netmedia_controller *controller)
{
	memset(controller->text, ' ', sizeof(controller->text));
	controller->backwards = false;
	controller_home(controller);
}

/* The datasheet does not promise a hidden cursor. */
void netmedia_controller_reset(struct netmedia_controller *controller)
{
	*controller = (struct netmedia_controller){ .display = true, .cursor = true };
	controller_clear(controller);
}

static void controller_move(struct netmedia_controller *controller, bool backwards)
{
	unsigned int line = controller->address & NETMEDIA_SECOND_LINE;
	unsigned int place = controller->address - line;

	if (controller->in_glyphs)
		controller->address = (place + (backwards ? -1 : 1)) % sizeof(controller->glyphs);
	else if (backwards && !place)
		controller->address = (line ^ NETMEDIA_SECOND_LINE) + NETMEDIA_LINE_LENGTH - 1;
	else if (!backwards && place >= NETMEDIA_LINE_LENGTH - 1)
		controller->address = line ^ NETMEDIA_SECOND_LINE;
	else
		controller->address += backwards ? -1 : 1;
}

static void controller_shift(struct netmedia_controller *controller, bool right)
{
	controller->shift += right ? NETMEDIA_LINE_LENGTH - 1 : 1;
	controller->shift %= NETMEDIA_LINE_LENGTH;
}

void netmedia_controller_write(struct netmedia_controller *controller, u8 byte)
{
	if (controller->in_glyphs) {
		unsigned int glyph = controller->address / NETMEDIA_GLYPH_ROWS;

		controller->glyphs[glyph][controller->address % NETMEDIA_GLYPH_ROWS] =
			byte & NETMEDIA_GLYPH_ROW_MAX;
		controller->defined[glyph] = true;
	} else {
		controller->text[controller->address] = byte;
		if (controller->shift_on_write)
			controller_shift(controller, controller->backwards);
	}
	controller_move(controller, controller->backwards);
}

void netmedia_controller_instruct(struct netmedia *lcd, u8 instruction)
{
	struct netmedia_controller *controller = &lcd->controller;
	struct model *model = &lcd->model;

	switch (instruction) {
	case NETMEDIA_RAW_CLEAR:
		controller_clear(controller);
		model->clears++;
		model->busy_ns = model->now_ns + NETMEDIA_CLEAR_NS;
		break;
	case 0x02 ... 0x03:
		controller_home(controller);
		model->busy_ns = model->now_ns + NETMEDIA_CLEAR_NS;
		break;
	case 0x04 ... 0x07:
		controller->backwards = !(instruction & BIT(1));
		controller->shift_on_write = instruction & BIT(0);
		break;
	case 0x08 ... 0x0f:
		controller->display = instruction & BIT(2);
		controller->cursor = instruction & BIT(1);
		controller->blink = instruction & BIT(0);
		break;
	case 0x10 ... 0x17:
		controller_move(controller, !(instruction & BIT(2)));
		break;
	case 0x18 ... 0x1f:
		controller_shift(controller, instruction & BIT(2));
		break;
	case 0x20 ... 0x3f:
		if ((instruction & NETMEDIA_FUNCTION_MASK) != NETMEDIA_FUNCTION)
			model_fault(model, "out-of-range", "function set %02x is not 4-bit, 2-line",
				    instruction);
		break;
	case NETMEDIA_RAW_GLYPH_ADDRESS ... 0x7f:
		controller->address = instruction - NETMEDIA_RAW_GLYPH_ADDRESS;
		controller->in_glyphs = true;
		break;
	case NETMEDIA_RAW_TEXT_ADDRESS ... 0xff:
		controller->address = instruction - NETMEDIA_RAW_TEXT_ADDRESS;
		controller->in_glyphs = false;
		model_in_range(model, "the place in the line", instruction % NETMEDIA_SECOND_LINE,
			       0, NETMEDIA_LINE_LENGTH - 1);
		break;
	default:
		model_fault(model, "undefined-code", "raw command %02x", instruction);
	}
}

/* The third and fourth rows of a glass continue the first and second. */
void netmedia_show_glass(struct seq_file *out, const struct model *model)
{
	const struct netmedia *lcd = to_netmedia(model);
	const struct netmedia_controller *controller = &lcd->controller;
	unsigned int row, column;

	for (row = 0; row < lcd->glass_rows; row++) {
		const u8 *line = &controller->text[row % 2 * NETMEDIA_SECOND_LINE];
		unsigned int start = row / 2 * lcd->glass_columns + controller->shift;

		for (column = 0; column < lcd->glass_columns; column++) {
			u8 code = line[(start + column) % NETMEDIA_LINE_LENGTH];

			if (!controller->display)
				code = ' ';
			sim_show_cell(out, &code, 1);
		}
		seq_putc(out, '\n');
	}
}

void netmedia_show_glyphs(struct seq_file *out, const struct model *model)
{
	const struct netmedia *lcd = to_netmedia(model);
	unsigned int code;

	for (code = 0; code < NETMEDIA_GLYPHS; code++)
		if (lcd->controller.defined[code])
			seq_printf(out, "%02x: %*ph\n", code, NETMEDIA_GLYPH_ROWS,
				   lcd->controller.glyphs[code]);
}
