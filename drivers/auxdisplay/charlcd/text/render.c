// SPDX-License-Identifier: GPL-2.0
/* From a scene's characters to a frame of the display's codes. */

#include "charmap.h"
#include "render.h"
#include "unicode.h"

/* No font has this code; it stands for a character that waits for a slot. */
#define CHARLCD_UNDECIDED	U16_MAX

struct charlcd_renderer {
	struct charlcd_frame *frame;
	const struct charlcd_screen *screen;
	const struct charlcd_scene *scene;
	struct charlcd_slots *slots;
	struct charlcd_charmap map;
	bool has_pieces;
};

typedef void (*charlcd_cell_fn)(struct charlcd_renderer *renderer, unsigned int row,
				unsigned int column);

static void charlcd_render_from_font(struct charlcd_renderer *renderer, unsigned int row,
				     unsigned int column)
{
	const struct charlcd_cell *cell = &renderer->scene->cells[row][column];
	struct charlcd_frame *frame = renderer->frame;
	struct charlcd_code *code = &frame->cells[row][column];
	unsigned int slot = cell->character - CHARLCD_GLYPH;
	int found;

	if (charlcd_is_piece(cell->character)) {
		code->code = CHARLCD_UNDECIDED;
	} else if (cell->character < CHARLCD_GLYPH) {
		found = charlcd_charmap_alike(&renderer->map, cell->character);
		code->code = found < 0 ? CHARLCD_UNDECIDED : found;
		if (cell->marks[0])
			charlcd_charmap_marks(&renderer->map, cell, code);
	} else if (frame->glyphs_user & BIT(slot)) {
		*code = (struct charlcd_code){ .code = slot, .is_glyph = true };
	} else if (renderer->screen->glyphs_user & BIT(slot)) {
		code->code = '?';
	}
	code->blink = cell->blink;
	frame->inverse[row] |= (u64)cell->inverse << column;
	renderer->has_pieces |= charlcd_is_piece_or_block(cell->character);
}

static void charlcd_render_count(struct charlcd_renderer *renderer, unsigned int row,
				 unsigned int column)
{
	const struct charlcd_scene *scene = renderer->scene;
	enum charlcd_sight sight = CHARLCD_SIGHT_STILL;

	if (scene->under_way[row] & BIT_ULL(column))
		sight = CHARLCD_SIGHT_SLIDING;
	else if (scene->sliding[row] & BIT_ULL(column))
		sight = CHARLCD_SIGHT_RESTING;
	charlcd_slots_count(renderer->slots, scene->cells[row][column].character, sight);
}

static void charlcd_render_count_line(struct charlcd_slots *slots, const struct charlcd_line *line)
{
	unsigned int i;

	for (i = 0; i < line->length; i++)
		charlcd_slots_count(slots, line->cells[i].character, CHARLCD_SIGHT_LINE);
}

static void charlcd_render_decide(struct charlcd_renderer *renderer, unsigned int row,
				  unsigned int column)
{
	charlcd_slots_show(renderer->slots, renderer->frame,
			   renderer->scene->cells[row][column].character,
			   &renderer->frame->cells[row][column]);
}

/* Visit each cell whose code is @only so far. */
static void charlcd_render_each(struct charlcd_renderer *renderer, u16 only, charlcd_cell_fn visit)
{
	const struct charlcd_frame *frame = renderer->frame;
	unsigned int row, column;

	for (row = 0; row < frame->rows; row++)
		for (column = 0; column < frame->columns; column++)
			if (frame->cells[row][column].code == only)
				visit(renderer, row, column);
}

static void charlcd_render_text(struct charlcd_renderer *renderer,
				const struct charlcd_frame *before)
{
	const struct charlcd_display *display = renderer->screen->display;
	const struct charlcd_modes *modes = &renderer->frame->modes;
	unsigned int i;

	charlcd_render_each(renderer, ' ', charlcd_render_from_font);

	charlcd_slots_begin(renderer->slots, &renderer->map);
	if (modes->font->flags & CHARLCD_FONT_LENDS &&
	    (!display->can_lend || display->can_lend(modes))) {
		charlcd_render_each(renderer, CHARLCD_UNDECIDED, charlcd_render_count);
		for (i = 0; i < renderer->scene->line_count; i++)
			charlcd_render_count_line(renderer->slots, renderer->scene->lines[i]);
	}
	charlcd_slots_allot(renderer->slots, renderer->frame, before, renderer->has_pieces);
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
		    const struct charlcd_scene *scene, struct charlcd_slots *slots,
		    const struct charlcd_frame *before, bool blink_hidden)
{
	const struct charlcd_display *display = screen->display;
	struct charlcd_renderer renderer = {
		.frame = frame,
		.screen = screen,
		.scene = scene,
		.slots = slots,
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
