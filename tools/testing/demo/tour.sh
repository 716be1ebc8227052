#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# In the guest: show each display. With an argument, then give a shell.

# show NUMBER COMMAND...: print and run each command, then draw that display.
show() {
	number=$1
	shift
	echo
	for command; do
		printf '$ %s\n' "$command"
		eval "$command" || exit
	done
	glass.sh "$number"
}

start.sh || exit
echo "Debian's kernel $(uname -r) is up, with five simulated displays."
echo '$ cd /sys/class/charlcd'
cd /sys/class/charlcd || exit

show 0 'echo "Hello, world" > /dev/lcd0' 'echo "21.5°C" > /dev/lcd0'
show 0 'echo big > lcd0/font' 'echo 12:34 > /dev/lcd0' 'echo 0 > lcd0/backlight/brightness'
show 0 'echo a00 > lcd0/font' 'echo 1 > lcd0/backlight/brightness' \
	'echo 250 > lcd0/blink_rate_ms' \
	'printf "Zażółć gęślą\n21.5 °C\nC:/tmp\n" > /dev/lcd0'
show 1 'cat lcd1/font' 'echo bold > lcd1/font' 'echo 250 > lcd1/blink_rate_ms' \
	'echo 0 > lcd1/backlight/brightness' 'printf "Total\n\033[5m12.50" > /dev/lcd1'
show 2 'echo "สวัสดี" > /dev/lcd2'
show 2 'echo european > lcd2/font' 'echo 1000 > lcd2/blink_rate_ms' \
	'echo 0 > lcd2/backlight/brightness' 'echo "Thank you" > /dev/lcd2'
show 3 'echo 128 > lcd3/backlight/brightness' 'echo 750 > lcd3/blink_rate_ms' \
	'echo a00 > lcd3/font' 'printf "Привет, мир\n███▌ 35%%" > /dev/lcd3'
show 4 'echo orange > lcd4/backlight_color' 'echo 6x9 > lcd4/font' \
	'printf "Pump\n±0.1" > /dev/lcd4'
echo 'That was the tour.'

[ $# -gt 0 ] || exit 0
echo 'Your turn: try "echo hi > /dev/lcd0" or "grep . lcd0/*". Type "exit" to leave.'
# shellcheck disable=SC2016 # the shell runs it before each prompt
PS1='$(glass.sh >&2)\w # ' setsid cttyhack sh
