// SPDX-License-Identifier: GPL-2.0
/* The time line of a serial module: when a byte is lost, held or executed. */

#include <linux/export.h>

#include "model.h"

bool model_in_range(struct model *model, const char *what, unsigned int value,
		    unsigned int lowest, unsigned int highest)
{
	if (value >= lowest && value <= highest)
		return true;
	model_fault(model, "out-of-range", "%s is %u, not %u to %u", what, value, lowest, highest);
	return false;
}

void sim_serial_power_on(struct model *model, u64 now_ns)
{
	model->now_ns = now_ns;
	model->busy_ns = 0;
	model->step_ns = MODEL_NEVER;
	INIT_KFIFO(model->held);
	INIT_KFIFO(model->replies);
	INIT_KFIFO(model->urgent_replies);
	model->ops->power_on(model);
}
EXPORT_SYMBOL_GPL(sim_serial_power_on);

void model_reply(struct model *model, u8 byte, bool urgent)
{
	struct model_reply reply = { model->now_ns, byte };

	if (urgent)
		kfifo_put(&model->urgent_replies, reply);
	else
		kfifo_put(&model->replies, reply);
}

static bool model_waits_for_dsr(const struct model *model)
{
	bool dsr = model->host_ready && !model->switches.dsr_low;

	return !dsr && !model->switches.ignores_dsr && !kfifo_is_empty(&model->replies);
}

static u64 model_due_ns(const struct model *model, const struct model_reply *reply)
{
	return reply->asked_ns + (u64)model->switches.reply_ms * NSEC_PER_MSEC;
}

static u64 model_urgent_reply_ns(struct model *model)
{
	struct model_reply reply;

	if (!kfifo_peek(&model->urgent_replies, &reply))
		return MODEL_NEVER;
	return model_due_ns(model, &reply);
}

u64 model_reply_ns(struct model *model)
{
	struct model_reply reply;

	if (model_waits_for_dsr(model) || !kfifo_peek(&model->replies, &reply))
		return model_urgent_reply_ns(model);
	return min(model_urgent_reply_ns(model), model_due_ns(model, &reply));
}

bool sim_serial_take_reply(struct model *model, u8 *byte)
{
	struct model_reply reply;
	bool taken = false;

	if (model_urgent_reply_ns(model) <= model->now_ns)
		taken = kfifo_get(&model->urgent_replies, &reply);
	else if (model_reply_ns(model) <= model->now_ns)
		taken = kfifo_get(&model->replies, &reply);
	if (taken)
		*byte = reply.byte;
	return taken;
}
EXPORT_SYMBOL_GPL(sim_serial_take_reply);

u64 model_next_ns(const struct model *model)
{
	u64 due_ns = kfifo_is_empty(&model->held) ? model->step_ns : 0;

	if (model->switches.stalls_for_dsr && model_waits_for_dsr(model))
		return MODEL_NEVER;
	return max3(due_ns, model->busy_ns, model->now_ns);
}

static void model_count_sweep(struct model *model, int before)
{
	int after = model->ops->cursor_place(model);

	if (before != MODEL_CURSOR_HIDDEN && after != MODEL_CURSOR_HIDDEN && before != after)
		model->cursor_sweeps++;
}

static void model_execute(struct model *model, u8 byte)
{
	int place = model->ops->cursor_place(model);

	if (model->now_ns < model_ready_ns(model)) {
		model_fault(model, "start-up", "byte %02x is %llu ns early", byte,
			    model_ready_ns(model) - model->now_ns);
		return;
	}
	model->ops->execute(model, byte);
	model->busy_ns = max(model->busy_ns,
			     model->now_ns + (u64)model->switches.byte_us * NSEC_PER_USEC);
	model_count_sweep(model, place);
}

static void model_step(struct model *model)
{
	int place = model->ops->cursor_place(model);

	model->ops->step(model);
	model_count_sweep(model, place);
}

void sim_serial_advance(struct model *model, u64 now_ns)
{
	u8 byte;

	now_ns = max(now_ns, model->now_ns);
	while (model_next_ns(model) <= now_ns) {
		model->now_ns = model_next_ns(model);
		if (kfifo_get(&model->held, &byte))
			model_execute(model, byte);
		else
			model_step(model);
	}
	model->now_ns = now_ns;
}
EXPORT_SYMBOL_GPL(sim_serial_advance);

void sim_serial_receive(struct model *model, u8 byte, u64 now_ns)
{
	sim_serial_advance(model, now_ns);
	model->transfers++;
	model->last_ns = now_ns;
	if (kfifo_len(&model->held) >= model_buffer_size(model) || !kfifo_put(&model->held, byte))
		model_fault(model, "overrun", "byte %02x finds the buffer full", byte);
	sim_serial_advance(model, now_ns);
}
EXPORT_SYMBOL_GPL(sim_serial_receive);

static void model_skip_waits(struct model *model)
{
	u8 byte;

	for (;;) {
		model->deaf_ms = NULL;
		model->controller_busy_ns = 0;
		model->busy_ns = 0;
		if (!kfifo_get(&model->held, &byte))
			return;
		model_execute(model, byte);
	}
}

void sim_serial_feed(struct model *model, u8 byte, u64 now_ns)
{
	sim_serial_advance(model, now_ns);
	model_skip_waits(model);
	sim_serial_receive(model, byte, now_ns);
	model_skip_waits(model);
}
EXPORT_SYMBOL_GPL(sim_serial_feed);
