/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _LCDOT24_RASTER_H
#define _LCDOT24_RASTER_H

#include "fonts.h"

#define LCDOT24_RAM_BYTES	(LCDOT24_WIDTH * LCDOT24_HEIGHT / 8)

void lcdot24_raster_draw(u8 ram[LCDOT24_RAM_BYTES], const struct charlcd_frame *frame);
void lcdot24_raster_flatten(struct charlcd_frame *frame);

#endif
