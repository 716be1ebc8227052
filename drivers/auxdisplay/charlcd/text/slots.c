// SPDX-License-Identifier: GPL-2.0
/* Lending the glyph slots that the user does not hold to characters that the font lacks. */

#include <linux/bitops.h>
#include <linux/errno.h>

#include "slots.h"

static bool charlcd_same_drawing(const u8 *a, const u8 *b)
{
	return !memcmp(a, b, CHARLCD_GLYPH_ROWS);
}

/* First come, first served. */
void charlcd_slots_request(struct charlcd_glyph_requests *requests, const struct charlcd_frame *frame,
			const u8 *drawing)
{
	unsigned int i;

	for (i = 0; i < requests->count; i++)
		if (charlcd_same_drawing(requests->drawings[i], drawing))
			return;
	if (requests->count + hweight8(frame->glyphs_user) < CHARLCD_GLYPH_SLOTS)
		requests->drawings[requests->count++] = drawing;
}

/* The slot that is lent to a drawing, or -ENOENT. */
int charlcd_slots_find(const struct charlcd_frame *frame, const u8 *drawing)
{
	unsigned int slot;

	for (slot = 0; slot < CHARLCD_GLYPH_SLOTS; slot++)
		if (frame->glyphs_used & ~frame->glyphs_user & BIT(slot) &&
		    charlcd_same_drawing(frame->glyphs[slot], drawing))
			return slot;
	return -ENOENT;
}

static void charlcd_slots_lend(struct charlcd_frame *frame, unsigned int slot, const u8 *drawing)
{
	memcpy(frame->glyphs[slot], drawing, CHARLCD_GLYPH_ROWS);
	frame->glyphs_used |= BIT(slot);
}

void charlcd_slots_allot(struct charlcd_glyph_requests *requests, struct charlcd_frame *frame,
			 const struct charlcd_frame *before)
{
	unsigned int i;

	/* A drawing that is in the display already stays where it is. */
	for (i = 0; i < requests->count; i++) {
		int slot = charlcd_slots_find(before, requests->drawings[i]);

		if (slot >= 0 && !(frame->glyphs_used & BIT(slot))) {
			charlcd_slots_lend(frame, slot, requests->drawings[i]);
			requests->drawings[i] = NULL;
		}
	}

	/* The others prefer a slot that no cell shows, which saves blanking it first. */
	for (i = 0; i < requests->count; i++) {
		u8 free = ~frame->glyphs_used, unseen = free & ~before->glyphs_used;

		if (requests->drawings[i])
			charlcd_slots_lend(frame, __ffs(unseen ?: free), requests->drawings[i]);
	}
}
