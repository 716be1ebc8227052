# SPDX-License-Identifier: GPL-2.0
obj-m += charlcd-sim-serial.o
charlcd-sim-serial-y := main.o uart.o files.o control.o model.o switches.o \
			iee.o iee-glyphs.o iee-screen.o iee-show.o iee-lb324.o iee-lb325.o \
			netmedia.o netmedia-controller.o

ifdef CONFIG_KUNIT
obj-m += tests/
endif
