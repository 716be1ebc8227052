// SPDX-License-Identifier: GPL-2.0
/* Finding and reading the processor's thermometer. */

#include <errno.h>
#include <fnmatch.h>
#include <glob.h>
#include <libgen.h>
#include <stdlib.h>

#include "../parse.h"
#include "../util.h"
#include "sensor.h"

#define MILLIDEGREES	1000

/* Best first: a file that names each device, the name that is wanted, and its reading. */
static const struct thermometer {
	const char *name_files;
	const char *name;
	const char *reading;
} thermometers[] = {
	{ "/sys/class/thermal/thermal_zone*/type", "*cpu*", "temp" },
	{ "/sys/class/thermal/thermal_zone*/type", "x86_pkg_temp", "temp" },
	{ "/sys/class/hwmon/hwmon*/name", "coretemp", "temp1_input" },
	{ "/sys/class/hwmon/hwmon*/name", "k10temp", "temp1_input" },
	{ "/sys/class/thermal/thermal_zone*/type", "*soc*", "temp" },
	{ "/sys/class/thermal/thermal_zone*/type", "acpitz", "temp" },
};

static char *thermometer_find(const struct thermometer *kind)
{
	char *path = NULL;
	glob_t files;
	size_t i;

	if (glob(kind->name_files, 0, NULL, &files))
		return NULL;

	for (i = 0; i < files.gl_pathc && !path; i++) {
		char *name = read_file(NULL, "%s", files.gl_pathv[i]);

		if (name && !fnmatch(kind->name, name, FNM_CASEFOLD))
			path = format("%s/%s", dirname(files.gl_pathv[i]), kind->reading);
		free(name);
	}
	globfree(&files);
	return path;
}

static char *thermometer_read(const char *path)
{
	char *text = read_file(NULL, "%s", path);
	double value;
	bool valid;

	if (!text)
		return NULL;
	valid = read_real(text, &value);
	free(text);
	errno = ENODATA;
	if (!valid)
		return NULL;

	value /= MILLIDEGREES;
	/* Or a little below zero would be "-0". */
	return format("%.0f°C", value >= -0.5 && value < 0 ? 0 : value);
}

char *sensor_temperature(const char *path)
{
	/* Kept for as long as it can be read. */
	static char *found;
	char *text;
	size_t i;

	if (path)
		return thermometer_read(path);

	text = found ? thermometer_read(found) : NULL;
	for (i = 0; i < ARRAY_SIZE(thermometers) && !text; i++) {
		free(found);
		found = thermometer_find(&thermometers[i]);
		text = found ? thermometer_read(found) : NULL;
	}
	errno = ENODEV;
	return text;
}
