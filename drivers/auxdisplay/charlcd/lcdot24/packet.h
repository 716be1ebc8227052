/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _LCDOT24_PACKET_H
#define _LCDOT24_PACKET_H

#include <linux/types.h>

#define LCDOT24_IDLE_BYTE	0xff
/* Enough for the longest update, which is 140 words. */
#define LCDOT24_PACKET_BYTES	210

/**
 * struct lcdot24_packet - commands as SPI bytes, highest bit first
 * @bytes: two words in every three. What follows the last word is idle
 * @words: how many there are, counting idle ones
 */
struct lcdot24_packet {
	u8 bytes[LCDOT24_PACKET_BYTES];
	unsigned int words;
};

void lcdot24_packet_init(struct lcdot24_packet *packet);
void lcdot24_packet_add(struct lcdot24_packet *packet, u8 command, const u8 *data,
			unsigned int length);
unsigned int lcdot24_packet_length(const struct lcdot24_packet *packet);

#endif
