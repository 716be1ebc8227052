/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _SIM_HD44780_STRIKE_H
#define _SIM_HD44780_STRIKE_H

#include <linux/irq_work.h>
#include <linux/types.h>

struct device;

/**
 * struct hd_strike - a panic that interrupts the host at a chosen moment
 * @interrupt: runs as soon as the host's GPIO call allows interrupts
 * @countdown: how many more of those calls come first; 0 if none is planned
 * @rehearsal: only the class's notifier is called, and the kernel lives on
 * @over: a rehearsal has ended, so the host must seem to have stopped
 * @took_us: how long the notifier took
 */
struct hd_strike {
	struct irq_work interrupt;
	unsigned int countdown;
	bool rehearsal;
	bool over;
	u64 took_us;
};

int devm_sim_hd44780_strike_init(struct device *dev, struct hd_strike *strike);

/* These two are called under the display's lock. */
int sim_hd44780_strike_control(struct hd_strike *strike, const char *line);
void sim_hd44780_strike_count(struct hd_strike *strike);

#endif
