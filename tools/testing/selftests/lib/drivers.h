/* SPDX-License-Identifier: GPL-2.0 */
/* Binding a display's own driver, whatever its bus, while its simulator stays. */
#ifndef _DRIVERS_H
#define _DRIVERS_H

#include "lcd.h"

/* Write @device to @bind or @unbind. */
struct binding {
	char *device, *bind, *unbind;
};

static inline struct binding binding_of(const struct lcd *lcd)
{
	char *device = realpath(format("%s/device", lcd->sysfs), NULL);
	char *driver = realpath(format("%s/driver", device), NULL);

	return (struct binding){ strrchr(device, '/') + 1, format("%s/bind", driver),
				 format("%s/unbind", driver) };
}

#endif
