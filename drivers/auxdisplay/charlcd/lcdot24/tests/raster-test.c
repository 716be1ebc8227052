// SPDX-License-Identifier: GPL-2.0
/* The fonts, and drawing a frame into the display's RAM. */

#include <kunit/test.h>

#include "../fonts.c"
#include "../raster.c"

static struct charlcd_frame *blank_frame(struct kunit *test, const struct charlcd_font *font)
{
	struct charlcd_frame *frame = kunit_kzalloc(test, sizeof(*frame), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, frame);
	frame->modes.font = font;
	frame->rows = font->rows;
	frame->columns = font->columns;
	return frame;
}

static unsigned int dark_dots(const struct charlcd_frame *frame)
{
	u8 ram[LCDOT24_RAM_BYTES];

	lcdot24_raster_draw(ram, frame);
	return memweight(ram, sizeof(ram));
}

static unsigned int code_of(const struct charlcd_font *font, u16 character)
{
	const struct charlcd_range *range = font->charset->ranges;

	for (; range < font->charset->ranges + font->charset->range_count; range++)
		if (character >= range->first && character < range->first + range->count)
			return range->code + character - range->first;
	return 0;
}

/* Table 5.5. */
static void corners_are_where_the_datasheet_has_them(struct kunit *test)
{
	static const struct { u8 x, y, byte, bit; } dots[] = {
		{ 0, 0, 4, 3 }, { 35, 0, 0, 0 }, { 0, 1, 8, 7 }, { 35, 1, 4, 4 },
		{ 0, 23, 107, 7 }, { 35, 23, 103, 4 },
	};
	u8 ram[LCDOT24_RAM_BYTES];
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(dots); i++) {
		struct charlcd_frame *frame = blank_frame(test, lcdot24_fonts);

		frame->modes.has_pixels = true;
		frame->pixels[5 * dots[i].y + dots[i].x / 8] = 0x80 >> dots[i].x % 8;
		/* The padding of a row is no part of the picture. */
		frame->pixels[5 * dots[i].y + 4] |= 0x0f;
		lcdot24_raster_draw(ram, frame);
		KUNIT_EXPECT_EQ(test, ram[dots[i].byte], BIT(dots[i].bit));
		KUNIT_EXPECT_EQ(test, dark_dots(frame), 1);
	}
}

static void ranges_are_sorted_and_inside_their_tables(struct kunit *test)
{
	unsigned int id, i;

	for (id = 0; id < LCDOT24_FONTS; id++) {
		const struct charlcd_charset *charset = lcdot24_fonts[id].charset;
		unsigned int next = ' ';

		for (i = 0; i < charset->range_count; i++) {
			const struct charlcd_range *range = &charset->ranges[i];

			KUNIT_EXPECT_GE(test, range->first, next);
			KUNIT_EXPECT_GE(test, range->code, ' ');
			KUNIT_EXPECT_LE(test, range->code + range->count - ' ',
					lcdot24_faces[id].length / lcdot24_faces[id].height);
			next = range->first + range->count;
		}
	}
}

static void every_font_draws_each_script(struct kunit *test)
{
	/* One of each: Latin-1, Polish, Greek, Cyrillic, Hebrew, quote, euro, arrow, block. */
	static const u16 characters[] = {
		0x00e9, 0x0142, 0x03a9, 0x0416, 0x05d0, 0x201c, 0x20ac, 0x2192, 0x2588,
	};
	unsigned int id, i;

	for (id = 0; id < LCDOT24_FONTS; id++) {
		struct charlcd_frame *frame = blank_frame(test, &lcdot24_fonts[id]);

		KUNIT_EXPECT_EQ(test, code_of(&lcdot24_fonts[id], 0xe9), 0xe9);
		for (i = 0; i < ARRAY_SIZE(characters); i++) {
			frame->cells[0][0].code = code_of(&lcdot24_fonts[id], characters[i]);
			KUNIT_EXPECT_GT_MSG(test, dark_dots(frame), 2, "%04x", characters[i]);
		}
	}
}

static void full_glyphs_tile_the_grid_of_every_font(struct kunit *test)
{
	static const unsigned int dots[] = { 36 * 24, 35 * 24, 36 * 18, 36 * 13, 30 * 20 };
	unsigned int id, i;

	for (id = 0; id < LCDOT24_FONTS; id++) {
		struct charlcd_frame *frame = blank_frame(test, &lcdot24_fonts[id]);

		memset(frame->glyphs[0], 0x1f, CHARLCD_GLYPH_ROWS);
		for (i = 0; i < frame->rows * frame->columns; i++)
			frame->cells[i / frame->columns][i % frame->columns].is_glyph = true;
		KUNIT_EXPECT_EQ(test, dark_dots(frame), dots[id]);
	}
}

static struct kunit_case raster_cases[] = {
	KUNIT_CASE(corners_are_where_the_datasheet_has_them),
	KUNIT_CASE(ranges_are_sorted_and_inside_their_tables),
	KUNIT_CASE(every_font_draws_each_script),
	KUNIT_CASE(full_glyphs_tile_the_grid_of_every_font),
	{ }
};

static struct kunit_suite raster_suite = {
	.name = "lcdot24-raster",
	.test_cases = raster_cases,
};

kunit_test_suite(raster_suite);
