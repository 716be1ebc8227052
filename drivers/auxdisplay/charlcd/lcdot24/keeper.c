// SPDX-License-Identifier: GPL-2.0
/* An ordinary controller clocks only while it sends, so it is always given idle bytes to send. */

#include "keeper.h"

#define LCDOT24_KEEPER_TRIES	3

static void lcdot24_keeper_submit(struct lcdot24_keeper *keeper, int error)
{
	struct spi_device *spi;
	unsigned long flags;

	do {
		spin_lock_irqsave(&keeper->lock, flags);
		keeper->failures = error ? keeper->failures + 1 : 0;
		/* The clock has already been still for as long as the controller waited. */
		if (error == -ETIMEDOUT)
			keeper->failures = LCDOT24_KEEPER_TRIES;
		spi = keeper->failures < LCDOT24_KEEPER_TRIES ? keeper->wanted : NULL;
		if (spi != keeper->wanted)
			queue_work(system_highpri_wq, keeper->stalled);
		if (spi != keeper->sender)
			wake_up(&keeper->changed);
		keeper->sender = spi;
		spin_unlock_irqrestore(&keeper->lock, flags);

		error = spi ? spi_async(spi, &keeper->message) : 0;
	} while (error);
}

static void lcdot24_keeper_complete(void *context)
{
	struct lcdot24_keeper *keeper = context;

	lcdot24_keeper_submit(keeper, keeper->message.status);
}

void lcdot24_keeper_init(struct lcdot24_keeper *keeper, const u8 *idle, unsigned int length,
			 struct work_struct *stalled)
{
	keeper->transfer = (struct spi_transfer){ .tx_buf = idle, .len = length };
	spi_message_init_with_transfers(&keeper->message, &keeper->transfer, 1);
	keeper->message.complete = lcdot24_keeper_complete;
	keeper->message.context = keeper;
	keeper->stalled = stalled;
	spin_lock_init(&keeper->lock);
	init_waitqueue_head(&keeper->changed);
}

/*
 * Start, or carry on without a break, as @spi; or stop if it is NULL. On return
 * no other device is in use. The caller keeps these calls apart.
 */
void lcdot24_keeper_use(struct lcdot24_keeper *keeper, struct spi_device *spi)
{
	bool stopped;

	spin_lock_irq(&keeper->lock);
	keeper->wanted = spi;
	wait_event_lock_irq(keeper->changed, !keeper->sender || keeper->sender == spi,
			    keeper->lock);
	stopped = !keeper->sender;
	spin_unlock_irq(&keeper->lock);

	if (stopped)
		lcdot24_keeper_submit(keeper, 0);
}

bool lcdot24_keeper_is_running(struct lcdot24_keeper *keeper)
{
	bool running;

	spin_lock_irq(&keeper->lock);
	running = keeper->sender;
	spin_unlock_irq(&keeper->lock);
	return running;
}
