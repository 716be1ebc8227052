#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Reboot under displays that have a halt_message. vm/checks/shutdown.py judges the log.

# shellcheck source=lib/cases.sh
. ./cases.sh

bind nibbles nibbles-display pcf netmedia
sleep 2
for folder in /sys/class/charlcd/lcd*; do
	printf '%s\n' 'Safe to\nunplug' >"$folder/halt_message"
	printf 'last words' >"/dev/${folder##*/}"
done
reboot -f
