/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _CHARLCD_READ_H
#define _CHARLCD_READ_H

#include "screen.h"
#include "utf8.h"

/* The most that charlcd_read_text() stores. */
#define CHARLCD_CELL_TEXT_MAX	(CHARLCD_UTF8_MAX * (1 + CHARLCD_MAX_MARKS))

unsigned int charlcd_read_begin(struct charlcd_screen *screen);
unsigned int charlcd_read_text(const struct charlcd_screen *screen, unsigned int row,
			       unsigned int column, u8 *text);
u32 charlcd_read_hash(struct charlcd_screen *screen);

#endif
