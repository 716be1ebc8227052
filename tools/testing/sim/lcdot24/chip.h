/* SPDX-License-Identifier: GPL-2.0 */
/* The display's controller: words in, registers and pixels out. */
#ifndef _LCDOT24_SIM_CHIP_H
#define _LCDOT24_SIM_CHIP_H

#include <linux/types.h>

#include "frequency.h"
#include "switches.h"

#define LCDOT24_WIDTH		36
#define LCDOT24_HEIGHT		24
#define LCDOT24_RAM_BYTES	108
#define LCDOT24_WORD_BITS	12

enum lcdot24_stage {
	LCDOT24_WANTS_START,
	LCDOT24_WANTS_COMMAND,
	LCDOT24_WANTS_DATA,
	/* The frame has had its fault; the rest of it is ignored. */
	LCDOT24_LOST,
};

struct lcdot24_command;

struct lcdot24_chip {
	const char *name;
	struct lcdot24_switches switches;

	/* What goes with the power. */
	u8 ram[LCDOT24_RAM_BYTES];
	u8 arriving[LCDOT24_RAM_BYTES];
	u8 color;
	u8 frequency;
	u16 mux;
	bool frequency_set;
	bool mux_set;
	enum lcdot24_stage stage;
	const struct lcdot24_command *command;
	unsigned int data_bytes;
	bool first_frame;

	/* What the observer keeps. */
	struct lcdot24_meter meter;
	u64 frames;
	u64 pixel_frames;
	unsigned int last_frame_bytes;
};

/* Lose the registers, and fill the RAM with noise that depends on @seed. */
void lcdot24_chip_reset(struct lcdot24_chip *chip, u32 seed);

/* Take the twelve bits of a word that followed @idle_clocks; the first on the wire is bit 0. */
void lcdot24_chip_word(struct lcdot24_chip *chip, u16 word, unsigned int idle_clocks);

bool lcdot24_chip_dark(const struct lcdot24_chip *chip, unsigned int x, unsigned int y);

#endif
