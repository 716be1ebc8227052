// SPDX-License-Identifier: GPL-2.0
/* Numbers on the command line. */

#include <ctype.h>
#include <limits.h>
#include <math.h>
#include <stdlib.h>

#include "parse.h"
#include "util.h"

/* Take decimal digits from the front of @text. */
bool take_number(const char **text, unsigned int *number)
{
	unsigned long long value;
	char *end;

	if (!isdigit((unsigned char)**text))
		return false;

	value = strtoull(*text, &end, 10);
	*number = value;
	*text = end;
	return value <= UINT_MAX;
}

bool read_pair(const char *text, char separator, unsigned int *first, unsigned int *second)
{
	return take_number(&text, first) && *text++ == separator && take_number(&text, second) &&
	       !*text;
}

bool read_real(const char *text, double *number)
{
	char *end;

	*number = strtod(text, &end);
	if (end == text)
		return false;
	while (isspace((unsigned char)*end))
		end++;
	return !*end && isfinite(*number);
}

unsigned int parse_number(const char *what, const char *text, unsigned int min, unsigned int max)
{
	const char *rest = text;
	unsigned int number;

	if (!take_number(&rest, &number) || *rest || number < min || number > max)
		die_usage("%s must be from %u to %u, not '%s'", what, min, max, text);
	return number;
}

double parse_real(const char *what, const char *text)
{
	double number;

	if (!read_real(text, &number))
		die_usage("%s must be a number, not '%s'", what, text);
	return number;
}
