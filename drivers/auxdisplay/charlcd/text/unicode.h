/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _CHARLCD_UNICODE_H
#define _CHARLCD_UNICODE_H

#include "cell.h"

enum charlcd_unicode_kind {
	CHARLCD_PRINTING,
	CHARLCD_MARK,
	CHARLCD_INVISIBLE,
};

enum charlcd_unicode_kind charlcd_unicode_kind(u32 character);
bool charlcd_unicode_join(struct charlcd_cell *cell, u16 mark);
u32 charlcd_unicode_look_alike(u32 character, unsigned int index);
u32 charlcd_unicode_simpler(u32 character);
const u8 *charlcd_unicode_drawing(u32 character);

static inline bool charlcd_unicode_is_block(u32 character)
{
	return character >= 0x2580 && character <= 0x259f;
}

#endif
