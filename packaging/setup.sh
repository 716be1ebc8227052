#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# What installing and removing do besides copying files, for the package and for
# "make install" alike.
set -eu

overlays=$(realpath "$(dirname "$0")/../../share/charlcd/overlays")
state=/var/lib/charlcd

# Where a Raspberry Pi's firmware reads overlays. It is FAT, so dpkg cannot own files there.
firmware_folder() {
	for folder in /boot/firmware /boot; do
		if [ -e "$folder/config.txt" ]; then
			echo "$folder"
			return
		fi
	done
}

running() {
	[ -d /run/systemd/system ]
}

next_step() {
	echo
	if [ ! -e "/lib/modules/$(uname -r)/build" ] && [ -d "/lib/modules/$(uname -r)" ]; then
		echo "The drivers are not built for this kernel until it has its headers:"
		echo "    sudo apt install linux-headers-$(uname -r)"
	fi
	if [ -n "$firmware" ]; then
		echo "Next, name your display in $firmware/config.txt and reboot. For example:"
		echo "    dtoverlay=charlcd-hd44780,display_width=20,display_height=4"
		echo "$overlays/README lists the overlays."
	else
		echo "Next, attach a serial display. For example:"
		echo "    sudo lcdctl attach /dev/ttyUSB0 lb324"
	fi
	echo "To use it without sudo, run this and log in again:"
	echo "    sudo usermod -aG lcd ${SUDO_USER:-USER}"
	echo "Then: echo hello >/dev/lcd0. If there is no display, lcdctl doctor says why."
}

add() {
	if ! getent group lcd >/dev/null; then
		groupadd --system lcd
		mkdir -p $state
		touch $state/made-group
	fi
	if [ -n "$firmware" ]; then
		mkdir -p "$firmware/overlays"
		cp "$overlays"/*.dtbo "$firmware/overlays"
	fi
	if running; then
		systemctl daemon-reload
	fi
	if [ -e /run/udev/control ]; then
		udevadm control --reload
		udevadm trigger --subsystem-match=charlcd
	fi
	next_step
}

remove() {
	if running; then
		systemctl stop 'charlcd-status@*.service' 'charlcd-attach@*.service'
		# The LCDOT-24's modules stay: without its clock, a powered one may be damaged.
		modprobe -qr charlcd-serial charlcd-hd44780 charlcd-virtual 2>/dev/null || true
	fi
	rm -f /etc/systemd/system/*.wants/charlcd-attach@*.service \
		/etc/systemd/system/*.wants/charlcd-status@*.service
	rmdir --ignore-fail-on-non-empty /etc/systemd/system/dev-*.device.wants 2>/dev/null || true
	if [ -n "$firmware" ]; then
		for overlay in "$overlays"/*.dtbo; do
			rm -f "$firmware/overlays/${overlay##*/}"
		done
	fi
	if [ -e $state/made-group ]; then
		groupdel lcd || echo "Group lcd stays." >&2
		rm $state/made-group
		rmdir --ignore-fail-on-non-empty $state
	fi
}

firmware=$(firmware_folder)
case ${1-} in
add) add ;;
remove) remove ;;
*)
	echo "usage: $0 add|remove" >&2
	exit 2
	;;
esac
