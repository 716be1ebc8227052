# SPDX-License-Identifier: GPL-2.0
obj-m += charlcd-sim-panic.o
charlcd-sim-panic-y := panic.o
