// SPDX-License-Identifier: GPL-2.0
/*
 * Reading status.conf. inih takes its lines from config_next_line(), which
 * counts them and refuses those that inih would silently cut short.
 */

#include <errno.h>
#include <ini.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "../parse.h"
#include "../util.h"
#include "config.h"
#include "field.h"

#define CONFIG_PATH	"/etc/charlcd/status.conf"
#define DEFAULT_SECONDS	5
#define BLANKS		" \t"
#define NOT_A_LINE	"a line must be a [heading], 'key = value' or a # comment"

/**
 * struct reader - the progress through the file
 * @config: the result
 * @path: the file's name
 * @rest: the text that inih has not had yet
 * @number: the number of the line that it has now
 * @where: the name and that number, for messages
 * @has_comment: that line ends with a comment
 * @heading: the number of the present section's heading
 * @page: what the section describes, if it is a page
 * @field: what it describes, if it is a field
 * @keys_seen: a bit for each key that the section has had
 */
struct reader {
	struct config config;
	const char *path;
	const char *rest;
	unsigned int number;
	char *where;
	bool has_comment;
	unsigned int heading;
	struct page *page;
	struct field *field;
	unsigned int keys_seen;
};

enum { PAGE_ROW, PAGE_SECONDS, PAGE_FONT, PAGE_ALIGN };
static const char *const page_keys[] = { "row", "seconds", "font", "align", NULL };

enum { FIELD_COMMAND, FIELD_FILE, FIELD_EVERY, FIELD_TIMEOUT, FIELD_MIN, FIELD_MAX };
static const char *const field_keys[] = {
	"command", "file", "every", "timeout", "min", "max", NULL
};

static const char *const status_keys[] = { "seconds", NULL };

static void config_end_section(struct reader *reader)
{
	const struct field *field = reader->field;
	const char *mistake = NULL;

	if (reader->page && !reader->page->rows)
		mistake = "the page has no row";
	else if (field && !field->command == !field->file)
		mistake = "a field needs either a command or a file";
	else if (field && field->minimum >= field->maximum)
		mistake = "the field's min must be below its max, which is 100 unless given";
	if (mistake)
		die_usage("%s:%u: %s", reader->path, reader->heading, mistake);

	reader->page = NULL;
	reader->field = NULL;
	reader->keys_seen = 0;
}

static bool is_built_in(const char *name)
{
	const struct sensor *sensor;

	for (sensor = sensors; sensor->name; sensor++)
		if (!strcasecmp(name, sensor->name))
			return true;
	return !strcasecmp(name, "bar") || !strcasecmp(name, "fill");
}

static struct field *config_add_field(const char *name, const char *where)
{
	if (!*name || strpbrk(name, BLANKS ":{}"))
		die_usage("%s: a field needs a name of one word, as in [field weather]", where);
	if (is_built_in(name) || field_find(name))
		die_usage("%s: there is a field '%s' already", where, name);
	return field_create(name);
}

/* @text follows the [. inih tells of a section only with its keys, and it may have none. */
static void config_take_heading(struct reader *reader, const char *text)
{
	static const char *const kinds[] = { "page", "field", "status", NULL };
	char *what, *kind, *name;

	config_end_section(reader);
	reader->heading = reader->number;
	if (!strchr(text, ']'))
		die_usage("%s: the [ has no ]", reader->where);

	text += strspn(text, BLANKS);
	kind = format("%.*s", (int)strcspn(text, "]"), text);
	text_trim_end(kind);
	name = kind + strcspn(kind, BLANKS);
	if (*name)
		*name++ = '\0';
	name += strspn(name, BLANKS);

	what = format("%s: a heading's first word", reader->where);
	parse_choice(what, kind, kinds);
	if (!strcasecmp(kind, "page"))
		reader->page = page_append(&reader->config.pages);
	else if (!strcasecmp(kind, "field"))
		reader->field = config_add_field(name, reader->where);
	free(what);
	free(kind);
}

static char *config_next_line(char *line, int size, void *data)
{
	struct reader *reader = data;
	const char *start;
	size_t length;

	if (!*reader->rest)
		return NULL;

	free(reader->where);
	reader->where = format("%s:%u", reader->path, ++reader->number);

	/* inih would take an indented line as more of the key above it. */
	start = reader->rest + strspn(reader->rest, BLANKS);
	length = strcspn(start, "\r\n");
	reader->rest = start + length;
	reader->rest += !strncmp(reader->rest, "\r\n", 2) ? 2 : !!*reader->rest;

	if (*start == '#' || *start == ';')
		length = 0;
	if (length + 2 > (size_t)size)
		die_usage("%s: the line is over %d bytes long", reader->where, size - 2);
	snprintf(line, size, "%.*s", (int)length, start);

	if (*line == '[')
		config_take_heading(reader, line + 1);
	else if (*line && !strpbrk(line, "=:"))
		die_usage("%s: " NOT_A_LINE, reader->where);
	reader->has_comment = strstr(line, " ;") || strstr(line, "\t;");
	return line;
}

static void config_set_page(struct reader *reader, unsigned int key, const char *what,
			    const char *value)
{
	switch (key) {
	case PAGE_ROW:
		page_add_row(reader->page, value, reader->where);
		/* Only this key may be repeated. */
		reader->keys_seen &= ~(1U << key);
		break;
	case PAGE_SECONDS:
		reader->page->seconds = parse_number(what, value, 1, SECONDS_PER_DAY);
		break;
	case PAGE_FONT:
		reader->page->font = parse_choice(what, value, font_size_names);
		break;
	case PAGE_ALIGN:
		reader->page->align = parse_choice(what, value, align_names);
		break;
	}
}

static void config_set_field(struct reader *reader, unsigned int key, const char *what,
			     const char *value)
{
	struct field *field = reader->field;

	switch (key) {
	case FIELD_COMMAND:
		if (reader->has_comment)
			die_usage("%s has ' ;', which begins a comment: write ';' with no blank",
				  what);
		if (!*value)
			die_usage("%s is empty", what);
		field->command = format("%s", value);
		break;
	case FIELD_FILE:
		if (*value != '/')
			die_usage("%s must begin with /, not '%s'", what, value);
		field->file = format("%s", value);
		break;
	case FIELD_EVERY:
		field->every = parse_number(what, value, 1, SECONDS_PER_DAY);
		break;
	case FIELD_TIMEOUT:
		field->timeout = parse_number(what, value, 1, SECONDS_PER_DAY);
		break;
	case FIELD_MIN:
		field->minimum = parse_real(what, value);
		break;
	case FIELD_MAX:
		field->maximum = parse_real(what, value);
		break;
	}
}

/* Quotes around the whole of a value are dropped. They let a row begin with blanks. */
static char *unquote(const char *value)
{
	const char *closing = *value == '"' || *value == '\'' ? strchr(value + 1, *value) : NULL;

	if (closing && !closing[1])
		return format("%.*s", (int)(closing - value - 1), value + 1);
	return format("%s", value);
}

static char *unquote_before_hash(const char *text)
{
	const char *end = strstr(text, " #") ?: strstr(text, "\t#") ?: strchr(text, '\0');
	char *kept, *value;

	while (end > text && strchr(BLANKS, end[-1]))
		end--;
	kept = format("%.*s", (int)(end - text), text);
	value = unquote(kept);
	free(kept);
	return value;
}

static int config_take_key(void *data, const char *section, const char *name, const char *quoted)
{
	struct reader *reader = data;
	const char *const *keys;
	char *what, *value;
	unsigned int key;

	keys = reader->page ? page_keys : reader->field ? field_keys : status_keys;
	what = *section ? format("%s: a key in [%s]", reader->where, section) :
			  format("%s: a key above the first [page] or [field]", reader->where);
	key = parse_choice(what, name, keys);
	free(what);

	what = format("%s: %s", reader->where, keys[key]);
	if (reader->keys_seen & 1U << key)
		die_usage("%s is given twice", what);
	reader->keys_seen |= 1U << key;

	/* In a row a # is text, and in a command it is the shell's. Elsewhere it is a comment. */
	if (!strcmp(keys[key], "row") || !strcmp(keys[key], "command"))
		value = unquote(quoted);
	else
		value = unquote_before_hash(quoted);
	if (reader->has_comment && *quoted == '"' && !strchr(quoted + 1, '"'))
		die_usage("%s has ' ;', which begins a comment even in quotes", what);
	if (reader->page)
		config_set_page(reader, key, what, value);
	else if (reader->field)
		config_set_field(reader, key, what, value);
	else
		reader->config.seconds = parse_number(what, value, 1, SECONDS_PER_DAY);
	free(value);
	free(what);
	return true;
}

/* With no @path, the usual file if there is one. It exits with EXIT_USAGE at a mistake. */
struct config config_load(const char *path)
{
	struct reader reader = { .config.seconds = DEFAULT_SECONDS, .path = path ?: CONFIG_PATH };
	int bad_line;
	char *text;

	if (!path && access(CONFIG_PATH, F_OK) && errno == ENOENT)
		return reader.config;

	text = text_load(reader.path, NULL);
	text_replace_no_break_spaces(text);
	reader.rest = text;
	bad_line = ini_parse_stream(config_next_line, &reader, config_take_key, &reader);
	if (bad_line)
		die_usage("%s:%d: " NOT_A_LINE, reader.path, bad_line);
	config_end_section(&reader);
	pages_parse(reader.config.pages);

	free(reader.where);
	free(text);
	return reader.config;
}
