// SPDX-License-Identifier: GPL-2.0
/* Frames as HD44780 instructions. Sections are those of the Daystar Nova's datasheet. */

#include <linux/charlcd-compat.h>
#include <linux/gpio/consumer.h>
#include <linux/pwm.h>

#include "hd44780.h"

/* The HD44780U wants this long after the first function set of a start-up. */
#define HD44780_FIRST_US	4100
#define HD44780_UNKNOWN		-1

struct hd44780_place {
	unsigned int chip;
	u8 address;
};

static struct hd44780 *to_hd44780(struct charlcd_display *display)
{
	return container_of(display, struct hd44780, display);
}

static void hd44780_instruct(struct hd44780 *lcd, unsigned long chips, u8 instruction)
{
	hd44780_bus_write(&lcd->bus, chips, false, instruction,
			  instruction < HD44780_ENTRY_MODE ? lcd->clear_us : lcd->instruction_us);
}

static void hd44780_forget_address(struct hd44780 *lcd)
{
	lcd->address[0] = HD44780_UNKNOWN;
	lcd->address[1] = HD44780_UNKNOWN;
}

static struct hd44780_place hd44780_locate(const struct hd44780 *lcd, unsigned int row,
					   unsigned int column)
{
	unsigned int half = lcd->display.columns / 2;
	struct hd44780_place place = {};

	if (lcd->split_row && column >= half) {
		row = 1;
		column -= half;
	}
	if (row >= 2 && lcd->bus.chips == 2)
		place.chip = 1;
	else if (row >= 2)
		column += lcd->third_row;
	place.address = (row % 2 ? HD44780_SECOND_LINE : 0) + column;
	return place;
}

/* False if the place is on the line that one-line mode does not have. */
static bool hd44780_seek(struct hd44780 *lcd, struct hd44780_place place)
{
	if (lcd->one_line && place.address >= HD44780_SECOND_LINE)
		return false;

	if (lcd->address[place.chip] != place.address)
		hd44780_instruct(lcd, BIT(place.chip), HD44780_TEXT_ADDRESS | place.address);
	lcd->address[place.chip] = place.address;
	return true;
}

/* The counter runs from the end of each line to the start of the other. */
static int hd44780_next_address(const struct hd44780 *lcd, u8 address)
{
	if (address % HD44780_SECOND_LINE < HD44780_LINE_CELLS - 1)
		return address + 1;
	if (lcd->one_line)
		return HD44780_UNKNOWN;
	return address < HD44780_SECOND_LINE ? HD44780_SECOND_LINE : 0;
}

static void hd44780_put_cells(struct charlcd_display *display, unsigned int row,
			      unsigned int column, const struct charlcd_code *cells,
			      unsigned int count)
{
	struct hd44780 *lcd = to_hd44780(display);
	unsigned int i;

	for (i = 0; i < count; i++) {
		struct hd44780_place place = hd44780_locate(lcd, row, column + i);

		if (!hd44780_seek(lcd, place))
			continue;
		hd44780_bus_write(&lcd->bus, BIT(place.chip), true, cells[i].code,
				  lcd->instruction_us);
		lcd->address[place.chip] = hd44780_next_address(lcd, place.address);
	}
}

static void hd44780_define_glyph(struct charlcd_display *display, unsigned int slot, const u8 *rows)
{
	struct hd44780 *lcd = to_hd44780(display);
	unsigned int i;

	hd44780_instruct(lcd, hd44780_bus_all_chips(&lcd->bus),
			 HD44780_GLYPH_ADDRESS | slot * CHARLCD_GLYPH_ROWS);
	for (i = 0; i < CHARLCD_GLYPH_ROWS; i++)
		hd44780_bus_write(&lcd->bus, hd44780_bus_all_chips(&lcd->bus), true, rows[i],
				  lcd->instruction_us);
	hd44780_forget_address(lcd);
}

/* Whatever the chips take the bus width to be, and even between two nibbles, set it right. */
static void hd44780_find_step(struct hd44780 *lcd, u8 function, bool running)
{
	const u8 eight_bits = function | HD44780_EIGHT_BITS;
	/* Section 3.2. Two nibbles of 3 make a function set for one line, which would show. */
	const u8 start_up[] = { eight_bits, eight_bits, eight_bits, HD44780_FUNCTION };
	/*
	 * In step, these nibbles set two addresses. Out of step, 3 and 8 select
	 * eight bits with two lines, and then 2 selects four.
	 */
	static const u8 unseen[] = { 0xc0, 0x30, 0x80, 0x20 };
	bool narrow = lcd->bus.width == 4;
	const u8 *pulses = running && narrow ? unseen : start_up;
	unsigned int i;

	/* Any of them may complete a clear or a home. */
	for (i = 0; i < ARRAY_SIZE(start_up) - !narrow; i++)
		hd44780_bus_write_blind(&lcd->bus, pulses[i],
					i || running ? lcd->clear_us :
					max_t(u32, lcd->clear_us, HD44780_FIRST_US));
}

static int hd44780_begin(struct charlcd_display *display, struct charlcd_update *update)
{
	const struct charlcd_modes *modes = &update->frame->modes;
	struct hd44780 *lcd = to_hd44780(display);
	unsigned long chips = hd44780_bus_all_chips(&lcd->bus);
	u8 function = HD44780_FUNCTION | (lcd->bus.width == 8 ? HD44780_EIGHT_BITS : 0) |
		      (modes->one_line ? 0 : HD44780_TWO_LINES) |
		      (modes->tall ? HD44780_TALL_FONT : 0);

	if (update->resync)
		hd44780_find_step(lcd, function, update->resync == CHARLCD_RESYNC_SOFT);

	if (charlcd_must_send(update, one_line) || charlcd_must_send(update, tall)) {
		hd44780_instruct(lcd, chips, function);
		lcd->one_line = modes->one_line;
		update->repaint = true;
		/* This also serves the clones whose clear does not home. */
		hd44780_forget_address(lcd);
	}

	if (update->resync) {
		/* Home undoes any shift of the display that noise has made. */
		update->cleared = update->resync >= CHARLCD_RESYNC_HARD;
		if (update->cleared)
			hd44780_instruct(lcd, chips, HD44780_CLEAR);
		hd44780_instruct(lcd, chips, HD44780_HOME);
		hd44780_instruct(lcd, chips, HD44780_ENTRY_MODE | HD44780_INCREMENT);
	}
	return 0;
}

static int hd44780_light(struct hd44780 *lcd, u8 brightness)
{
	unsigned long lit = !!brightness;
	struct pwm_state state;

	if (lcd->backlight_gpio)
		return gpiod_set_array_value_cansleep(1, &lcd->backlight_gpio, NULL, &lit);
	if (!lcd->backlight_pwm)
		return 0;

	/* It stays enabled when dark, since a disabled PWM may rest at either level. */
	pwm_init_state(lcd->backlight_pwm, &state);
	pwm_set_relative_duty_cycle(&state, brightness, lcd->display.max_brightness);
	state.enabled = true;
	return pwm_apply_might_sleep(lcd->backlight_pwm, &state);
}

static int hd44780_finish(struct charlcd_display *display, const struct charlcd_update *update)
{
	const struct charlcd_frame *frame = update->frame;
	struct hd44780 *lcd = to_hd44780(display);
	struct hd44780_place cursor = hd44780_locate(lcd, frame->cursor_row, frame->cursor_column);
	bool cursor_shows = (frame->modes.underline || frame->modes.block) &&
			    hd44780_seek(lcd, cursor);
	unsigned int chip;
	int error;

	for (chip = 0; chip < lcd->bus.chips; chip++) {
		u8 control = charlcd_hd44780_control(&frame->modes,
						     cursor_shows && chip == cursor.chip);

		if (update->repaint || control != lcd->control[chip])
			hd44780_instruct(lcd, BIT(chip), control);
		lcd->control[chip] = control;
	}

	error = hd44780_bus_result(&lcd->bus);
	if (!error && charlcd_must_send(update, brightness))
		error = hd44780_light(lcd, frame->modes.brightness);
	return error;
}

const struct charlcd_display_ops hd44780_ops = {
	.begin = hd44780_begin,
	.define_glyph = hd44780_define_glyph,
	.put_cells = hd44780_put_cells,
	.finish = hd44780_finish,
};
