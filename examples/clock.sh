#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# A clock that shows whenever the screen is blank. LCD names the display.
set -eu

lcd=${LCD:-/dev/lcd0}
# As root, ">" would make a plain file where the display should appear.
[ -c "$lcd" ] || { echo "$lcd is not a display" >&2; exit 1; }
exec >"$lcd"

# A display refuses a window that it cannot draw, so try the largest font first.
for font in huge big normal; do
	! printf '\033[LWlayer=-1,align=center,font=%s;' $font 2>/dev/null || break
done

while :; do
	printf '\f%s' "$(date +%H:%M)"
	sleep 1
done
