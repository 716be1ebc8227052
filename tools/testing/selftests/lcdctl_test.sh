#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# lcdctl's command line, and the verbs that every display has.

. ./lcdctl.sh

test_a_wrong_command_line_is_refused() {
	fails 2 "a verb is missing"
	fails 2 "'draw' is not a verb" draw
	fails 2 "'a[?]b' is not a verb" "$(printf 'a\nb')"
	fails 2 "no option --loud" list --loud
	fails 2 "no option -x" -x list
	fails 2 "no option -s" image --invert -stretch logo.png
	fails 2 "no option --json=yes" list --json=yes
	fails 2 "--row needs a value" bar 1 --row
	fails 2 "usage: lcdctl bar" bar
	fails 2 "usage: lcdctl view" view 0
}

test_every_verb_has_help() {
	verbs=$(lcdctl --help | sed -n 's/^  \([a-z]*\) .*/\1/p' | xargs)
	expect_equal "status print clear notify window graph \
list view screenshot set bar image chart message clock marquee attach doctor" "$verbs"
	for verb in $verbs; do
		expect_equal "Usage: lcdctl $verb" "$(lcdctl "$verb" -h | head -n 1 | cut -d ' ' -f -3)"
	done
}

test_with_no_display_only_list_succeeds() {
	for verb in view set "bar 1" "image x" chart "message play 1" clock "marquee x" \
		status "print x" clear "notify x" window graph; do
		# shellcheck disable=SC2086 # a verb and its operands
		fails 1 "there is no display; 'lcdctl doctor'" $verb
	done
	fails 0 "there is no display" list
	expect_equal "[]" "$(lcdctl list --json)"
}

test_a_display_is_named_by_number_node_or_label() {
	start daystar
	start small
	ln -sf "$node" /tmp/link
	for name in "${node#/dev/lcd}" "${node#/dev/}" "$node" /tmp/link small; do
		expect_equal "$node" "$(lcdctl -d "$name" list | awk 'NR > 1 { print $1 }')"
	done
	for name in 99 lcd99 /dev/null smal ""; do
		fails 1 "there is no display '$name'" set --display "$name"
	done
	succeeds set font=big
	expect_equal "big a00" "$(lcdctl set -d daystar font) $(lcdctl set -d small font)"
}

test_list() {
	start aliased
	start daystar
	expect_equal "NODE        MODEL         SIZE   FONT      LABEL
/dev/lcd3   hd44780       16x2   a00       aliased
$node   daystar-nova  20x4   a00       daystar" "$(lcdctl list)"

	common='"font": "a00", "encoding": "utf-8", "overflow": "clip", "blink_rate_ms": 500,'
	common="$common"' "scroll_step_ms": 500, "scroll_pause_ms": 1000, "flash_ms": 4000,'
	common="$common"' "refresh_ms": 10000, "exclusive": 0}}'
	expect_equal '[
  {"number": 3, "node": "/dev/lcd3", "model": "hd44780", "label": "aliased", "columns": 16, "rows": 2, "max_brightness": 0, "settings": {'"$common"',
  {"number": '"${node#/dev/lcd}"', "node": "'"$node"'", "model": "daystar-nova", "label": "daystar", "columns": 20, "rows": 4, "max_brightness": 1, "settings": {"brightness": 1, '"$common"'
]' "$(lcdctl list --json)"
	expect_equal "lcdctl: cannot write the output: No space left on device" \
		"$(lcdctl list 2>&1 >/dev/full)"
}

test_view_follows_the_screen_until_it_is_removed() {
	start tiny
	printf 'Zażółć' >"$node"
	first="┌────────┐
│Zażółć  │
└────────┘"
	expect_equal "$first" "$(lcdctl view --once)"

	lcdctl view >/tmp/view 2>&1 &
	eventually grep -qs └ /tmp/view
	succeeds set refresh_ms=0
	sleep 0.1
	printf '\fnext' >"$node"
	eventually grep -q next /tmp/view
	unbind tiny-display
	wait $!
	expect_equal "1 $first
┌────────┐
│next    │
└────────┘
lcdctl: ${node#/dev/} was removed" "$? $(cat /tmp/view)"
}

test_set_shows_and_changes() {
	start daystar
	succeeds set brightness=0 overflow=wrap
	echo 12345678901234567890next >"$node"
	expect_true sync "$node"
	expect_equal "0 next" "$(state daystar backlight) $(glass daystar | sed -n 2p)"
	expect_equal "wrap 0" "$(lcdctl set overflow brightness | xargs)"
	expect_equal "brightness       0          (0 to 1)
font             a00        (a00 big huge)" "$(lcdctl set | head -n 2)"
}

test_set_refuses_mistakes() {
	start daystar
	fails 1 "font cannot be 'thai' on lcd* (a00 big huge)" set font=thai
	fails 1 "font cannot be ''" set font=
	fails 1 "brightness cannot be '2' on lcd* (0 to 1)" set brightness=2
	fails 1 "(0, or 50 to 3150)" set blink_rate_ms=1
	fails 1 "(daystar-nova) has no contrast" set overflow=wrap contrast=1
	fails 2 "'uevent' is not a setting" set overflow=wrap uevent=add
	expect_equal clip "$(lcdctl set overflow)"
	printf '\033[LG01f;' >"$node"
	fails 1 "the big font needs the glyphs" set font=big
}

test_permission_and_exclusion_are_explained() {
	start daystar
	add_user ""
	as=as_user fails 1 "no permission to use lcd" bar 1
	as=as_user fails 1 "no permission to use lcd" set brightness=0
	succeeds set exclusive=1
	fails 1 "is exclusive, and another program" bar 1 3>"$node"
}

# The dark dots across the top of a row of the Daystar, from its ROM's block and its glyph RAM.
dots() {
	total=0
	for code in $(glass daystar | sed -n "$1p" | grep -o '{..}' | tr -d '{}'); do
		bits=1f
		[ "$code" = ff ] || bits=$(awk -v c="$code" '$1 ~ c { print $2 }' "$SIM/daystar/glyphs")
		case $bits in
		10) total=$((total + 1)) ;;
		18) total=$((total + 2)) ;;
		1c) total=$((total + 3)) ;;
		1e) total=$((total + 4)) ;;
		1f) total=$((total + 5)) ;;
		esac
	done
	echo "$total"
}

test_a_bar_is_right_to_the_dot() {
	start daystar
	for value in 0 1 2 3 4 5 57 100; do
		succeeds bar --row 2 "$value"
		expect_equal "$value" "$(dots 2)"
	done
	for case in -30=0 -20=0 -7.5=25 30=100 1e9=100; do
		succeeds bar --min -20 --max 30 -- "${case%=*}"
		expect_equal "$case" "${case%=*}=$(dots 1)"
	done
}

test_a_bar_leaves_other_cells_and_the_cursor_alone() {
	start daystar
	printf 'CPU ........ 50%%\n>' >"$node"
	printf '100\r\n\n 50' | succeeds bar --column 5 --width 8 - || exit
	printf next >"$node"
	expect_equal "CPU ████     50%    |>next               |" "$(head -n 2 "$node" | tr "\n" "|")"

	succeeds set overflow=scroll
	succeeds bar --row 4 100
	expect_equal "CPU 100" "$(glass daystar | head -c 3) $(dots 4)"
}

test_a_running_bar_leaves_the_cursor_where_others_move_it() {
	start daystar
	mkfifo /tmp/values
	lcdctl bar --row 4 - </tmp/values 2>/tmp/error &
	exec 3>/tmp/values
	echo 5 >&3
	eventually grep -q █ "$node"
	printf one >"$node"
	echo 10 >&3
	eventually grep -q ██ "$node"
	printf two >"$node"
	expect_equal onetwo "$(head -n 1 "$node" | xargs)"

	succeeds set exclusive=1
	echo 15 >&3
	eventually grep -q ███ "$node"
	unbind daystar-display
	echo 20 >&3
	wait $!
	expect_equal "1 lcdctl: ${node#/dev/} was removed" "$? $(cat /tmp/error)"
}

test_bar_refuses_mistakes() {
	start daystar
	fails 2 "the value must be a number, not '5%'" bar 5%
	fails 2 "must be a number, not 'nan'" bar nan
	fails 2 "put -- before a negative number" bar -5
	fails 2 "--row must be from 1 to 4, not '5'" bar --row 5 1
	fails 2 "--column must be from 1 to 20, not '0'" bar --column 0 1
	fails 2 "--width must be from 1 to 2, not '3'" bar --column 19 --width 3 1
	fails 2 "--min must be below --max" bar --max 0 1
	printf '0\nhot\n' | fails 1 "line 2 of the input is not a number" bar - || exit
	expect_equal "" "$(glass daystar)"
	succeeds set font=big
	fails 1 "has no bars" bar 1
	succeeds set encoding=raw
	fails 1 "encoding=utf-8" bar 1
}

test_chart_shows_rom_codes() {
	start daystar
	expect_equal "page 3 of 4: codes A0 to DF" "$(lcdctl chart --page 3)"
	# In UTF-8, C2 would begin a character; and ROM A00 has no backslash at 5C.
	expect_equal "C0 $(printf '{c%x}' $(seq 0 15))" "$(glass daystar | sed -n 3p)"
	expect_equal "page 1 of 4: codes 20 to 5F" "$(lcdctl chart --page 1)"
	expect_equal '50 PQRSTUVWXYZ[\]^_' "$(glass daystar | sed -n 4p)"
	expect_equal utf-8 "$(lcdctl set encoding)"
	fails 2 "--page must be from 1 to 4" chart --page 5
	fails 2 "--pause must be from 0" chart --pause soon
	succeeds set font=big
	fails 1 "has no chart" chart
}

test_chart_pages_to_the_end_and_keeps_a_raw_encoding() {
	start wide
	expect_equal "page 7 of 7: codes E0 to FF" "$(lcdctl chart | tail -n 1)"
	expect_equal "E0 F0 raw" "$(glass wide | cut -c -2 | xargs) $(lcdctl set encoding)"
}

test_a_signal_leaves_the_encoding_as_it_was() {
	start daystar
	for signal in TERM HUP KILL; do
		rm -f /tmp/chart
		lcdctl chart >/tmp/chart &
		eventually test -s /tmp/chart
		kill -s "$signal" $!
		wait $! 2>/dev/null
		expect_equal "$signal utf-8" "$(kill -l $?) $(lcdctl set encoding)"
	done
}

# A pipe in the attribute's place holds the program still where it makes the encoding raw.
test_a_signal_waits_until_the_encoding_is_restored() {
	start daystar
	mkfifo /tmp/encoding
	expect_true mount --bind /tmp/encoding "$folder/encoding"
	lcdctl chart >/dev/null &
	echo "[utf-8] raw" >/tmp/encoding
	sleep 0.1
	kill $!
	written=$(timeout 1 head -n 2 <>/tmp/encoding | xargs)
	wait $! 2>/dev/null
	signal=$(kill -l $?)
	umount "$folder/encoding"
	expect_equal "raw utf-8 TERM" "$written $signal"
}

test_chart_fits_every_kind_of_display() {
	for case in "tiny=56 of 56: codes FC to FF" "lcdot=19 of 19: codes F8 to FF" \
		"lb324=14 of 14: codes F0 to FF" "lb325=4 of 4: codes E0 to FF"; do
		start "${case%=*}"
		expect_equal "page ${case#*=}" "$(lcdctl chart -d "$node" --pause 0 | tail -n 1)"
		first=${case##*codes }
		expect_equal "${first%% *} " "$(head -c 3 "$node")"
		unbind "${case%=*}-display" "${case%=*}-supply" "${case%=*}"
	done
}

# What bash offers for the last of these words.
offers() {
	# shellcheck disable=SC2016 # for bash to expand
	bash-static --norc -c '. ./lcdctl.bash; COMP_WORDS=(lcdctl "$@"); COMP_CWORD=$#
		_lcdctl; echo "${COMPREPLY[*]}"' bash "$@"
}

test_completion() {
	ln -sfn /proc/self/fd /dev/fd
	start small
	start daystar
	expect_equal "message marquee" "$(offers m)"
	expect_equal "daystar" "$(offers view -d da)"
	expect_equal "--text" "$(offers view --t)"
	expect_equal "picture-grey.png" "$(offers screenshot --scale 2 picture-g)"
	expect_equal "--min --max" "$(offers -d 0 bar --m)"
	expect_equal "overflow=" "$(offers set font = big o)"
	expect_equal "a00 a02 cyrillic ascii big" "$(offers set font =)"
	expect_equal "a00" "$(offers --display = daystar set font = a)"
	expect_equal "lb324 lb325" "$(offers attach --label x /dev/ttyS0 l)"
	expect_equal "picture-grey.png" "$(offers image picture-g)"
	expect_equal "clear clock" "$(offers cl)"
	expect_equal "--layer --linger" "$(offers window --l)"
	expect_equal "center" "$(offers print --pause 2 --align c)"
	expect_equal "picture-grey.png" "$(offers status --config picture-g)"
}

run_cases
