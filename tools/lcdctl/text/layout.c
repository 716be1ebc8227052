// SPDX-License-Identifier: GPL-2.0
/* Cutting clean text into aligned rows. */

#include <stdlib.h>
#include <string.h>

#include "../buffer.h"
#include "../util.h"
#include "text.h"

const char *const align_names[] = { "left", "center", "right", NULL };

static void add_row(struct rows *rows, const char *start, const char *end, bool right_to_left,
		    struct grid grid, enum align align)
{
	char *visual, *logical = format("%.*s", (int)(end - start), start);
	size_t width, spare;

	text_trim_end(logical);
	visual = text_reorder(logical, right_to_left);
	width = text_width(visual, grid.big);
	spare = width && width < grid.columns ? grid.columns - width : 0;

	if (align == ALIGN_CENTER)
		spare /= 2;
	else if (align == ALIGN_LEFT || (align == ALIGN_NATURAL && !right_to_left))
		spare = 0;

	rows->text = reallocarray(rows->text, rows->count + 1, sizeof(*rows->text));
	if (!rows->text)
		die("out of memory");
	rows->text[rows->count++] = format("%*s%s", (int)spare, "", visual);
	free(visual);
	free(logical);
}

/* One row for each line of @text, however long. */
void rows_add(struct rows *rows, const char *text, struct grid grid, enum align align)
{
	do {
		const char *end = strchrnul(text, '\n');

		add_row(rows, text, end, text_is_right_to_left(text), grid, align);
		text = end;
	} while (*text++);
}

/* Where the row that begins at @text ends: at a blank, else after punctuation, else anywhere. */
static const char *find_break(const char *text, struct grid grid)
{
	const char *full = text_skip(text, grid.columns, grid.big);
	const char *at, *word = text + strspn(text, " ");

	at = memchr(text, '\n', full - text);
	if (at)
		return at;
	if (!*full || *full == '\n')
		return full;

	for (at = full; at > word; at--)
		if (*at == ' ')
			return at;
	for (at = full; at > word + 1; at--)
		if (strchr("-./:", at[-1]))
			return at;
	return full;
}

/* Wrap @text until there are @limit rows. Returns the part that is left over. */
const char *rows_add_wrapped(struct rows *rows, const char *text, struct grid grid,
			     enum align align, size_t limit)
{
	bool right_to_left = text_is_right_to_left(text);

	while (rows->count < limit) {
		const char *end = find_break(text, grid);

		add_row(rows, text, end, right_to_left, grid, align);
		text = end + strspn(end, " ");
		if (!*text)
			break;
		if (*text == '\n')
			right_to_left = text_is_right_to_left(++text);
	}
	return text;
}

/* What to write, in one piece so that nothing flickers, to show the rows from @first on. */
char *rows_screen(const struct rows *rows, size_t first, struct grid grid)
{
	struct buffer screen;
	size_t i;

	buffer_open(&screen);
	fputc('\f', screen.file);
	for (i = first; i < rows->count && i < first + grid.rows; i++)
		fprintf(screen.file, "%s\n", rows->text[i]);
	return buffer_close(&screen);
}

void rows_free(struct rows *rows)
{
	while (rows->count)
		free(rows->text[--rows->count]);
	free(rows->text);
	rows->text = NULL;
}
