// SPDX-License-Identifier: GPL-2.0
/* lcdctl attach: make a display of a serial module on any tty. */

#include <errno.h>
#include <fcntl.h>
#include <linux/charlcd.h>
#include <poll.h>
#include <signal.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/signalfd.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "parse.h"
#include "util.h"
#include "verb.h"

#define ATTACH_MODULE		"charlcd-serial"
#define ATTACH_DISCIPLINE_PATH	"/sys/module/charlcd_serial/parameters/ldisc"
#define ATTACH_BAUD		9600
#define NETMEDIA_SLOW_BAUD	2400
#define NETMEDIA_COLUMNS	16
#define NETMEDIA_ROWS		2

static struct charlcd_attach request;

static void attach_choose_model(const char *model)
{
	bool netmedia = !strcmp(model, "netmedia");

	if (!netmedia && strcmp(model, "lb324") && strcmp(model, "lb325"))
		die_usage("the model must be lb324, lb325 or netmedia, not '%s'", model);
	if (!netmedia && request.rows)
		die_usage("--size is for netmedia only");
	if (netmedia && request.flags & CHARLCD_ATTACH_FLOW_CONTROL)
		die_usage("netmedia has no flow control");
	if (request.baud && request.baud != ATTACH_BAUD &&
	    !(netmedia && request.baud == NETMEDIA_SLOW_BAUD))
		die_usage("%s runs at 9600%s baud, not %u", model, netmedia ? " or 2400" : "",
			  request.baud);

	if (netmedia && !request.rows) {
		request.columns = NETMEDIA_COLUMNS;
		request.rows = NETMEDIA_ROWS;
	}
	snprintf(request.model, sizeof(request.model), "%s", model);
}

static int attach_read_discipline(void)
{
	char *text = read_file(NULL, ATTACH_DISCIPLINE_PATH);
	int number;

	/* No device asks for the module, and its discipline has no fixed number to ask by. */
	if (!text && !system("/sbin/modprobe " ATTACH_MODULE " 2>/dev/null"))
		text = read_file(NULL, ATTACH_DISCIPLINE_PATH);
	if (!text)
		die("cannot load the module %s; run 'sudo modprobe %s'", ATTACH_MODULE,
		    ATTACH_MODULE);
	number = strtol(text, NULL, 10);
	free(text);
	return number;
}

/* A line of /proc/consoles ends with the console's device numbers. */
static bool attach_is_console(dev_t device)
{
	char *numbers = format(" %u:%u\n", major(device), minor(device));
	size_t length;
	char *consoles = read_file(&length, "/proc/consoles");
	bool found = consoles && strstr(consoles, numbers);

	free(consoles);
	free(numbers);
	return found;
}

static int attach_open(const char *path, int *discipline)
{
	/* Without O_NONBLOCK it would wait for a carrier. */
	int fd = open(path, O_RDWR | O_NOCTTY | O_NONBLOCK);
	unsigned int device;

	if (fd < 0)
		die("cannot open %s: %m", path);
	/* TIOCGDEV gives the port behind /dev/console or /dev/tty, which stat() does not. */
	if (ioctl(fd, TIOCGETD, discipline) || ioctl(fd, TIOCGDEV, &device))
		die("%s is not a serial port", path);
	if (attach_is_console(device))
		die("%s is a console; take its console= off the kernel's command line", path);
	return fd;
}

static _Noreturn void attach_fail(const char *path, int error)
{
	if (error == EBUSY)
		die("%s already has a display attached", path);
	if (error == EPERM)
		die("attaching a display to %s needs root", path);
	if (error == EINVAL && request.rows)
		die("a netmedia cannot be %ux%u", request.columns, request.rows);
	if (error == EOPNOTSUPP)
		die("%s cannot run at %u baud%s", path, request.baud ?: ATTACH_BAUD,
		    request.flags & CHARLCD_ATTACH_FLOW_CONTROL ? " with flow control" : "");
	die("cannot attach a display to %s: %s", path, strerror(error));
}

/* A file that is readable once the program is asked to end. */
static int attach_catch_signals(void)
{
	sigset_t signals;
	int fd;

	sigemptyset(&signals);
	sigaddset(&signals, SIGHUP);
	sigaddset(&signals, SIGINT);
	sigaddset(&signals, SIGTERM);
	sigprocmask(SIG_BLOCK, &signals, NULL);
	fd = signalfd(-1, &signals, 0);
	if (fd < 0)
		die("cannot catch signals: %m");
	return fd;
}

static int attach_run(const char *display, char **operands)
{
	struct pollfd ends[] = { { .events = POLLHUP }, { .events = POLLIN } };
	int tty, discipline, previous, number, error;
	const char *path = operands[0];

	if (display)
		die_usage("attach makes a new display; name it with --label");
	attach_choose_model(operands[1]);
	tty = attach_open(path, &previous);
	discipline = attach_read_discipline();
	ends[0].fd = tty;
	ends[1].fd = attach_catch_signals();

	if (ioctl(tty, TIOCSETD, &discipline))
		die("cannot attach a display to %s: %m", path);
	number = ioctl(tty, CHARLCD_TTY_ATTACH, &request);
	error = errno;
	if (number >= 0) {
		printf("/dev/lcd%d\n", number);
		flush_output();
		while (poll(ends, ARRAY_SIZE(ends), -1) < 0 && errno == EINTR)
			;
	}

	/* Closing is not enough while another program has the tty open. It fails if unplugged. */
	if (number >= 0 || error != EBUSY)
		ioctl(tty, TIOCSETD, &previous);
	if (number < 0)
		attach_fail(path, error);
	return EXIT_SUCCESS;
}

static void attach_option(int key, const char *value)
{
	unsigned int columns, rows;

	switch (key) {
	case 's':
		if (!read_pair(value, 'x', &columns, &rows) || !columns || !rows ||
		    columns > UINT16_MAX || rows > UINT16_MAX)
			die_usage("--size takes COLUMNSxROWS, such as 20x4, not '%s'", value);
		request.columns = columns;
		request.rows = rows;
		break;
	case 'b':
		request.baud = parse_number("--baud", value, 1, UINT32_MAX);
		break;
	case 'f':
		request.flags |= CHARLCD_ATTACH_FLOW_CONTROL;
		break;
	case 'l':
		if (strlen(value) >= sizeof(request.label))
			die_usage("a label has %zu bytes at most", sizeof(request.label) - 1);
		snprintf(request.label, sizeof(request.label), "%s", value);
		break;
	}
}

static const struct option attach_options[] = {
	{ "size", required_argument, NULL, 's' },
	{ "baud", required_argument, NULL, 'b' },
	{ "flow-control", no_argument, NULL, 'f' },
	{ "label", required_argument, NULL, 'l' },
	{}
};

const struct verb attach_verb = {
	.name = "attach",
	.synopsis = "TTY MODEL [--size COLUMNSxROWS] [--baud N] [--flow-control] [--label TEXT]",
	.summary = "Make a display of an lb324, lb325 or netmedia on a serial port",
	.options = attach_options,
	.option = attach_option,
	.least = 2,
	.most = 2,
	.run = attach_run,
};
