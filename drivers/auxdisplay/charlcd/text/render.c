// SPDX-License-Identifier: GPL-2.0
/* From the screen's characters to a frame of the display's codes. */

#include <linux/minmax.h>

#include "big.h"
#include "charmap.h"
#include "render.h"
#include "slots.h"
#include "unicode.h"

/* No font has this code; it stands for a character that waits for a slot. */
#define CHARLCD_UNDECIDED	U16_MAX

struct charlcd_renderer {
	struct charlcd_frame *frame;
	const struct charlcd_screen *screen;
	const struct charlcd_view *view;
	struct charlcd_charmap map;
	struct charlcd_glyph_requests requests;
	bool undecided;
};

typedef void (*charlcd_cell_fn)(struct charlcd_renderer *renderer, struct charlcd_cell cell,
				struct charlcd_code *code);

static void charlcd_render_from_font(struct charlcd_renderer *renderer, struct charlcd_cell cell,
				     struct charlcd_code *code)
{
	unsigned int slot = cell.character - CHARLCD_GLYPH;
	int found;

	if (cell.character < CHARLCD_GLYPH) {
		found = charlcd_charmap_alike(&renderer->map, cell.character);
		code->code = found < 0 ? CHARLCD_UNDECIDED : found;
		renderer->undecided |= found < 0;
		if (cell.marks[0])
			charlcd_charmap_marks(&renderer->map, &cell, code);
	} else if (renderer->frame->glyphs_user & BIT(slot)) {
		*code = (struct charlcd_code){ .code = slot, .is_glyph = true };
	} else if (renderer->screen->glyphs_user & BIT(slot)) {
		code->code = '?';
	}
	code->blink = cell.blink;
}

static void charlcd_render_request(struct charlcd_renderer *renderer, struct charlcd_cell cell,
				struct charlcd_code *code)
{
	const u8 *drawing = charlcd_unicode_drawing(cell.character);

	if (drawing)
		charlcd_slots_request(&renderer->requests, renderer->frame, drawing);
}

/* A bar with a piece missing is worse than a letter without its accent. */
static void charlcd_render_request_block(struct charlcd_renderer *renderer, struct charlcd_cell cell,
				      struct charlcd_code *code)
{
	if (charlcd_unicode_is_block(cell.character))
		charlcd_render_request(renderer, cell, code);
}

static void charlcd_render_decide(struct charlcd_renderer *renderer, struct charlcd_cell cell,
				  struct charlcd_code *code)
{
	const u8 *drawing = charlcd_unicode_drawing(cell.character);
	int slot = drawing ? charlcd_slots_find(renderer->frame, drawing) : -1;

	code->is_glyph = slot >= 0;
	code->code = slot >= 0 ? slot : charlcd_charmap_nearest(&renderer->map, cell.character);
}

/* Visit each cell in sight whose code is @only so far. */
static void charlcd_render_each(struct charlcd_renderer *renderer, u16 only, charlcd_cell_fn visit)
{
	const struct charlcd_screen *screen = renderer->screen;
	const struct charlcd_view *view = renderer->view;
	unsigned int row, column;

	for (row = 0; row < screen->rows; row++) {
		for (column = 0; column < screen->columns; column++) {
			struct charlcd_code *code = &renderer->frame->cells[row][column];

			if (code->code == only)
				visit(renderer, charlcd_view_cell(view, screen, row, column), code);
		}
	}
}

static void charlcd_render_text(struct charlcd_renderer *renderer,
				const struct charlcd_frame *before)
{
	const struct charlcd_display *display = renderer->screen->display;
	const struct charlcd_modes *modes = &renderer->frame->modes;

	charlcd_render_each(renderer, ' ', charlcd_render_from_font);
	if (!renderer->undecided)
		return;

	if (modes->font->flags & CHARLCD_FONT_LENDS &&
	    (!display->can_lend || display->can_lend(modes))) {
		charlcd_render_each(renderer, CHARLCD_UNDECIDED, charlcd_render_request_block);
		charlcd_render_each(renderer, CHARLCD_UNDECIDED, charlcd_render_request);
		charlcd_slots_allot(&renderer->requests, renderer->frame, before);
	}
	charlcd_render_each(renderer, CHARLCD_UNDECIDED, charlcd_render_decide);
}

static void charlcd_render_big(struct charlcd_frame *frame, const struct charlcd_screen *screen,
			       const struct charlcd_view *view)
{
	unsigned int row, column;

	for (row = 0; row < screen->rows; row++)
		for (column = 0; column < screen->columns; column++)
			charlcd_big_draw(frame, row, column,
					 charlcd_view_cell(view, screen, row, column));
	frame->cursor_row = frame->cursor_row * CHARLCD_BIG_ROWS + 1;
	frame->cursor_column *= CHARLCD_BIG_COLUMNS;
}

static void charlcd_render_blank(struct charlcd_frame *frame, const struct charlcd_screen *screen)
{
	const struct charlcd_font *font = screen->modes.font;
	unsigned int row, column;

	memset(frame, 0, sizeof(*frame));
	frame->modes = screen->modes;
	frame->rows = charlcd_font_rows(screen->display, font);
	frame->columns = charlcd_font_columns(screen->display, font);
	for (row = 0; row < frame->rows; row++)
		for (column = 0; column < frame->columns; column++)
			frame->cells[row][column] = CHARLCD_BLANK_CODE;

	if (screen->big) {
		charlcd_big_load_glyphs(frame);
	} else if (font->flags & CHARLCD_FONT_GLYPHS) {
		memcpy(frame->glyphs, screen->glyphs, sizeof(frame->glyphs));
		frame->glyphs_user = screen->glyphs_user;
		frame->glyphs_used = screen->glyphs_user;
	}
}

/* A display's own blinking belongs to a place on the glass, and is slow to move from it. */
static bool charlcd_display_blinks_row(const struct charlcd_screen *screen, unsigned int row)
{
	if (screen->big)
		row = min_t(unsigned int, row / CHARLCD_BIG_ROWS, screen->rows - 1);
	return screen->display->blink_step_ms && screen->modes.blink_ms &&
	       !charlcd_view_row_moves(screen, row);
}

/*
 * Do the blinking that the display cannot: take the cells away if they are
 * @hidden just now. Their slots stay lent. True if the frame has any to do.
 */
static bool charlcd_render_blink(struct charlcd_frame *frame, const struct charlcd_screen *screen,
				 bool hidden)
{
	bool blinking = false, steady = !frame->modes.blink_ms;
	unsigned int row, column;

	if (frame->modes.block && !(screen->display->flags & CHARLCD_DISPLAY_FLASHES_CURSOR)) {
		frame->modes.block = steady || !hidden;
		blinking = true;
	}
	for (row = 0; row < frame->rows; row++) {
		if (charlcd_display_blinks_row(screen, row))
			continue;

		for (column = 0; column < frame->columns; column++) {
			struct charlcd_code *code = &frame->cells[row][column];

			blinking |= code->blink;
			if (code->blink && hidden && !steady)
				*code = CHARLCD_BLANK_CODE;
			code->blink = false;
		}
	}
	return blinking && !steady;
}

/*
 * @before is the last frame, whose slots are kept where they can be. Returns true
 * if the class must blink some of the frame, which is left out if @blink_hidden.
 */
bool charlcd_render(struct charlcd_frame *frame, const struct charlcd_screen *screen,
		    const struct charlcd_view *view, const struct charlcd_frame *before,
		    bool blink_hidden)
{
	const struct charlcd_display *display = screen->display;
	struct charlcd_renderer renderer = {
		.frame = frame,
		.screen = screen,
		.view = view,
		.map = charlcd_charmap_for(display, &screen->modes),
	};
	struct charlcd_modes *modes = &frame->modes;
	bool shown = screen->modes.on || display->flags & CHARLCD_DISPLAY_SWITCHES_OFF;

	charlcd_render_blank(frame, screen);
	modes->has_pixels &= shown;
	if (modes->has_pixels) {
		memcpy(frame->pixels, screen->pixels, sizeof(frame->pixels));
		shown = !(display->flags & CHARLCD_DISPLAY_PIXELS_ALONE);
	}

	if (!shown || !charlcd_view_cursor(view, screen, &frame->cursor_row,
					   &frame->cursor_column)) {
		modes->underline = false;
		modes->block = false;
	}

	if (shown && screen->big)
		charlcd_render_big(frame, screen, view);
	else if (shown)
		charlcd_render_text(&renderer, before);
	return charlcd_render_blink(frame, screen, blink_hidden);
}
