// SPDX-License-Identifier: GPL-2.0
/* A Raspberry Pi's config.txt, read as its firmware reads it. */

#include <ctype.h>
#include <fnmatch.h>
#include <stdlib.h>
#include <string.h>

#include "../util.h"
#include "config.h"
#include "tree.h"

/* So that a file that includes itself comes to an end. */
#define CONFIG_INCLUDES_MAX	16

/* The filters that hold on each model. The first match counts. */
static const struct board {
	const char *model;
	const char *filters;
} boards[] = {
	{ "Raspberry Pi 500*", "[pi5][pi500]" },
	{ "Raspberry Pi 5*", "[pi5]" },
	{ "Raspberry Pi 400*", "[pi4][pi400]" },
	{ "Raspberry Pi 4*", "[pi4]" },
	{ "Raspberry Pi 3*Plus*", "[pi3][pi3+]" },
	{ "Raspberry Pi 3*", "[pi3]" },
	{ "Raspberry Pi 2*", "[pi2]" },
	{ "Raspberry Pi Model*", "[pi1]" },
	{ "Raspberry Pi Zero 2*", "[pi0][pi0w][pi02]" },
	{ "Raspberry Pi Zero W*", "[pi0][pi0w]" },
	{ "Raspberry Pi Zero*", "[pi0]" },
	{ "Raspberry Pi Compute Module 5*", "[pi5][cm5]" },
	{ "Raspberry Pi Compute Module 4S*", "[pi4][cm4s]" },
	{ "Raspberry Pi Compute Module 4*", "[pi4][cm4]" },
	{ "Raspberry Pi Compute Module 3 Plus*", "[pi3][pi3+][cm3][cm3+]" },
	{ "Raspberry Pi Compute Module 3*", "[pi3][cm3]" },
};

/**
 * struct reader - the state that lasts from one line to the next
 * @link: where the next line goes
 * @model: the last filter by model
 * @never: the last filter that holds on no ordinary boot
 * @unknown: the last filter that depends on something else, such as a pin or a monitor
 * @includes: the number of files included so far
 */
struct reader {
	const struct config_line **link;
	const char *model;
	const char *never;
	const char *unknown;
	unsigned int includes;
};

static const struct board *board_find(void)
{
	char *model = read_file(NULL, TREE_PATH "/model");
	const struct board *found = NULL;
	size_t i;

	for (i = 0; model && !found && i < ARRAY_SIZE(boards); i++)
		if (!fnmatch(boards[i].model, model, 0))
			found = &boards[i];
	free(model);
	return found;
}

bool board_is_known(void)
{
	return board_find();
}

/* @filter is such as "[pi4]". */
bool board_has_filter(const char *filter)
{
	const struct board *board = board_find();

	return board && strstr(board->filters, filter);
}

/* NULL on other machines. Raspberry Pi OS has moved the file, and left a note in its place. */
const char *config_folder(void)
{
	if (exists("/boot/firmware/config.txt"))
		return "/boot/firmware";
	return exists("/boot/config.txt") ? "/boot" : NULL;
}

/* A filter replaces one of its own kind, and adds to the others. */
static void config_enter_section(struct reader *reader, const char *text)
{
	const char *filter = format("%.*s]", (int)strcspn(text, "]"), text);

	if (!strcmp(filter, "[all]")) {
		reader->model = NULL;
		reader->never = NULL;
		reader->unknown = NULL;
	} else if (!strcmp(filter, "[none]") || !strcmp(filter, "[tryboot]")) {
		reader->never = filter;
	} else if (board_is_known() && (!fnmatch("?pi[0-9]*", filter, 0) ||
					!fnmatch("?cm[0-9]*", filter, 0))) {
		reader->model = filter;
	} else {
		reader->unknown = filter;
	}
}

static struct config_line *config_add(struct reader *reader, const char *text)
{
	struct config_line *line = allocate(1, sizeof(*line));
	size_t key_length = strcspn(text, "=");

	line->text = text;
	line->key = format("%.*s", (int)key_length, text);
	line->value = text + key_length + !!text[key_length];
	line->section = reader->never;
	if (reader->model && !board_has_filter(reader->model))
		line->section = reader->model;
	line->excluded = line->section;
	if (!line->excluded)
		line->section = reader->unknown;

	*reader->link = line;
	reader->link = &line->next;
	return line;
}

static void config_read(struct reader *reader, const char *name)
{
	char *start, *rest = read_file(NULL, "%s/%s", config_folder(), name);
	unsigned int number;

	for (number = 1; (start = strsep(&rest, "\n")); number++) {
		char *text = start + strspn(start, " \t");
		char *end = strchr(text, '\0');
		struct config_line *line;

		while (end > text && isspace((unsigned char)end[-1]))
			*--end = '\0';
		if (*text == '[')
			config_enter_section(reader, text);
		if (*text == '[' || !*text)
			continue;

		line = config_add(reader, text);
		line->place = format("%s/%s:%u", config_folder(), name, number);
		line->length = end - start;
		if (!line->excluded && !fnmatch("include[ \t]*", text, 0) &&
		    reader->includes++ < CONFIG_INCLUDES_MAX) {
			text += strlen("include");
			config_read(reader, text + strspn(text, " \t"));
		}
	}
}

/* The first of them all, comments too; or NULL. */
const struct config_line *config_lines(void)
{
	static const struct config_line *first;
	struct reader reader = { .link = &first };

	if (!first && config_folder())
		config_read(&reader, "config.txt");
	return first;
}

/* The line that gives a setting its value; or NULL. */
const struct config_line *config_last(const char *key)
{
	const struct config_line *line, *last = NULL;

	for (line = config_lines(); line; line = line->next)
		if (!line->excluded && !strcmp(line->key, key))
			last = line;
	return last;
}

/* What goes before an overlay's name to make its path. */
const char *config_overlay_prefix(void)
{
	const struct config_line *os = config_last("os_prefix");
	const struct config_line *own = config_last("overlay_prefix");
	const char *overlays = own ? own->value : "overlays/";
	static const char *prefix;

	if (prefix)
		return prefix;
	/* Without this file the firmware ignores os_prefix. */
	if (os && !exists("%s/%s%sREADME", config_folder(), os->value, overlays))
		os = NULL;
	prefix = format("%s/%s%s", config_folder(), os ? os->value : "", overlays);
	return prefix;
}

bool config_loads_overlay(const struct config_line *line)
{
	return !strcmp(line->key, "dtoverlay") || !strcmp(line->key, "device_tree_overlay");
}

bool config_sets_parameters(const struct config_line *line)
{
	return !fnmatch("@(dt|device_tree_)param?(s)", line->key, FNM_EXTMATCH);
}

/* The first line, @from or after it, that loads an overlay whose name has this start. */
const struct config_line *config_find_overlay(const struct config_line *from, const char *start)
{
	for (; from; from = from->next)
		if (!from->excluded && config_loads_overlay(from) &&
		    !strncmp(from->value, start, strlen(start)))
			break;
	return from;
}
