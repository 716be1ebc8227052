#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# dkms-conf.sh VERSION: print dkms.conf.
set -eu
cd "$(dirname "$0")"

modules=$(./list-modules.sh)
sed "s/#MODULE_VERSION#/$1/" dkms.conf.in
echo
echo "$modules" | sed 's/^[^ ]*/charlcd_module/'
