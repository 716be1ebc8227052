/* SPDX-License-Identifier: GPL-2.0 */
/* A model with a clock of its own, for the tests to send bytes to. */
#ifndef _CHARLCD_SIM_SERIAL_BENCH_H
#define _CHARLCD_SIM_SERIAL_BENCH_H

#include <kunit/test.h>

#include "../iee.h"
#include "../netmedia.h"

#define BENCH_BYTE_NS	1041667		/* at 9600 baud */

struct bench {
	struct model *model;
	u64 now_ns;
	union {
		struct iee iee;
		struct netmedia netmedia;
	};
	char text[8192];
};

/* Each replaces the bench's module with a new one that has just become ready. */
struct bench *bench_lb324(struct kunit *test);
struct bench *bench_lb325(struct kunit *test);
struct bench *bench_netmedia(struct kunit *test, unsigned int columns, unsigned int rows);

int bench_init(struct kunit *test);
void bench_exit(struct kunit *test);

void bench_send(struct bench *bench, const char *bytes, size_t count);
void bench_repeat(struct bench *bench, u8 byte, size_t count);
void bench_wait_ms(struct bench *bench, unsigned int ms);
/* Deliver a byte at the very time that the bench's clock shows, plus @ns. */
void bench_send_after(struct bench *bench, u64 ns, u8 byte);

/* These return the bench's one text buffer. */
const char *bench_show(struct bench *bench,
		       void (*show)(struct seq_file *out, const struct model *model));
/* The rows without their trailing blanks, joined by '|'. */
const char *bench_glass(struct bench *bench);
const char *bench_state(struct bench *bench, const char *key);
const char *bench_replies(struct bench *bench, bool dsr);

#define SEND(bench, literal)	bench_send(bench, literal, sizeof(literal) - 1)

/* Send, then let any held bytes run. */
#define RUN(literal) ({								\
	SEND(test->priv, literal);						\
	bench_wait_ms(test->priv, 50);						\
})

#define EXPECT_GLASS(wanted)	KUNIT_EXPECT_STREQ(test, bench_glass(test->priv), wanted)
#define EXPECT_STATE(key, wanted) KUNIT_EXPECT_STREQ(test, bench_state(test->priv, key), wanted)
#define EXPECT_SHOWN(show, wanted) KUNIT_EXPECT_STREQ(test, bench_show(test->priv, show), wanted)
#define EXPECT_REPLIES(wanted)	KUNIT_EXPECT_STREQ(test, bench_replies(test->priv, true), wanted)

#define EXPECT_NO_FAULT()	KUNIT_EXPECT_EQ(test, sim_fault_count(NULL), 0)

/* Exactly one fault since the last, and of this kind. */
#define EXPECT_FAULT(kind) ({							\
	KUNIT_EXPECT_EQ(test, sim_fault_count(kind), 1);			\
	KUNIT_EXPECT_EQ(test, sim_fault_count(NULL), 1);			\
	sim_fault_clear();							\
})

/* The first string is legal, and the second, just over the boundary, is not. */
#define EXPECT_BOUNDARY(legal, illegal, kind) ({				\
	RUN(legal);								\
	EXPECT_NO_FAULT();							\
	RUN(illegal);								\
	EXPECT_FAULT(kind);							\
})

#endif
