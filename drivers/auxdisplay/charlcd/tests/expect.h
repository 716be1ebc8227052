/* SPDX-License-Identifier: GPL-2.0 */
/* What the suites share. */
#ifndef _CHARLCD_EXPECT_H
#define _CHARLCD_EXPECT_H

#include <kunit/test.h>

#include "rig.h"

#define ESC		"\033"
#define CSI		ESC "["
#define FULL_ROW	"0123456789abcdefghij"

/* Bytes for an empty 20x4, and its text afterwards. */
struct charlcd_example {
	const char *input;
	const char *text;
};

struct charlcd_rig *charlcd_test_rig(struct kunit *test, enum charlcd_rig_kind kind);
unsigned int charlcd_test_seeded(u64 *seed, unsigned int limit);
int charlcd_test_write(struct charlcd_writer *writer, const char *text);
void charlcd_test_open(struct charlcd_rig *rig, struct charlcd_writer *writer, const char *text);
void charlcd_test_show(struct kunit *test, struct charlcd_rig *rig, const char *text);
void charlcd_test_examples(struct kunit *test, enum charlcd_overflow overflow,
			   const struct charlcd_example *examples);

#define EXPECT_EXAMPLES(test, overflow, ...) do {				\
	static const struct charlcd_example examples[] = { __VA_ARGS__, {} };	\
										\
	charlcd_test_examples(test, CHARLCD_OVERFLOW_##overflow, examples);	\
} while (0)

#define EXPECT_TEXT(test, rig, text)	KUNIT_EXPECT_STREQ(test, charlcd_rig_text(rig), text)

#define CHARLCD_SUITE(_name, ...)							\
	static struct kunit_case charlcd_##_name##_cases[] = { __VA_ARGS__, {} };	\
	static struct kunit_suite charlcd_##_name##_suite = {				\
		.name = "charlcd-" #_name,						\
		.test_cases = charlcd_##_name##_cases,					\
	};										\
	kunit_test_suite(charlcd_##_name##_suite)

#endif
