#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# In the guest: the scenes of the README's picture.

start.sh || exit
printf 'echo just works\nZażółć gęślą\n21.5°C\n' >/dev/lcd0
printf 'Привет, мир\n21.5°C ±0.1\nC:\\tmp\n' >/dev/lcd1
printf 'Ελλάδα\nC:\\tmp ~\n████████▌ 43%%\n' >/dev/lcd3
echo big >/sys/class/charlcd/lcd2/font
printf '12:34' >/dev/lcd2
echo orange >/sys/class/charlcd/lcd4/backlight_color
printf 'Zażółć\nПривет\nΕλλάδα' >/dev/lcd4
glass.sh 0 1 3 2 4
