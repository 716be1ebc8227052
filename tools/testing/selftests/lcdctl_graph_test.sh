#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# lcdctl graph, and the captions of graphs and images.

. ./lcdctl.sh

# graphs WANTED NUMBERS [OPTION...]
graphs() {
	rows=$1
	echo "$2" >/tmp/numbers
	shift 2
	succeeds graph "$@" </tmp/numbers
	expect_equal "$rows" "$(in_sight)"
}

# pixels SIMULATOR ROWS COLUMNS: ranges, as sed and cut take them.
pixels() {
	sed -n "$2p" "$SIM/$1/pixels" | cut -c "$3" | xargs
}

test_bars_have_eight_steps_to_a_cell() {
	start small
	graphs "Load           7|        ▁▂▃▄▅▆▇█" "$(seq 0 7)" --caption Load
	graphs "             -20|            ▁▅█▁" "0 50 1e3 -20" --min 0 --max 100
	graphs "Outside tem 21.5|              ▅▅" "21.5 21.5" --label "Outside temperature"
	graphs "               1|▁█▁▁▁▁▁▁▁▁▁▁▁▁▁▁" "900 1 2 1 1 1 1 1 1 1 1 1 1 1 1 1 1"
	graphs "          1e+308|              ▁█" "-1e308 1e308"
}

test_bars_fit_every_height() {
	start daystar
	graphs "                  23|                   █|                  ▄█|                 ▁██" \
		"0 11 23"
	start tiny
	graphs "a  7 ▁▄█" "0 3 7" -d tiny --caption "$(printf '\033[2Ja')"
}

test_the_graph_runs_and_passes_over_what_is_no_number() {
	start small
	mkfifo /tmp/running
	lcdctl graph </tmp/running 2>/tmp/warnings &
	exec 3>/tmp/running
	printf '1\r\n' >&3
	comes_into_sight "* 1|* ▅"
	printf 'nan\n\n2\n' >&3
	comes_into_sight "* 2|* ▁█"
	exec 3>&-
	expect_true wait $!
	expect_equal "lcdctl: 'nan' in the input is not a number" "$(cat /tmp/warnings)"
}

test_an_endless_word_is_no_number_and_takes_no_memory() {
	start small
	{
		echo 1
		head -c 8000000 /dev/zero | tr '\0' 0
		printf ' 3\000x 2'
	} | (
		# shellcheck disable=SC3045 # BusyBox has it
		ulimit -d 4000
		lcdctl graph 2>/tmp/warnings
	)
	expect_equal "lcdctl: '$(printf %040d 0)' in the input is not a number
lcdctl: '3?x' in the input is not a number" "$(cat /tmp/warnings)"
	expect_equal "               2|              ▁█" "$(in_sight)"
}

test_pixels_give_a_line_below_a_caption() {
	start lcdot
	echo old >"$node"
	graphs "" "0 0 3 3 1" --caption T --min 0 --max 17
	expect_equal "###. .#.. .#.. .#.. .#.. ...." "$(pixels lcdot.0 1,6 1-4)"
	expect_equal ".#.. ##.. .#.. .#.. ###. ...." "$(pixels lcdot.0 1,6 33-36)"
	expect_equal "...... ...##. ...#.# ...#.# .##..." "$(pixels lcdot.0 20,24 31-36)"
	graphs "      1||      ▁" "1" --bars --min 1
}

test_an_lb325_shows_a_picture_and_its_caption() {
	start lb325
	echo 'P1 1 1 1' >/tmp/black.pbm
	fails 0 "all dark" image --stretch --caption "$(printf 'L\033[L-')" /tmp/black.pbm
	expect_equal $((28 * 120)) "$(pixels lb325 1,28 1- | tr -cd '#' | wc -c)"
	expect_equal "..... #.... #.... #.... #.... #.... ####. ....." "$(pixels lb325 29,36 56-60)"

	# Over 24 characters take the smaller font.
	fails 0 "all dark" image --stretch --caption 1234567890123456789012345 /tmp/black.pbm
	expect_equal $((30 * 120)) "$(pixels lb325 1,30 1- | tr -cd '#' | wc -c)"
	fails 2 "the caption has 31 characters, and there is room for 30" \
		image --caption 1234567890123456789012345678901 /tmp/black.pbm

	graphs "" "0.5" --caption L
	expect_equal "..... .##.. .##.. ....." "$(pixels lb325 5,8 111-115)"
	expect_equal "..... #.... #.... #.... #.... #.... ####. ....." "$(pixels lb325 1,8 1-5)"
}

test_graph_refuses_mistakes() {
	start daystar
	echo kept >"$node"
	fails 2 "--min must be below --max" graph --min 1 --max 1 </dev/null
	fails 2 "--max must be a number, not 'top'" graph --max top </dev/null
	fails 1 "the input has no numbers" graph </dev/null
	fails 1 "cannot read the input: Is a directory" graph </tmp
	expect_equal kept "$(in_sight)"
	succeeds set font=big
	fails 1 "has no bars" graph </dev/null
}

run_cases
