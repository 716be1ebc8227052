/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _CHARLCD_VIEW_H
#define _CHARLCD_VIEW_H

#include "window.h"

/* How marquees move: a step every @step_ms, or never if that is 0, after @pause_ms at the start. */
struct charlcd_pace {
	unsigned int step_ms;
	unsigned int pause_ms;
};

ktime_t charlcd_view_slide(struct charlcd_window *window, ktime_t now,
			   const struct charlcd_pace *pace);
bool charlcd_view_slides(const struct charlcd_window *window, unsigned int row);
unsigned int charlcd_view_offset(const struct charlcd_window *window, unsigned int row, bool slid);
bool charlcd_view_row_moves(const struct charlcd_window *window, unsigned int row);
unsigned int charlcd_view_indent(const struct charlcd_window *window, unsigned int row,
				 unsigned int used);
struct charlcd_cell charlcd_view_cell(const struct charlcd_window *window, unsigned int row,
				      unsigned int column, bool slid);
bool charlcd_view_cursor(const struct charlcd_window *window, u8 *row, u8 *column);

#endif
