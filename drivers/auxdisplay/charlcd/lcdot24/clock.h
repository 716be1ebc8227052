/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _LCDOT24_CLOCK_H
#define _LCDOT24_CLOCK_H

#include <linux/types.h>

struct spi_device;

/* In a shorter transfer, a BCM2835 stretches the clock after each byte. */
#define LCDOT24_STEADY_BYTES	96

int lcdot24_clock_set_up(struct spi_device *spi);
bool lcdot24_clock_is_free_running(struct spi_device *spi);
unsigned int lcdot24_clock_idle_length(struct spi_device *spi);
int lcdot24_clock_find_rate(struct spi_device *spi, const u8 *idle, unsigned int length, u32 *hz);

#endif
