// SPDX-License-Identifier: GPL-2.0
/* The display's controller: words in, registers and pixels out. */

#include <linux/bitfield.h>
#include <linux/bitops.h>
#include <linux/export.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "chip.h"
#include "sim.h"

/* Section 5.3. */
#define LCDOT24_WORD_BYTE	GENMASK(8, 1)
#define LCDOT24_WORD_PARITY	BIT(9)
#define LCDOT24_WORD_STOP	GENMASK(11, 10)

/* Section 5. */
#define LCDOT24_START_BYTE	0x00
#define LCDOT24_END_BYTE	0xaa

/* Table 5.6. */
#define LCDOT24_MUX		0x0700

/**
 * struct lcdot24_command - a row of section 5's table
 * @code: the command byte
 * @fewest: data bytes that it needs
 * @most: data bytes that it takes
 * @take: stores a data byte, at once, as a part with no frame buffer would
 * @finish: called when a frame with enough data is over; may be NULL
 */
struct lcdot24_command {
	u8 code;
	u8 fewest;
	u8 most;
	void (*take)(struct lcdot24_chip *chip, u8 byte);
	void (*finish)(struct lcdot24_chip *chip);
};

static void lcdot24_take_pixels(struct lcdot24_chip *chip, u8 byte)
{
	if (!chip->data_bytes && !(chip->mux_set && chip->frequency_set))
		sim_fault(chip->name, "unconfigured", "pixels before the %s register was set",
			  chip->mux_set ? "frequency" : "MUX");
	chip->arriving[chip->data_bytes] = byte;
	if (!chip->switches.whole_frames)
		chip->ram[chip->data_bytes] = byte;
}

static void lcdot24_finish_pixels(struct lcdot24_chip *chip)
{
	if (chip->data_bytes == LCDOT24_RAM_BYTES)
		memcpy(chip->ram, chip->arriving, sizeof(chip->ram));
	chip->pixel_frames++;
	chip->last_frame_bytes = chip->data_bytes;
}

static void lcdot24_take_color(struct lcdot24_chip *chip, u8 byte)
{
	/* Table 5.4. */
	static const u8 colors[] = { 0x00, 0x03, 0x33, 0x0c, 0xcc, 0x0f, 0xff, 0x3f, 0xcf };

	if (!memchr(colors, byte, sizeof(colors)))
		sim_fault(chip->name, "value", "colour %02x is not listed", byte);
	chip->color = byte;
}

static void lcdot24_take_frequency(struct lcdot24_chip *chip, u8 byte)
{
	if (!lcdot24_frequency_listed(byte))
		sim_fault(chip->name, "value", "frequency %02x is not listed", byte);
	chip->frequency = byte;
	chip->frequency_set = true;
}

static void lcdot24_finish_frequency(struct lcdot24_chip *chip)
{
	u8 value = chip->frequency;
	u32 hz;

	if (!lcdot24_frequency_listed(value))
		return;
	hz = lcdot24_meter_hz(&chip->meter);
	if (lcdot24_frequency_too_high(value, hz))
		sim_fault(chip->name, "frequency-high", "%02x with a clock of %u Hz", value, hz);
	else if (lcdot24_frequency_too_low(value, hz))
		sim_fault(chip->name, "frequency-low", "%02x with a clock of %u Hz", value, hz);
}

static void lcdot24_take_mux(struct lcdot24_chip *chip, u8 byte)
{
	unsigned int shift = chip->data_bytes ? 0 : 8;

	if (byte != (u8)(LCDOT24_MUX >> shift))
		sim_fault(chip->name, "value", "MUX byte %u is %02x", chip->data_bytes, byte);
	chip->mux = (chip->mux & ~(0xff << shift)) | byte << shift;
	if (chip->data_bytes)
		chip->mux_set = true;
}

static const struct lcdot24_command lcdot24_commands[] = {
	{ 0x80, 1, LCDOT24_RAM_BYTES, lcdot24_take_pixels, lcdot24_finish_pixels },
	{ 0xed, 1, 1, lcdot24_take_color },
	{ 0xee, 1, 1, lcdot24_take_frequency, lcdot24_finish_frequency },
	{ 0xef, 2, 2, lcdot24_take_mux },
};

static bool lcdot24_has_enough_data(const struct lcdot24_chip *chip)
{
	return chip->stage == LCDOT24_WANTS_DATA && chip->data_bytes >= chip->command->fewest;
}

static void lcdot24_leave_frame(struct lcdot24_chip *chip, enum lcdot24_stage next)
{
	if (lcdot24_has_enough_data(chip) && chip->command->finish)
		chip->command->finish(chip);
	chip->first_frame = false;
	chip->stage = next;
}

static void lcdot24_start_byte(struct lcdot24_chip *chip, unsigned int idle_clocks)
{
	if (chip->stage == LCDOT24_WANTS_START) {
		chip->stage = LCDOT24_WANTS_COMMAND;
		if (!chip->first_frame && idle_clocks < chip->switches.idle_clocks_needed) {
			sim_fault(chip->name, "idle", "only %u idle clocks between frames",
				  idle_clocks);
			lcdot24_leave_frame(chip, LCDOT24_LOST);
		}
		return;
	}
	if (chip->stage != LCDOT24_LOST && !chip->first_frame)
		sim_fault(chip->name, "order", "a start byte inside a frame");
	lcdot24_leave_frame(chip, LCDOT24_WANTS_COMMAND);
}

static void lcdot24_end_byte(struct lcdot24_chip *chip)
{
	if (lcdot24_has_enough_data(chip))
		chip->frames++;
	else if (chip->stage == LCDOT24_WANTS_DATA)
		sim_fault(chip->name, "length", "command %02x with only %u data bytes",
			  chip->command->code, chip->data_bytes);
	else if (chip->stage != LCDOT24_LOST)
		sim_fault(chip->name, "order", "an end byte with no command");
	lcdot24_leave_frame(chip, LCDOT24_WANTS_START);
}

static void lcdot24_command_byte(struct lcdot24_chip *chip, u8 byte)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(lcdot24_commands); i++) {
		if (lcdot24_commands[i].code == byte) {
			chip->command = &lcdot24_commands[i];
			chip->data_bytes = 0;
			chip->stage = LCDOT24_WANTS_DATA;
			return;
		}
	}
	sim_fault(chip->name, "command", "%02x is not listed", byte);
	lcdot24_leave_frame(chip, LCDOT24_LOST);
}

static void lcdot24_data_byte(struct lcdot24_chip *chip, u8 byte)
{
	if (chip->data_bytes == chip->command->most) {
		sim_fault(chip->name, "length", "command %02x with more than %u data bytes",
			  chip->command->code, chip->command->most);
		lcdot24_leave_frame(chip, LCDOT24_LOST);
		return;
	}
	chip->command->take(chip, byte);
	chip->data_bytes++;
}

static void lcdot24_plain_byte(struct lcdot24_chip *chip, u8 byte)
{
	switch (chip->stage) {
	case LCDOT24_WANTS_START:
		sim_fault(chip->name, "order", "%02x with no start byte", byte);
		lcdot24_leave_frame(chip, LCDOT24_LOST);
		break;
	case LCDOT24_WANTS_COMMAND:
		lcdot24_command_byte(chip, byte);
		break;
	case LCDOT24_WANTS_DATA:
		lcdot24_data_byte(chip, byte);
		break;
	case LCDOT24_LOST:
		break;
	}
}

/* Whether a 00 or AA is a start or end byte. Without parity, only its place can tell. */
static bool lcdot24_delimits(const struct lcdot24_chip *chip, bool even)
{
	if (!chip->switches.parity_ignored)
		return even;
	return chip->stage != LCDOT24_WANTS_DATA || chip->data_bytes == chip->command->most;
}

static void lcdot24_check_pause(struct lcdot24_chip *chip, unsigned int idle_clocks)
{
	bool in_frame = chip->stage == LCDOT24_WANTS_COMMAND || chip->stage == LCDOT24_WANTS_DATA;

	if (!in_frame || idle_clocks <= chip->switches.idle_ends_frame)
		return;
	sim_fault(chip->name, "idle", "%u idle clocks inside a frame", idle_clocks);
	lcdot24_leave_frame(chip, LCDOT24_LOST);
}

void lcdot24_chip_word(struct lcdot24_chip *chip, u16 word, unsigned int idle_clocks)
{
	bool even = !(hweight16(word & (LCDOT24_WORD_BYTE | LCDOT24_WORD_PARITY)) % 2);
	u8 byte = FIELD_GET(LCDOT24_WORD_BYTE, word);

	lcdot24_check_pause(chip, idle_clocks);
	if ((word & LCDOT24_WORD_STOP) != LCDOT24_WORD_STOP) {
		sim_fault(chip->name, "framing", "a low stop bit after %02x", byte);
		return;
	}
	if (even && byte != LCDOT24_START_BYTE && byte != LCDOT24_END_BYTE) {
		sim_fault(chip->name, "parity", "%02x with even parity", byte);
		if (!chip->switches.parity_ignored)
			return;
	}

	if (byte == LCDOT24_START_BYTE && lcdot24_delimits(chip, even))
		lcdot24_start_byte(chip, idle_clocks);
	else if (byte == LCDOT24_END_BYTE && lcdot24_delimits(chip, even))
		lcdot24_end_byte(chip);
	else
		lcdot24_plain_byte(chip, byte);
}

void lcdot24_chip_reset(struct lcdot24_chip *chip, u32 seed)
{
	unsigned int i;

	for (i = 0; i < LCDOT24_RAM_BYTES; i++) {
		seed = seed * 1664525 + 1013904223;
		chip->ram[i] = seed >> 24;
	}
	chip->color = chip->switches.start_color;
	chip->frequency_set = false;
	chip->mux_set = false;
	chip->stage = LCDOT24_WANTS_START;
	chip->first_frame = true;
}

/* Table 5.5: the stream fills each row from the right, lowest bit first. */
bool lcdot24_chip_dark(const struct lcdot24_chip *chip, unsigned int x, unsigned int y)
{
	unsigned int bit = (y + 1) * LCDOT24_WIDTH - 1 - x;

	return chip->ram[bit / 8] & BIT(bit % 8);
}
EXPORT_SYMBOL_GPL(lcdot24_chip_dark);
