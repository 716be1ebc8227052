/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _LCDOT24_KEEPER_H
#define _LCDOT24_KEEPER_H

#include <linux/hrtimer.h>
#include <linux/spi/spi.h>
#include <linux/spinlock.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

/* The SPI core logs two lines for each failed message, and must not flood the log. */
#define LCDOT24_FAILURES_A_MINUTE	4

struct lcdot24_request;

/**
 * struct lcdot24_gaps - the times when the clock stood still between transfers
 * @count: how many there have been
 * @longest_ns: the longest of them
 */
struct lcdot24_gaps {
	u64 count;
	u64 longest_ns;
};

/**
 * struct lcdot24_keeper - keeps an ordinary SPI controller clocking
 * @idle: the bytes to send when there is nothing else
 * @idle_length: how many
 * @discard: takes the bytes received, so must hold the longest transfer
 * @failed: queued when the clock stops, to wait after a failure
 * @resumed: queued when the clock runs again after a failure or a gap
 * @retry: ends the wait after a failure
 * @changed: woken when @sender changes
 * @lock: guards the members below
 * @wanted: the device to send idle bytes as; NULL to stop
 * @sender: what @wanted was when @message was queued; NULL if it is not queued
 * @requests: the data that waits to be sent
 * @request: the one that @message carries; NULL for idle bytes
 * @transfer: the bytes being sent
 * @message: holds @transfer
 * @queued_at: when @message was queued
 * @byte_ns: the time for a byte, in the fastest idle transfer so far
 * @gaps: for sysfs
 * @failures: how many transfers in a row have failed, up to a limit
 * @backing_off: nothing may be sent until @retry fires
 * @expiries: a ring of the times at which the last failures will be a minute old
 * @oldest: the index of the oldest
 */
struct lcdot24_keeper {
	const u8 *idle;
	unsigned int idle_length;
	u8 *discard;
	struct work_struct *failed;
	struct work_struct *resumed;
	struct hrtimer retry;
	wait_queue_head_t changed;

	spinlock_t lock; /* guards the members below */
	struct spi_device *wanted;
	struct spi_device *sender;
	struct list_head requests;
	struct lcdot24_request *request;
	struct spi_transfer transfer;
	struct spi_message message;
	ktime_t queued_at;
	u32 byte_ns;
	struct lcdot24_gaps gaps;
	unsigned int failures;
	bool backing_off;
	ktime_t expiries[LCDOT24_FAILURES_A_MINUTE];
	unsigned int oldest;
};

void lcdot24_keeper_init(struct lcdot24_keeper *keeper, const u8 *idle, unsigned int length,
			 u8 *discard, struct work_struct *failed, struct work_struct *resumed);
void lcdot24_keeper_use(struct lcdot24_keeper *keeper, struct spi_device *spi);
int lcdot24_keeper_send(struct lcdot24_keeper *keeper, struct spi_device *spi, const u8 *bytes,
			unsigned int length);
bool lcdot24_keeper_is_running(struct lcdot24_keeper *keeper);
struct lcdot24_gaps lcdot24_keeper_gaps(struct lcdot24_keeper *keeper);

#endif
