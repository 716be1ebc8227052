# SPDX-License-Identifier: GPL-2.0
# Benchmarks are built and started as the selftests are.

include ../selftests/lib/rules.mk

.PHONY: list
list: $(patsubst %.c,$(OUTPUT)/%,$(wildcard *_bench.c)) ../selftests/run.sh
	@echo $(abspath $^)
