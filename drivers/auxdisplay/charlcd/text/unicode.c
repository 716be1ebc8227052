// SPDX-License-Identifier: GPL-2.0
/* What is known about a character, whatever the display. */

#include <linux/bsearch.h>
#include <linux/kernel.h>

#include "unicode.h"

/* Each table is sorted by its first member, which is a u32. */
struct charlcd_span {
	u32 first;
	u32 last;
	enum charlcd_unicode_kind kind;
};

struct charlcd_composition {
	u32 base_and_mark;
	u16 composed;
};

struct charlcd_stand_ins {
	u32 character;
	u16 look_alikes[3];
	u16 simpler;
};

struct charlcd_drawing {
	u32 character;
	u8 rows[CHARLCD_GLYPH_ROWS];
};

#include "unicode-tables.h"

static int charlcd_compare_key(const void *key, const void *entry)
{
	u32 wanted = *(const u32 *)key, found = *(const u32 *)entry;

	return (wanted > found) - (wanted < found);
}

static const void *charlcd_find(const void *table, size_t table_size, size_t entry_size, u32 key)
{
	return bsearch(&key, table, table_size / entry_size, entry_size, charlcd_compare_key);
}

static int charlcd_compare_span(const void *key, const void *entry)
{
	const struct charlcd_span *span = entry;
	u32 character = *(const u32 *)key;

	return (character > span->last) - (character < span->first);
}

enum charlcd_unicode_kind charlcd_unicode_kind(u32 character)
{
	const struct charlcd_span *span;

	span = bsearch(&character, charlcd_spans, ARRAY_SIZE(charlcd_spans), sizeof(*span),
		       charlcd_compare_span);
	return span ? span->kind : CHARLCD_PRINTING;
}

/* Add a mark to a cell, as one character if Unicode has one. False if it is full. */
bool charlcd_unicode_join(struct charlcd_cell *cell, u16 mark)
{
	const struct charlcd_composition *composition = NULL;
	unsigned int i;

	if (cell->character <= U16_MAX)
		composition = charlcd_find(charlcd_compositions, sizeof(charlcd_compositions),
					   sizeof(*composition), (u32)cell->character << 16 | mark);
	if (composition) {
		cell->character = composition->composed;
		return true;
	}

	for (i = 0; i < CHARLCD_MAX_MARKS; i++) {
		if (!cell->marks[i]) {
			cell->marks[i] = mark;
			return true;
		}
	}
	return false;
}

static const struct charlcd_stand_ins *charlcd_stand_ins_for(u32 character)
{
	return charlcd_find(charlcd_stand_ins, sizeof(charlcd_stand_ins),
			    sizeof(charlcd_stand_ins[0]), character);
}

/* Characters that a reader would take for this one, best first; 0 after the last. */
u32 charlcd_unicode_look_alike(u32 character, unsigned int index)
{
	const struct charlcd_stand_ins *found = charlcd_stand_ins_for(character);

	return found && index < ARRAY_SIZE(found->look_alikes) ? found->look_alikes[index] : 0;
}

/* One step towards ASCII: an accent less, or a transliteration; 0 if there is none. */
u32 charlcd_unicode_simpler(u32 character)
{
	const struct charlcd_stand_ins *found = charlcd_stand_ins_for(character);

	return found ? found->simpler : 0;
}

/* The rows to put in a glyph slot, or NULL. */
const u8 *charlcd_unicode_drawing(u32 character)
{
	const struct charlcd_drawing *found;

	found = charlcd_find(charlcd_drawings, sizeof(charlcd_drawings), sizeof(*found), character);
	return found ? found->rows : NULL;
}
