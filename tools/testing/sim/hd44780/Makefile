# SPDX-License-Identifier: GPL-2.0
obj-m += charlcd-sim-hd44780.o
charlcd-sim-hd44780-y := bus.o controller.o fault.o glass.o power.o switches.o
charlcd-sim-hd44780-y += expander.o i2c-bus.o mcp23008.o pcf8574.o
charlcd-sim-hd44780-y += display.o gpio.o main.o strike.o
charlcd-sim-hd44780-$(if $(CONFIG_I2C),y) += backpack.o
charlcd-sim-hd44780-$(CONFIG_PWM) += pwm.o

ifdef CONFIG_KUNIT
obj-m += tests/
endif
