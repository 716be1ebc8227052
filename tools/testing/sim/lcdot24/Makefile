# SPDX-License-Identifier: GPL-2.0
obj-m += charlcd-sim-lcdot24.o
charlcd-sim-lcdot24-y := bus.o chip.o frequency.o shifter.o switches.o
charlcd-sim-lcdot24-y += main.o pins.o rig.o spi.o

ifdef CONFIG_KUNIT
obj-m += tests/
endif
