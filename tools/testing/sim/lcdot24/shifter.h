/* SPDX-License-Identifier: GPL-2.0 */
/* An SPI transfer as the edges that it puts on the bus. */
#ifndef _LCDOT24_SIM_SHIFTER_H
#define _LCDOT24_SIM_SHIFTER_H

#include <linux/types.h>

struct lcdot24_bus;

/**
 * struct lcdot24_shifter - one transfer
 * @bytes: what to send, highest bit first; NULL sends zeros
 * @length: how many bytes; at least one
 * @target: the display that gets the data; one that is not on the bus means none
 * @rests_high: SPI's CPOL
 * @late_data: SPI's CPHA
 * @phase_ns: half a clock period
 * @start_ns: when the transfer starts
 * @edges: how many have been sent; starts at 0
 */
struct lcdot24_shifter {
	const u8 *bytes;
	unsigned int length;
	unsigned int target;
	bool rests_high;
	bool late_data;
	u32 phase_ns;
	u64 start_ns;
	unsigned int edges;
};

u64 lcdot24_shifter_end_ns(const struct lcdot24_shifter *shifter);

/* Whether so little is left that lcdot24_shifter_run() will take no time to speak of. */
bool lcdot24_shifter_rest_is_cheap(const struct lcdot24_shifter *shifter);

/* Send the edges that are due by @now. */
void lcdot24_shifter_run(struct lcdot24_shifter *shifter, struct lcdot24_bus *bus, u64 now);

#endif
