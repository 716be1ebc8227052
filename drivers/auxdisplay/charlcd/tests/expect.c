// SPDX-License-Identifier: GPL-2.0

#include <linux/module.h>

#include "expect.h"

struct charlcd_rig *charlcd_test_rig(struct kunit *test, enum charlcd_rig_kind kind)
{
	struct charlcd_rig *rig = kunit_kzalloc(test, sizeof(*rig), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, rig);
	charlcd_rig_init(rig, kind);
	return rig;
}

/* From 0 to @limit - 1. */
unsigned int charlcd_test_seeded(u64 *seed, unsigned int limit)
{
	*seed = *seed * 6364136223846793005ULL + 1442695040888963407ULL;
	return (u32)(*seed >> 33) % limit;
}

int charlcd_test_write(struct charlcd_writer *writer, const char *text)
{
	return charlcd_writer_feed(writer, (const u8 *)text, strlen(text));
}

/* Open another file, and write to it. */
void charlcd_test_open(struct charlcd_rig *rig, struct charlcd_writer *writer, const char *text)
{
	charlcd_writer_open(writer, &rig->screen);
	charlcd_test_write(writer, text);
}

void charlcd_test_show(struct kunit *test, struct charlcd_rig *rig, const char *text)
{
	KUNIT_EXPECT_EQ(test, charlcd_test_write(&rig->writer, text), 0);
	KUNIT_EXPECT_EQ(test, charlcd_rig_update(rig, CHARLCD_RESYNC_NONE, false), 0);
	KUNIT_EXPECT_NULL_MSG(test, rig->fault, "%s", rig->fault);
}

void charlcd_test_examples(struct kunit *test, enum charlcd_overflow overflow,
			   const struct charlcd_example *examples)
{
	struct charlcd_rig *rig = charlcd_test_rig(test, CHARLCD_RIG_PLAIN);

	for (; examples->input; examples++) {
		charlcd_rig_init(rig, CHARLCD_RIG_PLAIN);
		charlcd_window_set_overflow(&rig->screen.base, overflow);
		charlcd_test_show(test, rig, examples->input);
		KUNIT_EXPECT_STREQ_MSG(test, charlcd_rig_text(rig), examples->text, "after %*pE",
				       (int)strlen(examples->input), examples->input);
	}
}

MODULE_DESCRIPTION("KUnit tests for the charlcd class");
MODULE_LICENSE("GPL");
