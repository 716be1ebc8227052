/* SPDX-License-Identifier: GPL-2.0 */
/* The LCDOT-24's glass as text: 24 lines of 36, with '#' for dark and '.' for light. */
#ifndef _LCDOT24_H
#define _LCDOT24_H

#include "lcd.h"

#define LCDOT_WIDTH	36
#define LCDOT_HEIGHT	24
#define LCDOT_FONTS	5
#define LCDOT_TEN	10

/* Where a font's grid starts, and its F: the rows of one cell, with a space between them. */
struct lcdot_font {
	const char *name;
	int left, top, width, height, columns, rows;
	const char *f;
};

extern const struct lcdot_font lcdot_fonts[LCDOT_FONTS];

char *lcdot_glass(const struct lcd *lcd);
char *lcdot_blank(void);
/* Darken a cell's dots in @glass, and return it. */
char *lcdot_draw(char *glass, const struct lcdot_font *font, int row, int column, const char *dots);
/* Show an F in the first and last cells, and return the glass that this should give. */
char *lcdot_show_corners(const struct lcd *lcd, const struct lcdot_font *font);
/* Seeded noise, so unlike its own mirror images. */
char *lcdot_noise(uint64_t seed);
void lcdot_show_picture(const struct lcd *lcd, const char *glass);
/* Give the display something of every kind to lose. */
void lcdot_dress(const struct lcd *lcd);
/* lcd_start(), with the simulator's switches set first: "NAME VALUE", with commas between. */
struct lcd *lcdot_start_switched(const char *name, const char *switches);
/* Bind the board lcdot-ten, and open its displays. */
void lcdot_start_ten(struct lcd *lcds[LCDOT_TEN]);

#endif
