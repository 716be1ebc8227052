/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _CHARLCD_SCREEN_H
#define _CHARLCD_SCREEN_H

#include "cell.h"

/* The longest row that a marquee keeps. */
#define CHARLCD_LINE_CELLS	256
/* ESC[LL and ESC[LR turn each row in a ring of this many cells. */
#define CHARLCD_RING_CELLS	40

enum charlcd_overflow {
	CHARLCD_OVERFLOW_CLIP,
	CHARLCD_OVERFLOW_WRAP,
	CHARLCD_OVERFLOW_SCROLL,
	CHARLCD_OVERFLOW_ROLL,
	CHARLCD_OVERFLOW_MARQUEE,
};

/**
 * struct charlcd_cursor - where the next character goes
 * @row: one past the last row while a scroll is put off
 * @column: past the last column after a full row
 * @returned_from: the column before a carriage return, until anything else is done
 * @clipped: the last character was cut off, so its marks must be too
 * @saved_row: the row that ESC 8 goes back to
 * @saved_column: the column that it goes back to
 */
struct charlcd_cursor {
	u8 row;
	u16 column;
	u16 returned_from;
	bool clipped;
	u8 saved_row;
	u16 saved_column;
};

/* Cells from @length on are blank, whatever they hold; the one before is not. */
struct charlcd_line {
	unsigned int length;
	struct charlcd_cell cells[CHARLCD_LINE_CELLS];
};

/**
 * struct charlcd_screen - all that users have written and set
 * @display: what it is for
 * @modes: as users set them, before the display's limits are applied
 * @big: the big font is in force, drawn in @modes.font
 * @raw: bytes are ROM codes, not UTF-8
 * @overflow: what a long row does
 * @rows: its height in the font in force
 * @columns: its width
 * @shift: how far the rings are turned to the left
 * @turned: they have been turned since the last clear
 * @lit_brightness: the last brightness above 0
 * @changes: counts changes to the text
 * @resizes: counts changes of size, which send every cursor home
 * @writes: counts writes, so that a file can tell whether another has written since
 * @cursor: the last writer's
 * @glyphs_user: a bit for each entry of @glyphs that is defined
 * @glyphs: the user's
 * @pixels: the picture
 * @lines: the text
 */
struct charlcd_screen {
	const struct charlcd_display *display;
	struct charlcd_modes modes;
	bool big;
	bool raw;
	enum charlcd_overflow overflow;
	u8 rows;
	u8 columns;
	u8 shift;
	bool turned;
	u8 lit_brightness;
	unsigned int changes;
	unsigned int resizes;
	unsigned int writes;
	struct charlcd_cursor cursor;
	u8 glyphs_user;
	u8 glyphs[CHARLCD_GLYPH_SLOTS][CHARLCD_GLYPH_ROWS];
	u8 pixels[CHARLCD_MAX_PIXEL_BYTES];
	struct charlcd_line lines[CHARLCD_MAX_ROWS];
};

static inline u8 charlcd_font_rows(const struct charlcd_display *display,
				   const struct charlcd_font *font)
{
	return font->rows ?: display->rows;
}

static inline u8 charlcd_font_columns(const struct charlcd_display *display,
				      const struct charlcd_font *font)
{
	return font->columns ?: display->columns;
}

static inline bool charlcd_screen_scrolls(const struct charlcd_screen *screen)
{
	return screen->overflow == CHARLCD_OVERFLOW_SCROLL ||
	       screen->overflow == CHARLCD_OVERFLOW_ROLL;
}

/* How many cells a row keeps. */
static inline unsigned int charlcd_screen_width(const struct charlcd_screen *screen)
{
	return screen->overflow == CHARLCD_OVERFLOW_MARQUEE ? CHARLCD_LINE_CELLS : screen->columns;
}

static inline struct charlcd_cell charlcd_screen_cell(const struct charlcd_screen *screen,
						      unsigned int row, unsigned int column)
{
	const struct charlcd_line *line = &screen->lines[row];

	return column < line->length ? line->cells[column] : CHARLCD_BLANK_CELL;
}

void charlcd_screen_init(struct charlcd_screen *screen, const struct charlcd_display *display);
void charlcd_screen_set_font(struct charlcd_screen *screen, const struct charlcd_font *font,
			     bool big);
void charlcd_screen_set_overflow(struct charlcd_screen *screen, enum charlcd_overflow overflow);
void charlcd_screen_set_brightness(struct charlcd_screen *screen, u8 brightness);
void charlcd_screen_turn(struct charlcd_screen *screen, int cells);
void charlcd_screen_reset(struct charlcd_screen *screen, struct charlcd_cursor *cursor);
bool charlcd_screen_is_blank(const struct charlcd_screen *screen);

void charlcd_screen_set_cell(struct charlcd_screen *screen, unsigned int row, unsigned int column,
			     struct charlcd_cell cell);
void charlcd_screen_erase(struct charlcd_screen *screen, unsigned int row, unsigned int from,
			  unsigned int to);
void charlcd_screen_scroll(struct charlcd_screen *screen);
void charlcd_screen_drop_pixels(struct charlcd_screen *screen);
void charlcd_screen_clear(struct charlcd_screen *screen, struct charlcd_cursor *cursor);

#endif
