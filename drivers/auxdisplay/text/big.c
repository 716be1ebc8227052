// SPDX-License-Identifier: GPL-2.0
/*
 * The big font. A cell is cut into three bands, and seven slots hold every way
 * of darkening them, so two rows of three cells are a grid of 3x5 large dots.
 * The eighth slot holds the point that punctuation is made of.
 */

#include <linux/ctype.h>
#include <linux/kernel.h>

#include "big.h"
#include "unicode.h"

#define CHARLCD_BIG_DOTS	3
#define CHARLCD_BIG_POINT	7
#define CHARLCD_DEGREE		0xb0

/* An octal digit for each row of dots, from the top; 4 is the left dot. */
static const u16 charlcd_big_shapes[] = {
	['0'] = 075557, ['1'] = 062227, ['2'] = 071747, ['3'] = 071717, ['4'] = 055711,
	['5'] = 074717, ['6'] = 074757, ['7'] = 071111, ['8'] = 075757, ['9'] = 075717,
	['A'] = 025755, ['B'] = 065656, ['C'] = 074447, ['D'] = 065556, ['E'] = 074647,
	['F'] = 074644, ['G'] = 034553, ['H'] = 055755, ['I'] = 072227, ['J'] = 011152,
	['K'] = 056655, ['L'] = 044447, ['M'] = 057755, ['N'] = 075555, ['O'] = 025552,
	['P'] = 075744, ['Q'] = 025573, ['R'] = 065655, ['S'] = 034216, ['T'] = 072222,
	['U'] = 055557, ['V'] = 055552, ['W'] = 055775, ['X'] = 055255, ['Y'] = 055222,
	['Z'] = 071247, ['-'] = 000700, ['+'] = 002720, ['%'] = 051245, ['/'] = 011244,
	['?'] = 071302, ['!'] = 022202, ['='] = 007070, [':'] = 002020, ['.'] = 000002,
	[','] = 000024, [CHARLCD_DEGREE] = 075700,
};

/* The band that each row of a glyph belongs to. */
static const u8 charlcd_big_bands[CHARLCD_GLYPH_ROWS] = { 4, 4, 4, 2, 2, 1, 1, 1 };
static const u8 charlcd_big_point[CHARLCD_GLYPH_ROWS] = { 0, 0, 0, 0x0e, 0x0e, 0x0e, 0, 0 };

void charlcd_big_load_glyphs(struct charlcd_frame *frame)
{
	unsigned int slot, row;

	for (slot = 0; slot < CHARLCD_BIG_POINT; slot++)
		for (row = 0; row < CHARLCD_GLYPH_ROWS; row++)
			if ((slot + 1) & charlcd_big_bands[row])
				frame->glyphs[slot][row] = GENMASK(CHARLCD_GLYPH_COLUMNS - 1, 0);
	memcpy(frame->glyphs[CHARLCD_BIG_POINT], charlcd_big_point, CHARLCD_GLYPH_ROWS);
	frame->glyphs_used = GENMASK(CHARLCD_GLYPH_SLOTS - 1, 0);
}

static u16 charlcd_big_shape(u32 character)
{
	if (charlcd_is_raw(character) && isascii(character))
		character = (u8)character;
	if (character == ' ' || character >= CHARLCD_GLYPH)
		return 0;

	for (; character; character = charlcd_unicode_simpler(character)) {
		u32 capital = character <= 'z' ? toupper(character) : character;

		if (capital < ARRAY_SIZE(charlcd_big_shapes) && charlcd_big_shapes[capital])
			return charlcd_big_shapes[capital];
		if (character == ' ')
			return 0;
	}
	return charlcd_big_shapes['?'];
}

static struct charlcd_code charlcd_big_piece(unsigned int slot, bool blink)
{
	return (struct charlcd_code){ .code = slot, .is_glyph = true, .blink = blink };
}

/* Draw the screen's cell at @row and @column into a frame that is blank there. */
void charlcd_big_draw(struct charlcd_frame *frame, unsigned int row, unsigned int column,
		      struct charlcd_cell cell)
{
	struct charlcd_code *top, *bottom;
	u16 shape = charlcd_big_shape(cell.character);
	unsigned int x;

	top = &frame->cells[row * CHARLCD_BIG_ROWS][column * CHARLCD_BIG_COLUMNS];
	bottom = &frame->cells[row * CHARLCD_BIG_ROWS + 1][column * CHARLCD_BIG_COLUMNS];

	for (x = 0; x < CHARLCD_BIG_DOTS; x++) {
		unsigned int dots = shape >> (CHARLCD_BIG_DOTS - 1 - x);
		unsigned int upper = (dots & 010000 ? 4 : 0) | (dots & 01000 ? 2 : 0) |
				     (dots & 0100 ? 1 : 0);
		unsigned int lower = (dots & 010 ? 6 : 0) | (dots & 01);

		if (upper)
			top[x] = charlcd_big_piece(upper - 1, cell.blink);
		if (lower)
			bottom[x] = charlcd_big_piece(lower - 1, cell.blink);
	}

	if (cell.marks[0] == ':')
		top[x] = charlcd_big_piece(CHARLCD_BIG_POINT, cell.marks_blink);
	if (cell.marks[0] == ':' || cell.marks[0] == '.')
		bottom[x] = charlcd_big_piece(CHARLCD_BIG_POINT, cell.marks_blink);
	if (cell.marks[0] == ',')
		bottom[x] = (struct charlcd_code){ .code = ',', .blink = cell.marks_blink };
}
