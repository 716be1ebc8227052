/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _LCDOT24_FREQUENCY_H
#define _LCDOT24_FREQUENCY_H

#include <linux/types.h>

/* Section 5.2. */
#define LCDOT24_MIN_HZ	50000
#define LCDOT24_MAX_HZ	4000000

/**
 * struct lcdot24_contrast - the frequency values that a user may choose from
 * @lowest: the value at step 0
 * @max_step: the last step
 * @best_step: where section 5.7 expects the best contrast
 */
struct lcdot24_contrast {
	u8 lowest;
	u8 max_step;
	u8 best_step;
};

struct lcdot24_contrast lcdot24_frequency_choices(u32 clock_hz);
u8 lcdot24_frequency_value(const struct lcdot24_contrast *contrast, unsigned int step);

#endif
