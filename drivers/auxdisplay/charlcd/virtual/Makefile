# SPDX-License-Identifier: GPL-2.0
obj-$(CONFIG_CHARLCD_VIRTUAL) += charlcd-virtual.o
charlcd-virtual-y := main.o
