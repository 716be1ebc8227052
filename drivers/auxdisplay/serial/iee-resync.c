// SPDX-License-Identifier: GPL-2.0
/* Bringing an IEE module into step, and asking it whether it is. */

#include <linux/cleanup.h>
#include <linux/ctype.h>
#include <linux/device.h>
#include <linux/jiffies.h>

#include "iee.h"

/*
 * A return ends any text, and is harmless as an argument or by itself. The
 * longest command that returns can start is three arguments and 13 glyphs.
 */
#define IEE_FEW_RETURNS		(3 + IEE_RETURN * CHARLCD_GLYPH_COLUMNS)
/* A lost byte can make any number the count of glyphs. */
#define IEE_MANY_RETURNS	(256 * CHARLCD_GLYPH_COLUMNS)
/* An identity takes 19 ms, and a USB adapter may hold it for 16 more. */
#define IEE_REPLY_MS		50
/* Section 4.2.1: the reply to IEE_READ_CURSOR counts this many to a row, from 1. */
#define IEE_CURSOR_ROW		0x20

void iee_receive(struct charlcd_serial *serial, const u8 *bytes, size_t count)
{
	struct iee *iee = to_iee(&serial->display);

	guard(mutex)(&iee->reply_lock);
	while (count--)
		if (iee_reply_add(&iee->reply, *bytes++))
			complete(&iee->replied);
}

/* Send all that precedes a query, so that no older byte is taken for its reply. */
static void iee_await(struct iee *iee, enum iee_reply_kind kind)
{
	charlcd_link_send(&iee->serial.link);

	guard(mutex)(&iee->reply_lock);
	iee_reply_await(&iee->reply, kind);
	reinit_completion(&iee->replied);
}

static bool iee_wait_for_reply(struct iee *iee)
{
	return !charlcd_link_send(&iee->serial.link) &&
	       wait_for_completion_timeout(&iee->replied, msecs_to_jiffies(IEE_REPLY_MS));
}

/* The module's reply, or -ENODATA. */
static int iee_query(struct iee *iee, u8 query)
{
	iee_await(iee, IEE_REPLY_BYTE);
	iee_put(iee, query);
	iee->answers = iee_wait_for_reply(iee);
	iee->has_answered |= iee->answers;

	guard(mutex)(&iee->reply_lock);
	return iee->answers ? iee->reply.byte : -ENODATA;
}

/* This reply ignores flow control, so it may come from a module that gives no other. */
static void iee_identify(struct iee *iee)
{
	iee_await(iee, IEE_REPLY_IDENTITY);
	iee_put(iee, IEE_ESCAPE, IEE_IDENTIFY, IEE_IDENTIFY_MAKER);
	if (iee->answers)
		iee_wait_for_reply(iee);
}

/* Noise can pass for one reply, but hardly for the same one twice. */
static int iee_check_model(struct iee *iee)
{
	int capacity = iee_query(iee, IEE_READ_CAPACITY);

	if (capacity < 0 || capacity == iee->capacity ||
	    iee_query(iee, IEE_READ_CAPACITY) != capacity)
		return 0;

	dev_err(iee->serial.dev, "wrong compatible or model: the module has %d characters and an %s has %u, so it is sent nothing more\n",
		capacity, iee->serial.display.model, iee->capacity);
	iee->wrong_model = true;
	return -ENXIO;
}

static void iee_put_returns(struct iee *iee, unsigned int count)
{
	while (count--)
		iee_put(iee, IEE_RETURN);
}

static void iee_select(struct iee *iee)
{
	if (iee->can_be_deselected)
		iee_put(iee, IEE_ESCAPE, LB324_SELECT, LB324_SELECTED);
}

static void iee_reset(struct iee *iee)
{
	iee_put(iee, IEE_ESCAPE, IEE_RESET);
	charlcd_link_settle(&iee->serial.link);
}

/* Nothing that only one model knows is sent until the module has had its chance to object. */
static int iee_restart(struct iee *iee, unsigned int returns)
{
	int error;

	iee->font = NULL;
	iee->must_clear = true;

	/* After a lone IEE_ESCAPE or IEE_EXTENDED, a return would be an undefined code. */
	iee_put(iee, IEE_RESET);
	iee_put_returns(iee, returns);
	iee_reset(iee);
	error = iee_check_model(iee);
	if (error)
		return error;

	if (!iee->answers && iee->can_be_deselected) {
		iee_select(iee);
		iee_reset(iee);
	}
	return iee->serial.link.error;
}

static int iee_resync_hard(struct iee *iee, bool deep)
{
	int error = iee_restart(iee, IEE_FEW_RETURNS);

	if (!error && deep && !iee->answers)
		error = iee_restart(iee, IEE_MANY_RETURNS);
	if (!error)
		iee_identify(iee);
	return error;
}

/* The first cell that reads back as it was sent, whatever the font; or IEE_UNKNOWN. */
static int iee_find_witness(const struct charlcd_frame *frame)
{
	int cell;

	for (cell = 0; cell < frame->rows * frame->columns; cell++) {
		const struct charlcd_code *code =
			&frame->cells[cell / frame->columns][cell % frame->columns];

		if (!code->is_glyph && !code->blink && isascii(code->code) && isalnum(code->code))
			return cell;
	}
	return IEE_UNKNOWN;
}

/* Whether the module obeys, and still shows what it was sent. */
static bool iee_is_healthy(struct iee *iee, const struct charlcd_frame *before)
{
	int cell = iee->in_doubt ? IEE_UNKNOWN : iee_find_witness(before);
	unsigned int row, column;

	if (cell == IEE_UNKNOWN) {
		iee_put(iee, IEE_HOME);
		return iee_query(iee, IEE_READ_CURSOR) == 1;
	}

	/* A module that has restarted is in its first font, which may not have that cell. */
	iee_put(iee, IEE_ESCAPE, IEE_FONT, iee->font->id);
	charlcd_link_settle(&iee->serial.link);

	row = cell / before->columns;
	column = cell % before->columns;
	iee_move(iee, row, column);
	return iee_query(iee, IEE_READ_CURSOR) == row * IEE_CURSOR_ROW + column + 1 &&
	       iee_query(iee, IEE_READ_CELL) == before->cells[row][column].code;
}

static int iee_resync_soft(struct iee *iee, const struct charlcd_frame *before)
{
	iee_put_returns(iee, IEE_FEW_RETURNS);
	iee_select(iee);
	iee_put(iee, IEE_BLINK_END);

	/* One that has fallen silent is not reset again and again, but may come back. */
	if (!iee->answers) {
		if (iee->has_answered)
			iee_query(iee, IEE_READ_CURSOR);
		return 0;
	}

	if (iee_is_healthy(iee, before))
		return 0;
	return iee->serial.link.error ?: iee_resync_hard(iee, true);
}

/* End whatever the module was doing. The caller sends the font and all that depends on it. */
int iee_resync(struct iee *iee, struct charlcd_update *update)
{
	int error;

	iee->cursor = IEE_UNKNOWN;
	if (iee->task == IEE_TASK_SHOW)
		iee->font = NULL;

	if (update->resync == CHARLCD_RESYNC_SOFT && iee->task != IEE_TASK_SELF_TEST)
		error = iee_resync_soft(iee, update->before);
	else
		error = iee_resync_hard(iee, update->resync == CHARLCD_RESYNC_DEEP);

	error = error ?: iee->serial.link.error;
	if (error)
		return error;

	WRITE_ONCE(iee->task, IEE_TASK_NONE);
	iee->cursor = IEE_UNKNOWN;
	iee_put(iee, IEE_WRAP_AROUND);
	return 0;
}
