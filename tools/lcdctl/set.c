// SPDX-License-Identifier: GPL-2.0
/* lcdctl set: show and change a display's settings. */

#include <errno.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "display.h"
#include "setting.h"
#include "util.h"
#include "verb.h"

#define SET_VALUE_WIDTH	10

/* The setting that NAME or NAME=VALUE means. */
static const struct setting *set_find(const struct display *lcd, const char *operand)
{
	int length = strcspn(operand, "=");
	const struct setting *setting;

	for (setting = settings; setting->name; setting++) {
		if (strncmp(setting->name, operand, length) || setting->name[length])
			continue;
		if (!exists(CLASS_PATH "/%s/%s", lcd->name, setting->attribute))
			die("%s (%s) has no %s", lcd->name, lcd->model, setting->name);
		return setting;
	}
	die_usage("'%.*s' is not a setting; 'lcdctl set' lists them, and takes NAME=VALUE", length,
		  operand);
}

static char *set_allowed(const struct display *lcd, const struct setting *setting)
{
	char *text, *from, *to;

	if (setting->range)
		return format("%s", setting->range);

	text = display_get(lcd, setting->limit ?: setting->attribute);
	if (!text)
		display_fail(lcd, ENODEV);
	if (setting->limit) {
		to = format("0 to %s, or 0%% to 100%%", text);
		free(text);
		return to;
	}

	for (from = text, to = text; *from; from++)
		if (!strchr("[]", *from))
			*to++ = *from;
	*to = '\0';
	return text;
}

/* As it would be typed, so that the list keeps to a line a setting. */
static void set_print_on_one_line(const char *value)
{
	int column = 0;

	for (; *value; value++)
		column += *value == '\n' ? printf("\\n") : printf("%c", *value);
	printf("%*s", column < SET_VALUE_WIDTH ? SET_VALUE_WIDTH - column : 0, "");
}

static void set_print_all(const struct display *lcd)
{
	const struct setting *setting;

	for (setting = settings; setting->name; setting++) {
		char *allowed, *value = setting_get(lcd, setting);

		if (!value)
			continue;

		allowed = set_allowed(lcd, setting);
		printf("%-16s ", setting->name);
		set_print_on_one_line(value);
		printf(" (%s)\n", allowed);
		free(allowed);
		free(value);
	}
}

static void set_print(const struct display *lcd, const struct setting *setting)
{
	char *value = setting_get(lcd, setting);

	if (!value)
		display_fail(lcd, ENODEV);
	puts(value);
	free(value);
}

static void set_change(const struct display *lcd, const struct setting *setting, const char *value)
{
	int error = setting_put(lcd, setting, value);

	if (error == EMSGSIZE)
		die("%s is too long (%s)", setting->name, set_allowed(lcd, setting));
	if (error == EINVAL || error == ERANGE)
		die("%s cannot be '%s' on %s (%s)", setting->name, value, lcd->name,
		    set_allowed(lcd, setting));
	if (error == EBUSY && (!strcmp(value, "big") || !strcmp(value, "huge")))
		die("the %s font needs the glyphs that a program defined on %s; ESC c frees them",
		    value, lcd->name);
	if (error)
		display_fail(lcd, error);
}

static int set_run(const char *display, char **operands)
{
	const struct display *lcd = display_find(display);
	char **operand;

	if (!*operands)
		set_print_all(lcd);

	/* A wrong name changes nothing, wherever it stands. */
	for (operand = operands; *operand; operand++)
		set_find(lcd, *operand);

	for (operand = operands; *operand; operand++) {
		const char *equals = strchr(*operand, '=');

		if (equals)
			set_change(lcd, set_find(lcd, *operand), equals + 1);
		else
			set_print(lcd, set_find(lcd, *operand));
	}
	return EXIT_SUCCESS;
}

const struct verb set_verb = {
	.name = "set",
	.synopsis = "[-d DISPLAY] [NAME[=VALUE]...]",
	.summary = "Show or change the brightness, the font and other settings",
	.most = INT_MAX,
	.run = set_run,
};
