# SPDX-License-Identifier: GPL-2.0
obj-$(CONFIG_SPI_GPIO_FREERUN) += spi-gpio-freerun.o
