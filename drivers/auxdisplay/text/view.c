// SPDX-License-Identifier: GPL-2.0
/* Which cells of the screen are in sight, on the glass and to a reader. */

#include <linux/jhash.h>
#include <linux/minmax.h>

#include "charmap.h"
#include "view.h"

/* Blanks between the end of a sliding row and its start. */
#define CHARLCD_MARQUEE_GAP	3
#define CHARLCD_REPLACEMENT	0xfffd

static bool charlcd_view_slides(const struct charlcd_screen *screen, unsigned int row)
{
	return screen->lines[row].length > screen->columns;
}

/* Every row is seen as a ring; this is its length. */
static unsigned int charlcd_view_ring(const struct charlcd_screen *screen, unsigned int row)
{
	return charlcd_view_slides(screen, row) ? screen->lines[row].length + CHARLCD_MARQUEE_GAP :
						  CHARLCD_RING_CELLS;
}

static unsigned int charlcd_view_offset(const struct charlcd_view *view,
					const struct charlcd_screen *screen, unsigned int row)
{
	return charlcd_view_slides(screen, row) ? view->offset[row] : screen->shift;
}

/* Start new long rows from their beginning, and @step the others. True if any slides. */
bool charlcd_view_follow(struct charlcd_view *view, const struct charlcd_screen *screen, bool step)
{
	bool sliding = false;
	unsigned int row;

	for (row = 0; row < screen->rows; row++) {
		const struct charlcd_line *line = &screen->lines[row];
		u32 hash = 0;

		if (charlcd_view_slides(screen, row)) {
			hash = jhash(line->cells, line->length * sizeof(line->cells[0]), 0);
			sliding = true;
		}
		if (hash && hash == view->hash[row])
			view->offset[row] = (view->offset[row] + step) %
					    charlcd_view_ring(screen, row);
		else
			view->offset[row] = 0;
		view->hash[row] = hash;
	}
	return sliding;
}

struct charlcd_cell charlcd_view_cell(const struct charlcd_view *view,
				      const struct charlcd_screen *screen, unsigned int row,
				      unsigned int column)
{
	column += charlcd_view_offset(view, screen, row);
	return charlcd_screen_cell(screen, row, column % charlcd_view_ring(screen, row));
}

/* Where the cursor is seen; false if it has been turned out of sight. */
bool charlcd_view_cursor(const struct charlcd_view *view, const struct charlcd_screen *screen,
			 u8 *row, u8 *column)
{
	unsigned int ring, place = screen->cursor.column;

	*row = min_t(u8, screen->cursor.row, screen->rows - 1);
	ring = charlcd_view_ring(screen, *row);
	place = min(place, (charlcd_view_slides(screen, *row) ? ring : screen->columns) - 1);
	place = (place + ring - charlcd_view_offset(view, screen, *row)) % ring;
	*column = place;
	return place < screen->columns;
}

static u32 charlcd_view_unicode(const struct charlcd_screen *screen, u32 character)
{
	struct charlcd_charmap map;
	u8 code = character;

	if (character < CHARLCD_RAW)
		return character;

	/* Text in the raw encoding is still readable, as far as the ROM is ASCII. */
	map = charlcd_charmap_for(screen->display, &screen->modes);
	if (charlcd_is_raw(character) && code <= '~' && charlcd_charmap_exact(&map, code) == code)
		return code;
	return CHARLCD_REPLACEMENT;
}

/* A cell as UTF-8, with a sliding row read whole. Returns its length; 0 past the row's end. */
unsigned int charlcd_view_text(const struct charlcd_screen *screen, unsigned int row,
			       unsigned int column, u8 *text)
{
	static const struct charlcd_view unslid;
	struct charlcd_cell cell;
	unsigned int i, length;

	if (column >= screen->columns && column >= screen->lines[row].length)
		return 0;

	cell = charlcd_view_cell(&unslid, screen, row, column);
	length = charlcd_utf8_encode(charlcd_view_unicode(screen, cell.character), text);
	for (i = 0; i < CHARLCD_MAX_MARKS; i++)
		if (cell.marks[i] && !charlcd_is_raw_mark(cell.marks[i]))
			length += charlcd_utf8_encode(cell.marks[i], text + length);
	return length;
}
