/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _CHARLCD_WORKER_H
#define _CHARLCD_WORKER_H

#include <linux/hrtimer.h>
#include <linux/workqueue.h>

#include "../text/view.h"

struct charlcd_job;

/* Something that recurs. It is @due at KTIME_MAX while its period is 0. */
struct charlcd_beat {
	ktime_t due;
	unsigned int period_ms;
};

/**
 * struct charlcd_worker - the only caller of a display's protocol
 * @work: sends one frame
 * @timer: queues @work when the next is due
 * @stopped: for suspend, shutdown or removal
 * @parting: a frame may be the last, so it must not be caught in a blink or a flash
 * @busy: a frame is on its way
 * @dark: keep the backlight off, for suspend
 * @handed_over: the module runs by itself, and is sent nothing
 * @job: what is to be started after the next frame
 * @job_outdated: there has been a write since the last frame was taken
 * @resync: what the next frame must begin with
 * @requested: counts changes
 * @completed: that count, when the last frame to arrive was taken
 * @failures: counts frames that did not arrive
 * @error: the last frame's result
 * @not_before: the earliest time for the next frame
 * @hold_until: when a blank screen is sent after all; 0 if none is held
 * @flash_until: the end of ESC[L*; KTIME_MAX if there is none
 * @refresh: the periodic repaint
 * @blink: the class's blinking
 * @marquee: its steps
 * @blink_hidden: blinking cells are in their dark half
 * @sent_blank: the last frame was of a blank screen
 * @view: the marquee's position
 * @sent: the last frame that arrived; @work uses it without the lock
 * @next: the frame on its way; likewise
 */
struct charlcd_worker {
	struct work_struct work;
	struct hrtimer timer;
	bool stopped;
	bool parting;
	bool busy;
	bool dark;
	bool handed_over;
	struct charlcd_job *job;
	bool job_outdated;
	enum charlcd_resync resync;
	u64 requested;
	u64 completed;
	unsigned int failures;
	int error;
	ktime_t not_before;
	ktime_t hold_until;
	ktime_t flash_until;
	struct charlcd_beat refresh;
	struct charlcd_beat blink;
	struct charlcd_beat marquee;
	bool blink_hidden;
	bool sent_blank;
	struct charlcd_view view;
	struct charlcd_frame sent;
	struct charlcd_frame next;
};

int charlcd_workers_init(void);
void charlcd_workers_exit(void);

void charlcd_worker_init(struct charlcd_device *lcd);
void charlcd_worker_start(struct charlcd_device *lcd);
void charlcd_worker_stop(struct charlcd_device *lcd, bool dark);
int charlcd_worker_sync(struct charlcd_device *lcd, bool interruptible);
int charlcd_worker_run_job(struct charlcd_device *lcd, charlcd_start_fn start,
			   const void *argument);

/* With the lock held: after a setting has changed, and after text or a picture has. */
void charlcd_worker_changed(struct charlcd_device *lcd);
void charlcd_worker_written(struct charlcd_device *lcd);

#endif
