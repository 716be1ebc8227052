// SPDX-License-Identifier: GPL-2.0
/* Measuring the clock, and judging the frequency register by it. */

#include <linux/export.h>
#include <linux/kernel.h>
#include <linux/math64.h>
#include <linux/sort.h>
#include <linux/string.h>
#include <linux/time64.h>

#include "frequency.h"

/* Section 5.7's example: where 68 is the highest value, 28 is 75% lower. */
#define LCDOT24_FREQUENCY_RANGE		(0x68 - 0x28)

/* Table 5.7 as printed: the clock, in Hz, that each value needs. */
static const u32 lcdot24_table_hz[] = {
	[0x00] = 49920, [0x02] = 53040, [0x04] = 56160, [0x06] = 59280,
	[0x08] = 62400, [0x0a] = 65520, [0x0c] = 68640, [0x0e] = 71760,
	[0x10] = 74880, [0x12] = 78000, [0x14] = 81120, [0x16] = 84240,
	[0x18] = 87360, [0x1a] = 90480, [0x1c] = 93600, [0x1e] = 96720,
	[0x20] = 99840, [0x22] = 106100, [0x24] = 112300, [0x26] = 118600,
	[0x28] = 124800, [0x2a] = 131000, [0x2c] = 137300, [0x2e] = 143500,
	[0x30] = 149800, [0x32] = 156000, [0x34] = 162200, [0x36] = 168500,
	[0x38] = 174700, [0x3a] = 181000, [0x3c] = 187200, [0x3e] = 193400,
	[0x40] = 199700, [0x42] = 212200, [0x44] = 224600, [0x46] = 237100,
	[0x48] = 249600, [0x4a] = 262100, [0x4c] = 274600, [0x4e] = 287000,
	[0x50] = 299500, [0x52] = 312000, [0x54] = 324500, [0x56] = 337000,
	[0x58] = 349400, [0x5a] = 361900, [0x5c] = 374400, [0x5e] = 386900,
	[0x60] = 399400, [0x62] = 424300, [0x64] = 449300, [0x66] = 474200,
	[0x68] = 499200, [0x6a] = 524200, [0x6c] = 549100, [0x6e] = 574100,
	[0x70] = 599000, [0x72] = 624000, [0x74] = 649000, [0x76] = 673900,
	[0x78] = 698900, [0x7a] = 723800, [0x7c] = 748800, [0x7e] = 773800,
	[0x80] = 798700, [0x82] = 848600, [0x84] = 898600, [0x86] = 948500,
	[0x88] = 998400, [0x8a] = 1048000, [0x8c] = 1098000, [0x8e] = 1148000,
	[0x90] = 1198000, [0x92] = 1248000, [0x94] = 1298000, [0x96] = 1348000,
	[0x98] = 1398000, [0x9a] = 1448000, [0x9c] = 1498000, [0x9e] = 1548000,
	[0xa0] = 1597000, [0xa2] = 1697000, [0xa4] = 1797000, [0xa6] = 1897000,
	[0xa8] = 1997000, [0xaa] = 2097000, [0xac] = 2196000, [0xae] = 2296000,
	[0xb0] = 2396000, [0xb2] = 2496000, [0xb4] = 2596000, [0xb6] = 2696000,
	[0xb8] = 2796000, [0xba] = 2895000, [0xbc] = 2995000, [0xbe] = 3095000,
	[0xc0] = 3195000, [0xc2] = 3395000, [0xc4] = 3594000, [0xc6] = 3794000,
	[0xc8] = 4000000,
};

static int lcdot24_compare_periods(const void *left, const void *right)
{
	u32 a = *(const u32 *)left, b = *(const u32 *)right;

	return (a > b) - (a < b);
}

/* The mean of the middle half leaves out gaps and late edges, and evens out a coarse clock. */
u32 lcdot24_meter_hz(const struct lcdot24_meter *meter)
{
	const unsigned int quarter = LCDOT24_METER_PERIODS / 4;
	u32 sorted[LCDOT24_METER_PERIODS];
	u64 total_ns = 0;
	unsigned int i;

	memcpy(sorted, meter->period_ns, sizeof(sorted));
	sort(sorted, ARRAY_SIZE(sorted), sizeof(*sorted), lcdot24_compare_periods, NULL);
	if (!sorted[0])
		return 0;
	for (i = quarter; i < 3 * quarter; i++)
		total_ns += sorted[i];
	return DIV64_U64_ROUND_CLOSEST(2ULL * quarter * NSEC_PER_SEC, total_ns);
}
EXPORT_SYMBOL_GPL(lcdot24_meter_hz);

/* The table has four digits, so a figure may be off by half of the last one. */
static u32 lcdot24_rounding_hz(u32 figure_hz)
{
	if (figure_hz < 100000)
		return 5;
	return figure_hz < 1000000 ? 50 : 500;
}

bool lcdot24_frequency_listed(u8 value)
{
	return value < ARRAY_SIZE(lcdot24_table_hz) && lcdot24_table_hz[value];
}

bool lcdot24_frequency_too_high(u8 value, u32 clock_hz)
{
	u32 figure_hz = lcdot24_table_hz[value];

	return clock_hz < figure_hz - lcdot24_rounding_hz(figure_hz);
}

bool lcdot24_frequency_too_low(u8 value, u32 clock_hz)
{
	/* A clock that surely allows this row has left the value out of range. */
	unsigned int row = value + LCDOT24_FREQUENCY_RANGE + 2;

	if (row >= ARRAY_SIZE(lcdot24_table_hz))
		return false;
	return clock_hz >= lcdot24_table_hz[row] + lcdot24_rounding_hz(lcdot24_table_hz[row]);
}
