#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The kernel modules, by way of DKMS.
#   modules build [RELEASE]  build them for one kernel, or for each that has its headers
#   modules report           name each kernel that lacks them; fail if the running one cannot have them
#   modules remove           remove them from every kernel
set -eu
PATH=$PATH:/usr/sbin:/sbin

root=${DPKG_ROOT-}
name=charlcd/@VERSION@
# For each kernel that got no modules, a file that says why.
failures=$root/var/lib/charlcd/failed
running=$(uname -r)

has_headers() {
	[ -e "$root/lib/modules/$1/build" ]
}

# A failure is recorded and not returned: it would stop apt in the middle of an upgrade.
build_for() {
	has_headers "$1" || return 0
	status=0
	dkms install "$name" -k "$1" || status=$?
	rm -f "$failures/$1" "$failures/$1.log"
	[ $status != 0 ] || return 0
	mkdir -p "$failures"
	if [ $status = 77 ]; then
		echo "The drivers were not built for Linux $1: they need 6.1.79 to 7.3, but not 6.2 to 6.4."
	else
		# The next build overwrites the log.
		cp "$root/var/lib/dkms/$name/build/make.log" "$failures/$1.log" || true
		echo "The drivers failed to build for Linux $1. The log is $failures/$1.log."
		echo "To try again: sudo dkms install $name -k $1"
	fi >"$failures/$1"
}

explain() {
	[ ! -e "$failures/$1" ] || cat "$failures/$1"
}

releases() {
	for folder in "$root"/lib/modules/*/; do
		basename "$folder"
	done
}

build() {
	[ -d "$root/var/lib/dkms/$name" ] || dkms add "$name"
	for release in ${1:-$(releases)}; do
		build_for "$release"
	done
	[ -z "$1" ] || explain "$1"
}

report() {
	for release in $(releases); do
		explain "$release"
	done
	# In a chroot, the running kernel is another system's.
	if has_headers "$running" || [ ! -d "$root/lib/modules/$running" ]; then
		[ ! -e "$failures/$running" ]
	elif [ "$(uname -m) $(getconf LONG_BIT)" = "aarch64 32" ]; then
		echo "This 32-bit system runs a 64-bit kernel, and cannot build drivers for it."
		echo "The drivers need the 64-bit system: write Raspberry Pi OS (64-bit) to the card."
		return 1
	else
		echo "The drivers are not built for this kernel until it has its headers:"
		echo "    sudo apt install linux-headers-$running"
	fi
}

remove() {
	rm -rf "$failures"
	[ ! -d "${failures%/*}" ] || rmdir --ignore-fail-on-non-empty "${failures%/*}"
	[ ! -d "$root/var/lib/dkms/$name" ] || dkms remove "$name" --all
}

case ${1-} in
build) build "${2-}" ;;
report | remove) "$1" ;;
*)
	echo "usage: $0 build [RELEASE] | report | remove" >&2
	exit 2
	;;
esac
