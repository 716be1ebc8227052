/* SPDX-License-Identifier: GPL-2.0 */
/* A model with its lock, its device-tree properties and its debugfs files. */
#ifndef _SIM_HD44780_DISPLAY_H
#define _SIM_HD44780_DISPLAY_H

#include <linux/spinlock.h>

#include "model.h"

struct device;

struct hd_display {
	bool on_i2c;
	/* If set, takes the control lines that the model does not know. Called under the lock. */
	int (*host_control)(struct hd_display *display, const char *line);
	/* Guards what follows. The clock is read under it, so the model's time never goes back. */
	spinlock_t lock;
	u64 i2c_transfers;
	struct hd_model model;
};

/* Read @dev's properties into @config, whose bus_width holds the default. */
int sim_hd44780_read_config(struct device *dev, struct hd_config *config);

/* Power the display on with its pins at these levels, and publish its files. */
int devm_sim_hd44780_start(struct device *dev, struct hd_display *display,
			   const struct hd_config *config, u16 pins, u8 driven);

#endif
