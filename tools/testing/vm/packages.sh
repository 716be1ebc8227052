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
if [ "$1" = test-install ]; then
	wanted="python3 git mmdebstrap qemu-system-x86 e2fsprogs debian-archive-keyring"
fi

# shellcheck disable=SC2086 # a list of words
exec "$(dirname "$0")/../../../packaging/apt-install.sh" $wanted
