// SPDX-License-Identifier: GPL-2.0
/* From bytes in any encoding to UTF-8. */

#include <errno.h>
#include <iconv.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "../buffer.h"
#include "../util.h"
#include "text.h"

#define UTF8_MARK		"\xef\xbb\xbf"
#define WESTERN_ENCODING	"WINDOWS-1252"
#define WESTERN_FIRST_LETTER	0xc0
/* Western words never have this many accented letters in a row. Cyrillic or Greek ones seem to. */
#define FOREIGN_LETTERS		5

/* UTF-32LE comes first, since its mark begins with UTF-16LE's. */
static const struct {
	const char *bytes;
	size_t size;
	const char *encoding;
} byte_order_marks[] = {
	{ "\xff\xfe\0\0", 4, "UTF-32LE" },
	{ "\0\0\xfe\xff", 4, "UTF-32BE" },
	{ "\xff\xfe", 2, "UTF-16LE" },
	{ "\xfe\xff", 2, "UTF-16BE" },
};

static const char *marked_encoding(const char *bytes, size_t size)
{
	size_t i;

	for (i = 0; i < ARRAY_SIZE(byte_order_marks); i++)
		if (size >= byte_order_marks[i].size &&
		    !memcmp(bytes, byte_order_marks[i].bytes, byte_order_marks[i].size))
			return byte_order_marks[i].encoding;
	return NULL;
}

/* Append as much as is valid, and return whether that was all. */
static bool convert(FILE *out, const char *bytes, size_t size, const char *encoding)
{
	iconv_t converter = iconv_open("UTF-8", encoding);
	char piece[BUFSIZ], *in = (char *)bytes, *end;
	bool valid = true;
	size_t room;

	if (converter == (iconv_t)-1)
		die_usage("'%s' is not an encoding; 'iconv -l' lists them", encoding);

	while (size && valid) {
		end = piece;
		room = sizeof(piece);
		valid = iconv(converter, &in, &size, &end, &room) != (size_t)-1 || errno == E2BIG;
		fwrite(piece, 1, end - piece, out);
	}

	/* Some converters hold the last letter back, in case a mark follows. */
	end = piece;
	room = sizeof(piece);
	iconv(converter, NULL, NULL, &end, &room);
	fwrite(piece, 1, end - piece, out);
	iconv_close(converter);
	return valid;
}

/* How much of a line is valid UTF-8. @plain is set if that part is all ASCII. */
static size_t utf8_length(const char *line, size_t size, bool *plain)
{
	const char *next = line;
	uint32_t character;

	*plain = true;
	while (next < line + size) {
		character = text_next(&next);
		if (character == TEXT_INVALID)
			return next - 1 - line;
		*plain &= character < 0x80;
	}
	return size;
}

/* Whether these bytes begin a character and do not finish it, as after "head -c". */
static bool is_cut_character(const char *bytes, size_t size)
{
	unsigned char first = bytes[0];
	size_t i, whole = first >= 0xf0 ? 4 : first >= 0xe0 ? 3 : first >= 0xc2 ? 2 : 0;

	for (i = 1; i < size; i++)
		if ((bytes[i] & 0xc0) != 0x80)
			return false;
	return size < whole;
}

static bool looks_western(const char *line, size_t size)
{
	size_t i, letters = 0;

	for (i = 0; i < size && letters < FOREIGN_LETTERS; i++)
		letters = (unsigned char)line[i] >= WESTERN_FIRST_LETTER ? letters + 1 : 0;
	return letters < FOREIGN_LETTERS;
}

/* Line by line, since several programs may have added to one file. @text ends with a NUL. */
static bool convert_by_guess(FILE *out, const char *text)
{
	while (*text) {
		size_t size = strcspn(text, "\r\n");
		bool plain;
		size_t valid = utf8_length(text, size, &plain);

		if (valid == size || (!plain && is_cut_character(text + valid, size - valid)))
			fwrite(text, 1, valid, out);
		else if (!looks_western(text, size) || !convert(out, text, size, WESTERN_ENCODING))
			return false;

		text += size;
		if (*text)
			fputc(*text++, out);
	}
	return true;
}

static size_t count_lines(const char *text)
{
	size_t lines = 1;

	for (; *text; text++)
		lines += *text == '\n' || (*text == '\r' && text[1] != '\n');
	return lines;
}

/* Zero bytes at the end do not count: the device tree's strings have one. */
static bool has_zero_inside(const char *bytes, size_t size)
{
	while (size && !bytes[size - 1])
		size--;
	return memchr(bytes, 0, size);
}

static char *drop_mark(char *text)
{
	const char *rest = text;

	while (!strncmp(rest, UTF8_MARK, strlen(UTF8_MARK)))
		rest += strlen(UTF8_MARK);
	return memmove(text, rest, strlen(rest) + 1);
}

/*
 * With no @encoding, a byte-order mark decides, and else each line is UTF-8 or
 * Windows-1252. On failure, return NULL and set @problem to words that can
 * follow the name of the source.
 */
char *text_decode(const char *bytes, size_t size, const char *encoding, char **problem)
{
	struct buffer out;
	bool valid = false;
	char *text;

	if (!encoding)
		encoding = marked_encoding(bytes, size);
	if (!encoding && has_zero_inside(bytes, size)) {
		*problem = format("has zero bytes: it is not text, or is UTF-16 with no BOM");
		return NULL;
	}

	buffer_open(&out);
	if (encoding) {
		valid = convert(out.file, bytes, size, encoding);
	} else {
		text = format("%.*s", (int)size, bytes);
		valid = convert_by_guess(out.file, text);
		free(text);
	}
	text = buffer_close(&out);

	if (!valid) {
		*problem = format("is not %s text at line %zu", encoding ?: "UTF-8 or Windows-1252",
				  count_lines(text));
	} else if (has_zero_inside(text, out.size)) {
		*problem = format("has zero characters: it is not %s text", encoding);
	} else {
		return drop_mark(text);
	}
	free(text);
	return NULL;
}
