// SPDX-License-Identifier: GPL-2.0
/* The display's 12-bit words, packed into the bytes that any SPI controller can send. */

#include <linux/bitops.h>
#include <linux/bitrev.h>
#include <linux/math.h>
#include <linux/string.h>

#include "packet.h"

/* Section 5. */
#define LCDOT24_START_BYTE	0x00
#define LCDOT24_END_BYTE	0xaa

/* Section 5.3, from bit 11 down: a low start bit, the byte from its lowest bit, and these. */
#define LCDOT24_WORD_BITS	12
#define LCDOT24_BYTE_SHIFT	3
#define LCDOT24_PARITY_BIT	BIT(2)
#define LCDOT24_STOP_BITS	GENMASK(1, 0)

/*
 * Idle words before each command. Two end any word that noise has begun; the
 * datasheet does not say whether the display needs time between commands.
 */
#define LCDOT24_PAUSE_WORDS	4

/* Section 5.1. */
enum lcdot24_parity {
	LCDOT24_EVEN,
	LCDOT24_ODD,
};

static void lcdot24_packet_add_word(struct lcdot24_packet *packet, u8 byte,
				    enum lcdot24_parity parity)
{
	u8 *at = &packet->bytes[packet->words * LCDOT24_WORD_BITS / BITS_PER_BYTE];
	u16 word = bitrev8(byte) << LCDOT24_BYTE_SHIFT | LCDOT24_STOP_BITS;

	if (hweight8(byte) % 2 != parity)
		word |= LCDOT24_PARITY_BIT;

	/* Fill the half byte that is not this word's with ones, which change nothing. */
	word = packet->words++ % 2 ? word | 0xf000 : word << 4 | 0x000f;
	at[0] &= word >> BITS_PER_BYTE;
	at[1] &= word;
}

void lcdot24_packet_init(struct lcdot24_packet *packet)
{
	memset(packet->bytes, LCDOT24_IDLE_BYTE, sizeof(packet->bytes));
	packet->words = 0;
}

void lcdot24_packet_add(struct lcdot24_packet *packet, u8 command, const u8 *data,
			unsigned int length)
{
	packet->words += LCDOT24_PAUSE_WORDS;
	lcdot24_packet_add_word(packet, LCDOT24_START_BYTE, LCDOT24_EVEN);
	lcdot24_packet_add_word(packet, command, LCDOT24_ODD);
	while (length--)
		lcdot24_packet_add_word(packet, *data++, LCDOT24_ODD);
	lcdot24_packet_add_word(packet, LCDOT24_END_BYTE, LCDOT24_EVEN);
}

unsigned int lcdot24_packet_length(const struct lcdot24_packet *packet)
{
	return DIV_ROUND_UP(packet->words * LCDOT24_WORD_BITS, BITS_PER_BYTE);
}
