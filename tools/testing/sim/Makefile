# SPDX-License-Identifier: GPL-2.0
subdir-ccflags-y += -I$(src)/common

obj-m += common/
obj-m += serial/
