#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# In the guest: send the simulators' files to the host, which draws them.
# The arguments are display numbers. With none: all that have changed, or else the last drawn.

sim=/sys/kernel/debug/charlcd-sim

dump() {
	sync "/dev/lcd$1"
	label=$(cat "/sys/class/charlcd/lcd$1/label")
	printf '=name\n/dev/lcd%s (%s)\n' "$1" "$label"
	for file in "$sim/$label"*/glass "$sim/$label"*/glyphs "$sim/$label"*/pixels; do
		[ ! -e "$file" ] || { echo "=${file##*/}" && cat "$file"; }
	done
	echo '=state'
	grep -E '^(model|font|country|backlight|color) ' "$sim/$label"*/state
}

asked=$*
changed=
for number in ${asked:-0 1 2 3 4}; do
	dump "$number" >/tmp/now
	cmp -s /tmp/now "/tmp/glass$number" || changed="$changed $number"
	mv /tmp/now "/tmp/glass$number"
done

for number in ${asked:-${changed:-$(cat /tmp/drawn)}}; do
	printf '\036%s\037' "$(cat "/tmp/glass$number")"
	echo "$number" >/tmp/drawn
done
sed 's/^/simulator fault: /' "$sim/faults"
