// SPDX-License-Identifier: GPL-2.0
/* Which character made an LB324 refuse a message or a marquee with EILSEQ. */

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>

#include "lacking.h"
#include "text/text.h"
#include "util.h"

/*
 * The driver reports a message's first fault, and then sends nothing. A second
 * page that is far too wide thus tries the characters without storing them.
 */
static bool lacking_is_refused(const struct display *lcd, const char *start, const char *end)
{
	char *text = format("%.*s\f%0*d", (int)(end - start), start, 2 * lcd->info.columns, 0);
	struct charlcd_message trial = {
		.text = (uintptr_t)text,
		.length = strlen(text),
		.number = 1,
	};
	bool refused = ioctl(lcd->fd, CHARLCD_STORE_MESSAGE, &trial) && errno == EILSEQ;

	free(text);
	return refused;
}

static char *lacking_name(const struct display *lcd, const char *cell, const char *at)
{
	const char *end = at;
	uint32_t character = text_next(&end);
	char *reason, *font;

	if (character == TEXT_INVALID)
		return format("the text is not UTF-8; it has the byte %02X", (unsigned char)*at);
	if (text_is_control(character))
		return format("the text has the control character U+%04X", character);

	font = display_choice(lcd, "font");
	reason = format("the %s font lacks '%.*s' (U+%04X)", font ?: "present", (int)(end - cell),
			cell, character);
	free(font);
	return reason;
}

/* A cell at a time, since a mark is good only after certain letters. */
static char *lacking_search(const struct display *lcd, const char *cell)
{
	const char *at, *next, *end;

	for (; *cell; cell = end) {
		end = text_skip(cell, 1, false);
		if (!strncmp(cell, "\r\n", 2) || !lacking_is_refused(lcd, cell, end))
			continue;

		for (at = cell, next = cell; next < end; at = next) {
			text_next(&next);
			if (lacking_is_refused(lcd, cell, next))
				return lacking_name(lcd, cell, at);
		}
	}
	return NULL;
}

char *lacking_explain(const struct display *lcd, const char *text, size_t length)
{
	char *string = format("%.*s", (int)length, text);
	char *reason = lacking_search(lcd, string);

	if (!reason && strlen(string) < length)
		reason = lacking_name(lcd, "", "");
	free(string);
	return reason ?: format("the text has a character that the font lacks");
}
