// SPDX-License-Identifier: GPL-2.0
/* The choice of frequency values, against table 5.7 as it is printed. */

#include <kunit/test.h>
#include <linux/module.h>

#include "../frequency.c"

static const struct {
	u32 hz;
	int value;
} table[] = {
	{ 49920, 0x00 }, { 53040, 0x02 }, { 56160, 0x04 }, { 59280, 0x06 },
	{ 62400, 0x08 }, { 65520, 0x0a }, { 68640, 0x0c }, { 71760, 0x0e },
	{ 74880, 0x10 }, { 78000, 0x12 }, { 81120, 0x14 }, { 84240, 0x16 },
	{ 87360, 0x18 }, { 90480, 0x1a }, { 93600, 0x1c }, { 96720, 0x1e },
	{ 99840, 0x20 }, { 106100, 0x22 }, { 112300, 0x24 }, { 118600, 0x26 },
	{ 124800, 0x28 }, { 131000, 0x2a }, { 137300, 0x2c }, { 143500, 0x2e },
	{ 149800, 0x30 }, { 156000, 0x32 }, { 162200, 0x34 }, { 168500, 0x36 },
	{ 174700, 0x38 }, { 181000, 0x3a }, { 187200, 0x3c }, { 193400, 0x3e },
	{ 199700, 0x40 }, { 212200, 0x42 }, { 224600, 0x44 }, { 237100, 0x46 },
	{ 249600, 0x48 }, { 262100, 0x4a }, { 274600, 0x4c }, { 287000, 0x4e },
	{ 299500, 0x50 }, { 312000, 0x52 }, { 324500, 0x54 }, { 337000, 0x56 },
	{ 349400, 0x58 }, { 361900, 0x5a }, { 374400, 0x5c }, { 386900, 0x5e },
	{ 399400, 0x60 }, { 424300, 0x62 }, { 449300, 0x64 }, { 474200, 0x66 },
	{ 499200, 0x68 }, { 524200, 0x6a }, { 549100, 0x6c }, { 574100, 0x6e },
	{ 599000, 0x70 }, { 624000, 0x72 }, { 649000, 0x74 }, { 673900, 0x76 },
	{ 698900, 0x78 }, { 723800, 0x7a }, { 748800, 0x7c }, { 773800, 0x7e },
	{ 798700, 0x80 }, { 848600, 0x82 }, { 898600, 0x84 }, { 948500, 0x86 },
	{ 998400, 0x88 }, { 1048000, 0x8a }, { 1098000, 0x8c }, { 1148000, 0x8e },
	{ 1198000, 0x90 }, { 1248000, 0x92 }, { 1298000, 0x94 }, { 1348000, 0x96 },
	{ 1398000, 0x98 }, { 1448000, 0x9a }, { 1498000, 0x9c }, { 1548000, 0x9e },
	{ 1597000, 0xa0 }, { 1697000, 0xa2 }, { 1797000, 0xa4 }, { 1897000, 0xa6 },
	{ 1997000, 0xa8 }, { 2097000, 0xaa }, { 2196000, 0xac }, { 2296000, 0xae },
	{ 2396000, 0xb0 }, { 2496000, 0xb2 }, { 2596000, 0xb4 }, { 2696000, 0xb6 },
	{ 2796000, 0xb8 }, { 2895000, 0xba }, { 2995000, 0xbc }, { 3095000, 0xbe },
	{ 3195000, 0xc0 }, { 3395000, 0xc2 }, { 3594000, 0xc4 }, { 3794000, 0xc6 },
	{ 4000000, 0xc8 },
};

/* Half of the last of four printed digits. */
static u32 rounding_hz(u32 hz)
{
	return hz < 100000 ? 5 : hz < 1000000 ? 50 : 500;
}

static int table_value(u32 hz)
{
	unsigned int row = ARRAY_SIZE(table) - 1;

	while (row && table[row].hz > hz)
		row--;
	return table[row].value;
}

static void each_value_starts_at_its_row(struct kunit *test)
{
	unsigned int row;

	KUNIT_ASSERT_EQ(test, ARRAY_SIZE(table), 101);
	for (row = 0; row < ARRAY_SIZE(table); row++) {
		u32 hz = table[row].hz, rounding = rounding_hz(hz);

		KUNIT_EXPECT_EQ(test, lcdot24_frequency_highest(hz + rounding), table[row].value);
		if (row)
			KUNIT_EXPECT_EQ(test, lcdot24_frequency_highest(hz - rounding - 1),
					table[row - 1].value);
	}
}

static void expect_legal_choices(struct kunit *test, u32 hz)
{
	struct lcdot24_contrast contrast = lcdot24_frequency_choices(hz);
	unsigned int step;

	KUNIT_EXPECT_LE(test, contrast.best_step, contrast.max_step);
	/* The step after the last must be safe too. */
	for (step = 0; step <= contrast.max_step + 1; step++) {
		int value = lcdot24_frequency_value(&contrast, step);

		KUNIT_EXPECT_EQ(test, value % 2, 0);
		KUNIT_EXPECT_LE_MSG(test, value, table_value(hz / 9 * 8), "at %u Hz", hz);
		KUNIT_EXPECT_GE_MSG(test, value, table_value(hz / 8 * 9 - 500) - 0x40, "at %u Hz",
				    hz);
	}
}

static void every_step_is_legal_on_a_clock_that_is_a_ninth_off(struct kunit *test)
{
	unsigned int row;

	expect_legal_choices(test, 50000);
	for (row = 1; row < ARRAY_SIZE(table); row++) {
		expect_legal_choices(test, table[row].hz - 1);
		expect_legal_choices(test, table[row].hz);
	}
}

/* Section 5.7's example allows 28 to 68, and is best below 48. */
static void the_datasheets_example(struct kunit *test)
{
	struct lcdot24_contrast contrast = lcdot24_frequency_choices(500000);

	KUNIT_EXPECT_EQ(test, lcdot24_frequency_value(&contrast, 0), 0x2c);
	KUNIT_EXPECT_EQ(test, lcdot24_frequency_value(&contrast, contrast.best_step), 0x46);
	KUNIT_EXPECT_EQ(test, lcdot24_frequency_value(&contrast, contrast.max_step), 0x62);
}

static struct kunit_case frequency_cases[] = {
	KUNIT_CASE(each_value_starts_at_its_row),
	KUNIT_CASE(every_step_is_legal_on_a_clock_that_is_a_ninth_off),
	KUNIT_CASE(the_datasheets_example),
	{ }
};

static struct kunit_suite frequency_suite = {
	.name = "lcdot24-frequency",
	.test_cases = frequency_cases,
};

kunit_test_suite(frequency_suite);

MODULE_DESCRIPTION("KUnit tests of the LCDOT-24 driver");
MODULE_LICENSE("GPL");
