# SPDX-License-Identifier: GPL-2.0
# From lcdctl.1 to the table in help.c, so that --help and the manual cannot differ.
# It takes the common options, and each verb's subsection.

function plain(roff) {
	gsub(/\\f[BIRP]|\\&/, "", roff)
	gsub(/\\-/, "-", roff)
	gsub(/\\\(aq/, "'", roff)
	gsub(/\\\(dq/, "\"", roff)
	gsub(/\\\(de/, "°", roff)
	gsub(/\\e/, "\\\\", roff)
	if (roff ~ /\\[(*[]/)
		fail("an escape")
	return roff
}

function fail(what) {
	printf "%s:%d: help.awk does not know %s in this line\n", FILENAME, FNR, what >"/dev/stderr"
	exit 1
}

function quoted(string,    i, c, result) {
	for (i = 1; i <= length(string); i++) {
		c = substr(string, i, 1)
		result = result (c == "\\" || c == "\"" ? "\\" : "") c
	}
	return "\"" result "\""
}

# A macro's arguments, which may be in quotes.
function arguments(between,    rest, word, result) {
	rest = substr($0, length($1) + 1)
	while (match(rest, /"[^"]*"|[^ ]+/)) {
		word = substr(rest, RSTART, RLENGTH)
		rest = substr(rest, RSTART + RLENGTH)
		gsub(/"/, "", word)
		result = result (result == "" ? "" : between) word
	}
	return result
}

function add(roff) {
	if (wants_option)
		option = plain(roff)
	else
		text = text (text == "" ? "" : " ") plain(roff)
	wants_option = 0
}

function end_paragraph() {
	if (text != "" && (verb != "" || option != ""))
		printf "{ %s, %s, %s },\n", quoted(verb), quoted(option), quoted(text)
	option = text = ""
}

/^\.(SH|SS|TP|PP)/ { end_paragraph() }
/^\.SH/ { wanted = $2 == "OPTIONS" || $2 == "VERBS"; verb = ""; next }
!wanted || /^\.(PP|\\")/ { next }
/^\.SS/ {
	verb = $2
	# As in "message play".
	if ($3 ~ /^[a-z]+$/)
		text = $3 ":"
	next
}
/^\.TP/ { wants_option = 1; next }
/^\.[BI] / { add(arguments(" ")); next }
/^\.[BIR][BIR] / { add(arguments("")); next }
/^\./ { fail("the macro") }
{ add($0) }
