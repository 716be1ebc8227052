# SPDX-License-Identifier: GPL-2.0
# Out of tree only: there is no Kconfig to ask, so build what the kernel can load.

charlcd-if = $(if $(filter-out y m,$(foreach option,$(1),$(or $(CONFIG_$(option)),n))),,m)

# `make clean` reads this with no configuration at all.
ifeq ($(CONFIG_MODULES)$(CONFIG_BACKLIGHT_CLASS_DEVICE),y)
$(error charlcd needs a kernel with CONFIG_BACKLIGHT_CLASS_DEVICE)
endif

export CONFIG_CHARLCD_CLASS := m
export CONFIG_CHARLCD_HD44780 := $(call charlcd-if,GPIOLIB OF)
export CONFIG_CHARLCD_SERIAL := $(call charlcd-if,TTY GPIOLIB)
export CONFIG_CHARLCD_LCDOT24 := $(call charlcd-if,SPI_MASTER OF)
export CONFIG_SPI_GPIO_FREERUN := $(call charlcd-if,SPI_MASTER GPIOLIB OF HIGH_RES_TIMERS)
# The simulator and KUnit suites are built only when the test bed asks.
export CONFIG_CHARLCD_KUNIT_TEST := $(if $(CHARLCD_TESTS),$(call charlcd-if,KUNIT))

subdir-ccflags-y += -I$(src)/include -I$(src)/include/uapi

obj-m += drivers/auxdisplay/charlcd/ drivers/spi/
obj-$(CHARLCD_TESTS) += tools/testing/sim/
