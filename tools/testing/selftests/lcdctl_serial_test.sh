#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# lcdctl's verbs for the serial modules: message, clock, marquee and attach.

. ./lcdctl.sh

# The LB324's row of this number begins so.
row_begins() {
	glass lb324 | sed -n "$1p" | grep -q "^$2"
}

test_a_message_is_stored_and_plays_its_pages_in_time() {
	start lb324
	succeeds message store 2 --pause 4,2 "$(printf 'Open\n9 to 5')" Welcome Bye
	succeeds message play 2
	sleep 3
	expect_equal "message Open 9 to 5" "$(state lb324 running) $(glass lb324 | xargs)"
	sleep 2
	expect_equal Welcome "$(glass lb324 | xargs)"
	sleep 2
	expect_equal Bye "$(glass lb324 | xargs)"
}

test_a_message_from_the_input_is_the_same() {
	start lb324
	succeeds message store 1 one two
	printf 'one\ftwo\n' | succeeds message store 4 --pause 3 - || exit
	expect_equal "1 4" "$(cut -d : -f 1 "$SIM/lb324/messages" | xargs)"
	expect_equal 1 "$(cut -d : -f 2 "$SIM/lb324/messages" | uniq | wc -l)"
}

test_a_wrong_message_stores_nothing() {
	start lb324
	fails 1 "not stored: a page is larger than" message store 1 "$(printf '%041d' 0)"
	fails 1 "not stored: *too long" message store 1 "$(printf '%05000d' 0)" more
	fails 1 "not stored: *too long" message store 1 - </dev/zero
	fails 1 "not stored: *the font lacks" message store 1 漢字
	fails 2 "number must be from 1 to 4, not '5'" message play 5
	fails 2 "--pause takes seconds" message store 1 --pause 1,256 text
	fails 2 "--pause takes seconds" message store 1 --pause 1, text
	fails 2 "usage: lcdctl message" message store 1
	fails 2 "usage: lcdctl message" message erase 1
	expect_equal 0 "$(state lb324 stores)"
}

test_clock() {
	start lb324
	succeeds clock 13:07
	expect_equal "clock 13:07" "$(state lb324 running) $(glass lb324)"
	echo text >"$node"
	eventually row_begins 1 text
	succeeds clock --keep
	expect_equal 13:07 "$(glass lb324)"

	# In a zone where it is now twenty past nine, to the second.
	behind=$((($(date +%s) + 86400 - 33600) % 86400))
	TZ=LCD$((behind / 3600)):$((behind / 60 % 60)):$((behind % 60)) succeeds clock
	expect_equal 09:20 "$(glass lb324)"

	for time in 24:00 12:60 12 12:00:00 noon; do
		fails 2 "from 00:00 to 23:59, not '$time'" clock "$time"
	done
	fails 2 "not both" clock --keep 12:00
}

test_marquee() {
	start lb324
	succeeds marquee "The top row, which is too long to fit"
	expect_equal scroll-top "$(state lb324 running)"
	eventually row_begins 1 row,
	succeeds marquee --row 2 "The bottom row"
	expect_equal scroll-bottom "$(state lb324 running)"

	fails 1 "too long for the module" marquee "$(printf '%081d' 0)"
	fails 1 "too long for the module" marquee "$(printf '%05000d' 0)"
	fails 1 "not one line" marquee "$(printf 'a\nb')"
	fails 2 "the text is empty" marquee ""
	fails 2 "--row must be from 1 to 2" marquee --row 3 text
}

test_other_models_say_what_they_lack() {
	start netmedia
	fails 1 "(netmedia) cannot store messages" message store 1 text
	fails 1 "(netmedia) has no clock" clock
	fails 1 "(netmedia) cannot scroll by itself; *overflow=marquee" marquee text
}

test_set_starts_and_stops_the_self_test() {
	start lb325
	succeeds set self_test=1
	expect_equal "self-test 1" "$(state lb325 running) $(lcdctl set self_test)"
	succeeds set self_test=0
	expect_equal none "$(state lb325 running)"
}

test_a_stalled_line_is_reported() {
	start netmedia
	echo stall 1 >"$SIM/netmedia/control"
	fails 1 "takes no data; check its cable" bar 100
	echo stall 0 >"$SIM/netmedia/control"
	eventually sync "$node"
}

# attach UART MODEL OPTION...: in the background; sets $tty, $node and $attached.
attach() {
	bind "$1"
	tty=/dev/$(state "$1" tty)
	shift
	rm -f /tmp/node
	lcdctl attach "$tty" "$@" >/tmp/node 2>&1 &
	attached=$!
	eventually test -s /tmp/node
	node=$(cat /tmp/node)
	expect_true test -c "$node"
}

expect_detached() {
	wait "$attached"
	expect_equal "0 $node" "$? $(cat /tmp/node)"
	eventually test ! -e "$node"
}

test_attach_lasts_until_it_is_unplugged() {
	attach tty-lb324 lb324 --flow-control --label front
	echo hello >"$node"
	expect_true sync "$node"
	expect_equal hello "$(glass tty-lb324)"
	expect_equal "$node lb324" "$(lcdctl list -d front | awk 'NR > 1 { print $1, $2 }')"
	expect_equal 1 "$(stty -a -F "$tty" | grep -c ' crtscts')"

	fails 1 "already has a display" attach "$tty" lb324
	expect_true test -c "$node"
	unbind tty-lb324
	expect_detached
}

test_attach_ends_on_sigterm_even_if_another_has_the_tty_open() {
	attach tty-netmedia netmedia --baud 2400
	exec 3<"$tty"
	expect_equal 16x2 "$(lcdctl list | awk 'NR > 1 { print $3 }')"
	printf 'last\nwords' >"$node"
	kill "$attached"
	expect_detached
	expect_equal "last words" "$(glass tty-netmedia | xargs)"
}

test_the_wrong_model_is_reported() {
	attach tty-lb324 lb325
	fails 1 "lcd* is not an lb325; its module answers as another model" bar 100
	kill "$attached"
	expect_detached
}

test_any_label_is_valid_json_and_a_shared_one_is_refused() {
	start tiny
	attach tty-netmedia netmedia --baud 2400 --size 8x2 --label tiny
	expect_equal 8x2 "$(lcdctl list -d "$node" | awk 'NR > 1 { print $3 }')"
	fails 1 "are both labelled 'tiny'" view -d tiny
	kill "$attached"
	expect_detached

	attach tty-lb324 lb324 --label "$(printf 'é"\\\t\351')"
	expect_equal '"label": "é\"\\\u0009\ufffd"' \
		"$(lcdctl list --json -d "$node" | grep -o '"label": [^,]*')"
}

test_attach_refuses_mistakes() {
	# One that is taken would never return.
	as="timeout 10"
	bind tty-lb324
	tty=/dev/$(state tty-lb324 tty)
	fails 2 "lb324, lb325 or netmedia, not 'lb326'" attach "$tty" lb326
	fails 2 "--size is for netmedia only" attach "$tty" lb324 --size 20x4
	fails 2 "--size takes COLUMNSxROWS" attach "$tty" netmedia --size 20
	fails 2 "lb325 runs at 9600 baud, not 2400" attach "$tty" lb325 --baud 2400
	fails 2 "netmedia has no flow control" attach "$tty" netmedia --flow-control
	fails 2 "63 bytes at most" attach "$tty" lb324 --label "$(printf '%064d' 0)"
	fails 2 "name it with --label" -d 0 attach "$tty" lb324
	fails 1 "a netmedia cannot be 40x4" attach "$tty" netmedia --size 40x4
	bind tty-fixed
	fails 1 "cannot run at 9600 baud with flow control" \
		attach "/dev/$(state tty-fixed tty)" lb324 --flow-control
	fails 1 "cannot open /dev/ttyUSB9: No such file" attach /dev/ttyUSB9 lb324
	fails 1 "/dev/null is not a serial port" attach /dev/null lb324
	fails 1 "/dev/ttyAMA0 is a console" attach /dev/ttyAMA0 lb324
	fails 1 "/dev/console is a console" attach /dev/console lb324
	add_user ""
	chmod 666 "$tty"
	as=as_user fails 1 "needs root" attach "$tty" lb324
	expect_equal 0 "$(state tty-lb324 transfers)"
}

test_attach_loads_its_module() {
	expect_true rmmod charlcd-serial
	attach tty-lb324 lb324
	kill "$attached"
	expect_detached
}

test_attach_says_when_it_cannot_load_its_module() {
	bind tty-lb324
	tty=/dev/$(state tty-lb324 tty)
	add_user ""
	chmod 666 "$tty"
	expect_true rmmod charlcd-serial
	(as=as_user fails 1 "cannot load the module charlcd-serial" attach "$tty" lb324)
	status=$?
	modprobe charlcd-serial
	return "$status"
}

run_cases
