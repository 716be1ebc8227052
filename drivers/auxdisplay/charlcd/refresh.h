/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _CHARLCD_REFRESH_H
#define _CHARLCD_REFRESH_H

#include <linux/charlcd-class.h>

int charlcd_refresh_slice(struct charlcd_display *display, struct charlcd_frame *sent,
			  const struct charlcd_frame *frame, unsigned int *slice);

#endif
