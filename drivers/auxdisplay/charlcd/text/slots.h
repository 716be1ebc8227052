/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _CHARLCD_SLOTS_H
#define _CHARLCD_SLOTS_H

#include "cell.h"

/* The drawings that a frame asks for, as many as its free slots can hold. */
struct charlcd_glyph_requests {
	const u8 *drawings[CHARLCD_GLYPH_SLOTS];
	unsigned int count;
};

void charlcd_slots_request(struct charlcd_glyph_requests *requests, const struct charlcd_frame *frame,
			const u8 *drawing);
void charlcd_slots_allot(struct charlcd_glyph_requests *requests, struct charlcd_frame *frame,
			 const struct charlcd_frame *before);
int charlcd_slots_find(const struct charlcd_frame *frame, const u8 *drawing);

#endif
