#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Load each KUnit module, and report its cases as this program's own.

for file in /lib/modules/*/*-test.ko; do
	module=$(basename "$file" .ko)
	modprobe "$module" || exit
	cat /sys/kernel/debug/kunit/*/results
	rmmod "$module"
done >/tmp/kunit

# Cases are indented once; their parameters twice, and their suites not at all.
awk '
BEGIN { print "TAP version 13" }
/^(    )?# Subtest: / && !suite { suite = $3; next }
/^(not )?ok / { suite = ""; failed += /^not/; next }
/^    (not )?ok / {
	verdict = /^    not/ ? "not ok" : "ok"
	sub(/^    (not )?ok [0-9]+ (- )?/, "")
	print verdict, ++count, suite "." $0
	next
}
{ print "#", $0 }
END { print "1.." count; exit failed > 0 }
' /tmp/kunit
