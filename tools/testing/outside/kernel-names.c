// SPDX-License-Identifier: GPL-2.0
/* Every name in release 1.0's include/linux. It is compiled and linked, but never run. */

#include <linux/charlcd-class.h>
#include <linux/charlcd-compat.h>
#include <linux/charlcd-hd44780.h>

/* A limit may grow. */
static_assert(CHARLCD_MAX_ROWS >= 4 && CHARLCD_MAX_COLUMNS >= 40);
static_assert(CHARLCD_MAX_MARKS >= 2 && CHARLCD_MAX_PIXEL_BYTES >= 540);
static_assert(CHARLCD_GLYPH_SLOTS == 8 && CHARLCD_GLYPH_ROWS == 8 && CHARLCD_GLYPH_COLUMNS == 5);
static_assert(sizeof(CHARLCD_NATIONAL_CODES) == 13);
static_assert(!CHARLCD_RESYNC_NONE && CHARLCD_RESYNC_SOFT < CHARLCD_RESYNC_HARD &&
	      CHARLCD_RESYNC_HARD < CHARLCD_RESYNC_DEEP);

static_assert(HD44780_CLEAR == 0x01 && HD44780_HOME == 0x02);
static_assert(HD44780_ENTRY_MODE == 0x04 && HD44780_INCREMENT == 0x02);
static_assert(HD44780_CONTROL == 0x08 && HD44780_DISPLAY_ON == 0x04);
static_assert(HD44780_CURSOR_ON == 0x02 && HD44780_BLINK_ON == 0x01);
static_assert(HD44780_FUNCTION == 0x20 && HD44780_EIGHT_BITS == 0x10);
static_assert(HD44780_TWO_LINES == 0x08 && HD44780_TALL_FONT == 0x04);
static_assert(HD44780_GLYPH_ADDRESS == 0x40 && HD44780_TEXT_ADDRESS == 0x80);
static_assert(HD44780_LINE_CELLS == 40 && HD44780_SECOND_LINE == 0x40);

/* The module links and loads only if each is still exported, and has this type. */
static const struct {
	int (*add)(struct device *parent, struct charlcd_display *display);
	void (*remove)(struct charlcd_display *display);
	int (*devm_add)(struct device *parent, struct charlcd_display *display);
	struct charlcd_display *(*of)(struct device *dev);
	unsigned int (*number)(const struct charlcd_display *display);
	void (*get_modes)(struct charlcd_display *display, struct charlcd_modes *modes);
	void (*set_output)(struct charlcd_display *display, unsigned int output, bool high);
	int (*sync)(struct charlcd_display *display);
	int (*encode)(const struct charlcd_display *display, const struct charlcd_modes *modes,
		      const char *text, size_t length, struct charlcd_code *cells,
		      unsigned int room);
	int (*hand_over)(struct charlcd_display *display, charlcd_start_fn start,
			 const void *argument);
	int (*take_back)(struct charlcd_display *display);
	void (*describe)(struct charlcd_display *display);
	int (*read_properties)(struct device *dev, struct charlcd_display *display);
	u8 (*control)(const struct charlcd_modes *modes, bool with_cursor);
} functions __used = {
	charlcd_display_register, charlcd_display_unregister, devm_charlcd_display_register,
	charlcd_display_of, charlcd_display_number, charlcd_get_modes, charlcd_set_output,
	charlcd_sync, charlcd_encode_text, charlcd_hand_over, charlcd_take_back,
	charlcd_describe_hd44780, charlcd_read_hd44780_properties, charlcd_hd44780_control,
};

static bool is_mark(u8 code)
{
	return false;
}

static void define_glyph(struct charlcd_display *display, unsigned int slot, const u8 *rows)
{
}

static int ioctl(struct charlcd_display *display, unsigned int command, void __user *argument)
{
	return -ENOTTY;
}

static int start(struct charlcd_display *display, const void *argument)
{
	return 0;
}

static const charlcd_start_fn starter __used = start;
static const struct charlcd_range range = { .first = ' ', .count = 95, .code = ' ' };
static const struct charlcd_country country = { .name = "uk", .characters = { 0xa3 } };
static const char *const colors[] = { "green" };

static const struct charlcd_charset charset = {
	.ranges = &range, .range_count = 1, .last_raw_code = 0xff, .is_mark = is_mark,
};

static const struct charlcd_font font = {
	.name = "ascii", .charset = &charset, .rows = 2, .columns = 16, .id = 1,
	.flags = CHARLCD_FONT_GLYPHS | CHARLCD_FONT_LENDS | CHARLCD_FONT_NATIONAL,
};

/* driver.c has the other three. */
static const struct charlcd_display_ops ops = { .define_glyph = define_glyph, .ioctl = ioctl };

static const struct charlcd_display display __used = {
	.ops = &ops, .model = "all", .label = "all", .features = CHARLCD_FEATURE_CLOCK,
	.flags = CHARLCD_DISPLAY_SWITCHES_OFF | CHARLCD_DISPLAY_FLASHES_CURSOR |
		 CHARLCD_DISPLAY_LINE_MODES | CHARLCD_DISPLAY_PIXELS_ALONE |
		 CHARLCD_DISPLAY_INTERLEAVED | CHARLCD_DISPLAY_BIG_FONT | CHARLCD_DISPLAY_CONTRAST,
	.fonts = &font, .font_count = 1, .default_font = 0,
	.countries = &country, .country_count = 1, .colors = colors, .color_count = 1,
	.rows = 2, .columns = 16, .glyph_rows = 8, .pixel_width = 36, .pixel_height = 24,
	.max_brightness = 1, .max_contrast = 9, .default_contrast = 5, .move_cost = 1,
	.blink_step_ms = 50, .startup_ms = 10,
	.groups = (const struct attribute_group **)NULL, .device = (struct charlcd_device *)NULL,
};

static const struct charlcd_frame frame = {
	.modes = {
		.font = &font, .country = 0, .on = true, .underline = true, .block = true,
		.one_line = true, .tall = true, .has_pixels = true, .brightness = 1, .color = 0,
		.contrast = 5, .outputs = 1, .blink_ms = 500,
	},
	.rows = 2, .columns = 16, .cursor_row = 1, .cursor_column = 1,
	.glyphs_used = 1, .glyphs_user = 1, .glyphs[7][7] = 0x1f, .pixels[539] = 0xff,
	.cells[3][39] = { .code = 'a', .marks = { 1, 2 }, .is_glyph = true, .blink = true },
};

static bool __used must_send(enum charlcd_resync resync)
{
	struct charlcd_update update = {
		.before = &frame, .frame = &frame, .resync = resync, .repaint = 0, .cleared = 0,
	};

	return charlcd_must_send(&update, brightness);
}

static enum hrtimer_restart expired(struct hrtimer *timer)
{
	return HRTIMER_NORESTART;
}

static_assert(sizeof(CHARLCD_GPIO_SET_TYPE *));

static int __used stand_ins(struct spi_device *spi, struct hrtimer *timer, struct pwm_device *pwm,
			    const struct pwm_state *state, CHARLCD_TTY_FLAG flag,
			    CHARLCD_TTY_COUNT tty_count, CHARLCD_SERDEV_COUNT serdev_count)
{
	console_list_lock();
	console_list_unlock();
	hrtimer_setup(timer, expired, CLOCK_MONOTONIC, HRTIMER_MODE_REL);
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 13, 0)
	charlcd_hrtimer_setup(timer, expired, CLOCK_MONOTONIC, HRTIMER_MODE_REL);
#endif
	if (!devm_spi_alloc_host(&spi->dev, spi_get_chipselect(spi, 0)))
		return -ENOMEM;
	return pwm_apply_might_sleep(pwm, state);
}
