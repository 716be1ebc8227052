/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _CHARLCD_PAINT_H
#define _CHARLCD_PAINT_H

#include "text/cell.h"

/* No frame has a code of 0 that is not a glyph, so such a cell is always sent. */
#define CHARLCD_UNKNOWN_CODE	((struct charlcd_code){})

int charlcd_paint(struct charlcd_display *display, struct charlcd_frame *sent,
		  const struct charlcd_frame *frame, enum charlcd_resync resync);
int charlcd_paint_update(struct charlcd_display *display, struct charlcd_frame *sent,
			 struct charlcd_update *update, u8 lost_glyphs);

#endif
