#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Panic under LCDOT-24s with every kind of switch. vm/checks/shutdown.py judges the log.

# shellcheck source=lib/cases.sh
. ./cases.sh

# A display that has left must not be remembered.
bind lcdot-fast lcdot-fast-supply
sleep 1
unbind lcdot-fast-supply lcdot-fast

bind lcdot lcdot-supply lcdot-shared lcdot-shared-supply lcdot-stuck lcdot-stuck-supply \
	lcdot-asleep lcdot-switches lcdot-low-supply lcdot-rail-supply lcdot-sleeping-supply
sleep 1
bind lcdot-pins lcdot-pins-supply lcdot-pins-bus
for node in /dev/lcd[0-9]*; do
	printf 'F' | dd of="$node" conv=fsync
done
rmmod charlcd-sim-panic
modprobe charlcd-sim-panic \
	names=lcdot,lcdot-pins,lcdot-shared,lcdot-stuck,lcdot-switches,lcdot-asleep
