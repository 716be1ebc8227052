/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _LCDOT24_H
#define _LCDOT24_H

#include <linux/charlcd-class.h>

#include "frequency.h"
#include "link.h"
#include "packet.h"
#include "raster.h"

/**
 * struct lcdot24 - one display
 * @display: as the class sees it
 * @link: its wires
 * @contrast: the frequency values for its clock
 * @ram: the pixels last sent
 * @packet: the update being sent; allocated apart, for DMA
 */
struct lcdot24 {
	struct charlcd_display display;
	struct lcdot24_link link;
	struct lcdot24_contrast contrast;
	u8 ram[LCDOT24_RAM_BYTES];
	struct lcdot24_packet *packet;
};

void lcdot24_protocol_describe(struct lcdot24 *lcd);

#endif
