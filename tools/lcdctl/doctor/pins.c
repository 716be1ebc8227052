// SPDX-License-Identifier: GPL-2.0
/* Are the GPIO lines that a node asks for there, and free? */

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "doctor.h"

/* Those of the displays, of the bit-banged bus and of a supply switch. */
static const char *const pin_properties[] = {
	"data-gpios", "rs-gpios", "rw-gpios", "enable-gpios", "backlight-gpios",
	"sck-gpios", "mosi-gpios", "gpios", "gpio",
};

static bool check_line(const char *subject, const char *property, const char *chip,
		       unsigned int offset)
{
	char *consumer, *path = format("/dev/%s", chip);
	int error = line_consumer(path, offset, &consumer);
	bool found = error || consumer;

	if (error == EINVAL)
		report(subject, "%s has no pin %u (%s); choose another", chip, offset, property);
	else if (error)
		report(subject, "cannot see whether pin %u of %s is free: %s%s", offset, chip,
		       strerror(error), error == EACCES ? "; run 'sudo lcdctl doctor'" : "");
	else if (consumer)
		report(subject, "pin %u of %s (%s) is in use by '%s'; free it or choose another",
		       offset, chip, property, *consumer ? consumer : "the kernel");
	free(consumer);
	free(path);
	return found;
}

bool check_pins(const char *subject, const struct node *node)
{
	bool found = false, stuck = false;
	size_t i, at, count;

	for (i = 0; i < ARRAY_SIZE(pin_properties) && !stuck; i++) {
		uint32_t *cells = node_cells(node, pin_properties[i], &count);
		const struct node *controller;

		/* Each pin is a controller's phandle and then its cells, the line first. */
		for (at = 0; at + 1 < count && !stuck && (controller = tree_find(cells[at]));
		     at += 1 + (uint16_t)node_number(controller, "#gpio-cells")) {
			char *chip = node_device(controller, "/sys/bus/gpio/devices/*");

			if (chip)
				found |= check_line(subject, pin_properties[i], basename(chip),
						    cells[at + 1]);
			else
				stuck = report(subject,
					       "its GPIO controller %s is not running; check that chip's wiring, address and driver",
					       controller->name);
			free(chip);
		}
		free(cells);
	}
	return found || stuck;
}
