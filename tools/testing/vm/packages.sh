#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Install the Debian packages that a make target needs and this machine lacks.
set -eu

wanted="python3 gcc libc6-dev gcc-aarch64-linux-gnu qemu-system-arm
	device-tree-compiler libelf1 kmod cpio xz-utils debian-archive-keyring
	xfonts-base pcf2bdf"
if [ "$1" = test ]; then
	wanted="$wanted bc bison flex libssl-dev libelf-dev git perl
		libc6-dev-arm64-cross gcc-arm-linux-gnueabihf libc6-dev-armhf-cross
		clang libclang-rt-dev ncurses-bin ncurses-base
		sparse shellcheck flake8 mypy dt-schema yamllint python3-pil
		pkg-config libpng-dev libgpiod-dev"
fi
product="make gcc libc6-dev pkg-config libpng-dev libgpiod-dev device-tree-compiler ncurses-bin"
case $1 in
install) wanted="$product dkms" ;;
deb) wanted="$product build-essential debhelper dh-dkms" ;;
test-install) wanted="python3 git mmdebstrap qemu-system-x86 e2fsprogs debian-archive-keyring" ;;
esac

if ! command -v apt-get >/dev/null; then
	echo "The test bed needs Debian 12: there is no apt-get here." >&2
	exit 1
fi

missing=
for package in $wanted; do
	case $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) in
	installed*) ;;
	*) missing="$missing $package" ;;
	esac
done

apt_get() {
	set -- env DEBIAN_FRONTEND=noninteractive apt-get -qq -o Acquire::Retries=3 "$@"
	[ "$(id -u)" = 0 ] || set -- sudo "$@"
	"$@" >/dev/null
}

if [ -n "$missing" ]; then
	echo "# installing$missing" >&2
	apt_get update
	# shellcheck disable=SC2086 # a list of words
	apt_get install -y --no-install-recommends $missing
fi
