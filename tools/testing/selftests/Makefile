# SPDX-License-Identifier: GPL-2.0
# The test bed gives OUTPUT, KERNEL_SOURCE and the two cross compilers.

include lib/rules.mk

PROGRAMS := $(patsubst %.c,$(OUTPUT)/%,$(wildcard *_test.c))
FILES := $(PROGRAMS) $(wildcard *.sh lib/*.sh) \
	 $(KERNEL_SOURCE)/tools/testing/selftests/kselftest/ktap_helpers.sh

.PHONY: list
list: $(FILES)
	@echo $(abspath $^)
