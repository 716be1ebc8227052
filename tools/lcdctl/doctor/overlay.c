// SPDX-License-Identifier: GPL-2.0
/* Does config.txt ask for a display, in a way that the firmware understands? */

#include <fnmatch.h>
#include <glob.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "doctor.h"
#include "overlay.h"

#define OUR_PREFIX	"charlcd-"
#define SUFFIX		".dtbo"

/* Whether the line is meant to load one of our overlays, however badly. */
static bool line_is_ours(const struct config_line *line)
{
	const char *prefix = config_overlay_prefix();
	int length = strcspn(line->value, ",: ");

	if (!config_loads_overlay(line))
		return fnmatch("@(#|include)*", line->text, FNM_EXTMATCH) &&
		       !fnmatch("?(*([a-z_])+([ =:]))charlcd[-_]*", line->text,
				FNM_EXTMATCH | FNM_CASEFOLD);
	if (!fnmatch("*([ \"'])charlcd*", line->value, FNM_EXTMATCH | FNM_CASEFOLD) ||
	    strstr(line->value, "," OUR_PREFIX))
		return true;
	return !exists("%s%.*s" SUFFIX, prefix, length, line->value) &&
	       exists("%s" OUR_PREFIX "%.*s" SUFFIX, prefix, length, line->value);
}

/* Mistakes that spoil a line whatever it names. */
static bool check_form(const struct config_line *line)
{
	size_t indent = MIN(line->length - strlen(line->text), CONFIG_LINE_MAX);
	const char *comma = strstr(line->value, "," OUR_PREFIX);

	if (comma)
		return report(line->place,
			      "a line loads one overlay; put dtoverlay=%s on a line of its own",
			      comma + 1);
	if (!fnmatch("*[ \t]#*", line->text, 0))
		return report(line->place,
			      "the firmware may read the comment as part of the setting; move it to a line of its own");
	if (!fnmatch("*@([ \t][=,]|[=,][ \t])*", line->text, FNM_EXTMATCH))
		return report(line->place,
			      "the firmware does not skip spaces; remove those beside = and ,");
	if (line->length <= CONFIG_LINE_MAX)
		return false;

	comma = memrchr(line->text, ',', CONFIG_LINE_MAX + 1 - indent);
	if (!comma)
		return report(line->place,
			      "the firmware reads only %d characters of a line; shorten it",
			      CONFIG_LINE_MAX);
	return report(line->place,
		      "the firmware reads only %d characters of a line; move the end to a new line below: dtparam=%s",
		      CONFIG_LINE_MAX, comma + 1);
}

static void report_missing_overlay(const struct config_line *line, const char *name)
{
	const char *prefix = config_overlay_prefix();
	char *nearest = NULL, *pattern = format("%s" OUR_PREFIX "*" SUFFIX, prefix);
	unsigned int least = SPELLING_NEAR + 1;
	glob_t files = {};
	size_t i;

	glob(pattern, 0, NULL, &files);
	for (i = 0; i < files.gl_pathc; i++) {
		char *other = files.gl_pathv[i] + strlen(prefix);
		unsigned int distance;

		other[strlen(other) - strlen(SUFFIX)] = '\0';
		distance = spelling_distance(name, other);
		if (distance < least) {
			least = distance;
			nearest = other;
		}
	}

	if (exists("%s%s" SUFFIX, prefix, name))
		report(line->place, "%s%s" SUFFIX " is damaged; install charlcd again", prefix,
		       name);
	else if (!files.gl_pathc)
		report(line->place, "there is no %s; install charlcd again", pattern);
	else if (nearest)
		report(line->place, "there is no overlay '%s'; did you mean %s?", name, nearest);
	else
		report(line->place, "there is no overlay '%s'; 'ls %s' lists them", name, pattern);
	globfree(&files);
	free(pattern);
}

/* NULL, after a report, if the line loads nothing. */
static struct overlay *overlay_open(const struct config_line *line)
{
	char *name = format("%.*s", (int)strcspn(line->value, ",:"), line->value);
	char *path = format("%s%s" SUFFIX, config_overlay_prefix(), name);
	const struct dtbo *dtbo = dtbo_read(path);
	struct overlay *overlay;
	size_t count = 0;

	free(path);
	if (!config_loads_overlay(line)) {
		report(line->place, "the firmware ignores this; write dtoverlay=%s",
		       strcasestr(line->text, "charlcd"));
		return NULL;
	}
	if (!dtbo) {
		report_missing_overlay(line, name);
		return NULL;
	}

	while (dtbo->parameters[count].name)
		count++;
	overlay = allocate(1, sizeof(*overlay));
	overlay->line = line;
	overlay->name = name;
	overlay->dtbo = dtbo;
	overlay->given = allocate(count, sizeof(*overlay->given));
	return overlay;
}

/* Read the overlay's own parameters, and those of the dtparam lines before the next overlay. */
static bool check_overlay(struct overlay *overlay)
{
	const struct config_line *line = overlay->line;
	const char *list = line->value + strlen(overlay->name);
	bool found = check_assignments(overlay, line, list + !!*list);

	for (line = line->next; line; line = line->next) {
		if (line->excluded)
			continue;
		if (config_loads_overlay(line) || line_is_ours(line))
			break;
		if (config_sets_parameters(line))
			found |= check_form(line) || check_assignments(overlay, line, line->value);
	}
	if (!found)
		found = check_needed_parameters(overlay);
	return check_overlay_bus(overlay) || found;
}

/* A second node of the same name and parent replaces the first. */
static bool check_twice(const struct overlay *first, const struct overlay *second)
{
	const struct parameter *parameter, *cure = NULL;

	if (strcmp(first->name, second->name))
		return false;

	for (parameter = first->dtbo->parameters; parameter->name; parameter++) {
		size_t i = parameter - first->dtbo->parameters;

		if (!parameter->places)
			continue;
		if (strcmp(first->given[i].value ?: "", second->given[i].value ?: ""))
			return false;
		if (!cure || !strcmp(parameter->name, "addr"))
			cure = parameter;
	}
	return cure && report(second->line->place,
			      "this is the same display as at %s; remove one, or give this one its own %s=",
			      first->line->place, cure->name);
}

/*
 * A parameter of one of @overlays, where the firmware does not look for it. @loaded is the last
 * dtoverlay line above @line, or NULL.
 */
static bool check_stray(const struct overlay *overlays, const struct config_line *line,
			const struct config_line *loaded)
{
	bool is_dtparam = config_sets_parameters(line);
	const char *list = is_dtparam ? line->value : line->text;
	char *name = format("%.*s", (int)strcspn(list, "=, "), list);
	const struct overlay *overlay = overlays;

	while (overlay && !dtbo_parameter(overlay->dtbo, name))
		overlay = overlay->next;
	if (overlay && is_dtparam && loaded) {
		char *path = format("%s%.*s" SUFFIX, config_overlay_prefix(),
				    (int)strcspn(loaded->value, ",:"), loaded->value);
		const struct dtbo *owner = dtbo_read(path);

		if (line_is_ours(loaded) || (owner && dtbo_parameter(owner, name)))
			overlay = NULL;
		free(path);
	}
	free(name);
	return overlay && report(line->place,
				 "%s does not get this; write dtparam=%s just below %s",
				 overlay->name, list, overlay->line->place);
}

/* With no line of ours in force: is there one that the firmware skips? */
static bool check_skipped_lines(void)
{
	char *old = read_file(NULL, "/boot/config.txt");
	const struct config_line *line;
	bool found = false;

	for (line = config_lines(); line; line = line->next)
		if (line_is_ours(line))
			found = report(line->place,
				       "this board skips the lines under %s; put a line [all] above this one",
				       line->section);
	if (!found && old && strcmp(config_folder(), "/boot") && strstr(old, "=" OUR_PREFIX))
		found = report("/boot/config.txt",
			       "the firmware does not read this file; move your lines to %s/config.txt",
			       config_folder());
	free(old);
	return found;
}

static bool report_not_applied(const struct config_line *line)
{
	if (line->section)
		return report(line->place,
			      "it is not applied; put a line [all] above it if %s does not hold, and reboot",
			      line->section);
	return report(line->place, "it is not applied; reboot");
}

/* @has_nodes: the device tree has a display, so some overlay was applied. */
bool check_config(bool has_nodes)
{
	struct overlay *overlays = NULL, **link = &overlays, *overlay;
	const struct config_line *line, *loaded = NULL;
	bool found = false;

	if (!config_folder())
		return false;

	for (line = config_lines(); line; line = line->next) {
		if (line->excluded || !line_is_ours(line))
			continue;
		*link = check_form(line) ? NULL : overlay_open(line);
		found |= !*link || check_overlay(*link);
		for (overlay = overlays; *link && overlay != *link; overlay = overlay->next)
			found |= check_twice(overlay, *link);
		if (*link)
			link = &(*link)->next;
	}
	if (!overlays)
		return found || (!has_nodes && check_skipped_lines());

	for (line = config_lines(); line; line = line->next) {
		if (line->excluded)
			continue;
		if (config_loads_overlay(line))
			loaded = line;
		else
			found |= check_stray(overlays, line, loaded);
	}
	return found || (!has_nodes && report_not_applied(overlays->line));
}

void report_no_display(void)
{
	const struct config_line *line = config_lines();

	while (line && fnmatch("#*([# ])dtoverlay=" OUR_PREFIX "*", line->text, FNM_EXTMATCH))
		line = line->next;

	if (line)
		report(line->place, "the # makes this a comment; remove it and reboot");
	else if (config_folder())
		report("no display",
		       "no overlay is loaded; add a line such as dtoverlay=charlcd-daystar to %s/config.txt and reboot",
		       config_folder());
	else if (tree_root())
		report("no display",
		       "the device tree describes none; add an overlay, or use 'lcdctl attach' for a serial port");
	else
		report("no display",
		       "this machine has no device tree; use 'lcdctl attach' for a serial port");
}
