/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_DTBO_H
#define LCDCTL_DTBO_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum parameter_kind {
	PARAMETER_FLAG,
	PARAMETER_TEXT,
	PARAMETER_NUMBER,
	PARAMETER_GPIO,
	/* A number that chooses the alias of a bus, such as serial3. */
	PARAMETER_BUS,
};

/**
 * struct parameter - one of an overlay's parameters
 * @name: as in config.txt
 * @kind: the value that it takes
 * @buses: for a bus, its table of choices, as in ",0=i2c0,1=i2c1"
 * @wakes: a bit for each dormant fragment that it brings in
 * @needs: if it changes only dormant fragments, a bit for each
 * @places: it changes a node's name or parent, and so tells one display from another
 */
struct parameter {
	const char *name;
	enum parameter_kind kind;
	const char *buses;
	uint32_t wakes;
	uint32_t needs;
	bool places;
};

/**
 * struct dtbo - a compiled overlay
 * @bus: the alias of the bus that it goes on by default; or NULL
 * @parameters: ended by one with no name
 */
struct dtbo {
	const char *bus;
	struct parameter *parameters;
};

struct dtbo *dtbo_read(const char *path);
const struct parameter *dtbo_parameter(const struct dtbo *dtbo, const char *name);
char *parameter_bus(const struct parameter *parameter, const char *value);

#endif
