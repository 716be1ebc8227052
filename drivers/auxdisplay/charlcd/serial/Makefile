# SPDX-License-Identifier: GPL-2.0
obj-$(CONFIG_CHARLCD_SERIAL) += charlcd-serial.o

charlcd-serial-y := iee.o iee-fonts.o iee-lb324.o iee-models.o iee-query.o iee-reply.o \
		    iee-resync.o link.o main.o netmedia.o tty.o
charlcd-serial-$(if $(CONFIG_SERIAL_DEV_BUS),y) += serdev.o
