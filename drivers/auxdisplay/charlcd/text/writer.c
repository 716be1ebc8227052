// SPDX-License-Identifier: GPL-2.0
/*
 * From one open file's bytes to the screen. escape.c sorts each byte into text or
 * part of an escape. ansi.c and special.c carry out the escapes, and this file
 * decodes the text and has cursor.c put it into cells.
 *
 * Text is UTF-8, but programs written for mainline's driver send the codes of the
 * display's ROM. So a byte that is not part of valid UTF-8 is shown as a ROM code.
 *
 * That leaves a doubt when a write ends with the start of a character: the rest
 * may follow, or those bytes may be ROM codes. They are shown as ROM codes at once,
 * which is called a guess here. If the next write does continue the character,
 * the guess is undone.
 */

#include "cursor.h"
#include "unicode.h"
#include "writer.h"

static bool charlcd_writer_is_raw_mark(const struct charlcd_writer *writer, u8 byte)
{
	const struct charlcd_charset *charset = writer->screen->modes.font->charset;

	return charset->is_mark && charset->is_mark(byte);
}

static void charlcd_writer_put(struct charlcd_writer *writer, u32 character)
{
	charlcd_cursor_put(writer->screen, &writer->cursor, character, writer->blink);
}

static void charlcd_writer_raw(struct charlcd_writer *writer, u8 byte)
{
	if (charlcd_writer_is_raw_mark(writer, byte))
		charlcd_cursor_join(writer->screen, &writer->cursor, CHARLCD_RAW_MARK + byte);
	else
		charlcd_writer_put(writer, byte == ' ' ? byte : CHARLCD_RAW + byte);
}

/* Invalid UTF-8: show the bytes collected so far as ROM codes, from byte number @first. */
static void charlcd_writer_show_invalid(struct charlcd_writer *writer, unsigned int first)
{
	for (; first < writer->utf8.count; first++)
		charlcd_writer_raw(writer, writer->utf8.bytes[first]);
	writer->utf8.count = 0;
}

static void charlcd_writer_utf8(struct charlcd_writer *writer, u8 byte)
{
	u32 character = charlcd_utf8_add(&writer->utf8, byte);

	if (!character)
		return;

	switch (charlcd_unicode_kind(character)) {
	case CHARLCD_PRINTING:
		charlcd_writer_put(writer, character);
		break;
	case CHARLCD_MARK:
		charlcd_cursor_join(writer->screen, &writer->cursor, character);
		break;
	case CHARLCD_INVISIBLE:
		break;
	}
}

static void charlcd_writer_control(struct charlcd_writer *writer, u8 byte)
{
	switch (byte) {
	case 0 ... CHARLCD_GLYPH_SLOTS - 1:
		charlcd_writer_put(writer, CHARLCD_GLYPH + byte);
		break;
	case '\b':
		charlcd_cursor_backspace(writer->screen, &writer->cursor);
		break;
	case '\t':
		charlcd_writer_put(writer, ' ');
		break;
	case '\n':
		charlcd_cursor_newline(writer->screen, &writer->cursor);
		break;
	case '\f':
		charlcd_screen_clear(writer->screen, &writer->cursor);
		break;
	case '\r':
		charlcd_cursor_return(&writer->cursor);
		break;
	}
}

static void charlcd_writer_text(struct charlcd_writer *writer, u8 byte)
{
	if (byte < ' ')
		charlcd_writer_control(writer, byte);
	else if (writer->screen->raw)
		charlcd_writer_raw(writer, byte);
	else if (byte <= '~')
		charlcd_writer_put(writer, byte);
	else if (charlcd_utf8_accepts(&writer->utf8, byte))
		charlcd_writer_utf8(writer, byte);
	else if (byte >= 0x80)
		charlcd_writer_raw(writer, byte);
}

static bool charlcd_writer_is_backlight_escape(const struct charlcd_writer *writer,
					       enum charlcd_token token)
{
	return token == CHARLCD_TOKEN_SPECIAL && strchr("+-*", writer->escape.special[0]);
}

static void charlcd_writer_byte(struct charlcd_writer *writer, u8 byte)
{
	enum charlcd_token token;

	if (writer->utf8.count && !charlcd_utf8_accepts(&writer->utf8, byte))
		charlcd_writer_show_invalid(writer, 0);

	token = charlcd_escape_feed(&writer->escape, byte);
	if (token != CHARLCD_TOKEN_NONE && !charlcd_writer_is_backlight_escape(writer, token))
		writer->effects |= CHARLCD_WROTE_TEXT;

	switch (token) {
	case CHARLCD_TOKEN_NONE:
		break;
	case CHARLCD_TOKEN_TEXT:
		charlcd_writer_text(writer, byte);
		break;
	case CHARLCD_TOKEN_SHORT:
		charlcd_ansi_short(writer, byte);
		break;
	case CHARLCD_TOKEN_CSI:
		charlcd_ansi_csi(writer, byte);
		break;
	case CHARLCD_TOKEN_SPECIAL:
		charlcd_special(writer);
		break;
	}
}

/*
 * Show the bytes of an unfinished character as ROM codes, and note what they cover.
 * Stop at a byte whose effect could not be undone: a scroll, or a mark that joins a cell.
 */
static void charlcd_writer_guess(struct charlcd_writer *writer)
{
	struct charlcd_cursor *cursor = &writer->cursor;
	struct charlcd_screen *screen = writer->screen;
	struct charlcd_guess *guess = &writer->guess;

	guess->cursor = *cursor;
	for (guess->count = 0; guess->count < writer->utf8.count; guess->count++) {
		u8 byte = writer->utf8.bytes[guess->count];

		if (charlcd_cursor_would_scroll(screen, cursor) ||
		    charlcd_writer_is_raw_mark(writer, byte))
			break;

		charlcd_cursor_make_room(screen, cursor);
		guess->covered[guess->count].at = *cursor;
		guess->covered[guess->count].cell = charlcd_screen_cell(screen, cursor->row,
									cursor->column);
		charlcd_writer_raw(writer, byte);
	}
}

/* Restore what the guess covered, except in cells that another file has changed since. */
static void charlcd_writer_undo_guess(struct charlcd_writer *writer)
{
	struct charlcd_screen *screen = writer->screen;
	struct charlcd_guess *guess = &writer->guess;
	unsigned int i;

	for (i = guess->count; i--;) {
		const struct charlcd_cursor *at = &guess->covered[i].at;
		struct charlcd_cell shown = charlcd_screen_cell(screen, at->row, at->column);

		if (shown.character == CHARLCD_RAW + writer->utf8.bytes[i])
			charlcd_screen_set_cell(screen, at->row, at->column,
						guess->covered[i].cell);
	}
	writer->cursor = guess->cursor;
}

/*
 * Before a write, catch up with what other files did since the last one. @continued
 * is true if this write goes on with a character that the last one left unfinished.
 */
static void charlcd_writer_begin(struct charlcd_writer *writer, bool continued)
{
	struct charlcd_screen *screen = writer->screen;
	/* In the scrolling modes all files use one cursor, which another may have moved. */
	bool shared = charlcd_screen_scrolls(screen) && writer->writes != screen->writes;

	if (writer->resizes != screen->resizes)
		writer->cursor = (struct charlcd_cursor){};
	else if (continued && !shared)
		charlcd_writer_undo_guess(writer);

	if (shared)
		writer->cursor = screen->cursor;
	/* The cursor may be below the last row, if the screen scrolled when it last wrote. */
	if (!charlcd_screen_scrolls(screen))
		writer->cursor.row %= screen->rows;
	/* The guess was right. Show the bytes that it had to leave out. */
	if (!continued)
		charlcd_writer_show_invalid(writer, writer->guess.count);
}

/* After a write: the display shows this file's cursor, and the next file to open starts there. */
static void charlcd_writer_end(struct charlcd_writer *writer)
{
	struct charlcd_screen *screen = writer->screen;

	charlcd_writer_guess(writer);
	screen->cursor = writer->cursor;
	writer->resizes = screen->resizes;
	writer->writes = ++screen->writes;
}

void charlcd_writer_open(struct charlcd_writer *writer, struct charlcd_screen *screen)
{
	*writer = (struct charlcd_writer){
		.screen = screen,
		.resizes = screen->resizes,
		.writes = screen->writes,
		.cursor = screen->cursor,
	};
}

/* Apply one write, of at least one byte. Returns its CHARLCD_WROTE_* bits. */
unsigned int charlcd_writer_feed(struct charlcd_writer *writer, const u8 *bytes, size_t count)
{
	struct charlcd_screen *screen = writer->screen;
	bool continued = writer->utf8.count && !screen->raw &&
			 charlcd_utf8_accepts(&writer->utf8, bytes[0]);

	writer->effects = 0;
	charlcd_writer_begin(writer, continued);
	while (count--)
		charlcd_writer_byte(writer, *bytes++);
	charlcd_writer_end(writer);

	if (writer->effects & CHARLCD_WROTE_TEXT &&
	    screen->display->flags & CHARLCD_DISPLAY_PIXELS_ALONE)
		charlcd_screen_drop_pixels(screen);
	return writer->effects;
}

/* Show any bytes that the last guess left out. Returns true if there were some. */
bool charlcd_writer_close(struct charlcd_writer *writer)
{
	if (writer->guess.count == writer->utf8.count)
		return false;

	charlcd_writer_begin(writer, false);
	charlcd_writer_end(writer);
	return true;
}
