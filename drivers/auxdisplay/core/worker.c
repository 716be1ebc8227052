// SPDX-License-Identifier: GPL-2.0
/* When to send a frame. Each is taken only when the last has left, so a slow wire skips some. */

#include <linux/charlcd-compat.h>
#include <linux/completion.h>
#include <linux/poll.h>
#include <linux/sched/signal.h>

#include "../text/paint.h"
#include "../text/render.h"
#include "device.h"

#define CHARLCD_FRAME_MS	20
/* A clear is usually followed by text, and a blank frame between them flickers. */
#define CHARLCD_HOLD_MS		20
#define CHARLCD_RETRY_MS	250
#define CHARLCD_FLASH_MS	4000

struct charlcd_job {
	charlcd_start_fn start;
	const void *argument;
	int result;
	struct completion done;
};

/* What was true when a frame was taken. */
struct charlcd_snapshot {
	enum charlcd_resync resync;
	struct charlcd_job *job;
	u64 requested;
};

static struct workqueue_struct *charlcd_queue;

static void charlcd_beat_set(struct charlcd_beat *beat, unsigned int period_ms, ktime_t now)
{
	if (!period_ms)
		beat->due = KTIME_MAX;
	else if (period_ms != beat->period_ms || ktime_add_ms(beat->due, period_ms) <= now)
		beat->due = ktime_add_ms(now, period_ms);
	else if (beat->due <= now)
		beat->due = ktime_add_ms(beat->due, period_ms);
	beat->period_ms = period_ms;
}

static ktime_t charlcd_worker_due(struct charlcd_device *lcd, ktime_t now)
{
	struct charlcd_worker *worker = &lcd->worker;
	ktime_t due = worker->not_before;

	if (worker->stopped || worker->busy || worker->handed_over)
		return KTIME_MAX;

	if (worker->requested == worker->completed && !worker->resync)
		due = max(due, min(min(worker->refresh.due, worker->flash_until),
				   min(worker->blink.due, worker->marquee.due)));
	if (due > now || worker->sent_blank || !charlcd_screen_is_blank(&lcd->screen))
		return due;

	if (!worker->hold_until)
		worker->hold_until = ktime_add_ms(now, CHARLCD_HOLD_MS);
	return worker->hold_until;
}

static void charlcd_worker_schedule(struct charlcd_device *lcd)
{
	struct charlcd_worker *worker = &lcd->worker;
	ktime_t now = ktime_get(), due = charlcd_worker_due(lcd, now);

	if (due > now && due != KTIME_MAX) {
		hrtimer_start(&worker->timer, due, HRTIMER_MODE_ABS);
		return;
	}

	hrtimer_try_to_cancel(&worker->timer);
	if (due <= now)
		queue_work(charlcd_queue, &worker->work);
}

static void charlcd_worker_request_resync(struct charlcd_worker *worker, enum charlcd_resync resync)
{
	worker->resync = max(worker->resync, resync);
}

static void charlcd_worker_render(struct charlcd_device *lcd, ktime_t now)
{
	struct charlcd_worker *worker = &lcd->worker;
	struct charlcd_modes *modes = &worker->next.modes;
	bool sliding, blinking;

	sliding = charlcd_view_follow(&worker->view, &lcd->screen, worker->marquee.due <= now);
	charlcd_beat_set(&worker->marquee, sliding ? lcd->scroll_step_ms : 0, now);
	charlcd_render(&worker->next, &lcd->screen, &worker->view, &worker->sent);

	worker->blink_hidden ^= worker->blink.due <= now;
	worker->blink_hidden &= !worker->parting;
	blinking = charlcd_render_blink(&worker->next, lcd->display, worker->blink_hidden);
	charlcd_beat_set(&worker->blink, blinking ? modes->blink_ms : 0, now);
	worker->blink_hidden &= blinking;

	if (worker->flash_until <= now || worker->parting)
		worker->flash_until = KTIME_MAX;
	if (worker->flash_until != KTIME_MAX)
		modes->brightness = lcd->screen.lit_brightness;
	if (worker->dark || lcd->powered_down)
		modes->brightness = 0;
}

/* Take the next frame, if it is due. */
static bool charlcd_worker_take(struct charlcd_device *lcd, struct charlcd_snapshot *snapshot)
{
	struct charlcd_worker *worker = &lcd->worker;
	ktime_t now;

	guard(mutex)(&lcd->lock);
	now = ktime_get();
	if (charlcd_worker_due(lcd, now) > now) {
		charlcd_worker_schedule(lcd);
		return false;
	}

	if (worker->refresh.due <= now && lcd->refresh_ms)
		charlcd_worker_request_resync(worker, CHARLCD_RESYNC_SOFT);
	charlcd_beat_set(&worker->refresh, lcd->refresh_ms, now);
	charlcd_worker_render(lcd, now);

	*snapshot = (struct charlcd_snapshot){
		.resync = worker->resync,
		.job = worker->job,
		.requested = worker->requested,
	};
	worker->resync = CHARLCD_RESYNC_NONE;
	worker->sent_blank = charlcd_screen_is_blank(&lcd->screen);
	worker->job_outdated = false;
	worker->hold_until = 0;
	worker->not_before = ktime_add_ms(now, CHARLCD_FRAME_MS);
	worker->busy = true;
	return true;
}

static void charlcd_worker_end_job(struct charlcd_worker *worker)
{
	complete(&worker->job->done);
	worker->job = NULL;
}

static void charlcd_worker_record(struct charlcd_device *lcd,
				  const struct charlcd_snapshot *snapshot, int error)
{
	struct charlcd_worker *worker = &lcd->worker;

	guard(mutex)(&lcd->lock);
	if (error) {
		if (!worker->error)
			charlcd_warn(lcd->display, "cannot reach the display: %pe\n",
				     ERR_PTR(error));
		charlcd_worker_request_resync(worker, snapshot->resync ?: CHARLCD_RESYNC_SOFT);
		worker->not_before = ktime_add_ms(ktime_get(), CHARLCD_RETRY_MS);
		worker->failures++;
	} else {
		worker->completed = snapshot->requested;
	}
	worker->error = error;

	if (snapshot->job) {
		/* A write that came meanwhile takes the glass straight back. */
		worker->handed_over = !snapshot->job->result && !worker->job_outdated;
		charlcd_worker_request_resync(worker, CHARLCD_RESYNC_SOFT);
		charlcd_worker_end_job(worker);
	}

	worker->busy = false;
	charlcd_worker_schedule(lcd);
	wake_up_all(&lcd->wait);
}

static void charlcd_worker_work(struct work_struct *work)
{
	struct charlcd_device *lcd = container_of(work, struct charlcd_device, worker.work);
	struct charlcd_snapshot snapshot;
	struct charlcd_job *job;
	int error;

	if (!charlcd_worker_take(lcd, &snapshot))
		return;

	error = charlcd_paint(lcd->display, &lcd->worker.sent, &lcd->worker.next, snapshot.resync);
	job = snapshot.job;
	if (job)
		job->result = error ?: job->start(lcd->display, job->argument);
	charlcd_worker_record(lcd, &snapshot, error);
}

static enum hrtimer_restart charlcd_worker_timer(struct hrtimer *timer)
{
	queue_work(charlcd_queue, &container_of(timer, struct charlcd_worker, timer)->work);
	return HRTIMER_NORESTART;
}

void charlcd_worker_changed(struct charlcd_device *lcd)
{
	lockdep_assert_held(&lcd->lock);

	lcd->worker.requested++;
	charlcd_worker_schedule(lcd);
	wake_up_interruptible_poll(&lcd->wait, EPOLLPRI);
}

void charlcd_worker_written(struct charlcd_device *lcd)
{
	struct charlcd_worker *worker = &lcd->worker;
	struct charlcd_screen *screen = &lcd->screen;

	if (screen->wants_resync)
		charlcd_worker_request_resync(worker, CHARLCD_RESYNC_DEEP);
	if (screen->wants_flash)
		worker->flash_until = ktime_add_ms(ktime_get(), CHARLCD_FLASH_MS);
	screen->wants_resync = false;
	screen->wants_flash = false;

	worker->job_outdated = true;
	worker->handed_over = false;
	charlcd_worker_changed(lcd);
}

/* -EINPROGRESS until change number @target has arrived, or one more frame has failed. */
static int charlcd_worker_outcome(struct charlcd_device *lcd, u64 target, unsigned int failures)
{
	struct charlcd_worker *worker = &lcd->worker;

	guard(mutex)(&lcd->lock);
	if (worker->completed >= target || worker->handed_over)
		return 0;
	if (worker->failures != failures && worker->error)
		return worker->error;
	return worker->stopped ? -ENODEV : -EINPROGRESS;
}

/* Wait until all changes so far have left on the wire; bounded, as the driver's waits are. */
int charlcd_worker_sync(struct charlcd_device *lcd, bool interruptible)
{
	DEFINE_WAIT_FUNC(entry, woken_wake_function);
	unsigned int failures;
	u64 target;
	int result;

	mutex_lock(&lcd->lock);
	target = lcd->worker.requested;
	failures = lcd->worker.failures;
	mutex_unlock(&lcd->lock);

	add_wait_queue(&lcd->wait, &entry);
	while ((result = charlcd_worker_outcome(lcd, target, failures)) == -EINPROGRESS) {
		if (interruptible && signal_pending(current)) {
			result = -ERESTARTSYS;
			break;
		}
		wait_woken(&entry, interruptible ? TASK_INTERRUPTIBLE : TASK_UNINTERRUPTIBLE,
			   MAX_SCHEDULE_TIMEOUT);
	}
	remove_wait_queue(&lcd->wait, &entry);
	return result;
}

/* Have the worker call @start once the glass is up to date. */
int charlcd_worker_run_job(struct charlcd_device *lcd, charlcd_start_fn start, const void *argument)
{
	struct charlcd_job job = { start, argument, -ENODEV };
	struct charlcd_worker *worker = &lcd->worker;
	bool queued;

	init_completion(&job.done);
	if (mutex_lock_interruptible(&lcd->hand_over_lock))
		return -ERESTARTSYS;

	mutex_lock(&lcd->lock);
	queued = !worker->stopped;
	if (queued) {
		worker->job = &job;
		worker->handed_over = false;
		charlcd_worker_changed(lcd);
	}
	mutex_unlock(&lcd->lock);

	if (queued)
		wait_for_completion(&job.done);
	mutex_unlock(&lcd->hand_over_lock);
	return job.result;
}

/* At registration and resume: the display may have only just been switched on. */
void charlcd_worker_start(struct charlcd_device *lcd)
{
	struct charlcd_worker *worker = &lcd->worker;

	guard(mutex)(&lcd->lock);
	worker->stopped = false;
	worker->parting = false;
	worker->dark = false;
	worker->not_before = ktime_add_ms(ktime_get(), lcd->display->startup_ms);
	charlcd_worker_request_resync(worker, CHARLCD_RESYNC_HARD);
	charlcd_worker_changed(lcd);
}

/* Send what was written last, with the backlight off if @dark, and then no more. */
void charlcd_worker_stop(struct charlcd_device *lcd, bool dark)
{
	struct charlcd_worker *worker = &lcd->worker;
	bool untouched;

	mutex_lock(&lcd->lock);
	/* Only the start has asked for anything: that is not worth waiting out a start-up for. */
	untouched = worker->requested == 1;
	worker->parting = true;
	worker->dark = dark;
	/* Taking the glass back now lets resume restore a module that has lost its power. */
	if (dark)
		charlcd_worker_written(lcd);
	else if (worker->blink_hidden || worker->flash_until != KTIME_MAX)
		charlcd_worker_changed(lcd);
	mutex_unlock(&lcd->lock);

	if (dark || !untouched)
		charlcd_worker_sync(lcd, false);

	mutex_lock(&lcd->lock);
	worker->stopped = true;
	mutex_unlock(&lcd->lock);
	hrtimer_cancel(&worker->timer);
	cancel_work_sync(&worker->work);

	mutex_lock(&lcd->lock);
	if (worker->job)
		charlcd_worker_end_job(worker);
	mutex_unlock(&lcd->lock);
	wake_up_all(&lcd->wait);
}

void charlcd_worker_init(struct charlcd_device *lcd)
{
	struct charlcd_worker *worker = &lcd->worker;

	INIT_WORK(&worker->work, charlcd_worker_work);
	hrtimer_setup(&worker->timer, charlcd_worker_timer, CLOCK_MONOTONIC, HRTIMER_MODE_ABS);
	worker->stopped = true;
	worker->sent_blank = true;
	worker->flash_until = KTIME_MAX;
	worker->refresh.due = KTIME_MAX;
	worker->blink.due = KTIME_MAX;
	worker->marquee.due = KTIME_MAX;
}

int __init charlcd_workers_init(void)
{
	/* High priority, since a parallel display's worker sleeps for 40 us at a time. */
	charlcd_queue = alloc_workqueue("charlcd", WQ_HIGHPRI | WQ_UNBOUND, 0);
	return charlcd_queue ? 0 : -ENOMEM;
}

void charlcd_workers_exit(void)
{
	destroy_workqueue(charlcd_queue);
}
