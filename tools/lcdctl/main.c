// SPDX-License-Identifier: GPL-2.0
/* From the command line to a verb. */

#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "help.h"
#include "util.h"
#include "verb.h"

static const struct verb *const verbs[] = {
	&status_verb, &print_verb, &clear_verb, &notify_verb, &window_verb, &graph_verb,
	&list_verb, &view_verb, &screenshot_verb, &set_verb, &bar_verb, &image_verb, &chart_verb,
	&message_verb, &clock_verb, &marquee_verb, &attach_verb, &doctor_verb, &test_verb,
};

static const struct option common_options[] = {
	{ "display", required_argument, NULL, 'd' },
	{ "help", no_argument, NULL, 'h' },
	{ "version", no_argument, NULL, 'v' },
};

static void print_help(const struct verb *verb)
{
	size_t i;

	if (verb) {
		help_print_verb(verb);
		return;
	}

	puts("Usage: lcdctl [-d DISPLAY] VERB [ARGUMENT...]\n");
	for (i = 0; i < ARRAY_SIZE(verbs); i++)
		printf("  %-12s%s\n", verbs[i]->name, verbs[i]->summary);
	puts("\nOptions:");
	help_print_options("");
	puts("\nSee 'lcdctl VERB --help' and 'man lcdctl'.");
}

static const struct verb *find_verb(const char *name)
{
	size_t i;

	if (!name)
		die_usage("a verb is missing; see 'lcdctl --help'");
	for (i = 0; i < ARRAY_SIZE(verbs); i++)
		if (!strcmp(name, verbs[i]->name))
			return verbs[i];
	die_usage("'%s' is not a verb; see 'lcdctl --help'", name);
}

static struct option *gather_options(const struct option *own)
{
	struct option *options;
	size_t i, count = 0;

	while (own && own[count].name)
		count++;
	options = allocate(count + ARRAY_SIZE(common_options) + 1, sizeof(*options));
	for (i = 0; i < count; i++)
		options[i] = own[i];
	memcpy(&options[count], common_options, sizeof(common_options));
	return options;
}

/* With no @verb, those that come before it. */
static void parse_options(const struct verb *verb, int argc, char **argv, const char **display)
{
	struct option *options = gather_options(verb ? verb->options : NULL);
	const char *letters = verb ? ":d:hv" : "+:d:hv";
	int key, before = 1;

	optind = 0;
	while ((key = getopt_long(argc, argv, letters, options, NULL)) != -1) {
		switch (key) {
		case 'd':
			if (*display && strcmp(*display, optarg))
				die_usage("give one display, not both '%s' and '%s'", *display,
					  optarg);
			*display = optarg;
			break;
		case 'h':
			print_help(verb);
			flush_output();
			exit(EXIT_SUCCESS);
		case 'v':
			puts(help_version);
			flush_output();
			exit(EXIT_SUCCESS);
		case ':':
			die_usage("%s needs a value", argv[optind - 1]);
		case '?':
			if (optopt >= '0' && optopt <= '9')
				die_usage("put -- before a negative number");
			/* Inside a word such as -xy, optind has not passed it yet. */
			if (optind == before || strncmp(argv[optind - 1], "--", 2))
				die_usage("there is no option -%c", optopt);
			die_usage("there is no option %s", argv[optind - 1]);
		default:
			verb->option(key, optarg);
		}
		before = optind;
	}
	free(options);
}

/*
 * If one of these is closed, the display would get its number, and so our messages.
 * Each is opened the wrong way round, so that using it still fails.
 */
static void reserve_standard_files(void)
{
	int fd;

	for (fd = STDIN_FILENO; fd <= STDERR_FILENO; fd++)
		if (fcntl(fd, F_GETFD) < 0 &&
		    open("/dev/null", fd == STDIN_FILENO ? O_WRONLY : O_RDONLY) < 0)
			die("cannot open /dev/null: %m");
}

int main(int argc, char **argv)
{
	const char *display = NULL;
	const struct verb *verb;
	int status;

	reserve_standard_files();
	parse_options(NULL, argc, argv, &display);
	argc -= optind;
	argv += optind;

	verb = find_verb(argv[0]);
	parse_options(verb, argc, argv, &display);
	if (argc - optind < verb->least || argc - optind > verb->most)
		die_usage("usage: lcdctl %s %s", verb->name, verb->synopsis);

	status = verb->run(display, argv + optind);
	flush_output();
	return status;
}
