// SPDX-License-Identifier: GPL-2.0
/*
 * The big font. A cell is cut into three bands, and seven slots hold every way
 * of darkening them, so two rows of three cells are a grid of 3x6 large dots.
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
static const u32 charlcd_big_shapes[] = {
	['0'] = 0755557, ['1'] = 0622227, ['2'] = 0717447, ['3'] = 0717117, ['4'] = 0557111,
	['5'] = 0747117, ['6'] = 0747557, ['7'] = 0711111, ['8'] = 0757557, ['9'] = 0757117,
	['A'] = 0257555, ['B'] = 0656556, ['C'] = 0744447, ['D'] = 0655556, ['E'] = 0746447,
	['F'] = 0746444, ['G'] = 0344553, ['H'] = 0557555, ['I'] = 0722227, ['J'] = 0111152,
	['K'] = 0556655, ['L'] = 0444447, ['M'] = 0777555, ['N'] = 0655555, ['O'] = 0255552,
	['P'] = 0757444, ['Q'] = 0255563, ['R'] = 0656555, ['S'] = 0342116, ['T'] = 0722222,
	['U'] = 0555557, ['V'] = 0555522, ['W'] = 0555775, ['X'] = 0552255, ['Y'] = 0552222,
	['Z'] = 0712447, ['-'] = 0007000, ['+'] = 0027200, ['%'] = 0412241, ['/'] = 0112244,
	['?'] = 0713202, ['!'] = 0222002, ['='] = 0070070, [':'] = 0020020, ['.'] = 0000002,
	[','] = 0000024, [CHARLCD_DEGREE] = 0757000,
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

static u32 charlcd_big_shape(u32 character)
{
	if (charlcd_is_raw(character) && isascii(character))
		character = (u8)character;
	if (character >= CHARLCD_GLYPH)
		return 0;

	for (; character; character = charlcd_unicode_simpler(character)) {
		if (character < ARRAY_SIZE(charlcd_big_shapes) && charlcd_big_shapes[character])
			return charlcd_big_shapes[character];
		if (character == ' ')
			return 0;
	}
	return charlcd_big_shapes['?'];
}

/* The dark bands of one of a shape's six cells. */
static unsigned int charlcd_big_bands_of(u32 shape, unsigned int row, unsigned int column)
{
	unsigned int dots = shape >> ((row ? 0 : 9) + CHARLCD_BIG_DOTS - 1 - column);

	return (dots & 0100 ? 4 : 0) | (dots & 010 ? 2 : 0) | (dots & 01);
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
	u32 shape = charlcd_big_shape(cell.character);
	unsigned int x;

	top = &frame->cells[row * CHARLCD_BIG_ROWS][column * CHARLCD_BIG_COLUMNS];
	bottom = &frame->cells[row * CHARLCD_BIG_ROWS + 1][column * CHARLCD_BIG_COLUMNS];

	for (x = 0; x < CHARLCD_BIG_DOTS; x++) {
		unsigned int upper = charlcd_big_bands_of(shape, 0, x);
		unsigned int lower = charlcd_big_bands_of(shape, 1, x);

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
