// SPDX-License-Identifier: GPL-2.0
/* lcdctl clear: blank the screen, which lets idle windows show. */

#include <fcntl.h>
#include <stdlib.h>

#include "display.h"
#include "verb.h"

static int clear_run(const char *display, char **operands)
{
	struct display *lcd = display_open(display, O_WRONLY);

	display_write(lcd, "\f", 1);
	display_sync(lcd);
	return EXIT_SUCCESS;
}

const struct verb clear_verb = {
	.name = "clear",
	.synopsis = "[-d DISPLAY]",
	.summary = "Remove the screen's text and picture",
	.run = clear_run,
};
