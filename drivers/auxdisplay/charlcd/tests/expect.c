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

void charlcd_test_write(struct charlcd_writer *writer, const char *text)
{
	charlcd_writer_feed(writer, (const u8 *)text, strlen(text));
}

void charlcd_test_show(struct kunit *test, struct charlcd_rig *rig, const char *text)
{
	charlcd_test_write(&rig->writer, text);
	KUNIT_EXPECT_EQ(test, charlcd_rig_update(rig, CHARLCD_RESYNC_NONE, false), 0);
	KUNIT_EXPECT_NULL_MSG(test, rig->fault, "%s", rig->fault);
}

void charlcd_test_examples(struct kunit *test, enum charlcd_overflow overflow,
			   const struct charlcd_example *examples)
{
	struct charlcd_rig *rig = charlcd_test_rig(test, CHARLCD_RIG_PLAIN);

	for (; examples->input; examples++) {
		charlcd_rig_init(rig, CHARLCD_RIG_PLAIN);
		charlcd_screen_set_overflow(&rig->screen, overflow);
		charlcd_test_show(test, rig, examples->input);
		KUNIT_EXPECT_STREQ_MSG(test, charlcd_rig_text(rig), examples->text, "after %*pE",
				       (int)strlen(examples->input), examples->input);
	}
}

MODULE_DESCRIPTION("KUnit tests for the charlcd class");
MODULE_LICENSE("GPL");
