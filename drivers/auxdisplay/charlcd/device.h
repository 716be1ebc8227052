/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _CHARLCD_DEVICE_H
#define _CHARLCD_DEVICE_H

#include <linux/cdev.h>
#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/mutex.h>
#include <linux/ratelimit.h>
#include <linux/rwsem.h>
#include <linux/wait.h>

#include "worker.h"

/* The longest period that a user may set: a day. */
#define CHARLCD_PERIOD_MAX_MS	(24 * 60 * 60 * 1000)

/**
 * struct charlcd_device - the class's side of a display; lives until its last close
 * @dev: lcdN
 * @cdev: its node
 * @display: the driver's side, which is gone once @removed
 * @backlight: NULL if it has none
 * @label: never NULL
 * @ioctl_lock: held for reading across an ioctl, so that removal can wait for it
 * @hand_over_lock: admits one caller at a time to charlcd_hand_over()
 * @wait: woken by a change to the screen, the end of an update, and removal
 * @log_limit: for charlcd_warn()
 * @lock: guards all that follows; never held while the driver runs
 * @removed: the display is unregistered
 * @exclusive: admit one writer only
 * @powered_down: the backlight's bl_power is off
 * @writers: files open for writing
 * @refresh_ms: the time between refreshes; 0 for none
 * @scroll_step_ms: the time between the steps of a marquee
 * @worker: what has been sent, and when more is due
 * @screen: what users have written and set
 */
struct charlcd_device {
	struct device dev;
	struct cdev cdev;
	struct charlcd_display *display;
	struct backlight_device *backlight;
	const char *label;
	struct rw_semaphore ioctl_lock;
	struct mutex hand_over_lock; /* guards worker.hand_over against a second caller */
	wait_queue_head_t wait;
	struct ratelimit_state log_limit;

	struct mutex lock; /* guards every member below */
	bool removed;
	bool exclusive;
	bool powered_down;
	unsigned int writers;
	unsigned int refresh_ms;
	unsigned int scroll_step_ms;
	struct charlcd_worker worker;
	struct charlcd_screen screen;
};

static inline struct charlcd_device *to_charlcd_device(struct device *dev)
{
	return container_of(dev, struct charlcd_device, dev);
}

extern const struct file_operations charlcd_file_operations;
extern const struct attribute_group *charlcd_sysfs_groups[];

long charlcd_ioctl(struct charlcd_device *lcd, fmode_t mode, unsigned int command,
		   void __user *argument);
int charlcd_parse_encoding(const char *name);

int charlcd_backlight_add(struct charlcd_device *lcd);
void charlcd_backlight_remove(struct charlcd_device *lcd);
void charlcd_backlight_mirror(struct charlcd_device *lcd);

#endif
