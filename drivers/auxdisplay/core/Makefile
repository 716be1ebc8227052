# SPDX-License-Identifier: GPL-2.0
obj-$(CONFIG_CHARLCD_CLASS) += charlcd-class.o

charlcd-class-y := backlight.o class.o file.o hd44780-family.o ioctl.o property.o schedule.o \
		   services.o sysfs.o worker.o
charlcd-class-y += $(addprefix ../text/, ansi.o big.o charmap.o cursor.o escape.o paint.o render.o \
			screen.o slots.o special.o unicode.o utf8.o view.o writer.o)
