// SPDX-License-Identifier: GPL-2.0
/* A panic between any two edges on the pins. Rehearsals let one guest try every edge. */

#include <linux/device.h>
#include <linux/kallsyms.h>
#include <linux/ktime.h>
#include <linux/notifier.h>
#include <linux/panic.h>
#include <linux/panic_notifier.h>
#include <linux/string.h>

#include "sim.h"
#include "strike.h"

#define HD_STRIKE_REASON	"struck"

/* The kernel's own notifiers would switch off its watchdogs for the tests that follow. */
static void hd_strike_call_class(void)
{
	struct notifier_block *block;
	char name[KSYM_NAME_LEN];

	for (block = rcu_dereference_raw(panic_notifier_list.head); block;
	     block = rcu_dereference_raw(block->next)) {
		snprintf(name, sizeof(name), "%ps", block->notifier_call);
		if (strstarts(name, "charlcd_"))
			block->notifier_call(block, 0, HD_STRIKE_REASON);
	}
}

static void hd_strike_interrupt(struct irq_work *interrupt)
{
	struct hd_strike *strike = container_of(interrupt, struct hd_strike, interrupt);
	ktime_t start = ktime_get();

	if (!strike->rehearsal)
		panic(HD_STRIKE_REASON);

	hd_strike_call_class();
	strike->took_us = ktime_us_delta(ktime_get(), start);
	WRITE_ONCE(strike->over, true);
}

int sim_hd44780_strike_control(struct hd_strike *strike, const char *line)
{
	strike->rehearsal = sim_is_command(line, "rehearse-panic ", &strike->countdown);
	if (!strike->rehearsal && !sim_is_command(line, "panic ", &strike->countdown))
		return -EINVAL;

	if (!strike->countdown)
		irq_work_queue(&strike->interrupt);
	return 0;
}

void sim_hd44780_strike_count(struct hd_strike *strike)
{
	if (sim_count_down(&strike->countdown))
		irq_work_queue(&strike->interrupt);
}

static void hd_strike_sync(void *interrupt)
{
	irq_work_sync(interrupt);
}

int devm_sim_hd44780_strike_init(struct device *dev, struct hd_strike *strike)
{
	init_irq_work(&strike->interrupt, hd_strike_interrupt);
	return devm_add_action_or_reset(dev, hd_strike_sync, &strike->interrupt);
}
