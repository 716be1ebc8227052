#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# install.sh install|uninstall PREFIX DESTDIR: "make install" and "make uninstall".
set -eu
umask 022
cd "$(dirname "$0")/.."
PATH=$PATH:/usr/sbin:/sbin
unset MAKEFLAGS MAKELEVEL MFLAGS
prefix=$2
destdir=$3
state=/var/lib/charlcd
# What the installation made, so that any later checkout can remove it.
manifest=$state/manifest

fail() {
	echo "$*" >&2
	exit 1
}

dkms_version() {
	sed -n 's|^/usr/src/charlcd-\([^/]*\)/dkms.conf$|\1|p' $manifest
}

# helper NAME ARGUMENT: run a script of the installation, if it has one of that name. Release 1.0
# has only setup, and an installation that failed while copying may have none.
helper() {
	script=$(grep "/lib/charlcd/$1\$" $manifest) || return 0
	"$script" "$2"
}

remove_files() {
	helper modules remove
	# Release 1.0 leaves this to us.
	version=$(dkms_version)
	[ ! -d "/var/lib/dkms/charlcd/$version" ] || dkms remove "charlcd/$version" --all
	sort -r $manifest | while read -r path; do
		if [ -d "$path" ]; then
			rmdir --ignore-fail-on-non-empty "$path"
		else
			rm -f "$path"
		fi
	done
	rm $manifest
}

# Folders that exist already are neither changed nor listed.
copy_files() {
	mkdir -p $state
	(cd "$1" && find . -mindepth 1) | while read -r path; do
		path=${path#.}
		if [ ! -d "$1$path" ]; then
			cp -P --remove-destination "$1$path" "$path"
		elif [ ! -d "$path" ]; then
			mkdir "$path"
		else
			continue
		fi
		echo "$path"
	done >$manifest
}

install_all() {
	if command -v apt-get >/dev/null; then
		# "apt remove" is not enough: the package would still own the hooks in /etc/kernel.
		[ ! -e /var/lib/dpkg/info/charlcd-dkms.list ] ||
			fail "The package charlcd-dkms is in the way: sudo apt purge charlcd-dkms lcdctl"
		packaging/build-deps.sh install
	fi
	command -v dkms >/dev/null || fail "Install dkms first."

	# An earlier installation goes only once its successor is ready.
	stage=$(mktemp -d)
	trap 'rm -rf "$stage"' EXIT
	packaging/stage.sh "$prefix" "$stage"
	[ ! -e $manifest ] || remove_files
	copy_files "$stage"
	helper setup add
	helper modules report
}

uninstall_all() {
	[ -e $manifest ] || fail "Nothing was installed by make install."
	[ -z "$destdir" ] || fail "make uninstall takes no DESTDIR."
	helper setup remove
	remove_files
	rmdir --ignore-fail-on-non-empty $state
	[ ! -d /run/systemd/system ] || systemctl daemon-reload
	echo "Removed. Any dtoverlay=charlcd-... line in config.txt can go too."
}

if [ "$1" = install ] && [ -n "$destdir" ]; then
	exec packaging/stage.sh "$prefix" "$destdir"
fi
[ "$(id -u)" = 0 ] || fail "This needs root: sudo make $1"
"$1_all"
