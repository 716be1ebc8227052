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

static void model_execute(struct model *model, u8 byte)
{
	if (model->now_ns < model->ready_ns)
		model_fault(model, "start-up", "byte %02x is %llu ns early", byte,
			    model->ready_ns - model->now_ns);
	else
		model->ops->execute(model, byte);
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
			model->ops->step(model);
	}
	model->now_ns = now_ns;
}
EXPORT_SYMBOL_GPL(sim_serial_advance);

void sim_serial_receive(struct model *model, u8 byte, u64 now_ns)
{
	sim_serial_advance(model, now_ns);
	model->transfers++;
	model->last_ns = now_ns;
	if (!kfifo_put(&model->held, byte))
		model_fault(model, "overrun", "byte %02x finds the buffer full", byte);
	sim_serial_advance(model, now_ns);
}
EXPORT_SYMBOL_GPL(sim_serial_receive);

static void model_skip_waits(struct model *model)
{
	u8 byte;

	for (;;) {
		model->ready_ns = 0;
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
