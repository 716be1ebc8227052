// SPDX-License-Identifier: GPL-2.0
/* Commands, as bits on the wire. */

#include <kunit/test.h>

#include "../packet.c"

/* A word's bits in the order that they are sent. */
static const char *word_at(const struct lcdot24_packet *packet, unsigned int word, char text[13])
{
	unsigned int i, bit = 12 * word;

	for (i = 0; i < 12; i++, bit++)
		text[i] = packet->bytes[bit / 8] & 0x80 >> bit % 8 ? '1' : '0';
	text[12] = '\0';
	return text;
}

static void a_command_is_framed_and_parity_tells_data_from_start_and_end(struct kunit *test)
{
	static const u8 data[] = { 0x37, 0x00, 0xaa, 0x01 };
	static const char *const words[] = {
		"111111111111", "111111111111",
		"111111111111", "111111111111", "000000000011", "000000001011", "011101100011",
		"000000000111", "001010101111", "010000000011", "001010101011", "111111111111",
	};
	struct lcdot24_packet packet;
	unsigned int i;
	char text[13];

	lcdot24_packet_init(&packet);
	lcdot24_packet_add(&packet, 0x80, data, sizeof(data));
	for (i = 0; i < ARRAY_SIZE(words); i++)
		KUNIT_EXPECT_STREQ(test, word_at(&packet, i, text), words[i]);
	KUNIT_EXPECT_EQ(test, lcdot24_packet_length(&packet), 17);
}

static void the_longest_update_fits(struct kunit *test)
{
	static const u8 data[108];
	struct lcdot24_packet packet;

	lcdot24_packet_init(&packet);
	lcdot24_packet_add(&packet, 0xef, data, 2);
	lcdot24_packet_add(&packet, 0xee, data, 1);
	lcdot24_packet_add(&packet, 0x80, data, sizeof(data));
	lcdot24_packet_add(&packet, 0xed, data, 1);
	KUNIT_EXPECT_LE(test, lcdot24_packet_length(&packet), sizeof(packet.bytes));
}

static struct kunit_case packet_cases[] = {
	KUNIT_CASE(a_command_is_framed_and_parity_tells_data_from_start_and_end),
	KUNIT_CASE(the_longest_update_fits),
	{ }
};

static struct kunit_suite packet_suite = {
	.name = "lcdot24-packet",
	.test_cases = packet_cases,
};

kunit_test_suite(packet_suite);
