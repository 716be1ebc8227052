#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The copies of the overlays that a Raspberry Pi's firmware reads. Its partition is FAT, so dpkg
# cannot own files there.
#   overlays copy    put them wherever the firmware may look
#   overlays remove  remove every copy
#   overlays config  print the name of config.txt, if this is a Raspberry Pi
set -eu

root=${DPKG_ROOT-}
ours=$(realpath "$(dirname "$0")/../../share/charlcd/overlays")

# Every value that a setting has, in any section of config.txt or of a file that it may include.
values() {
	cat "$firmware"/*.txt | sed -n "s/^[[:space:]]*$1=\([^[:space:]]*\).*/\1/p" | sort -u
}

has_other_overlays() {
	for overlay in "$1"*.dtbo; do
		[ -e "$overlay" ] && [ ! -e "$ours/${overlay#"$1"}" ] && return
	done
	return 1
}

# The card is written only when something has changed.
copy_to() {
	mkdir -p "${1%/*}"
	for overlay in "$ours"/*.dtbo; do
		cmp -s "$overlay" "$1${overlay##*/}" || cp "$overlay" "$1${overlay##*/}"
	done
}

remove_from() {
	for overlay in "$ours"/*.dtbo; do
		rm -f "$1${overlay##*/}"
	done
}

copy() {
	overlay_prefixes=$(values overlay_prefix)
	for overlay_prefix in ${overlay_prefixes:-overlays/}; do
		shared=$firmware/$overlay_prefix
		prefixed=
		for os_prefix in $(values os_prefix); do
			# Without this file the firmware ignores os_prefix.
			[ -e "$firmware/$os_prefix${overlay_prefix}README" ] || continue
			copy_to "$firmware/$os_prefix$overlay_prefix"
			prefixed=yes
		done
		if [ -z "$prefixed" ] || has_other_overlays "$shared"; then
			copy_to "$shared"
		else
			# Release 1.0 made this folder even where nothing reads it.
			remove_from "$shared"
			rmdir "$shared" 2>/dev/null || true
		fi
	done
}

# Ubuntu renames its folders, so a copy may lie where config.txt no longer points.
remove() {
	for overlay in "$ours"/*.dtbo; do
		find "$firmware" -name "${overlay##*/}" -delete
	done
}

config() {
	echo "$firmware/config.txt"
}

case ${1-} in
copy | remove | config) ;;
*)
	echo "usage: $0 copy|remove|config" >&2
	exit 2
	;;
esac
for firmware in "$root/boot/firmware" "$root/boot"; do
	[ -e "$firmware/config.txt" ] || continue
	"$1"
	break
done
