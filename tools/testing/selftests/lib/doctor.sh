# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# For the tests of lcdctl doctor: a made-up Raspberry Pi, for what the guest cannot be.

. ./lcdctl.sh

PI=/tmp/pi
TREE=$PI/sys/firmware/devicetree/base
UART=$TREE/soc/serial@7e201000
FIRMWARE=$PI/boot/firmware

# finds PATTERN ARGUMENT...: all that the doctor prints, and so it fails.
finds() {
	pattern=$1
	shift
	findings=$(${as:-} lcdctl doctor "$@" 2>&1)
	expect_equal "1 $findings" "$? $findings"
	# shellcheck disable=SC2254 # it is a pattern
	case $findings in
	$pattern) expect_equal "$(echo "$pattern" | wc -l)" "$(echo "$findings" | wc -l)" ;;
	*) expect_equal "$pattern" "$findings" ;;
	esac
}

on_pi() {
	chroot "$PI" "$@"
}

# add_bus ALIAS NODE
add_bus() {
	mkdir -p "$TREE/soc/$2"
	printf '/soc/%s\0' "$2" >"$TREE/aliases/$1"
}

make_pi() {
	rm -rf "$PI"
	mkdir -p "$PI/bin" "$PI/dev" "$PI/proc" "$PI/usr" "$FIRMWARE/overlays" "$TREE/aliases" \
		"$PI/sys/module/charlcd_serial"
	cp -al /lib "$PI"
	cp -al /usr/lib "$PI/usr"
	ln lcdctl "$PI/bin"
	cp charlcd-*.dtbo "$FIRMWARE/overlays"
	touch "$FIRMWARE/config.txt"
	add_bus serial0 "${UART##*/}"
	as=on_pi
}
