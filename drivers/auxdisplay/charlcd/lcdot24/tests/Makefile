# SPDX-License-Identifier: GPL-2.0
obj-$(CONFIG_CHARLCD_KUNIT_TEST) += charlcd-lcdot24-test.o
charlcd-lcdot24-test-y := frequency-test.o packet-test.o raster-test.o
