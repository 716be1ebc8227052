/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_STATUS_FIELD_H
#define LCDCTL_STATUS_FIELD_H

#include <stdint.h>

#include "job.h"
#include "sensor.h"

/**
 * struct field - a value that rows can show. It has one of @sensor, @file and @command
 * @next: the next of all fields
 * @name: as it stands between braces, with any argument
 * @sensor: where a built-in field comes from
 * @argument: for @sensor; may be NULL
 * @file: a file whose contents are the value
 * @command: a shell command whose output is the value
 * @every: the seconds from the start of one reading to the next
 * @timeout: the seconds after which @job is killed
 * @minimum: the value of an empty bar
 * @maximum: the value of a full bar
 * @used: some row shows it, so it is worth reading
 * @text: the last reading, clean; NULL before the first
 * @failing: the last reading failed, and that was logged
 * @timed_out: @job was killed, and has yet to end
 * @started_ms: when the last reading began
 * @job: the reading in progress, if it is one that may be slow
 */
struct field {
	struct field *next;
	const char *name;
	const struct sensor *sensor;
	const char *argument;
	const char *file;
	const char *command;
	unsigned int every;
	unsigned int timeout;
	double minimum;
	double maximum;
	bool used;
	char *text;
	bool failing;
	bool timed_out;
	uint64_t started_ms;
	struct job job;
};

extern struct field *all_fields;

struct field *field_create(const char *name);
struct field *field_find(const char *name);
struct field *field_use(const char *name, const char *where);
const char *field_text(struct field *field);
double field_share(struct field *field);
bool fields_advance(void);
void fields_stop(void);

#endif
