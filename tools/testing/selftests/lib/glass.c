// SPDX-License-Identifier: GPL-2.0

#include "glass.h"

#define MAX_ROWS	4
#define MAX_COLUMNS	40
/* Seven rows of a glyph, which every display shows, as a simulator lists them. */
#define GLYPH_LENGTH	20
#define DOT_ROWS	3
#define DOT_COLUMNS	7
#define DOT_WIDTH	5
#define DOT_HEIGHT	8
#define DOT_LINE	37

struct grid {
	char *cells[MAX_ROWS + 1][MAX_COLUMNS + 1];
};

static char *learnt['~' + 1];

static bool has_only_dots(const struct lcd *lcd)
{
	return access(format(SIM "/%s/glass", lcd->sim), F_OK);
}

static char *dots_of(const char *pixels, int row, int column)
{
	unsigned char lines[DOT_HEIGHT] = {};
	int x, y;

	pixels += row * DOT_HEIGHT * DOT_LINE + column * DOT_WIDTH;
	for (y = 0; y < DOT_HEIGHT; y++)
		for (x = 0; x < DOT_WIDTH; x++)
			lines[y] = lines[y] << 1 | (pixels[y * DOT_LINE + x] == '#');
	return format("<%02x %02x %02x %02x %02x %02x %02x %02x>", lines[0], lines[1], lines[2],
		      lines[3], lines[4], lines[5], lines[6], lines[7]);
}

void glass_learn(const struct lcd *lcd)
{
	int first, i;

	if (!has_only_dots(lcd))
		return;

	for (first = ' '; first <= '~'; first += DOT_ROWS * DOT_COLUMNS) {
		char *pixels;

		for (i = 0; i < DOT_ROWS * DOT_COLUMNS && first + i <= '~'; i++)
			dprintf(lcd->fd, ESC "[%d;%dH%c", i / DOT_COLUMNS + 1, i % DOT_COLUMNS + 1,
				first + i);
		lcd_sync(lcd);
		pixels = lcd_sim_file(lcd, "pixels");
		while (i--)
			learnt[first + i] = dots_of(pixels, i / DOT_COLUMNS, i % DOT_COLUMNS);
	}
	lcd_show(lcd, "\f");
}

static char *recognise(char *dots)
{
	int character;

	for (character = ' '; character <= '~'; character++)
		if (!strcmp(dots, learnt[character]))
			return format("%c", character);
	return dots;
}

static void read_dots(const struct lcd *lcd, struct grid *grid)
{
	char *pixels = lcd_sim_file(lcd, "pixels");
	int row, column;

	for (row = 0; row < DOT_ROWS; row++)
		for (column = 0; column < DOT_COLUMNS; column++)
			grid->cells[row][column] = recognise(dots_of(pixels, row, column));
}

static void read_codes(const struct lcd *lcd, struct grid *grid)
{
	char *glass = lcd_sim_file(lcd, "glass"), *glyphs = lcd_sim_file(lcd, "glyphs");
	int row, column, length;

	for (row = 0; *glass; row++, glass++) {
		for (column = 0; *glass != '\n'; column++, glass += length) {
			bool coded = *glass == '{';
			char *dots = coded ? strstr(glyphs, format("%.2s: ", glass + 1)) : NULL;

			length = coded ? strcspn(glass, "}") + 1 : 1;
			grid->cells[row][column] = dots ? format("<%.*s>", GLYPH_LENGTH, dots + 4) :
							  strndup(glass, length);
		}
	}
}

static struct grid read_grid(const struct lcd *lcd)
{
	struct grid grid = {};

	if (has_only_dots(lcd))
		read_dots(lcd, &grid);
	else
		read_codes(lcd, &grid);
	return grid;
}

char *glass_cell(const struct lcd *lcd, int row, int column)
{
	return read_grid(lcd).cells[row][column];
}

char *glass_text(const struct lcd *lcd)
{
	struct grid grid = read_grid(lcd);
	char *text = malloc(MAX_ROWS * MAX_COLUMNS * 32), *end = text;
	int row, column;

	for (row = 0; grid.cells[row][0]; row++) {
		for (column = 0; grid.cells[row][column]; column++)
			end = stpcpy(end, grid.cells[row][column]);
		while (end > text && end[-1] == ' ')
			end--;
		*end++ = '\n';
	}
	while (end > text && end[-1] == '\n')
		end--;
	*end = '\0';
	return text;
}

int glass_changes(const struct lcd *lcd, int looks, unsigned int step_ms)
{
	char *before = glass_text(lcd), *now;
	int changes = 0;

	for (; looks--; before = now) {
		sleep_ms(step_ms);
		now = glass_text(lcd);
		changes += !!strcmp(before, now);
	}
	return changes;
}
