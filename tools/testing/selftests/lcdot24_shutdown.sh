#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Switch the guest off under LCDOT-24s of every kind. vm/lcdot24_shutdown.py judges the log.

# shellcheck source=lib/cases.sh
. ./cases.sh

bind lcdot lcdot-supply lcdot-bare lcdot-pins lcdot-pins-supply lcdot-pins-bus \
	lcdot-bare-pins lcdot-bare-pins-bus
echo "power 1" >"$SIM/lcdot-bare.0/control"
echo "power 1" >"$SIM/lcdot-bare-pins.0/control"
for node in /dev/lcd[0-9]*; do
	printf '\033[LI' | dd of="$node" conv=fsync
done
# Nothing waits for this change but the shutdown itself.
for color in /sys/class/charlcd/lcd*/backlight_color; do
	echo red >"$color"
done
poweroff -f
