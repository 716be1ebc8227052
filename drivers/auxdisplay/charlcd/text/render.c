// SPDX-License-Identifier: GPL-2.0
/* From a scene's characters to a frame of the display's codes. */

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
	const struct charlcd_scene *scene;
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

	if (charlcd_is_piece(cell.character)) {
		code->code = CHARLCD_UNDECIDED;
		renderer->undecided = true;
	} else if (cell.character < CHARLCD_GLYPH) {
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

static const u8 *charlcd_render_drawing(u32 character)
{
	return charlcd_is_piece(character) ? charlcd_big_drawing(character) :
					     charlcd_unicode_drawing(character);
}

static void charlcd_render_request(struct charlcd_renderer *renderer, struct charlcd_cell cell,
				struct charlcd_code *code)
{
	const u8 *drawing = charlcd_render_drawing(cell.character);

	if (drawing)
		charlcd_slots_request(&renderer->requests, renderer->frame, drawing);
}

/* A bar or a big digit with a piece missing is worse than a letter without its accent. */
static void charlcd_render_request_block(struct charlcd_renderer *renderer, struct charlcd_cell cell,
				      struct charlcd_code *code)
{
	if (charlcd_unicode_is_block(cell.character) || charlcd_is_piece(cell.character))
		charlcd_render_request(renderer, cell, code);
}

static void charlcd_render_decide(struct charlcd_renderer *renderer, struct charlcd_cell cell,
				  struct charlcd_code *code)
{
	const u8 *drawing = charlcd_render_drawing(cell.character);
	int slot = drawing ? charlcd_slots_find(renderer->frame, drawing) : -1;

	if (charlcd_is_piece(cell.character))
		cell.character = charlcd_big_stand_in(cell.character);
	code->is_glyph = slot >= 0;
	code->code = slot >= 0 ? slot : charlcd_charmap_nearest(&renderer->map, cell.character);
}

/* Visit each cell in sight whose code is @only so far. */
static void charlcd_render_each(struct charlcd_renderer *renderer, u16 only, charlcd_cell_fn visit)
{
	const struct charlcd_screen *screen = renderer->screen;
	unsigned int row, column;

	for (row = 0; row < screen->rows; row++) {
		for (column = 0; column < screen->columns; column++) {
			struct charlcd_code *code = &renderer->frame->cells[row][column];

			if (code->code == only)
				visit(renderer, renderer->scene->cells[row][column], code);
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

/* The user's glyphs keep their slots. Only big characters can take those that are out of sight. */
static u8 charlcd_render_user_slots(const struct charlcd_screen *screen,
				    const struct charlcd_scene *scene)
{
	unsigned int row, column;
	bool has_pieces = false;
	u8 in_sight = 0;

	for (row = 0; screen->glyphs_user && row < screen->rows; row++) {
		for (column = 0; column < screen->columns; column++) {
			u32 character = scene->cells[row][column].character;

			if (charlcd_is_piece(character))
				has_pieces = true;
			else if (character >= CHARLCD_GLYPH)
				in_sight |= BIT(character - CHARLCD_GLYPH);
		}
	}
	return has_pieces ? screen->glyphs_user & in_sight : screen->glyphs_user;
}

static void charlcd_render_blank(struct charlcd_frame *frame, const struct charlcd_screen *screen,
				 const struct charlcd_scene *scene)
{
	unsigned int row, column;

	memset(frame, 0, sizeof(*frame));
	frame->modes = scene->modes;
	frame->rows = screen->rows;
	frame->columns = screen->columns;
	frame->cursor_row = scene->cursor_row;
	frame->cursor_column = scene->cursor_column;
	for (row = 0; row < frame->rows; row++)
		for (column = 0; column < frame->columns; column++)
			frame->cells[row][column] = CHARLCD_BLANK_CODE;

	if (frame->modes.font->flags & CHARLCD_FONT_GLYPHS) {
		memcpy(frame->glyphs, screen->glyphs, sizeof(frame->glyphs));
		frame->glyphs_user = charlcd_render_user_slots(screen, scene);
		frame->glyphs_used = frame->glyphs_user;
	}
}

/*
 * Do the blinking that the display cannot: take the cells away if they are
 * @hidden just now. Their slots stay lent. True if the frame has any to do.
 */
static bool charlcd_render_blink(struct charlcd_frame *frame, const struct charlcd_display *display,
				 u8 moving_rows, bool hidden)
{
	bool blinking = false, steady = !frame->modes.blink_ms;
	unsigned int row, column;

	if (frame->modes.block && !(display->flags & CHARLCD_DISPLAY_FLASHES_CURSOR)) {
		frame->modes.block = steady || !hidden;
		blinking = true;
	}
	for (row = 0; row < frame->rows; row++) {
		/* A display's own blinking belongs to a place, and is slow to move from it. */
		if (display->blink_step_ms && !steady && !(moving_rows & BIT(row)))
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
		    const struct charlcd_scene *scene, const struct charlcd_frame *before,
		    bool blink_hidden)
{
	const struct charlcd_display *display = screen->display;
	struct charlcd_renderer renderer = {
		.frame = frame,
		.screen = screen,
		.scene = scene,
		.map = charlcd_charmap_for(display, &scene->modes),
	};
	struct charlcd_modes *modes = &frame->modes;

	charlcd_render_blank(frame, screen, scene);
	if (!modes->on && !(display->flags & CHARLCD_DISPLAY_SWITCHES_OFF)) {
		modes->has_pixels = false;
		modes->underline = false;
		modes->block = false;
		return false;
	}

	if (modes->has_pixels) {
		memcpy(frame->pixels, screen->pixels, sizeof(frame->pixels));
		memcpy(frame->covered, scene->covered, sizeof(frame->covered));
	}
	charlcd_render_text(&renderer, before);
	return charlcd_render_blink(frame, display, scene->moving_rows, blink_hidden);
}
