/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _LCDOT24_KEEPER_H
#define _LCDOT24_KEEPER_H

#include <linux/spi/spi.h>
#include <linux/spinlock.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

/**
 * struct lcdot24_keeper - keeps an ordinary SPI controller clocking
 * @transfer: the idle bytes
 * @message: holds them, and is sent again whenever it completes
 * @stalled: queued when the controller will not send them
 * @lock: guards the members below
 * @wanted: the device to send as; NULL to stop
 * @sender: the device that @message is queued for, or NULL
 * @failures: how many times running it has failed
 * @changed: wakes those who wait for @sender to change
 */
struct lcdot24_keeper {
	struct spi_transfer transfer;
	struct spi_message message;
	struct work_struct *stalled;
	spinlock_t lock; /* see above */
	struct spi_device *wanted;
	struct spi_device *sender;
	unsigned int failures;
	wait_queue_head_t changed;
};

void lcdot24_keeper_init(struct lcdot24_keeper *keeper, const u8 *idle, unsigned int length,
			 struct work_struct *stalled);
void lcdot24_keeper_use(struct lcdot24_keeper *keeper, struct spi_device *spi);
bool lcdot24_keeper_is_running(struct lcdot24_keeper *keeper);

#endif
