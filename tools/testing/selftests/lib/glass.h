/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Reading any kind of simulated display in one way. A cell is an ASCII character,
 * another ROM code such as "{df}", or dots such as "<04 0e 1f 04 04 04 04>".
 */
#ifndef _GLASS_H
#define _GLASS_H

#include "lcd.h"

/* An LCDOT-24 has only dots: learn its default font's ASCII. This clears it. */
void glass_learn(const struct lcd *lcd);
char *glass_cell(const struct lcd *lcd, int row, int column);
/* Without the blanks at the end of each row, and the empty rows at the bottom. */
char *glass_text(const struct lcd *lcd);
/* How often it differs from the look before, in @looks that are @step_ms apart. */
int glass_changes(const struct lcd *lcd, int looks, unsigned int step_ms);

#endif
