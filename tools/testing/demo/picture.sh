#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# In the guest: the scenes of the README's picture.

start.sh || exit
# A swing that dies down.
awk 'BEGIN { x = 4; for (i = 0; i < 120; i++) { v -= x / 40 + v / 50; printf "%.1f\n", 21 + (x += v) } }' |
	lcdctl graph -d 1 --caption 'Greenhouse °C' || exit
printf 'echo just works\nZażółć gęślą\n21.5°C\n' >/dev/lcd3
echo big >/sys/class/charlcd/lcd2/font
printf '12:34' >/dev/lcd2
echo orange >/sys/class/charlcd/lcd4/backlight_color
printf 'Zażółć\nПривет\nΕλλάδα' >/dev/lcd4
lcdctl status -d 0 2>/dev/null &
until grep -q Up /dev/lcd0; do sleep 0.1; done
glass.sh 0 3 1 2 4
