// SPDX-License-Identifier: GPL-2.0
/* The frequency register, whose value must never be too high for the clock (section 5.7). */

#include <linux/minmax.h>

#include "frequency.h"

/* Table 5.7 has the even values. The clock that they need doubles with each octave. */
#define LCDOT24_VALUE_STEP	2
#define LCDOT24_VALUE_OCTAVE	0x20
#define LCDOT24_VALUE_LAST	0xc8
#define LCDOT24_VALUE_UNIT_HZ	1560
/* A value may be 75% below the highest, and is best more than 50% below it. */
#define LCDOT24_VALUE_RANGE	(2 * LCDOT24_VALUE_OCTAVE)
#define LCDOT24_VALUE_BEST	(LCDOT24_VALUE_OCTAVE + LCDOT24_VALUE_STEP)

/* Allow for a clock that is an eighth off: some controllers rest after every eight bits. */
#define LCDOT24_MARGIN		8

static u32 lcdot24_frequency_needs_hz(u8 value)
{
	u32 units = LCDOT24_VALUE_OCTAVE + value % LCDOT24_VALUE_OCTAVE;

	if (value == LCDOT24_VALUE_LAST)
		return LCDOT24_MAX_HZ;
	return LCDOT24_VALUE_UNIT_HZ * units << value / LCDOT24_VALUE_OCTAVE;
}

static int lcdot24_frequency_highest(u32 clock_hz)
{
	int value = LCDOT24_VALUE_LAST;

	while (value && lcdot24_frequency_needs_hz(value) > clock_hz)
		value -= LCDOT24_VALUE_STEP;
	return value;
}

/* @clock_hz is from LCDOT24_MIN_HZ to LCDOT24_MAX_HZ. */
struct lcdot24_contrast lcdot24_frequency_choices(u32 clock_hz)
{
	u32 margin_hz = clock_hz / LCDOT24_MARGIN;
	int highest = lcdot24_frequency_highest(clock_hz - margin_hz);
	int lowest = max(lcdot24_frequency_highest(clock_hz + margin_hz) - LCDOT24_VALUE_RANGE, 0);
	int best = max(lcdot24_frequency_highest(clock_hz) - LCDOT24_VALUE_BEST, lowest);

	return (struct lcdot24_contrast){
		.lowest = lowest,
		.max_step = (highest - lowest) / LCDOT24_VALUE_STEP,
		.best_step = (best - lowest) / LCDOT24_VALUE_STEP,
	};
}

u8 lcdot24_frequency_value(const struct lcdot24_contrast *contrast, unsigned int step)
{
	step = min_t(unsigned int, step, contrast->max_step);
	return contrast->lowest + step * LCDOT24_VALUE_STEP;
}
