/* SPDX-License-Identifier: GPL-2.0 */
/* What every serial module has: a start-up time, an input buffer and replies. No locks, no I/O. */
#ifndef _CHARLCD_SIM_SERIAL_MODEL_H
#define _CHARLCD_SIM_SERIAL_MODEL_H

#include <linux/kfifo.h>
#include <linux/limits.h>
#include <linux/time64.h>

#include "sim.h"

#define MODEL_NEVER		U64_MAX
#define MODEL_BUFFER_SIZE	16
#define MODEL_NEARLY_FULL	12
#define MODEL_REPLIES_SIZE	64

#define model_fault(model, kind, ...)	sim_fault((model)->name, kind, __VA_ARGS__)

struct model;

/**
 * struct model_ops - one kind of module
 * @power_on: forgets what a power cut loses, and sets the model's ready_ns
 * @execute: takes the next byte out of the input buffer
 * @step: does the work that the model's step_ns announced
 * @show_glass: prints the "glass" file
 * @show_glyphs: prints the "glyphs" file
 * @show_state: prints the kind's own part of the "state" file
 * @has_dtr: whether the module has a flow control output
 */
struct model_ops {
	void (*power_on)(struct model *model);
	void (*execute)(struct model *model, u8 byte);
	void (*step)(struct model *model);
	void (*show_glass)(struct seq_file *out, const struct model *model);
	void (*show_glyphs)(struct seq_file *out, const struct model *model);
	void (*show_state)(struct seq_file *out, const struct model *model);
	bool has_dtr;
};

struct model {
	const struct model_ops *ops;
	const char *name;

	u64 now_ns;
	u64 ready_ns;	/* until then, bytes are lost */
	u64 busy_ns;	/* until then, bytes are held */
	u64 step_ns;	/* when the module next acts with no input */

	DECLARE_KFIFO(held, u8, MODEL_BUFFER_SIZE);
	DECLARE_KFIFO(replies, u8, MODEL_REPLIES_SIZE);
	/* These do not wait for DSR. */
	DECLARE_KFIFO(urgent_replies, u8, MODEL_REPLIES_SIZE);

	/* Counters outlive a power cycle. */
	u64 last_ns;
	unsigned int transfers;
	unsigned int clears;
	unsigned int resets;
};

void sim_serial_power_on(struct model *model, u64 now_ns);
/* @now_ns is the end of the byte's stop bit. */
void sim_serial_receive(struct model *model, u8 byte, u64 now_ns);
/* Take a byte as if the host had waited for as long as the module needs. */
void sim_serial_feed(struct model *model, u8 byte, u64 now_ns);
void sim_serial_advance(struct model *model, u64 now_ns);

/* When sim_serial_advance() next has work, or MODEL_NEVER. */
static inline u64 model_next_ns(const struct model *model)
{
	u64 due_ns = kfifo_is_empty(&model->held) ? model->step_ns : 0;

	return max3(due_ns, model->busy_ns, model->now_ns);
}

static inline bool model_dtr(const struct model *model)
{
	return model->ops->has_dtr && kfifo_len(&model->held) < MODEL_NEARLY_FULL;
}

static inline bool model_take_reply(struct model *model, bool dsr, u8 *byte)
{
	return kfifo_get(&model->urgent_replies, byte) ||
	       (dsr && kfifo_get(&model->replies, byte));
}

/* Whether @value is legal. If not, that is a fault. */
bool model_in_range(struct model *model, const char *what, unsigned int value,
		    unsigned int lowest, unsigned int highest);

#endif
