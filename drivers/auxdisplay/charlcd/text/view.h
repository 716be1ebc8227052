/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _CHARLCD_VIEW_H
#define _CHARLCD_VIEW_H

#include <linux/ktime.h>

#include "screen.h"
#include "utf8.h"

/* The most that charlcd_view_text() stores. */
#define CHARLCD_CELL_TEXT_MAX	(CHARLCD_UTF8_MAX * (1 + CHARLCD_MAX_MARKS))

/**
 * struct charlcd_marquee - a row that slides
 * @offset: how many cells it has slid
 * @hash: of its text, to tell when there is another; 0 if the row does not slide
 * @moved: when it took its last step, or got its text
 */
struct charlcd_marquee {
	u16 offset;
	u32 hash;
	ktime_t moved;
};

struct charlcd_view {
	struct charlcd_marquee rows[CHARLCD_MAX_ROWS];
};

ktime_t charlcd_view_slide(struct charlcd_view *view, const struct charlcd_screen *screen,
			   ktime_t now, unsigned int step_ms);
bool charlcd_view_row_moves(const struct charlcd_screen *screen, unsigned int row);
struct charlcd_cell charlcd_view_cell(const struct charlcd_view *view,
				      const struct charlcd_screen *screen, unsigned int row,
				      unsigned int column);
bool charlcd_view_cursor(const struct charlcd_view *view, const struct charlcd_screen *screen,
			 u8 *row, u8 *column);
unsigned int charlcd_view_text(const struct charlcd_screen *screen, unsigned int row,
			       unsigned int column, u8 *text);

#endif
