// SPDX-License-Identifier: GPL-2.0
/* The IEE modules' cells and cursor, and how a character enters them. */

#include <linux/string.h>

#include "iee.h"

static bool iee_on_last_column(const struct iee *iee)
{
	return iee->column == iee_font(iee)->columns - 1;
}

static bool iee_on_last_row(const struct iee *iee)
{
	return iee->row == iee_font(iee)->rows - 1;
}

/* A move that is relative to the cursor cannot make its place known. */
static void iee_shift(struct iee *iee, unsigned int row, unsigned int column)
{
	iee->row = row;
	iee->column = column;
	iee->line_full = false;
}

void iee_move(struct iee *iee, unsigned int row, unsigned int column)
{
	iee_shift(iee, row, column);
	iee->cursor_unknown = false;
}

void iee_backspace(struct iee *iee)
{
	if (iee->column)
		iee_shift(iee, iee->row, iee->column - 1);
	else if (iee->row)
		iee_shift(iee, iee->row - 1, iee_font(iee)->columns - 1);
}

void iee_advance(struct iee *iee)
{
	if (iee_on_last_column(iee))
		iee_shift(iee, iee_on_last_row(iee) ? 0 : iee->row + 1, 0);
	else
		iee_shift(iee, iee->row, iee->column + 1);
}

void iee_carriage_return(struct iee *iee)
{
	iee_shift(iee, iee->row, 0);
}

static void iee_erase_row(struct iee *iee, unsigned int row)
{
	unsigned int column;

	for (column = 0; column < IEE_COLUMNS; column++)
		iee->cells[row][column] = IEE_CELL(' ');
}

void iee_line_feed(struct iee *iee)
{
	if (!iee_on_last_row(iee)) {
		iee_shift(iee, iee->row + 1, iee->column);
		return;
	}
	memmove(iee->cells, iee->cells + 1, iee->row * sizeof(iee->cells[0]));
	iee_erase_row(iee, iee->row);
	iee->line_full = false;
	iee->scrolls++;
}

void iee_erase(struct iee *iee)
{
	unsigned int row;

	for (row = 0; row < IEE_ROWS; row++)
		iee_erase_row(iee, row);
	memset(iee->graph, 0, sizeof(iee->graph));
	iee->line_full = false;
}

void iee_fill_with_noise(struct iee *iee)
{
	static const char noise[] = "#%&?@$!";
	unsigned int i;

	for (i = 0; i < IEE_ROWS * IEE_COLUMNS; i++) {
		struct iee_cell *cell = &iee->cells[i / IEE_COLUMNS][i % IEE_COLUMNS];

		cell->codes[0] = noise[i % (sizeof(noise) - 1)];
		cell->count = 1;
		iee_draw_dots(iee, cell);
	}
}

/* The ranges here and below are those of the LB324's section 4.3.1. */
bool iee_is_mark(const struct iee *iee, u8 code)
{
	switch (code) {
	case 0x80 ... 0x98:
	case 0xd1:
	case 0xd4 ... 0xd9:
	case 0xe7 ... 0xec:
		return iee_font(iee)->has_marks;
	default:
		return false;
	}
}

/* @cell is the one just written, or NULL. */
void iee_join_mark(struct iee *iee, struct iee_cell *cell, u8 mark)
{
	if (!cell || cell->codes[0] < 0xa1 || cell->codes[0] > 0xcf)
		model_fault(&iee->model, "stray-mark", "%02x follows no consonant", mark);
	else if (cell->count == IEE_CELL_CODES)
		model_fault(&iee->model, "stray-mark", "%02x is a cell's third mark", mark);
	else
		cell->codes[cell->count++] = mark;
}

/* Whether a mark moves the cursor is not documented, so here it does the unexpected. */
static void iee_print_mark(struct iee *iee, u8 mark)
{
	iee_join_mark(iee, iee->open_cell, mark);
	if (!iee->model.switches.mark_keeps_cursor)
		iee_advance(iee);
	iee->cursor_unknown = true;
}

static void iee_leave_last_column(struct iee *iee)
{
	if (iee->entry_mode == IEE_ENTRY_OVERWRITE)
		return;

	if (!iee_on_last_row(iee) || iee->entry_mode == IEE_ENTRY_WRAP) {
		iee_advance(iee);
	} else if (iee->entry_mode == IEE_ENTRY_SIDEWAYS) {
		iee->line_full = true;
	} else {
		iee_line_feed(iee);
		iee->open_cell = &iee->cells[iee->row - 1][iee->column];
		iee_carriage_return(iee);
	}
}

static void iee_fault_blind(struct iee *iee, u8 code)
{
	model_fault(&iee->model, "cursor-unknown", "%02x is printed after a Thai mark", code);
}

/* The hard recovery string opens with 40 0D, wherever the cursor is. */
void iee_judge_at_sign(struct iee *iee, u8 next)
{
	if (iee->blind_at_sign && next != IEE_CR)
		iee_fault_blind(iee, '@');
	iee->blind_at_sign = false;
}

static void iee_erase_pixels_at_cursor(struct iee *iee)
{
	unsigned int width = IEE_GRAPH_COLUMNS * 8 / iee_font(iee)->columns;
	unsigned int height = IEE_GRAPH_LINES / iee_font(iee)->rows;
	unsigned int x, y;

	for (y = iee->row * height; y < (iee->row + 1) * height; y++)
		for (x = iee->column * width; x < (iee->column + 1) * width; x++)
			iee->graph[y][x / 8] &= ~(0x80 >> x % 8);
}

void iee_print(struct iee *iee, u8 code)
{
	struct iee_cell *row = iee->cells[iee->row], *cell = &row[iee->column];

	if (iee_is_mark(iee, code)) {
		iee_print_mark(iee, code);
		return;
	}
	if (code > iee_font(iee)->last_code)
		model_fault(&iee->model, "missing-character", "font %u has no %02x", iee->font,
			    code);
	if (iee->cursor_unknown && code == '@')
		iee->blind_at_sign = true;
	else if (iee->cursor_unknown)
		iee_fault_blind(iee, code);

	if (iee->line_full && iee->entry_mode == IEE_ENTRY_SIDEWAYS) {
		memmove(row, row + 1, iee->column * sizeof(*row));
		iee->scrolls++;
	}
	cell->codes[0] = code;
	cell->count = 1;
	iee_draw_dots(iee, cell);
	if (iee->blink_field || iee->model.switches.overwrite_ends_blink)
		cell->blinking = iee->blink_field;
	if (iee->model.switches.text_over_pixels)
		iee_erase_pixels_at_cursor(iee);
	iee->open_cell = cell;

	if (iee_on_last_column(iee))
		iee_leave_last_column(iee);
	else
		iee_advance(iee);
}
