#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# apt-install.sh PACKAGE...: install those of these Debian packages that this machine lacks.
set -eu

if ! command -v apt-get >/dev/null; then
	echo "There is no apt-get here to install these Debian packages: $*" >&2
	exit 1
fi

installed=$(dpkg-query -W -f '${db:Status-Status} ${Package}\n' "$@" 2>/dev/null || true)
missing=
for package; do
	echo "$installed" | grep -qxF "installed $package" || missing="$missing $package"
done
[ -n "$missing" ] || exit 0

apt_get() {
	set -- env DEBIAN_FRONTEND=noninteractive apt-get -q -o Acquire::Retries=3 "$@"
	[ "$(id -u)" = 0 ] || set -- sudo "$@"
	"$@" >"$log"
}

# Every 15 seconds, say what apt is doing.
heartbeat() {
	seconds=0
	while sleep 1 && [ -e "$log" ]; do
		seconds=$((seconds + 1))
		[ $((seconds % 15)) != 0 ] || echo "# apt: $(tail -n 1 "$log" | tr -d '\r')"
	done
}

echo "# installing$missing" >&2
log=$(mktemp)
trap 'rm -f "$log"' EXIT
trap 'exit 1' INT TERM
# Ask for a password before the heartbeat can print over the prompt.
[ "$(id -u)" = 0 ] || sudo true
heartbeat >&2 &
# Just after a boot, the system's own update may hold a lock that apt will not wait for.
tries=1
until apt_get update; do
	[ $((tries += 1)) -le 6 ] || exit 1
	echo "# apt: trying again in 10 seconds" >&2
	sleep 10
done
# shellcheck disable=SC2086 # a list of words
apt_get install -y --no-install-recommends -o DPkg::Lock::Timeout=600 $missing
