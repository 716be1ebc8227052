// SPDX-License-Identifier: GPL-2.0
/* Does an I2C backpack answer? Its driver offers the display even if it does not. */

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "doctor.h"

bool check_backpack(const struct display *lcd, const struct node *node)
{
	struct charlcd_snapshot frame = {};
	int error, fd = open(lcd->node, O_RDONLY);

	/* check_access() explains that. */
	if (fd < 0)
		return false;

	error = fsync(fd) ? errno : 0;
	/* fsync() waits only for what was written. A refresh may have failed since. */
	if (!error && !ioctl(fd, CHARLCD_GET_SNAPSHOT, &frame) &&
	    frame.flags & CHARLCD_SNAPSHOT_STALE)
		error = EIO;
	close(fd);
	return error && report(lcd->name,
			       "no answer from its backpack at 0x%02x (%s); check the wiring, and addr= against 'i2cdetect'",
			       node_number(node, "reg"), strerror(error));
}
