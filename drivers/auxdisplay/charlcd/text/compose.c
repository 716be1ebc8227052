// SPDX-License-Identifier: GPL-2.0
/* Laying a screen's windows over each other, to make the scene that a frame shows. */

#include <linux/minmax.h>

#include "compose.h"

#define CHARLCD_MAX_BIG_CHARACTERS	10

static void charlcd_compose_blank(struct charlcd_cell cells[][CHARLCD_MAX_COLUMNS],
				  unsigned int rows, unsigned int columns)
{
	unsigned int row, column;

	for (row = 0; row < rows; row++)
		for (column = 0; column < columns; column++)
			cells[row][column] = CHARLCD_BLANK_CELL;
}

/*
 * Lay one row of a window's text out in the scratch cells, and return how many columns
 * its text takes. @column is a place in that text, and becomes the cell where it lies.
 */
static unsigned int charlcd_compose_lay_out(struct charlcd_scene *scene,
					    const struct charlcd_window *window, unsigned int row,
					    u8 *column)
{
	struct charlcd_cell text[CHARLCD_MAX_BIG_CHARACTERS];
	enum charlcd_text_size size = window->spec.size;
	u8 starts[CHARLCD_MAX_BIG_CHARACTERS];
	unsigned int i, count = window->columns;

	if (!window->turned)
		count = min(count, window->lines[row].length);
	charlcd_compose_blank(scene->scratch, charlcd_size_rows(size), window->width);

	if (size == CHARLCD_SIZE_NORMAL) {
		for (i = 0; i < count; i++)
			scene->scratch[0][i] = charlcd_view_cell(window, row, i, true);
		return count;
	}

	for (i = 0; i < count; i++)
		text[i] = charlcd_view_cell(window, row, i, true);
	i = charlcd_big_draw(size, text, count, scene->scratch, starts);
	*column = *column < count ? starts[*column] : *column * charlcd_size_columns(size);
	return i;
}

/* The display has one cursor. The highest window whose own is on, and in sight, gets it. */
static void charlcd_compose_cursor(struct charlcd_scene *scene, const struct charlcd_window *window,
				   unsigned int row, unsigned int column)
{
	if (scene->modes.underline || scene->modes.block ||
	    !(window->in_sight[row] & BIT_ULL(column)))
		return;

	scene->modes.underline = window->underline;
	scene->modes.block = window->block;
	scene->cursor_row = row;
	scene->cursor_column = column;
}

/* Glyph slots are lent with an eye to the text that will slide into sight. */
static void charlcd_compose_note_sliding(struct charlcd_scene *scene,
					 const struct charlcd_window *window, unsigned int row)
{
	unsigned int y = window->spec.y + row;

	if (window->spec.size != CHARLCD_SIZE_NORMAL || !window->in_sight[y] ||
	    !(charlcd_view_slides(window, row) || window->turned) ||
	    scene->line_count == CHARLCD_MAX_SLIDING_LINES)
		return;

	scene->lines[scene->line_count++] = &window->lines[row];
	scene->sliding[y] |= window->in_sight[y];
	if (charlcd_view_offset(window, row, true))
		scene->under_way[y] |= window->in_sight[y];
}

static void charlcd_compose_row(struct charlcd_scene *scene, const struct charlcd_window *window,
				unsigned int row)
{
	unsigned int height = charlcd_size_rows(window->spec.size);
	unsigned int top = window->spec.y + row * height;
	unsigned int used, left, y, x;
	u8 cursor_row, cursor_column;
	bool has_cursor;

	has_cursor = charlcd_view_cursor(window, &cursor_row, &cursor_column) && cursor_row == row;
	used = charlcd_compose_lay_out(scene, window, row, &cursor_column);
	left = window->spec.x + charlcd_view_indent(window, row, used);

	for (y = 0; y < height; y++) {
		u64 in_sight = window->in_sight[top + y];

		for (x = 0; x < used; x++)
			if (in_sight & BIT_ULL(left + x))
				scene->cells[top + y][left + x] = scene->scratch[y][x];
		if (in_sight && charlcd_view_row_moves(window, row))
			scene->moving_rows |= BIT(top + y);
	}
	charlcd_compose_note_sliding(scene, window, row);

	if (has_cursor)
		charlcd_compose_cursor(scene, window, top + height - 1,
				       min_t(unsigned int, left + cursor_column,
					     window->spec.x + window->width - 1));
}

/* From the bottom up, so that the highest window which names a brightness or color has it. */
static void charlcd_compose_backlight(struct charlcd_modes *modes,
				      const struct charlcd_screen *screen)
{
	unsigned int i;

	for (i = screen->window_count; i--;) {
		const struct charlcd_window *window = screen->windows[i];

		if (!charlcd_window_is_in_sight(window))
			continue;
		if (window->spec.brightness != CHARLCD_NOT_NAMED)
			modes->brightness = window->spec.brightness;
		if (window->spec.color != CHARLCD_NOT_NAMED)
			modes->color = window->spec.color;
	}
}

/*
 * Compose the screen as it is at its present time, moving its marquees on if they
 * are due. Returns when it will next change by itself, or KTIME_MAX.
 */
ktime_t charlcd_compose(struct charlcd_scene *scene, struct charlcd_screen *screen,
			const struct charlcd_pace *pace)
{
	/* Such a display shows a picture or text, and text in a window above the picture wins. */
	bool picture_alone = screen->modes.has_pixels &&
			     screen->display->flags & CHARLCD_DISPLAY_PIXELS_ALONE;
	ktime_t next = charlcd_screen_next_expiry(screen);
	unsigned int i, row;

	memset(scene, 0, offsetof(struct charlcd_scene, cells));
	scene->modes = screen->modes;
	charlcd_compose_blank(scene->cells, screen->rows, screen->columns);
	charlcd_screen_find_sight(screen);
	charlcd_compose_backlight(&scene->modes, screen);

	for (i = 0; i < screen->window_count; i++) {
		struct charlcd_window *window = screen->windows[i];
		bool is_base = charlcd_window_is_base(window);

		if (is_base && picture_alone)
			break;

		next = min(next, charlcd_view_slide(window, screen->now, pace));
		if (!charlcd_window_is_in_sight(window))
			continue;

		for (row = 0; row < window->rows; row++)
			charlcd_compose_row(scene, window, row);
		for (row = 0; !is_base && row < screen->rows; row++)
			scene->covered[row] |= window->in_sight[row];
		if (picture_alone)
			scene->modes.has_pixels = false;
	}
	return next;
}
