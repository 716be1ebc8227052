// SPDX-License-Identifier: GPL-2.0
/* lcdctl chart: the character ROM, a page at a time. */

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "display.h"
#include "parse.h"
#include "util.h"
#include "verb.h"

/* Lower codes are controls in every encoding. */
#define CHART_FIRST		0x20
#define CHART_END		0x100
#define CHART_ROW_CODES_MAX	16
#define CHART_DIGITS		2
#define CHART_PAUSE_MAX_S	3600

static const char *page_text;
static unsigned int pause_s = 5;

/* A power of two, so that a code's last digit is easy to count out. */
static unsigned int chart_row_codes(const struct display *lcd)
{
	unsigned int codes = CHART_ROW_CODES_MAX;

	while (codes > 1 && CHART_DIGITS + 1 + codes > lcd->info.columns)
		codes /= 2;
	return codes;
}

/*
 * Cells keep their codes when the encoding changes, so it is raw for this one
 * write only, during which no signal can end or stop the program.
 */
static void chart_write_raw(const struct display *lcd, const char *bytes, size_t count)
{
	bool was_raw = display_has_chosen(lcd, "encoding", "raw");
	sigset_t all, before;
	int error;

	sigfillset(&all);
	sigprocmask(SIG_BLOCK, &all, &before);
	error = was_raw ? 0 : display_set(lcd, "encoding", "raw");
	if (!error) {
		int write_error = write(lcd->fd, bytes, count) < 0 ? errno : 0;

		error = was_raw ? 0 : display_set(lcd, "encoding", "utf-8");
		error = write_error ?: error;
	}
	sigprocmask(SIG_SETMASK, &before, NULL);

	if (error)
		display_fail(lcd, error == ENOENT ? ENODEV : error);
}

/* Returns the code after the page's last. */
static unsigned int chart_show(const struct display *lcd, unsigned int code)
{
	unsigned int i, row, codes = chart_row_codes(lcd);
	bool spaced = lcd->info.columns > CHART_DIGITS + codes;
	size_t count;
	char *bytes;
	FILE *page;

	page = open_memstream(&bytes, &count);
	if (!page)
		die("out of memory");

	fputc('\f', page);
	for (row = 1; row <= lcd->info.rows && code < CHART_END; row++) {
		fprintf(page, "\033[%uH%02X%s", row, code, spaced ? " " : "");
		for (i = 0; i < codes; i++)
			fputc(code++, page);
	}
	if (fclose(page))
		die("out of memory");

	chart_write_raw(lcd, bytes, count);
	display_sync(lcd);
	free(bytes);
	return code;
}

/* At a terminal, Enter cuts the pause short. A job in the background must not read. */
static void chart_pause(void)
{
	struct pollfd key = { .fd = STDIN_FILENO, .events = POLLIN };
	char line[256];

	if (tcgetpgrp(STDIN_FILENO) != getpgrp())
		sleep(pause_s);
	else if (poll(&key, 1, pause_s * 1000) > 0 && read(STDIN_FILENO, line, sizeof(line)) < 0)
		die("cannot read the terminal: %m");
}

static int chart_run(const char *display, char **operands)
{
	struct display *lcd = display_open(display, O_WRONLY);
	unsigned int page_codes = chart_row_codes(lcd) * lcd->info.rows;
	unsigned int pages = (CHART_END - CHART_FIRST + page_codes - 1) / page_codes;
	unsigned int page = page_text ? parse_number("--page", page_text, 1, pages) : 1;

	if (display_has_chosen(lcd, "font", "big") || display_has_chosen(lcd, "font", "huge"))
		die("the big font of %s has no chart; choose another", lcd->name);

	for (;; page++) {
		unsigned int first = CHART_FIRST + (page - 1) * page_codes;
		unsigned int end = chart_show(lcd, first);

		printf("page %u of %u: codes %02X to %02X\n", page, pages, first, end - 1);
		flush_output();
		if (page_text || page == pages)
			return EXIT_SUCCESS;
		chart_pause();
	}
}

static void chart_option(int key, const char *value)
{
	if (key == 'n')
		page_text = value;
	else
		pause_s = parse_number("--pause", value, 0, CHART_PAUSE_MAX_S);
}

static const struct option chart_options[] = {
	{ "page", required_argument, NULL, 'n' },
	{ "pause", required_argument, NULL, 'p' },
	{}
};

const struct verb chart_verb = {
	.name = "chart",
	.synopsis = "[-d DISPLAY] [--page N] [--pause SECONDS]",
	.summary = "Page through the characters in the display's ROM",
	.options = chart_options,
	.option = chart_option,
	.run = chart_run,
};
