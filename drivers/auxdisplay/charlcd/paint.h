/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _CHARLCD_PAINT_H
#define _CHARLCD_PAINT_H

#include "text/cell.h"

int charlcd_paint(struct charlcd_display *display, struct charlcd_frame *sent,
		  const struct charlcd_frame *frame, enum charlcd_resync resync);

#endif
