// SPDX-License-Identifier: GPL-2.0
/* Does the firmware take an overlay's parameters as the user meant them? */

#include <ctype.h>
#include <fnmatch.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "doctor.h"
#include "overlay.h"

#define HEADER_GPIO_MAX		27
#define BASE_PARAMETERS		TREE_PATH "/__overrides__"

static bool is_truth(const char *value)
{
	return !fnmatch("@(y|yes|on|true|n|no|off|false)", value, FNM_EXTMATCH);
}

/* As the firmware does: 0x starts a hexadecimal number, and 0 an octal one. */
static bool read_integer(const char *value, int base, unsigned long *number)
{
	char *end;

	*number = strtoul(value, &end, base);
	return isxdigit((unsigned char)*value) && !*end;
}

/* A PCF8574 or MCP23008, or a PCF8574A. */
static bool is_backpack_address(unsigned long address)
{
	return (address >= 0x20 && address <= 0x27) || (address >= 0x38 && address <= 0x3f);
}

static bool check_address(const char *place, const char *value)
{
	unsigned long address, as_hex;

	if ((read_integer(value, 0, &address) && is_backpack_address(address)) ||
	    !read_integer(value, 16, &as_hex))
		return false;
	if (is_backpack_address(as_hex))
		return report(place, "addr=%s is not read as hexadecimal; write addr=%#lx", value,
			      as_hex);
	if (is_backpack_address(as_hex / 2))
		return report(place, "addr=%s includes the read/write bit; write addr=%#lx", value,
			      as_hex / 2);
	return false;
}

static bool check_number(const char *place, const struct parameter *parameter, const char *value)
{
	const char *name = parameter->name;
	unsigned long number;

	if (!strcmp(name, "addr") && check_address(place, value))
		return true;
	if (!fnmatch("0+([0-9])", value, FNM_EXTMATCH) && strtoul(value, NULL, 10) > 7)
		return report(place, "%s=%s is read as octal; write %s=%lu", name, value, name,
			      strtoul(value, NULL, 10));
	if (!read_integer(value, 0, &number))
		return report(place, "%s takes a number alone, not '%s'", name, value);

	/* A Compute Module has more pins than the header. */
	if (parameter->kind == PARAMETER_GPIO && number > HEADER_GPIO_MAX &&
	    !board_has_filter("[cm"))
		return report(place,
			      "the header has no GPIO %lu; give %s the GPIO's number, not the pin's place on the header",
			      number, name);
	return false;
}

static bool check_bus_number(const char *place, const struct parameter *parameter,
			     const char *value)
{
	const char *last = strrchr(parameter->buses, ',') + 1;
	char *alias = parameter_bus(parameter, value);
	bool found = !alias;

	free(alias);
	return found && report(place, "%s takes a number from 0 to %.*s, not '%s'", parameter->name,
			       (int)strcspn(last, "="), last, value);
}

static bool check_value(const char *place, const struct parameter *parameter, const char *value)
{
	const char *name = parameter->name;
	unsigned long number;

	if (parameter->kind == PARAMETER_FLAG)
		return value && !is_truth(value) && !read_integer(value, 0, &number) &&
		       report(place, "%s is on or off, not '%s'; write its name alone for on", name,
			      value);
	if (!value || !*value)
		return report(place, "%s needs a value; write %s=VALUE", name, name);
	if (strpbrk(value, "\"'") == value)
		return report(place, "the quotes become part of %s; leave them out", name);
	if (parameter->kind == PARAMETER_BUS)
		return check_bus_number(place, parameter, value);
	return parameter->kind != PARAMETER_TEXT && check_number(place, parameter, value);
}

static void report_parameters(const char *place, const struct overlay *overlay, const char *name)
{
	const struct parameter *parameter;
	char *names = format("%s", "");

	for (parameter = overlay->dtbo->parameters; parameter->name; parameter++) {
		char *longer = format("%s %s", names, parameter->name);

		free(names);
		names = longer;
	}
	report(place, "%s has no parameter '%s'; it has%s", overlay->name, name, names);
	free(names);
}

static bool check_unknown(const struct overlay *overlay, const struct config_line *line,
			  const char *name)
{
	const struct parameter *parameter, *nearest = NULL;
	unsigned int least = SPELLING_NEAR + 1;

	/* The firmware goes on to the board's own, as in dtparam=audio=on. */
	if (exists(BASE_PARAMETERS "/%s", name))
		return false;

	for (parameter = overlay->dtbo->parameters; parameter->name; parameter++) {
		unsigned int distance = spelling_distance(name, parameter->name);

		if (distance < least) {
			least = distance;
			nearest = parameter;
		}
	}
	if (nearest)
		return report(line->place, "%s has no parameter '%s'; did you mean %s?",
			      overlay->name, name, nearest->name);

	/* Debian's trees have no parameters, so such a line is common there, and harmless. */
	if (line != overlay->line && !exists(BASE_PARAMETERS))
		return false;
	report_parameters(line->place, overlay, name);
	return true;
}

/* Note the parameters in @list, which is part of @line. */
bool check_assignments(struct overlay *overlay, const struct config_line *line, const char *list)
{
	char *value, *rest = format("%s", list);
	bool found = false;

	while ((value = strsep(&rest, ","))) {
		const char *name = strsep(&value, "=");
		const struct parameter *parameter = dtbo_parameter(overlay->dtbo, name);

		if (parameter) {
			*overlay_given(overlay, parameter) = (struct assignment){ line, value };
			found |= check_value(line->place, parameter, value);
		} else if (*name) {
			found |= check_unknown(overlay, line, name);
		}
	}
	return found;
}

static const struct parameter *parameter_that_wakes(const struct dtbo *dtbo, uint32_t fragments)
{
	const struct parameter *parameter;

	for (parameter = dtbo->parameters; parameter->name; parameter++)
		if (parameter->wakes & fragments)
			return parameter;
	return NULL;
}

/* Such as vcc_active_low with no pin_vcc. */
bool check_needed_parameters(const struct overlay *overlay)
{
	const struct parameter *parameter, *needed;
	uint32_t awake = 0;
	bool found = false;

	for (parameter = overlay->dtbo->parameters; parameter->name; parameter++)
		if (overlay_given(overlay, parameter)->line)
			awake |= parameter->wakes;

	for (parameter = overlay->dtbo->parameters; parameter->name; parameter++) {
		const struct config_line *line = overlay_given(overlay, parameter)->line;

		needed = parameter_that_wakes(overlay->dtbo, parameter->needs);
		if (line && needed && !(parameter->needs & awake))
			found = report(line->place, "%s does nothing without %s; add that",
				       parameter->name, needed->name);
	}
	return found;
}
