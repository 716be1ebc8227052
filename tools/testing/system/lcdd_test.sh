#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Debian's LCDd on a Daystar Nova. The *.conf files and prepare.sh come from the manual.

# shellcheck source=../selftests/lib/cases.sh
. ./cases.sh

# The first number after the board's alias.
lcd=lcd4

# start DRIVER OUTPUT
start() {
	ip link set lo up
	sed "s/lcd0/$lcd/; s/x86_64/aarch64/" "$1.conf" >/etc/LCDd.conf
	TERM=charlcd LCDd -f -s 1 </dev/null >"$2" 2>/dev/null &
	server=$!
	trap 'kill $server; wait $server; unbind daystar-display daystar' EXIT
	sleep 3
}

used_display() {
	bind daystar daystar-display
	echo "left by another program" >/dev/$lcd
}

start_rawserial() {
	used_display
	# On arm64 its clock stops 49 days after 1970 began.
	date -s @60 >/dev/null
	sed "s/lcd0/$lcd/" prepare.sh | sh
	start rawserial /dev/null
}

start_curses() {
	used_display
	date -s 2026-01-01 >/dev/null
	start curses /dev/$lcd
}

# Be a client with one screen, and take more commands on descriptor 3.
connect() {
	rm -f /tmp/client
	mkfifo /tmp/client
	nc 127.0.0.1 13666 </tmp/client >/dev/null &
	exec 3>/tmp/client
	say hello "screen_add s" "screen_set s -priority foreground -heartbeat off" \
		"widget_add s top string" "widget_add s mid string" "widget_add s end string"
}

say() {
	printf '%s\n' "$@" >&3
	sleep 2
}

expect_screens() {
	expect_equal "LCDproc Server" "$(glass daystar | head -n 1 | grep -o 'LCDproc Server')"
	expect_equal "Clients: 0
Screens: 0" "$(glass daystar | tail -n 3)"

	connect
	say "widget_set s top 1 1 {first row is full...}" "widget_set s mid 2 3 third" \
		"widget_set s end 17 4 last"
	expect_equal "first row is full...

 third
                last" "$(glass daystar)"
}

test_rawserial_shows_screens() {
	start_rawserial
	expect_screens
}

test_curses_shows_screens() {
	start_curses
	expect_screens
}

test_only_changes_are_sent() {
	start_rawserial
	echo 0 >/sys/class/charlcd/$lcd/refresh_ms
	connect
	say "widget_set s top 1 2 {load 1}"
	before=$(state daystar transfers)
	sleep 3
	expect_equal "$before" "$(state daystar transfers)"
	say "widget_set s top 1 2 {load 2}"
	expect_equal "
load 2" "$(glass daystar)"
	expect_true test "$(state daystar transfers)" -le $((before + 2))
}

run_cases
