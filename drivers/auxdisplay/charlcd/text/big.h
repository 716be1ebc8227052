/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _CHARLCD_BIG_H
#define _CHARLCD_BIG_H

#include "cell.h"

/* The cells that a big character takes, with the gap after it. */
#define CHARLCD_BIG_ROWS	2
#define CHARLCD_BIG_COLUMNS	4

/* The mark for punctuation that fits in the gap, be it UTF-8 or a ROM code; else 0. */
static inline u16 charlcd_big_narrow_mark(u32 character)
{
	u32 plain = charlcd_is_raw(character) ? (u8)character : character;

	return plain == ':' || plain == '.' || plain == ',' ? plain : 0;
}

void charlcd_big_load_glyphs(struct charlcd_frame *frame);
void charlcd_big_draw(struct charlcd_frame *frame, unsigned int row, unsigned int column,
		      struct charlcd_cell cell);

#endif
