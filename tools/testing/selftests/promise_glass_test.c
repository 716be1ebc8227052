// SPDX-License-Identifier: GPL-2.0
/*
 * A file that makes no window gives the same glass as in release 1.0. Seeded streams
 * of that release's language go to a display, and all that it shows is summed up in a
 * digest. The digests below are what this program printed on that release.
 *
 * The streams leave out what has been corrected since: letters that borrow a glyph
 * slot, the big font, and when a marquee moves.
 */

#include "lcd-test.h"

#define WRITES		150
#define TOKENS		5
/* FNV-1a */
#define DIGEST_START	0x811c9dc5
#define DIGEST_PRIME	0x01000193

/* Each may take two numbers. */
static const char *const tokens[] = {
	"word%u", "a sentence that is longer than a row %u", "%u°C", "ｱｲä", "\1\2",
	"\xe4\xb1", "\n", "\n", "\r\n", "\r", "\b", "\t", "\f",
	ESC "[%u;%uH", ESC "[H", ESC "[%uA", ESC "[%uB", ESC "[%uC", ESC "[%uD", ESC "[%uG",
	ESC "[%ud", ESC "[K", ESC "[1K", ESC "[2K", ESC "[J", ESC "[1J", ESC "[2J", ESC "[s",
	ESC "[u", ESC "7", ESC "8", ESC "[?25h", ESC "[?25l", ESC "[3%um", ESC "]0;title\a",
	ESC "[Lx%uy%u;", ESC "[Ll", ESC "[Lr", ESC "[Lk", ESC "[LL", ESC "[LR", ESC "[LC",
	ESC "[Lc", ESC "[LB", ESC "[Lb", ESC "[L-", ESC "[L+", ESC "[LG10%u1%u;", ESC "[LG21f0%u;",
};

static char *all_shown(const struct lcd *lcd)
{
	long long cursor = lcd_state(lcd, "cursor"), block = lcd_state(lcd, "blink");
	char *shown = format("%s%s%s %lld %lld %lld", lcd_sim_file(lcd, "glass"),
			     lcd_sim_file(lcd, "glyphs"), lcd_read(lcd), cursor, block,
			     lcd_state(lcd, "backlight"));

	/* Where a hidden cursor rests depends on how the writes fell into frames. */
	if (!cursor && !block)
		return shown;
	return format("%s %lld %lld", shown, lcd_state(lcd, "cursor_row"),
		      lcd_state(lcd, "cursor_column"));
}

static uint32_t digest_of_stream(const struct lcd *lcd, uint64_t seed)
{
	uint32_t digest = DIGEST_START;

	for (int i = 0; i < WRITES; i++) {
		for (int j = 0; j < TOKENS; j++) {
			const char *token = tokens[seeded(&seed, ARRAY_SIZE(tokens))];
			unsigned int first = seeded(&seed, 7), second = seeded(&seed, 10);

			put_text(lcd->fd, format(token, first, second));
		}
		lcd_sync(lcd);
		for (char *shown = all_shown(lcd); *shown; shown++)
			digest = (digest ^ (unsigned char)*shown) * DIGEST_PRIME;
	}
	return digest;
}

LCD_TEST(a_file_without_a_window_gives_the_glass_of_the_release)
{
	static const struct {
		const char *display, *overflow;
		uint32_t digest;
	} streams[] = {
		{ "daystar", "clip", 0x9d957c78 }, { "daystar", "wrap", 0xb1385fc4 },
		{ "daystar", "roll", 0xaa034427 }, { "twin", "clip", 0xa75ad6e5 },
		{ "twin", "wrap", 0x00b5b82e }, { "twin", "scroll", 0x1241a53c },
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(streams); i++) {
		struct lcd *lcd = lcd_start(streams[i].display);
		uint32_t digest;

		ASSERT_EQ(0, lcd_set(lcd, "refresh_ms", "0"));
		ASSERT_EQ(0, lcd_set(lcd, "overflow", streams[i].overflow));
		digest = digest_of_stream(lcd, i + 1);
		EXPECT_EQ(streams[i].digest, digest)
			TH_LOG("%s, %s: %#x", streams[i].display, streams[i].overflow, digest);
		unbind_all();
	}
}

TEST_HARNESS_MAIN
