# SPDX-License-Identifier: GPL-2.0
# Out of tree only: there is no Kconfig to ask, so build what the kernel can load.

subdir-ccflags-y += -I$(src)/include

# The simulator and KUnit suites are built only when the test bed asks.
obj-$(CHARLCD_TESTS) += tools/testing/sim/
