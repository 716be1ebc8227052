// SPDX-License-Identifier: GPL-2.0
/* Each switch: the same bytes give one result without it and another with it. */

#include "bench.h"

#define DEFINE_F8	"\x1b\x26\x01\xf8\x01"
#define REDEFINE_4	DEFINE_F8 "11111" DEFINE_F8 "22222" DEFINE_F8 "33333" DEFINE_F8 "44444"
#define PIXELS		"\x05\x01\x01\xff"
#define IDENTIFY	"\x1b\x05\x49"
#define IDENTITY	"D,2,IEE,35964,-03\r"
#define TWENTY		"abcdefghijklmnopqrst"
#define LAST_COLUMN	"\x11\x01\x0fx"

/* Long enough for the commands of a reading, unless a switch slows them. */
#define SETTLE_MS	50

static struct bench *bench_16x4(struct kunit *test)
{
	struct bench *bench = bench_netmedia(test, 16, 4);

	SEND(bench, "\x0f\x10\x80\xc0\x90\xd0");
	return bench;
}

static void set(struct kunit *test, const char *setting)
{
	struct bench *bench = test->priv;

	snprintf(bench->text, sizeof(bench->text), "switch %s", setting);
	KUNIT_ASSERT_EQ_MSG(test, sim_serial_switch(bench->model, bench->text), 0, "%s", setting);
}

/* The replies, a file (of a picture, its first eight dots), or a key of the state. */
static const char *observe(struct bench *bench, const char *what)
{
	if (!strcmp(what, "glass"))
		return bench_glass(bench);
	if (!strcmp(what, "replies"))
		return bench_replies(bench, true);
	if (!strcmp(what, "replies without dsr"))
		return bench_replies(bench, false);
	if (!strcmp(what, "glyphs"))
		return bench_show(bench, bench->model->ops->show_glyphs);
	if (!strcmp(what, "stale"))
		return bench_show(bench, sim_iee_show_stale);
	if (!strcmp(what, "clears")) {
		snprintf(bench->text, sizeof(bench->text), "%u", bench->model->clears);
		return bench->text;
	}
	if (!strcmp(what, "blinking"))
		bench_show(bench, sim_iee_show_blinking);
	else if (!strcmp(what, "pixels"))
		bench_show(bench, sim_iee_show_pixels);
	else
		return bench_state(bench, what);
	bench->text[8] = '\0';
	return bench->text;
}

struct reading {
	struct bench *(*model)(struct kunit *test);
	const char *setting;
	const char *bytes;
	const char *observed;
	const char *without;
	const char *with;
	/* The kind of fault that the bytes cause with the switch, if any. */
	const char *fault;
};

static const struct reading readings[] = {
	{ bench_lb325, "reset-ms 2", "\x14xy", "glass", "xy|||", "y|||", "start-up" },
	{ bench_lb325, "reset-ms 2", "\x1b\x40xy", "glass", "xy|||", "y|||", "start-up" },
	{ bench_lb325, "slow-command-ms 60", "\x15x", "glass", "x|||", "|||" },
	{ bench_lb325, "byte-us 100000", TWENTY, "glass", TWENTY "|||", "a|||", "overrun" },
	{ bench_lb325, "buffer-bytes 2", "\x15xyz", "glass", "xyz|||", "xy|||", "overrun" },
	{ bench_lb325, "reply-ms 50", "\x01", "replies", "P", "P" },
	{ bench_lb325, "reply-ms 51", "\x01", "replies", "P", "" },
	{ bench_lb325, "reply-ms 51", IDENTIFY, "replies", IDENTITY, "" },
	{ bench_lb325, "ignores-dsr 1", "\x01", "replies without dsr", "", "P" },
	{ bench_lb325, "stalls-for-dsr 1", "\x01" TWENTY, "glass", TWENTY "|||", "|||", "overrun" },
	{ bench_lb325, "stalls-for-dsr 1", IDENTIFY "x", "glass", "x|||", "x|||" },
	{ bench_lb325, "dsr-low 1", "\x01" IDENTIFY, "replies", IDENTITY "P", IDENTITY },
	{ bench_lb325, "cell-reply-differs 1", "Q\b\x04", "replies", "Q", "\xd1" },
	{ bench_lb325, "cursor-reply-from-zero 1", "\nx\x03", "replies", "\x22", "\x21" },
	{ bench_lb325, "other-identity 1", IDENTIFY, "replies", IDENTITY, "IEE 35964 REV 4\r" },
	{ bench_lb325, "font-clears 1", "x\x1b\x74\x01", "glass", "x|||", "|||" },
	{ bench_lb325, "font-clears 1", "\x1b\x74\x02", "clears", "0", "1" },
	{ bench_lb325, "font-drops-glyphs 1", DEFINE_F8 "\1\1\1\1\1\x1b\x74\x01", "glyphs",
	  "f8: 1f 00 00 00 00 00 00 00\n", "" },
	{ bench_lb325, "interval-blinks-all 1", "\x1f\x45\x01", "blinking",
	  "........", "********" },
	{ bench_lb325, "interval-blinks-all 1", "\x1f\x45\x01\x14", "blinking",
	  "........", "........" },
	{ bench_lb325, "interval-is-period 1", "\x1f\x45\x0a", "blink_period_ms", "1000", "500" },
	{ bench_lb325, "overwrite-ends-blink 1", "\x06xy\x07\rz", "blinking",
	  "**......", ".*......" },
	{ bench_lb325, "cells-keep-glyph 1", DEFINE_F8 "11111\xf8\xf8" DEFINE_F8 "22222\xf8",
	  "stale", "0\n", "2\n" },
	{ bench_lb325, "cells-keep-glyph 1", DEFINE_F8 "11111\xf8\x1b\x3f\xf8" DEFINE_F8 "11111",
	  "stale", "0\n", "0\n" },
	{ bench_lb325, "redefine-takes-slot 1", REDEFINE_4 REDEFINE_4, "glass", "|||", "|||" },
	{ bench_lb325, "redefine-takes-slot 1", REDEFINE_4 REDEFINE_4 DEFINE_F8 "55555", "glass",
	  "|||", "|||", "too-many-glyphs" },
	{ bench_lb325, "redefine-takes-slot 1",
	  REDEFINE_4 REDEFINE_4 "\x1b\x3f\xf8" DEFINE_F8 "55555", "glass", "|||", "|||" },
	{ bench_lb325, "escape-reset-keeps-state 1", "x\x1b\x40y", "glass", "y|||", "xy|||" },
	{ bench_lb325, "escape-reset-keeps-state 1", "x\x1f\x40\x1b\x40y", "glass",
	  "y|||", "xy|||" },
	{ bench_lb325, "self-test-answers 1", "\x1f\x40\x01" IDENTIFY, "replies", "", IDENTITY },
	{ bench_lb325, "text-over-pixels 1", PIXELS "x", "pixels", "########", "......##" },
	{ bench_lb325, "text-over-pixels 1", PIXELS "\x1b\x74\x02", "pixels",
	  "########", "........" },

	{ bench_lb324, "mark-keeps-cursor 1", "\xa1\xd4", "cursor_column", "2", "1" },
	{ bench_lb324, "show-survives-bytes 1", "\x05\r\x17\x1f\x45\x01", "running",
	  "none", "clock" },
	{ bench_lb324, "show-survives-bytes 1", "\x1cnews\r\x18", "running", "none", "scroll-top" },
	{ bench_lb324, "show-survives-bytes 1", "\x05\rx", "running", "none", "none" },
	{ bench_lb324, "show-survives-bytes 1", "\x05\r\x15", "running", "none", "none" },
	{ bench_lb324, "store-ms 60", "\x0b\x01m\rx", "glass", "x|", "|" },

	{ bench_16x4, "byte-us 100000", "\rxxxxxxxx\rxxxxxxxx", "glass",
	  "xxxxxxxx|||", "|||", "overrun" },
	{ bench_16x4, "clear-ms 60", "\fx", "glass", "x|||", "|||" },
	{ bench_16x4, "clear-ms 60", "\x15\x02\x17x", "glass", "x|||", "|||" },
	{ bench_16x4, "raw-waits 0", "\x15\x01\r", "glass", "|||", "|||", "controller-busy" },
	{ bench_16x4, "raw-waits 0", "\fx", "glass", "x|||", "x|||" },
	{ bench_16x4, "last-column-wraps 1", LAST_COLUMN, "cursor_row", "2", "2" },
	{ bench_16x4, "last-column-wraps 0", LAST_COLUMN, "cursor_row", "2", "1" },
	{ bench_16x4, "last-column-stays 1", LAST_COLUMN, "cursor_column", "0", "15" },
	{ bench_16x4, "glyph-moves-cursor 1", "x\x12\x40\1\1\1\1\1\1\1\1", "cursor_column",
	  "1", "0" },
	{ bench_16x4, "lower-rows-at-20 1", "\x11\x02\x04x", "glass", "||    x|", "||x|" },
};

static void try_reading(struct kunit *test, const struct reading *reading, bool switched)
{
	struct bench *bench = reading->model(test);
	const char *fault = switched ? reading->fault : NULL;

	if (switched)
		set(test, reading->setting);
	bench_send(bench, reading->bytes, strlen(reading->bytes));
	bench_wait_ms(bench, SETTLE_MS);
	KUNIT_EXPECT_STREQ_MSG(test, observe(bench, reading->observed),
			       switched ? reading->with : reading->without,
			       "%s %s", switched ? "with" : "without", reading->setting);
	KUNIT_EXPECT_EQ_MSG(test, !!sim_fault_count(fault), !!fault, "%s", reading->setting);
	KUNIT_EXPECT_EQ_MSG(test, sim_fault_count(fault), sim_fault_count(NULL), "%s",
			    reading->setting);
	sim_fault_clear();
}

static void each_switch_changes_its_reading(struct kunit *test)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(readings); i++) {
		try_reading(test, &readings[i], false);
		try_reading(test, &readings[i], true);
	}
}

static void start_up_counts_from_the_last_power_on(struct kunit *test)
{
	struct bench *(*const models[])(struct kunit *test) = { bench_lb325, bench_16x4 };
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(models); i++) {
		struct bench *bench = models[i](test);

		sim_serial_power_on(bench->model, bench->now_ns);
		bench_wait_ms(bench, 100);
		set(test, "start-up-ms 3000");
		bench_send_after(bench, 2900ULL * NSEC_PER_MSEC - 1, 'a');
		EXPECT_FAULT("start-up");
		bench_send_after(bench, 1, 'b');
		EXPECT_NO_FAULT();

		sim_serial_power_on(bench->model, bench->now_ns);
		bench_send_after(bench, 3000ULL * NSEC_PER_MSEC - 1, 'c');
		EXPECT_FAULT("start-up");
	}
}

static void dtr_follows_the_buffer_size_or_stays_high(struct kunit *test)
{
	struct bench *bench = bench_lb325(test);

	set(test, "buffer-bytes 4");
	SEND(bench, "\x15xy");
	KUNIT_EXPECT_TRUE(test, model_dtr(bench->model));
	SEND(bench, "z");
	KUNIT_EXPECT_FALSE(test, model_dtr(bench->model));
	set(test, "dtr-stays-high 1");
	KUNIT_EXPECT_TRUE(test, model_dtr(bench->model));
}

static void a_surviving_message_waits_for_the_hosts_command(struct kunit *test)
{
	struct bench *bench = bench_lb324(test);

	set(test, "show-survives-bytes 1");
	RUN("\x0b\x01x\x1d\x01y\r\x19\x01\x1f\x45");
	bench_wait_ms(bench, 2000);
	EXPECT_GLASS("x|");
	RUN("\x07");
	EXPECT_GLASS("xy|");
	EXPECT_STATE("blink_interval", "7");
}

static void a_power_cut_can_drop_messages(struct kunit *test)
{
	struct bench *bench = bench_lb324(test);

	set(test, "power-drops-messages 1");
	RUN("\x0b\x01x\r\x14");
	EXPECT_SHOWN(sim_iee_show_messages, "1: 78\n");
	sim_serial_power_on(bench->model, bench->now_ns);
	EXPECT_SHOWN(sim_iee_show_messages, "");
}

static void a_busy_controller_loses_a_write(struct kunit *test)
{
	struct bench *bench = bench_16x4(test);

	set(test, "raw-waits 0");
	set(test, "clear-ms 3");
	RUN("\x15\x02\x17x\x17y");
	EXPECT_FAULT("controller-busy");
	EXPECT_GLASS("y|||");
	sim_serial_feed(bench->model, 0x15, bench->now_ns);
	sim_serial_feed(bench->model, 0x01, bench->now_ns);
	sim_serial_feed(bench->model, '\r', bench->now_ns);
	EXPECT_NO_FAULT();
}

static void a_model_refuses_what_it_lacks(struct kunit *test)
{
	static const char * const refused[] = {
		"switch mark-keeps-cursor 1", "switch clear-ms 1", "switch font-clears 2",
		"switch buffer-bytes 1025", "switch reply-ms", "switch reply-ms -1", "switch x 1",
	};
	struct bench *bench = bench_lb325(test);
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(refused); i++)
		KUNIT_EXPECT_EQ_MSG(test, sim_serial_switch(bench->model, refused[i]), -EINVAL,
				    "%s", refused[i]);
}

static void counters_count(struct kunit *test)
{
	struct bench *bench = bench_lb325(test);

	RUN("xy\r\r\x0exy\x0f\x01\x03\x1f\x45\x01\x1f\x45\x01\x0e\x16");
	KUNIT_EXPECT_EQ(test, bench->model->cursor_sweeps, 3);
	EXPECT_STATE("capacity_queries", "1");
	EXPECT_STATE("interval_commands", "2");

	bench = bench_16x4(test);
	RUN("xy\x15\x02\x15\x0c\fxy\x15\x03");
	KUNIT_EXPECT_EQ(test, bench->model->cursor_sweeps, 3);
	EXPECT_STATE("homes", "2");
}

static struct kunit_case switches_cases[] = {
	KUNIT_CASE(each_switch_changes_its_reading),
	KUNIT_CASE(start_up_counts_from_the_last_power_on),
	KUNIT_CASE(dtr_follows_the_buffer_size_or_stays_high),
	KUNIT_CASE(a_surviving_message_waits_for_the_hosts_command),
	KUNIT_CASE(a_power_cut_can_drop_messages),
	KUNIT_CASE(a_busy_controller_loses_a_write),
	KUNIT_CASE(a_model_refuses_what_it_lacks),
	KUNIT_CASE(counters_count),
	{ }
};

static struct kunit_suite switches_suite = {
	.name = "sim_serial_switches",
	.init = bench_init,
	.exit = bench_exit,
	.test_cases = switches_cases,
};

kunit_test_suite(switches_suite);
