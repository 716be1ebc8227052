// SPDX-License-Identifier: GPL-2.0
/* Which part of each row a window shows: rows may slide, be turned, or be aligned. */

#include <linux/jhash.h>
#include <linux/minmax.h>

#include "view.h"

/* Blanks between the end of a sliding row and its start. */
#define CHARLCD_MARQUEE_GAP	3

bool charlcd_view_slides(const struct charlcd_window *window, unsigned int row)
{
	return window->lines[row].length > window->columns;
}

/* Every row is seen as a ring; this is its length. */
static unsigned int charlcd_view_ring(const struct charlcd_window *window, unsigned int row)
{
	return charlcd_view_slides(window, row) ? window->lines[row].length + CHARLCD_MARQUEE_GAP :
						  CHARLCD_RING_CELLS;
}

/* How far the row has slid or is turned; with a marquee at its start unless @slid. */
unsigned int charlcd_view_offset(const struct charlcd_window *window, unsigned int row, bool slid)
{
	if (!charlcd_view_slides(window, row))
		return window->shift;
	return slid ? window->marquees[row].offset : 0;
}

/* Whether the row's cells travel over the glass: they slide, scroll or are being turned. */
bool charlcd_view_row_moves(const struct charlcd_window *window, unsigned int row)
{
	return charlcd_view_slides(window, row) || charlcd_window_scrolls(window) || window->turned;
}

/* The blanks before a row whose text takes @used cells of the display. */
unsigned int charlcd_view_indent(const struct charlcd_window *window, unsigned int row,
				 unsigned int used)
{
	if (window->spec.align == CHARLCD_ALIGN_LEFT || charlcd_view_slides(window, row))
		return 0;
	return (window->width - used) / (window->spec.align == CHARLCD_ALIGN_CENTER ? 2 : 1);
}

static bool charlcd_view_row_is_in_sight(const struct charlcd_window *window, unsigned int row)
{
	unsigned int rows = charlcd_size_rows(window->spec.size);

	return window->height && memchr_inv(&window->in_sight[window->spec.y + row * rows], 0,
					    rows * sizeof(window->in_sight[0]));
}

static ktime_t charlcd_marquee_due(const struct charlcd_marquee *marquee,
				   const struct charlcd_pace *pace)
{
	if (!pace->step_ms)
		return KTIME_MAX;
	return ktime_add_ms(marquee->moved, marquee->offset ? pace->step_ms :
							      max(pace->step_ms, pace->pause_ms));
}

/*
 * Move each long row on by a cell if its step is due. A row with new text starts from
 * its beginning, and one that is covered waits. Returns when the next step is due, or
 * KTIME_MAX.
 */
ktime_t charlcd_view_slide(struct charlcd_window *window, ktime_t now,
			   const struct charlcd_pace *pace)
{
	ktime_t next = KTIME_MAX;
	unsigned int row;

	for (row = 0; row < window->rows; row++) {
		const struct charlcd_line *line = &window->lines[row];
		struct charlcd_marquee *marquee = &window->marquees[row];
		ktime_t due = charlcd_marquee_due(marquee, pace);
		u32 hash;

		if (!charlcd_view_slides(window, row)) {
			marquee->hash = 0;
			continue;
		}
		if (!charlcd_view_row_is_in_sight(window, row))
			continue;

		hash = jhash(line->cells, line->length * sizeof(line->cells[0]), 0) ?: 1;
		if (hash != marquee->hash) {
			*marquee = (struct charlcd_marquee){ .hash = hash, .moved = now };
		} else if (due <= now) {
			marquee->offset = (marquee->offset + 1) % charlcd_view_ring(window, row);
			/* Keep the pace, unless a whole step has been missed. */
			marquee->moved = ktime_add_ms(due, pace->step_ms) <= now ? now : due;
		}
		next = min(next, charlcd_marquee_due(marquee, pace));
	}
	return next;
}

/* The cell at a place in the window, before alignment. Marquees are at their start unless @slid. */
struct charlcd_cell charlcd_view_cell(const struct charlcd_window *window, unsigned int row,
				      unsigned int column, bool slid)
{
	column += charlcd_view_offset(window, row, slid);
	return charlcd_window_cell(window, row, column % charlcd_view_ring(window, row));
}

/* Where the window shows its cursor, before alignment; false if it is turned out of sight. */
bool charlcd_view_cursor(const struct charlcd_window *window, u8 *row, u8 *column)
{
	unsigned int ring, place = window->cursor.column;

	*row = min_t(u8, window->cursor.row, window->rows - 1);
	ring = charlcd_view_ring(window, *row);
	place = min(place, (charlcd_view_slides(window, *row) ? ring : window->columns) - 1);
	place = (place + ring - charlcd_view_offset(window, *row, true) % ring) % ring;
	*column = place;
	return place < window->columns;
}
