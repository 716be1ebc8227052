// SPDX-License-Identifier: GPL-2.0
/* The datasheet's pictures, and the other shapes of glass. */

#include "host.h"

/* Make each cell hold its own address, as the figures do. */
static void start_numbered(struct host *host, struct hd_config config)
{
	unsigned int cell;

	host_start(host, config);
	for (cell = 0; cell < 80; cell++) {
		host_transfer(host, HD_RS | (cell < 40 ? cell : 0x40 + cell - 40));
		host->now += HOST_SHORT_NS;
	}
}

/* @codes: the first column from the top, then the last. */
static void expect_edges(struct kunit *test, const char *codes)
{
	const struct hd_model *model = &((struct host *)test->priv)->model;
	unsigned int row, last = model->config.columns - 1;

	for (row = 0; row < 4; row++) {
		KUNIT_EXPECT_EQ(test, sim_hd44780_code_at(model, row, 0), codes[row]);
		KUNIT_EXPECT_EQ(test, sim_hd44780_code_at(model, row, last), codes[4 + row]);
	}
}

#define FIGURE_6	"\x00\x40\x14\x54\x13\x53\x27\x67"
#define FIGURE_7	"\x01\x41\x15\x55\x14\x54\x00\x40"
#define FIGURE_8	"\x27\x67\x13\x53\x12\x52\x26\x66"

static void figures_6_to_8_shift_the_display(struct kunit *test)
{
	struct host *host = test->priv;

	start_numbered(host, (struct hd_config){});
	expect_edges(test, FIGURE_6);
	expect_cursor(test, 0, 0);
	host_command(host, 0x18);
	expect_edges(test, FIGURE_7);
	expect_cursor(test, 2, 19);
	host_command(host, 0x02);
	host_command(host, 0x1c);
	expect_edges(test, FIGURE_8);
	expect_cursor(test, 0, 1);
}

/* Their captions have I/D the other way round from figure 5, which the model follows. */
static void figures_9_and_10_shift_on_entry(struct kunit *test)
{
	struct host *host = test->priv;

	start_numbered(host, (struct hd_config){});
	host_command(host, 0x07);
	host_print(host, "#");
	expect_edges(test, "\x01\x41\x15\x55\x14\x54#\x40");
	expect_cursor(test, 0, 0);

	start_numbered(host, (struct hd_config){});
	host_command(host, 0x05);
	host_print(host, "#");
	expect_edges(test, FIGURE_8);
	KUNIT_EXPECT_EQ(test, sim_hd44780_code_at(&host->model, 0, 1), '#');
	expect_cursor(test, 0, 0);
}

static void a_display_that_is_off_is_blank_and_keeps_its_text(struct kunit *test)
{
	struct host *host = test->priv;

	host_start(host, (struct hd_config){});
	host_print(host, "kept");
	host_command(host, 0x08);
	expect_row(test, 0, "");
	host_command(host, 0x0c);
	expect_row(test, 0, "kept");
}

static void lower_rows_of_a_16x4_start_at_16(struct kunit *test)
{
	start_numbered(test->priv, (struct hd_config){ .columns = 16 });
	expect_edges(test, "\x00\x40\x10\x50\x0f\x4f\x1f\x5f");
}

static void a_split_row_ends_in_line_2(struct kunit *test)
{
	struct host *host = test->priv;
	int split;

	for (split = 0; split <= 1; split++) {
		struct hd_config config = { .columns = 16, .rows = 1, .split_row = split };

		host_start(host, config);
		host_print(host, "0123456789");
		host_command(host, 0xc0);
		host_print(host, "x");
		expect_row(test, 0, split ? "01234567x" : "0123456789");
		expect_cursor(test, split ? 0 : -1, split ? 9 : -1);
	}
}

static void a_40x4_is_two_controllers(struct kunit *test)
{
	struct host *host = test->priv;

	host_start(host, (struct hd_config){ .columns = 40 });
	host_transfer(host, HD_RS | 'a');
	host->enable = HD_E2;
	host_command(host, 0xc0);
	host_print(host, "bc");
	expect_row(test, 0, "a");
	expect_row(test, 2, "");
	expect_row(test, 3, "bc");
	expect_cursor(test, 3, 2);

	host->enable = HD_E;
	host_command(host, 0x0e);
	host->enable = HD_E2;
	host_print(host, "d");
	expect_cursor(test, 0, 1);
}

static void one_line_mode_is_a_ring_of_80(struct kunit *test)
{
	struct host *host = test->priv;

	start_numbered(host, (struct hd_config){ .any_function_set = true });
	host_command(host, 0x34);
	host_command(host, 0x80 | 0x4f);
	host_print(host, "ab");
	host_command(host, 0x1c);
	KUNIT_EXPECT_EQ(test, strncmp(host_row(host, 0), "ab\1\2", 4), 0);
	expect_row(test, 1, "");
	expect_no_fault(test);
	host_command(host, 0x80 | 0x50);
	expect_fault(test, "ddram-address");
}

static void impossible_glass_is_refused(struct kunit *test)
{
	static const struct hd_config shapes[] = {
		{ .columns = 7, .rows = 1 },
		{ .columns = 41, .rows = 2 },
		{ .columns = 20, .rows = 0 },
		{ .columns = 20, .rows = 3 },
		{ .columns = 16, .rows = 2, .split_row = true },
		{ .columns = 15, .rows = 1, .split_row = true },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(shapes); i++)
		KUNIT_EXPECT_EQ_MSG(test, sim_hd44780_controllers_needed(&shapes[i]), 0, "%u", i);
}

static struct kunit_case glass_cases[] = {
	KUNIT_CASE(figures_6_to_8_shift_the_display),
	KUNIT_CASE(figures_9_and_10_shift_on_entry),
	KUNIT_CASE(a_display_that_is_off_is_blank_and_keeps_its_text),
	KUNIT_CASE(lower_rows_of_a_16x4_start_at_16),
	KUNIT_CASE(a_split_row_ends_in_line_2),
	KUNIT_CASE(a_40x4_is_two_controllers),
	KUNIT_CASE(one_line_mode_is_a_ring_of_80),
	KUNIT_CASE(impossible_glass_is_refused),
	{ }
};

static struct kunit_suite glass_suite = {
	.name = "sim-hd44780-glass",
	.init = host_init,
	.exit = host_exit,
	.test_cases = glass_cases,
};

kunit_test_suite(glass_suite);
