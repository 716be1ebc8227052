// SPDX-License-Identifier: GPL-2.0
/* The screen: a grid of cells, and the settings that shape it. */

#include <linux/minmax.h>

#include "big.h"
#include "cursor.h"
#include "screen.h"

#define CHARLCD_DEFAULT_BLINK_MS	500

void charlcd_screen_set_cell(struct charlcd_screen *screen, unsigned int row, unsigned int column,
			     struct charlcd_cell cell)
{
	struct charlcd_line *line = &screen->lines[row];

	if (charlcd_cell_equal(cell, charlcd_screen_cell(screen, row, column)))
		return;

	while (line->length <= column)
		line->cells[line->length++] = CHARLCD_BLANK_CELL;
	line->cells[column] = cell;
	while (line->length &&
	       charlcd_cell_equal(line->cells[line->length - 1], CHARLCD_BLANK_CELL))
		line->length--;
	screen->changes++;
}

/* Blank the cells from @from up to, but not including, @to. The row need not exist. */
void charlcd_screen_erase(struct charlcd_screen *screen, unsigned int row, unsigned int from,
			  unsigned int to)
{
	if (row >= screen->rows)
		return;

	for (to = min(to, screen->lines[row].length); to > from; to--)
		charlcd_screen_set_cell(screen, row, to - 1, CHARLCD_BLANK_CELL);
}

void charlcd_screen_scroll(struct charlcd_screen *screen)
{
	struct charlcd_line *line;

	for (line = screen->lines; line < &screen->lines[screen->rows - 1]; line++) {
		line->length = line[1].length;
		memcpy(line->cells, line[1].cells, line->length * sizeof(line->cells[0]));
	}
	line->length = 0;
	screen->changes++;
}

/* To the left, or to the right if @cells is negative. */
void charlcd_screen_turn(struct charlcd_screen *screen, int cells)
{
	screen->shift = (screen->shift + CHARLCD_RING_CELLS + cells) % CHARLCD_RING_CELLS;
	screen->turned = true;
	screen->changes++;
}

void charlcd_screen_drop_pixels(struct charlcd_screen *screen)
{
	if (screen->modes.has_pixels)
		memset(screen->pixels, 0, sizeof(screen->pixels));
	screen->modes.has_pixels = false;
}

bool charlcd_screen_is_blank(const struct charlcd_screen *screen)
{
	unsigned int row;

	for (row = 0; row < screen->rows; row++)
		if (screen->lines[row].length)
			return false;
	return !screen->modes.has_pixels;
}

void charlcd_screen_clear(struct charlcd_screen *screen, struct charlcd_cursor *cursor)
{
	unsigned int row;

	charlcd_screen_drop_pixels(screen);
	screen->changes += !charlcd_screen_is_blank(screen);
	for (row = 0; row < screen->rows; row++)
		screen->lines[row].length = 0;
	screen->shift = 0;
	screen->turned = false;
	charlcd_cursor_move(cursor, 0, 0);
}

/* Undo all that escapes can do, but for the backlight and the glyphs. */
void charlcd_screen_reset(struct charlcd_screen *screen, struct charlcd_cursor *cursor)
{
	const struct charlcd_display *display = screen->display;

	*cursor = (struct charlcd_cursor){};
	charlcd_screen_clear(screen, cursor);
	screen->modes.on = true;
	screen->modes.underline = false;
	screen->modes.block = false;
	screen->modes.tall = false;
	screen->modes.one_line = display->flags & CHARLCD_DISPLAY_LINE_MODES && display->rows == 1;
}

void charlcd_screen_set_font(struct charlcd_screen *screen, const struct charlcd_font *font,
			     bool big)
{
	u8 rows = charlcd_font_rows(screen->display, font);
	u8 columns = charlcd_font_columns(screen->display, font);

	if (big) {
		rows /= CHARLCD_BIG_ROWS;
		columns /= CHARLCD_BIG_COLUMNS;
	}
	if (rows != screen->rows || columns != screen->columns) {
		screen->cursor = (struct charlcd_cursor){};
		charlcd_screen_clear(screen, &screen->cursor);
		screen->resizes++;
		screen->changes++;
	}
	screen->modes.font = font;
	screen->big = big;
	screen->rows = rows;
	screen->columns = columns;
}

void charlcd_screen_set_overflow(struct charlcd_screen *screen, enum charlcd_overflow overflow)
{
	unsigned int row;

	screen->overflow = overflow;
	for (row = 0; row < screen->rows; row++)
		charlcd_screen_erase(screen, row, charlcd_screen_width(screen), CHARLCD_LINE_CELLS);
}

void charlcd_screen_set_brightness(struct charlcd_screen *screen, u8 brightness)
{
	screen->modes.brightness = brightness;
	if (brightness)
		screen->lit_brightness = brightness;
}

/* @screen must be zeroed. */
void charlcd_screen_init(struct charlcd_screen *screen, const struct charlcd_display *display)
{
	screen->display = display;
	screen->modes.contrast = display->default_contrast;
	screen->modes.blink_ms = CHARLCD_DEFAULT_BLINK_MS;
	charlcd_screen_set_brightness(screen, display->max_brightness);
	charlcd_screen_set_font(screen, &display->fonts[display->default_font], false);
	charlcd_screen_reset(screen, &screen->cursor);
}
