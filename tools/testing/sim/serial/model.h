/* SPDX-License-Identifier: GPL-2.0 */
/* What every serial module has: a start-up time, an input buffer and replies. No locks, no I/O. */
#ifndef _CHARLCD_SIM_SERIAL_MODEL_H
#define _CHARLCD_SIM_SERIAL_MODEL_H

#include <linux/kfifo.h>
#include <linux/limits.h>
#include <linux/time64.h>

#include "sim.h"
#include "switches.h"

#define MODEL_NEVER		U64_MAX
#define MODEL_CURSOR_HIDDEN	(-1)
#define MODEL_REPLIES_SIZE	64

#define model_fault(model, kind, ...)	sim_fault((model)->name, kind, __VA_ARGS__)

struct model;

/**
 * struct model_ops - one kind of module
 * @power_on: forgets what a power cut loses, and calls model_go_deaf()
 * @execute: takes the next byte out of the input buffer
 * @step: does the work that the model's step_ns announced
 * @cursor_place: a number for the cursor's place, or MODEL_CURSOR_HIDDEN
 * @show_glass: prints the "glass" file
 * @show_glyphs: prints the "glyphs" file
 * @show_state: prints the kind's own part of the "state" file
 * @has_dtr: whether the module has a flow control output
 */
struct model_ops {
	void (*power_on)(struct model *model);
	void (*execute)(struct model *model, u8 byte);
	void (*step)(struct model *model);
	int (*cursor_place)(const struct model *model);
	void (*show_glass)(struct seq_file *out, const struct model *model);
	void (*show_glyphs)(struct seq_file *out, const struct model *model);
	void (*show_state)(struct seq_file *out, const struct model *model);
	bool has_dtr;
};

struct model_reply {
	u64 asked_ns;
	u8 byte;
};

struct model {
	const struct model_ops *ops;
	const char *name;
	const struct sim_switch *const *switch_tables;
	struct model_switches switches;
	/* Whether the host raises the line that is meant for the module's DSR pin. */
	bool host_ready;

	u64 now_ns;
	/* Bytes are lost for this long. It points to a switch, which may change meanwhile. */
	const unsigned int *deaf_ms;
	u64 deaf_since_ns;
	u64 busy_ns;	/* until then, bytes are held */
	u64 controller_busy_ns;	/* until then, what the firmware passes on is lost */
	u64 step_ns;	/* when the module next acts with no input */

	DECLARE_KFIFO(held, u8, MODEL_BUFFER_MAX);
	DECLARE_KFIFO(replies, struct model_reply, MODEL_REPLIES_SIZE);
	/* These do not wait for DSR. */
	DECLARE_KFIFO(urgent_replies, struct model_reply, MODEL_REPLIES_SIZE);

	/* Counters outlive a power cycle. */
	u64 last_ns;
	unsigned int transfers;
	unsigned int clears;
	unsigned int resets;
	unsigned int cursor_sweeps;
};

void sim_serial_power_on(struct model *model, u64 now_ns);
/* @now_ns is the end of the byte's stop bit. */
void sim_serial_receive(struct model *model, u8 byte, u64 now_ns);
/* Take a byte as if the host had waited for as long as the module needs. */
void sim_serial_feed(struct model *model, u8 byte, u64 now_ns);
void sim_serial_advance(struct model *model, u64 now_ns);
/* Take a "switch NAME VALUE" line. Returns 0 or -EINVAL. */
int sim_serial_switch(struct model *model, const char *line);
/* Take the next byte that may leave the module now, if there is one. */
bool sim_serial_take_reply(struct model *model, u8 *byte);

/* When sim_serial_advance() next has work, or MODEL_NEVER. */
u64 model_next_ns(const struct model *model);
/* When the next byte of a reply may leave, or MODEL_NEVER. */
u64 model_reply_ns(struct model *model);
void model_reply(struct model *model, u8 byte, bool urgent);

static inline u64 model_ms_from_now(const struct model *model, unsigned int ms)
{
	return model->now_ns + (u64)ms * NSEC_PER_MSEC;
}

static inline void model_go_deaf(struct model *model, const unsigned int *ms)
{
	model->deaf_ms = ms;
	model->deaf_since_ns = model->now_ns;
}

static inline u64 model_ready_ns(const struct model *model)
{
	return model->deaf_ms ? model->deaf_since_ns + (u64)*model->deaf_ms * NSEC_PER_MSEC : 0;
}

/* Even firmware with no buffer has the byte in its UART's register. */
static inline unsigned int model_buffer_size(const struct model *model)
{
	return max(model->switches.buffer_bytes, 1U);
}

static inline bool model_dtr(const struct model *model)
{
	bool nearly_full = kfifo_len(&model->held) * 4 >= model_buffer_size(model) * 3;

	return model->ops->has_dtr && (!nearly_full || model->switches.dtr_stays_high);
}

/* Whether @value is legal. If not, that is a fault. */
bool model_in_range(struct model *model, const char *what, unsigned int value,
		    unsigned int lowest, unsigned int highest);

#endif
