# SPDX-License-Identifier: GPL-2.0
obj-$(CONFIG_CHARLCD_KUNIT_TEST) += charlcd-text-test.o

# Each NAME-test.c includes its NAME.c.
charlcd-text-test-y := $(addsuffix -test.o, ansi big charmap cursor escape paint render screen \
			slots special unicode utf8 view writer)
charlcd-text-test-y += expect.o properties-test.o rig.o
