/* SPDX-License-Identifier: GPL-2.0 */
/* Measuring the clock, and judging the frequency register by it. */
#ifndef _LCDOT24_SIM_FREQUENCY_H
#define _LCDOT24_SIM_FREQUENCY_H

#include <linux/limits.h>
#include <linux/minmax.h>
#include <linux/types.h>

/* The periods inside four words, which is a whole frequency frame. */
#define LCDOT24_METER_PERIODS	(4 * 11)

struct lcdot24_meter {
	u32 period_ns[LCDOT24_METER_PERIODS];
	unsigned int next;
};

static inline void lcdot24_meter_add(struct lcdot24_meter *meter, u64 period_ns)
{
	meter->period_ns[meter->next] = min_t(u64, period_ns, U32_MAX);
	if (++meter->next == LCDOT24_METER_PERIODS)
		meter->next = 0;
}

/* The rate while clocking, or 0 before four words have been seen. */
u32 lcdot24_meter_hz(const struct lcdot24_meter *meter);

bool lcdot24_frequency_listed(u8 value);

/* These two take a listed value. */
bool lcdot24_frequency_too_high(u8 value, u32 clock_hz);
bool lcdot24_frequency_too_low(u8 value, u32 clock_hz);

#endif
