// SPDX-License-Identifier: GPL-2.0
/* What only the IEE LB324 has: Thai, a clock, stored messages, scrolling rows and deselection. */

#include <linux/ctype.h>
#include <linux/export.h>
#include <linux/kernel.h>
#include <linux/math64.h>

#include "iee.h"

#define LB324_SCROLL_STEP_NS	(250 * NSEC_PER_MSEC)	/* assumed */
#define LB324_RETRY_MS		10
#define LB324_DELAY_MAX_S	10
#define LB324_LAST_COUNTRY	10
#define LB324_SELECTED		2
#define LB324_TIME_LENGTH	5	/* HH:MM */

/* Gather a tail, of which @limit bytes are kept. Returns true at the 0D that ends it. */
static bool lb324_gather(struct iee *iee, u8 byte, unsigned int limit, const char *fault)
{
	if (byte == IEE_CR) {
		iee->text.length = min(iee->tail_length, limit);
		iee->tail = NULL;
		return true;
	}
	if (iee->tail_length < limit)
		iee->text.bytes[iee->tail_length] = byte;
	else if (iee->tail_length == limit)
		model_fault(&iee->model, fault, "no 0d after %u bytes", limit);
	iee->tail_length++;
	return false;
}

static void lb324_set_time(struct iee *iee)
{
	const u8 *text = iee->text.bytes;
	unsigned int hour, minute;

	if (iee->text.length != LB324_TIME_LENGTH || !isdigit(text[0]) || !isdigit(text[1]) ||
	    text[2] != ':' || !isdigit(text[3]) || !isdigit(text[4])) {
		model_fault(&iee->model, "out-of-range", "the time is %*ph, not HH:MM",
			    iee->text.length, text);
		return;
	}
	hour = (text[0] - '0') * 10 + text[1] - '0';
	minute = (text[3] - '0') * 10 + text[4] - '0';
	if (model_in_range(&iee->model, "the hour", hour, 0, 23) &&
	    model_in_range(&iee->model, "the minute", minute, 0, 59)) {
		iee->clock_minutes = hour * 60 + minute;
		iee->clock_set_ns = iee->model.now_ns;
	}
}

static void lb324_take_time(struct iee *iee, u8 byte)
{
	if (!lb324_gather(iee, byte, LB324_TIME_LENGTH, "out-of-range"))
		return;
	if (iee->text.length)
		lb324_set_time(iee);
	iee_start(iee, IEE_RUNNING_CLOCK);
}

static void lb324_clock(struct iee *iee)
{
	iee->tail = lb324_take_time;
}

static struct iee_cell lb324_clock_cell(const struct iee *iee, unsigned int row,
					unsigned int column)
{
	char text[LB324_TIME_LENGTH + 1];
	unsigned int minutes;

	if (row || column >= LB324_TIME_LENGTH)
		return IEE_CELL(' ');
	minutes = iee->clock_minutes +
		  div64_u64(iee->model.now_ns - iee->clock_set_ns, 60ULL * NSEC_PER_SEC);
	scnprintf(text, sizeof(text), "%02u:%02u", minutes / 60 % 24, minutes % 60);
	return IEE_CELL(text[column]);
}

static bool lb324_message_exists(struct iee *iee)
{
	return model_in_range(&iee->model, "the message", iee->arguments[0], 1, IEE_MESSAGES);
}

static void lb324_take_message(struct iee *iee, u8 byte)
{
	if (lb324_gather(iee, byte, IEE_MESSAGE_MAX, "message-too-long") && iee->tail_wanted) {
		iee->messages[iee->arguments[0] - 1] = iee->text;
		iee->stores++;
		iee->model.busy_ns = model_ms_from_now(&iee->model, iee->model.switches.store_ms);
	}
}

static void lb324_store_message(struct iee *iee)
{
	iee->tail_wanted = lb324_message_exists(iee);
	iee->tail = lb324_take_message;
}

static void lb324_run_message(struct iee *iee)
{
	if (!lb324_message_exists(iee))
		return;

	if (iee->running != IEE_RUNNING_MESSAGE) {
		iee->jumps_since_pause = 0;
	} else if (++iee->jumps_since_pause > IEE_MESSAGES) {
		model_fault(&iee->model, "message-loop", "message %u repeats with no pause",
			    iee->arguments[0]);
		iee_stop(iee);
		return;
	}
	iee_start(iee, IEE_RUNNING_MESSAGE);
	iee->message = &iee->messages[iee->arguments[0] - 1];
	iee->message_position = 0;
	iee->model.step_ns = iee->model.now_ns;
}

static void lb324_step(struct iee *iee)
{
	/* A message that survives the host's bytes shares their parser, so it waits its turn. */
	if (iee->host_in_command) {
		iee->model.step_ns = model_ms_from_now(&iee->model, LB324_RETRY_MS);
		return;
	}
	if (iee->message_position < iee->message->length) {
		iee_parse(iee, iee->message->bytes[iee->message_position++]);
		return;
	}
	/* The host's next bytes will complete the command. */
	if (iee->code || iee->tail)
		model_fault(&iee->model, "message-cut", "a message ends inside a command");
	iee_stop(iee);
}

static void lb324_delay(struct iee *iee)
{
	u64 end_ns = iee->model.now_ns + (u64)iee->arguments[0] * NSEC_PER_SEC;

	if (!model_in_range(&iee->model, "the delay", iee->arguments[0], 1, LB324_DELAY_MAX_S))
		return;

	if (!iee->host_in_command) {
		iee->model.step_ns = end_ns;
		iee->jumps_since_pause = 0;
	} else {
		iee->model.busy_ns = end_ns;
	}
}

static void lb324_take_scroll(struct iee *iee, u8 byte, enum iee_running running)
{
	struct iee_cell *last = NULL;
	unsigned int i;

	if (!lb324_gather(iee, byte, IEE_SCROLL_MAX, "scroll-too-long"))
		return;

	iee->scroll_length = 0;
	for (i = 0; i < iee->text.length; i++) {
		u8 code = iee->text.bytes[i];

		if (iee_is_mark(iee, code)) {
			iee_join_mark(iee, last, code);
		} else if (model_in_range(&iee->model, "a scrolled code", code, ' ', 0xff)) {
			last = &iee->scroll[iee->scroll_length++];
			*last = IEE_CELL(code);
		}
	}
	/* 4.2.1 makes scrolling and the entry modes mutually exclusive. */
	iee->entry_mode = IEE_ENTRY_NORMAL;
	iee_start(iee, running);
}

static void lb324_take_top_scroll(struct iee *iee, u8 byte)
{
	lb324_take_scroll(iee, byte, IEE_RUNNING_SCROLL_TOP);
}

static void lb324_take_bottom_scroll(struct iee *iee, u8 byte)
{
	lb324_take_scroll(iee, byte, IEE_RUNNING_SCROLL_BOTTOM);
}

static void lb324_scroll(struct iee *iee)
{
	iee->tail = iee->code == 0x1c ? lb324_take_top_scroll : lb324_take_bottom_scroll;
}

static bool lb324_row_scrolls(const struct iee *iee, unsigned int row)
{
	return (iee->running == IEE_RUNNING_SCROLL_TOP && row == 0) ||
	       (iee->running == IEE_RUNNING_SCROLL_BOTTOM && row == iee_font(iee)->rows - 1);
}

/* The text leaves on the left before it comes back on the right. */
static struct iee_cell lb324_scroll_cell(const struct iee *iee, unsigned int column)
{
	unsigned int steps = div_u64(iee->model.now_ns - iee->started_ns, LB324_SCROLL_STEP_NS);
	unsigned int i = (steps + column) % (iee->scroll_length + iee_font(iee)->columns);

	return i < iee->scroll_length ? iee->scroll[i] : IEE_CELL(' ');
}

static struct iee_cell lb324_overlay(const struct iee *iee, unsigned int row, unsigned int column)
{
	if (iee->running == IEE_RUNNING_CLOCK)
		return lb324_clock_cell(iee, row, column);
	if (lb324_row_scrolls(iee, row))
		return lb324_scroll_cell(iee, column);
	return iee->cells[row][column];
}

/* A scrolling row is cleared; the clock and a message leave their last picture. */
static void lb324_interrupt(struct iee *iee)
{
	unsigned int row, column;

	for (row = 0; row < IEE_ROWS; row++) {
		for (column = 0; column < IEE_COLUMNS; column++) {
			struct iee_cell *cell = &iee->cells[row][column];
			bool blinking = cell->blinking;

			*cell = lb324_row_scrolls(iee, row) ? IEE_CELL(' ') :
							      lb324_overlay(iee, row, column);
			cell->blinking = blinking;
		}
	}
	iee_stop(iee);
}

static void lb324_select(struct iee *iee)
{
	model_in_range(&iee->model, "the selection", iee->arguments[0], 1, LB324_SELECTED);
	iee->deselected = iee->arguments[0] != LB324_SELECTED;
}

static void lb324_select_country(struct iee *iee)
{
	if (model_in_range(&iee->model, "the country", iee->arguments[0], 0, LB324_LAST_COUNTRY))
		iee->country = iee->arguments[0];
}

static const struct iee_command lb324_commands[] = {
	{ 0x05, 0, lb324_clock, .draws = true },
	{ 0x0b, 1, lb324_store_message },
	{ 0x19, 1, lb324_run_message, .draws = true },
	{ 0x1b3d, 1, lb324_select },
	{ 0x1b52, 1, lb324_select_country },
	{ 0x1c, 0, lb324_scroll, .draws = true },
	{ 0x1d, 1, lb324_delay },
	{ 0x1e, 0, lb324_scroll, .draws = true },
	{ }
};

static const struct iee_font lb324_fonts[] = {
	IEE_FONT_5X8,
	{ .columns = 15, .rows = 2, .last_code = 0xff, .has_marks = true },
};

static const struct iee_variant lb324 = {
	.commands = lb324_commands,
	.switch_tables = lb324_switches,
	.fonts = lb324_fonts,
	.font_count = ARRAY_SIZE(lb324_fonts),
	.default_font = 2,
	.capacity = 0x1e,
	.last_test_code = 0xfb,
	.software = "36368",
	.step = lb324_step,
	.interrupt = lb324_interrupt,
	.overlay = lb324_overlay,
};

void sim_lb324_init(struct iee *iee, const char *name)
{
	iee_init(iee, name, &lb324);
}
EXPORT_SYMBOL_GPL(sim_lb324_init);
