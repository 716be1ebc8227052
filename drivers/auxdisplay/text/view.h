/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _CHARLCD_VIEW_H
#define _CHARLCD_VIEW_H

#include "screen.h"
#include "utf8.h"

/* The most that charlcd_view_text() stores. */
#define CHARLCD_CELL_TEXT_MAX	(CHARLCD_UTF8_MAX * (1 + CHARLCD_MAX_MARKS))

/**
 * struct charlcd_view - how far the marquee has slid each row
 * @offset: in cells
 * @hash: of the text that was slid, to tell when there is another
 */
struct charlcd_view {
	u16 offset[CHARLCD_MAX_ROWS];
	u32 hash[CHARLCD_MAX_ROWS];
};

bool charlcd_view_follow(struct charlcd_view *view, const struct charlcd_screen *screen, bool step);
struct charlcd_cell charlcd_view_cell(const struct charlcd_view *view,
				      const struct charlcd_screen *screen, unsigned int row,
				      unsigned int column);
bool charlcd_view_cursor(const struct charlcd_view *view, const struct charlcd_screen *screen,
			 u8 *row, u8 *column);
unsigned int charlcd_view_text(const struct charlcd_screen *screen, unsigned int row,
			       unsigned int column, u8 *text);

#endif
