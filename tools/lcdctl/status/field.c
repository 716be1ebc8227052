// SPDX-License-Identifier: GPL-2.0
/* The fields, and keeping their values fresh. */

#include <errno.h>
#include <fcntl.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "../blocks.h"
#include "../buffer.h"
#include "../monotonic.h"
#include "../text/text.h"
#include "../util.h"
#include "field.h"

#define DEFAULT_EVERY		10
#define DEFAULT_TIMEOUT		30
#define TEXT_PENDING		"..."
#define TEXT_MISSING		"n/a"
/* Fields are looked at once a second, so one that is nearly due must not wait for the next look. */
#define EARLY_MS		100
#define EXIT_CANNOT_RUN		127

struct field *all_fields;

struct field *field_create(const char *name)
{
	struct field *field = allocate(1, sizeof(*field));

	field->name = format("%s", name);
	field->every = DEFAULT_EVERY;
	field->timeout = DEFAULT_TIMEOUT;
	field->maximum = 100;
	field->next = all_fields;
	all_fields = field;
	return field;
}

/* Case matters only in the argument. */
struct field *field_find(const char *name)
{
	size_t length = strcspn(name, ":");
	struct field *field;

	for (field = all_fields; field; field = field->next)
		if (!strncasecmp(field->name, name, length) &&
		    !strcmp(field->name + length, name + length))
			break;
	return field;
}

static _Noreturn void field_unknown(const char *name, const char *where)
{
	const struct sensor *sensor;
	const struct field *field;
	struct buffer known;

	buffer_open(&known);
	for (sensor = sensors; sensor->name; sensor++)
		fprintf(known.file, "%s, ", sensor->name);
	for (field = all_fields; field; field = field->next)
		if (!field->sensor)
			fprintf(known.file, "%s, ", field->name);
	die_usage("%s: {%s} is not a field; there are %sbar:FIELD and fill", where, name,
		  buffer_close(&known));
}

static struct field *field_create_built_in(const char *name, const char *where)
{
	size_t length = strcspn(name, ":");
	const struct sensor *sensor = sensors;
	struct field *field;

	while (sensor->name && (strncasecmp(sensor->name, name, length) || sensor->name[length]))
		sensor++;
	if (!sensor->name)
		field_unknown(name, where);
	if (name[length] && sensor->argument == SENSOR_TAKES_NOTHING)
		die_usage("%s: {%s} takes nothing after its name", where, sensor->name);
	if (name[length] && sensor->argument == SENSOR_TAKES_PATH && name[length + 1] != '/')
		die_usage("%s: the path in {%s} must begin with /", where, name);

	field = field_create(name);
	field->sensor = sensor;
	field->argument = name[length] ? field->name + length + 1 : NULL;
	field->every = sensor->every;
	if (sensor->range == SENSOR_UP_TO_CPUS)
		field->maximum = sysconf(_SC_NPROCESSORS_ONLN);
	return field;
}

/* The field that a row names. If there is none, exit with a message that begins with @where. */
struct field *field_use(const char *name, const char *where)
{
	struct field *field = field_find(name);

	if (!field)
		field = field_create_built_in(name, where);
	field->used = true;
	return field;
}

/* Only the first of a run of failures is logged. */
static void field_fail(struct field *field, const char *reason)
{
	if (!field->failing)
		notify("{%s} shows " TEXT_MISSING ": %s", field->name, reason);
	field->failing = true;
	free(field->text);
	field->text = format(TEXT_MISSING);
}

static void field_set(struct field *field, const char *bytes, size_t size)
{
	char *problem, *decoded = text_decode(bytes, size, NULL, &problem);

	if (!decoded) {
		char *reason = format("its value %s", problem);

		field_fail(field, reason);
		free(reason);
		free(problem);
		return;
	}
	free(field->text);
	field->text = text_clean(decoded);
	field->failing = false;
	free(decoded);
}

static bool field_may_be_slow(const struct field *field)
{
	return !field->sensor || (field->argument && field->sensor->argument == SENSOR_TAKES_PATH);
}

static bool field_is_due(const struct field *field, uint64_t now)
{
	return !field->text || now + EARLY_MS >= field->started_ms + field->every * MSEC_PER_SEC;
}

static int copy_to_output(const char *path)
{
	char bytes[JOB_OUTPUT_MAX];
	int fd = open(path, O_RDONLY);
	ssize_t count;

	if (fd < 0)
		return errno;
	while ((count = read(fd, bytes, sizeof(bytes))) > 0)
		if (write(STDOUT_FILENO, bytes, count) < 0)
			return errno;
	return count ? errno : 0;
}

/* In the child. Except for a command, the exit status is an errno. */
static int field_work(const void *data)
{
	const struct field *field = data;
	char *text;

	if (field->command) {
		execl("/bin/sh", "sh", "-c", field->command, NULL);
		return EXIT_CANNOT_RUN;
	}
	if (field->file)
		return copy_to_output(field->file);

	text = field->sensor->read(field->argument);
	return !text || write(STDOUT_FILENO, text, strlen(text)) < 0 ? errno : 0;
}

static void field_take_result(struct field *field)
{
	const struct job *job = &field->job;
	char *reason;

	/* Output counts even after a failure: "systemctl is-active" answers that way. */
	if (job->size || !job->status) {
		field_set(field, job->output, job->size);
		return;
	}
	if (field->command)
		reason = format("its command ended with status %d", job->status);
	else
		reason = format("%s: %s", field->file ?: field->argument, strerror(job->status));
	field_fail(field, reason);
	free(reason);
}

static void field_advance(struct field *field, uint64_t now)
{
	int error;

	if (!field->job.pid) {
		if (!field_is_due(field, now))
			return;
		field->started_ms = now;
		field->timed_out = false;
		error = job_start(&field->job, field_work, field);
		if (error)
			field_fail(field, strerror(error));
	} else if (job_collect(&field->job)) {
		if (!field->timed_out)
			field_take_result(field);
	} else if (now >= field->started_ms + field->timeout * MSEC_PER_SEC) {
		job_kill(&field->job);
		field->timed_out = true;
		field_fail(field, "it took longer than its timeout");
	}
}

/* Start the slow readings that are due, and collect the others. True if all have a value. */
bool fields_advance(void)
{
	uint64_t now = monotonic_ms();
	struct field *field;
	bool complete = true;

	for (field = all_fields; field; field = field->next) {
		if (field->used && field_may_be_slow(field)) {
			field_advance(field, now);
			complete &= !!field->text;
		}
	}
	return complete;
}

void fields_stop(void)
{
	const struct field *field;

	for (field = all_fields; field; field = field->next)
		job_kill(&field->job);
}

/* A field that cannot be slow is read only here, so only while its page shows. */
const char *field_text(struct field *field)
{
	uint64_t now = monotonic_ms();

	if (!field_may_be_slow(field) && field_is_due(field, now)) {
		char *text = field->sensor->read(field->argument);

		if (text)
			field_set(field, text, strlen(text));
		else
			field_fail(field, strerror(errno));
		field->started_ms = now;
		free(text);
	}
	return field->text ?: TEXT_PENDING;
}

/* How much of a bar the number at the start of the value fills. */
double field_share(struct field *field)
{
	const char *text = field_text(field);
	char *end;
	double value = strtod(text, &end);

	if (end == text || isnan(value))
		return 0;
	return blocks_share(value, field->minimum, field->maximum);
}
