// SPDX-License-Identifier: GPL-2.0
/*
 * An overlay's parameters, from its own __overrides__ node. Each is a list of targets: a node's
 * phandle, then a string that names a property and, by a mark after the name, its type.
 */

#include <fnmatch.h>
#include <libfdt.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "../util.h"
#include "dtbo.h"

/* A GPIO is three cells: its controller, its number and its flags. */
#define GPIO_BYTES		12
#define GPIO_NUMBER_OFFSET	4

static uint32_t fragment_bit(const char *number)
{
	return 1U << strtoul(number, NULL, 10) % 32;
}

/* The bit of the dormant fragment that holds a node; 0 if it is in none. */
static uint32_t dtbo_dormant_bit(const void *blob, uint32_t phandle)
{
	char path[PATH_MAX];

	if (fdt_get_path(blob, fdt_node_offset_by_phandle(blob, phandle), path, sizeof(path)) ||
	    fnmatch("/fragment@*/__dormant__*", path, 0))
		return 0;
	return fragment_bit(strchr(path, '@') + 1);
}

static void parameter_classify(struct parameter *parameter, const char *target)
{
	const char *mark = target + strcspn(target, "?!:{=");

	/* The target has a fixed value, and ignores the user's. */
	if (*mark != '{' && strchr(mark, '='))
		return;

	parameter->places |= !fnmatch("@(name|reg:0|target-path{*)", target, FNM_EXTMATCH);
	if (parameter->kind != PARAMETER_FLAG)
		return;

	if (!*mark) {
		parameter->kind = PARAMETER_TEXT;
	} else if (*mark == '{') {
		parameter->kind = PARAMETER_BUS;
		parameter->buses = format(",%.*s", (int)strcspn(mark + 1, "}"), mark + 1);
	} else if (*mark == ':' && fnmatch("*gpio?(s):*", target, FNM_EXTMATCH)) {
		parameter->kind = PARAMETER_NUMBER;
	} else if (*mark == ':' && strtoul(mark + 1, NULL, 10) % GPIO_BYTES == GPIO_NUMBER_OFFSET) {
		parameter->kind = PARAMETER_GPIO;
	}
}

static void parameter_read(struct parameter *parameter, const void *blob, const char *data,
			   size_t length)
{
	bool changes_live_node = false;
	size_t at = 0;

	while (at + sizeof(fdt32_t) < length) {
		uint32_t dormant, phandle = fdt32_ld((const fdt32_t *)(data + at));
		const char *target = data + at + sizeof(fdt32_t);

		at += sizeof(fdt32_t) + strlen(target) + 1;
		if (!*target)
			break;
		/* No node: "+N" or "=N" brings in fragment N. */
		if (!phandle) {
			parameter->wakes |= fragment_bit(target + 1);
			continue;
		}
		/* A fixed value follows, as a cell. */
		if (target[strlen(target) - 1] == '=')
			at += sizeof(fdt32_t);

		dormant = dtbo_dormant_bit(blob, phandle);
		parameter->needs |= dormant;
		changes_live_node |= !dormant;
		parameter_classify(parameter, target);
	}
	if (changes_live_node)
		parameter->needs = 0;
}

/* NULL if the file is missing or damaged. */
struct dtbo *dtbo_read(const char *path)
{
	size_t size, count = 0;
	char *blob = read_file(&size, "%s", path);
	int overrides, property, length;
	struct parameter *parameter;
	struct dtbo *dtbo;

	if (!blob || size < sizeof(struct fdt_header) || fdt_check_full(blob, size)) {
		free(blob);
		return NULL;
	}

	overrides = fdt_path_offset(blob, "/__overrides__");
	fdt_for_each_property_offset(property, blob, overrides)
		count++;
	dtbo = allocate(1, sizeof(*dtbo));
	dtbo->parameters = allocate(count + 1, sizeof(*dtbo->parameters));
	parameter = dtbo->parameters;
	fdt_for_each_property_offset(property, blob, overrides) {
		const char *data = fdt_getprop_by_offset(blob, property, &parameter->name, &length);

		parameter_read(parameter++, blob, data, length);
	}

	dtbo->bus = fdt_getprop(blob, fdt_path_offset(blob, "/fragment@0"), "target-path", NULL);
	if (dtbo->bus && *dtbo->bus == '/')
		dtbo->bus = NULL;
	return dtbo;
}

const struct parameter *dtbo_parameter(const struct dtbo *dtbo, const char *name)
{
	const struct parameter *parameter;

	for (parameter = dtbo->parameters; parameter->name; parameter++)
		if (!strcmp(parameter->name, name))
			return parameter;
	return NULL;
}

/* The alias that a value chooses; NULL if the table lacks the value. */
char *parameter_bus(const struct parameter *parameter, const char *value)
{
	char *key = format(",%s=", value);
	const char *alias = strstr(parameter->buses, key);

	if (alias)
		alias += strlen(key);
	free(key);
	return alias ? format("%.*s", (int)strcspn(alias, ","), alias) : NULL;
}
