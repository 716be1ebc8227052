#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Panic in an interrupt between two nibbles, under more HD44780s than there is time for.
# vm/checks/shutdown.py judges the log.

# shellcheck source=lib/cases.sh
. ./cases.sh

bind nibbles nibbles-display double double-display small small-display
rmmod charlcd-sim-panic
modprobe charlcd-sim-panic displays=nibbles,double,small wait=1
for node in /dev/lcd[0-9]*; do
	printf 'old' | dd of="$node" conv=fsync
done

# The counter is already behind "old". A character takes six calls, after one for RS.
echo "panic $((1 + 10 * 6 + 3))" >"$SIM/nibbles/control"
printf 'abcdefghijklmnopq' >"$(node_of nibbles)"
sleep 1
