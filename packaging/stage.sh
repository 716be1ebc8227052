#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# stage.sh PREFIX FOLDER: lay out under FOLDER every file that is installed.
set -eu
umask 022
prefix=$1
# It is joined to FOLDER, and goes unquoted into the systemd unit.
case $prefix in
[!/]* | *[!A-Za-z0-9/._+-]*)
	echo "PREFIX must be an absolute path of letters, digits and ._+-, not '$prefix'." >&2
	exit 2
	;;
esac
mkdir -p "$2"
stage=$(realpath "$2")
cd "$(dirname "$0")/.."
version=$(sed -n '1s/.*(\(.*\)).*/\1/p' debian/changelog)

# udev, systemd and ncurses each look in a few fixed places, whatever the prefix.
if [ "$prefix" = /usr ]; then
	system=/lib terminfo=/usr/share/terminfo
else
	system=/usr/local/lib terminfo=/etc/terminfo
fi

# put FOLDER FILE...
put() {
	folder=$1
	shift
	install -D -m 644 -t "$stage$folder" "$@"
}

# put_tree FOLDER: the files that standard input names, each in its own subfolder.
put_tree() {
	while read -r file; do
		put "$1/$(dirname "$file")" "$file"
	done
}

source=/usr/src/charlcd-$version
find Kbuild drivers include -name tests -prune -o -type f ! -name '*.mod.c' \
	\( -name '*.[ch]' -o -name Makefile -o -name Kbuild -o -name Kconfig \) -print |
	put_tree "$source"
put "$source/packaging" packaging/list-modules.sh
packaging/dkms-conf.sh "$version" >"$stage$source/dkms.conf"

# Objects stay out of the checkout, where root's would be in its owner's way.
objects=$(mktemp -d)
trap 'rm -rf "$objects"' EXIT

make -s -C dts OUTPUT="$objects"
put "$prefix/share/charlcd/overlays" "$objects"/*.dtbo dts/README
# Laid out as in the checkout, so that the manual's links hold.
find README.md CONTRIBUTING.md COPYING Documentation dts/README examples include/uapi -type f |
	put_tree "$prefix/share/doc/charlcd"
put "$prefix/include/linux" include/uapi/linux/charlcd.h
put "$system/udev/rules.d" packaging/*.rules
install -D packaging/setup.sh "$stage$prefix/lib/charlcd/setup"

mkdir -p "$stage$terminfo" "$stage$system/systemd/system"
tic -x -o "$stage$terminfo" packaging/charlcd.ti
for unit in charlcd-attach@.service charlcd-status@.service; do
	sed "s|@PREFIX@|$prefix|" "packaging/$unit.in" >"$stage$system/systemd/system/$unit"
done

make -s -C tools/lcdctl install OUTPUT="$objects" DESTDIR="$stage" PREFIX="$prefix"
