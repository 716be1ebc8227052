# SPDX-License-Identifier: GPL-2.0
# A driver as someone else would have written it for release 1.0. If it stops building or loading,
# mend the headers or the class, not this folder. promise_test.sh loads it.
obj-m += outside-display.o
outside-display-y := driver.o kernel-names.o uapi-layout.o
