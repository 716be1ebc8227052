# SPDX-License-Identifier: GPL-2.0
obj-m += charlcd-sim.o
charlcd-sim-y := sim.o
