// SPDX-License-Identifier: GPL-2.0
/* What an LCDOT-24 shows, and what it should. */

#include <linux/charlcd.h>
#include <sys/ioctl.h>

#include "lcdot24.h"

#define LINE	(LCDOT_WIDTH + 1)

const struct lcdot_font lcdot_fonts[LCDOT_FONTS] = {
	{ "4x6", 0, 0, 4, 6, 9, 4, "### # ## # #" },
	{ "5x8", 0, 0, 5, 8, 7, 3, ". #### # ### # # #" },
	{ "6x9", 0, 3, 6, 9, 6, 2, ". .#### .# .### .# .# .#" },
	{ "6x13", 0, 5, 6, 13, 6, 1, ". . ##### # # # #### # # # #" },
	{ "10x20", 3, 2, 10, 20, 3, 1,
	  ". . . .######## .## .## .## .## .## .###### .## .## .## .## .## .##" },
};

char *lcdot_glass(const struct lcd *lcd)
{
	return lcd_sim_file(lcd, "pixels");
}

char *lcdot_blank(void)
{
	char *glass = calloc(1, LCDOT_HEIGHT * LINE + 1);
	int i;

	for (i = 0; i < LCDOT_HEIGHT * LINE; i++)
		glass[i] = i % LINE == LCDOT_WIDTH ? '\n' : '.';
	return glass;
}

char *lcdot_draw(char *glass, const struct lcdot_font *font, int row, int column, const char *dots)
{
	char *line = glass + (font->top + row * font->height) * LINE + font->left +
		     column * font->width;
	int x = 0;

	for (; *dots; dots++) {
		if (*dots == '#')
			line[x] = '#';
		x = *dots == ' ' ? 0 : x + 1;
		line += *dots == ' ' ? LINE : 0;
	}
	return glass;
}

char *lcdot_show_corners(const struct lcd *lcd, const struct lcdot_font *font)
{
	if (lcd_set(lcd, "font", font->name))
		die("there is no font %s", font->name);
	lcd_show(lcd, format("\fF" ESC "[%d;%dHF", font->rows, font->columns));
	return lcdot_draw(lcdot_draw(lcdot_blank(), font, 0, 0, font->f), font, font->rows - 1,
			  font->columns - 1, font->f);
}

char *lcdot_noise(uint64_t seed)
{
	char *dot, *glass = lcdot_blank();

	for (dot = glass; *dot; dot++)
		if (*dot == '.' && seeded(&seed, 2))
			*dot = '#';
	return glass;
}

void lcdot_show_picture(const struct lcd *lcd, const char *glass)
{
	uint8_t rows[LCDOT_HEIGHT][(LCDOT_WIDTH + 7) / 8] = {};
	struct charlcd_pixels picture = {
		(uintptr_t)rows, sizeof(rows), LCDOT_WIDTH, LCDOT_HEIGHT
	};
	int i;

	for (i = 0; glass[i]; i++)
		if (glass[i] == '#')
			rows[i / LINE][i % LINE / 8] |= 0x80 >> i % LINE % 8;
	if (ioctl(lcd->fd, CHARLCD_SET_PIXELS, &picture))
		die("CHARLCD_SET_PIXELS: %m");
	lcd_sync(lcd);
}

struct lcd *lcdot_start_switched(const char *name, const char *switches)
{
	struct lcd sim = { .sim = format("%s.0", name) };
	char *rest = strdup(switches);

	bind_node(name);
	while (rest)
		lcd_control(&sim, "switch %s", strsep(&rest, ","));
	return lcd_start(name);
}

void lcdot_start_ten(struct lcd *lcds[LCDOT_TEN])
{
	int i;

	bind_node("lcdot-ten");
	for (i = 0; i < LCDOT_TEN; i++)
		bind_node(format("lcdot-ten-%d", i));
	bind_node("lcdot-ten-bus");
	for (i = 0; i < LCDOT_TEN; i++)
		lcds[i] = lcd_find(format("lcdot-ten.%d", i));
}

void lcdot_dress(const struct lcd *lcd)
{
	if (lcd_set(lcd, "font", "6x9") || lcd_set(lcd, "backlight_color", "red") ||
	    lcd_set(lcd, "contrast", "3"))
		die("a setting was refused");
	lcdot_show_picture(lcd, lcdot_noise(7));
	lcd_show(lcd, ESC "[LG11f11111111111f00;Ж\1" ESC "[LC");
}
