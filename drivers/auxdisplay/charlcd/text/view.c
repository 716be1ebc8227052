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
	return charlcd_view_slides(screen, row) ? view->rows[row].offset : screen->shift;
}

/* Whether the row's cells travel over the glass: they slide, scroll or are being turned. */
bool charlcd_view_row_moves(const struct charlcd_screen *screen, unsigned int row)
{
	return charlcd_view_slides(screen, row) || charlcd_screen_scrolls(screen) || screen->turned;
}

/*
 * Move each long row on by a cell if its step is due. A row with new text starts from
 * its beginning, and waits a whole step. Returns when the next is due, or KTIME_MAX.
 */
ktime_t charlcd_view_slide(struct charlcd_view *view, const struct charlcd_screen *screen,
			   ktime_t now, unsigned int step_ms)
{
	ktime_t next = KTIME_MAX;
	unsigned int row;

	for (row = 0; row < screen->rows; row++) {
		const struct charlcd_line *line = &screen->lines[row];
		struct charlcd_marquee *marquee = &view->rows[row];
		ktime_t due = ktime_add_ms(marquee->moved, step_ms);
		u32 hash;

		if (!charlcd_view_slides(screen, row)) {
			marquee->hash = 0;
			continue;
		}

		hash = jhash(line->cells, line->length * sizeof(line->cells[0]), 0) ?: 1;
		if (hash != marquee->hash) {
			*marquee = (struct charlcd_marquee){ .hash = hash, .moved = now };
		} else if (due <= now) {
			marquee->offset = (marquee->offset + 1) % charlcd_view_ring(screen, row);
			/* Keep the pace, unless a whole step has been missed. */
			marquee->moved = ktime_add_ms(due, step_ms) <= now ? now : due;
		}
		next = min(next, ktime_add_ms(marquee->moved, step_ms));
	}
	return next;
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
