// SPDX-License-Identifier: GPL-2.0
/* Pages, and fitting one to a display. */

#include <stdlib.h>

#include "../util.h"
#include "page.h"

struct page *page_append(struct page **pages)
{
	while (*pages)
		pages = &(*pages)->next;
	*pages = allocate(1, sizeof(**pages));
	(*pages)->align = ALIGN_NATURAL;
	return *pages;
}

void page_add_row(struct page *page, const char *source, const char *where)
{
	struct row **end = &page->rows;

	while (*end)
		end = &(*end)->next;
	*end = row_create(source, where);
}

/* This is a step of its own because a field may be defined below the row that shows it. */
void pages_parse(struct page *pages)
{
	struct row *row;

	for (; pages; pages = pages->next)
		for (row = pages->rows; row; row = row->next)
			row_parse(row);
}

void pages_free(struct page *pages)
{
	while (pages) {
		struct page *page = pages;

		while (page->rows) {
			struct row *row = page->rows;

			page->rows = row->next;
			row_free(row);
		}
		pages = page->next;
		free(page);
	}
}

static size_t screenfuls(const struct rows *rows, struct grid grid)
{
	return (rows->count + grid.rows - 1) / grid.rows;
}

/* Long rows are wrapped if the page has rows to spare. Otherwise they are left to slide. */
struct rows page_lay_out(const struct page *page, struct grid grid)
{
	struct rows whole = {}, wrapped = {};
	const struct row *row;

	for (row = page->rows; row; row = row->next) {
		/* A window aligns a big font itself, to a part of a character. */
		enum align align = grid.big ? ALIGN_LEFT : page->align;
		char *text = row_expand(row, grid);

		if (row_stretches(row))
			align = ALIGN_NATURAL;
		rows_add(&whole, text, grid, align);
		rows_add_wrapped(&wrapped, text, grid, align, SIZE_MAX);
		free(text);
	}

	if (screenfuls(&wrapped, grid) > screenfuls(&whole, grid)) {
		rows_free(&wrapped);
		return whole;
	}
	rows_free(&whole);
	return wrapped;
}
