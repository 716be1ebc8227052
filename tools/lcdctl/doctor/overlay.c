// SPDX-License-Identifier: GPL-2.0
/* Does config.txt ask for a display, and did the firmware oblige? */

#include <stdlib.h>
#include <string.h>

#include "doctor.h"

#define OVERLAY_KEY	"dtoverlay="
#define OVERLAY_PREFIX	"charlcd-"

/* Raspberry Pi OS has moved it; the old place then holds only a note. */
static const char *overlay_boot_folder(void)
{
	if (exists("/boot/firmware/config.txt"))
		return "/boot/firmware";
	return exists("/boot/config.txt") ? "/boot" : NULL;
}

/* @has_nodes: the device tree has a display, so some overlay was applied. */
bool check_overlays(bool has_nodes)
{
	const char *boot = overlay_boot_folder();
	char *config = boot ? read_file(NULL, "%s/config.txt", boot) : NULL;
	char *line, *rest = config;
	bool found = false;

	while ((line = strsep(&rest, "\n"))) {
		line += strspn(line, " \t");
		if (strncmp(line, OVERLAY_KEY OVERLAY_PREFIX, strlen(OVERLAY_KEY OVERLAY_PREFIX)))
			continue;

		line += strlen(OVERLAY_KEY);
		line[strcspn(line, ",: \t\r")] = '\0';
		if (!exists("%s/overlays/%s.dtbo", boot, line))
			found = report(line,
				       "%s/overlays has no such overlay; check its spelling in config.txt",
				       boot);
		else if (!has_nodes)
			found = report(line,
				       "it is in config.txt but not applied; reboot, or check its parameters and [section]");
	}
	free(config);
	return found;
}

void report_no_display(void)
{
	const char *boot = overlay_boot_folder();

	if (boot)
		report("no display",
		       "no overlay is loaded; add a line such as dtoverlay=charlcd-daystar to %s/config.txt and reboot",
		       boot);
	else if (tree_root())
		report("no display",
		       "the device tree describes none; add an overlay, or use 'lcdctl attach' for a serial port");
	else
		report("no display",
		       "this machine has no device tree; use 'lcdctl attach' for a serial port");
}
