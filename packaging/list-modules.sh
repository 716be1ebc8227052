#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Print a line for each module: its option, its name, its folder, and the options that a kernel
# needs for it. Kbuild and dkms.conf both use this, so that only Kconfig states dependencies.
set -eu
cd "$(dirname "$0")/.."

# shellcheck disable=SC2046 # our file names have no spaces
awk '
# Replace each of our own options by what that depends on.
function kernel_options(option,    words, count, i, all) {
	if (!(option in depends))
		return " " option
	count = split(depends[option], words)
	for (i = 1; i <= count; i++)
		all = all kernel_options(words[i])
	return all
}

$1 == "config" {
	option = $2
	depends[option] = ""
}

# "depends on A || !A" asks for nothing.
/^\tdepends on / && !($4 == "||" && $5 == "!" $3) {
	if ($0 !~ /^\tdepends on [A-Za-z0-9_]+( && [A-Za-z0-9_]+)*$/) {
		print FILENAME ": write dependencies as \"A && B\" or \"A || !A\"" >"/dev/stderr"
		exit 1
	}
	for (i = 3; i <= NF; i += 2)
		depends[option] = depends[option] " " $i
}

/^obj-\$\(CONFIG_/ {
	option = $1
	gsub(/^obj-\$\(CONFIG_|\)$/, "", option)
	folder = FILENAME
	sub(/\/Makefile$/, "", folder)
	for (i = 3; i <= NF; i++)
		if (sub(/\.o$/, "", $i))
			print option, $i, folder kernel_options(option)
}
' $(find drivers -name Kconfig) $(find drivers -name tests -prune -o -name Makefile -print | sort)
