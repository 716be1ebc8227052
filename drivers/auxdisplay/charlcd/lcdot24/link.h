/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _LCDOT24_LINK_H
#define _LCDOT24_LINK_H

#include <linux/types.h>

struct lcdot24_bus;
struct lcdot24_packet;
struct regulator;
struct spi_device;

/**
 * struct lcdot24_link - a display's wires
 * @spi: its device
 * @vcc: its supply switch, or NULL
 * @bus: the clock that it shares with others
 * @clock_hz: the real rate of that clock
 * @node: in the bus's list
 * @awake: it needs the clock
 * @powered: it has had power and a clock ever since lcdot24_link_power_up()
 */
struct lcdot24_link {
	struct spi_device *spi;
	struct regulator *vcc;
	struct lcdot24_bus *bus;
	u32 clock_hz;
	struct list_head node;
	bool awake;
	bool powered;
};

int devm_lcdot24_link_init(struct lcdot24_link *link, struct spi_device *spi);
int lcdot24_link_power_up(struct lcdot24_link *link);
int lcdot24_link_send(struct lcdot24_link *link, const struct lcdot24_packet *packet);
int lcdot24_link_suspend(struct lcdot24_link *link);
void lcdot24_link_resume(struct lcdot24_link *link);

#endif
