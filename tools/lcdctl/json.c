// SPDX-License-Identifier: GPL-2.0
/* Strings in JSON, which must be UTF-8 whatever bytes a label holds. */

#include <stdio.h>

#include "json.h"

/* The length of the well-formed character at @bytes, or 0: RFC 3629, section 4. */
static int utf8_length(const unsigned char *bytes)
{
	unsigned char low = *bytes == 0xe0 ? 0xa0 : *bytes == 0xf0 ? 0x90 : 0x80;
	unsigned char high = *bytes == 0xed ? 0x9f : *bytes == 0xf4 ? 0x8f : 0xbf;
	int i, length = *bytes < 0xe0 ? 2 : *bytes < 0xf0 ? 3 : 4;

	if (*bytes < 0x80)
		return 1;
	if (*bytes < 0xc2 || *bytes > 0xf4 || bytes[1] < low || bytes[1] > high)
		return 0;
	for (i = 2; i < length; i++)
		if ((bytes[i] & 0xc0) != 0x80)
			return 0;
	return length;
}

void json_print_string(const char *text)
{
	const unsigned char *bytes = (const unsigned char *)text;

	putchar('"');
	while (*bytes) {
		int length = utf8_length(bytes);

		if (!length)
			fputs("\\ufffd", stdout);
		else if (*bytes < ' ')
			printf("\\u%04x", *bytes);
		else if (*bytes == '"' || *bytes == '\\')
			printf("\\%c", *bytes);
		else
			fwrite(bytes, 1, length, stdout);
		bytes += length ?: 1;
	}
	putchar('"');
}
