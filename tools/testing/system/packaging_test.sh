#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# On the host, with no root: the layout of the installed files, and dkms.conf.
set -u
cd "$(dirname "$0")/../../.." || exit
work=$(mktemp -d) || exit
trap 'rm -rf "$work"' EXIT

test_a_destdir_may_hold_a_space() {
	packaging/stage.sh /opt/lcd "$work/a b" &&
		test -x "$work/a b/opt/lcd/bin/lcdctl" &&
		test -s "$work/a b/opt/lcd/share/charlcd/overlays/charlcd-lb324.dtbo"
}

# The names by which a page's headings are linked to.
anchors() {
	sed -n 's/^##* //p' "$1" | tr 'A-Z ' 'a-z-' | tr -cd 'a-z0-9_\n-'
}

test_the_installed_manual_has_the_files_and_headings_that_it_links_to() {
	packaging/stage.sh /usr "$work/manual" || return
	manual=$work/manual/usr/share/doc/charlcd
	test -s "$manual/Documentation/displays/lcdot24.md" || return
	find "$manual" -name '*.md' | while read -r page; do
		grep -o '](\([^):]*\))' "$page" | tr -d ']()' | while IFS='#' read -r link anchor; do
			file=${page%/*}/${link:-${page##*/}}
			test -e "$file" && { test -z "$anchor" || anchors "$file" | grep -qx -- "$anchor"; } ||
				echo "# ${page#"$manual"/} links to $link#$anchor"
		done
	done | (! grep .)
}

test_a_wrong_prefix_is_refused_before_anything_is_written() {
	mkdir "$work/empty"
	for prefix in opt "/opt/a b" "/opt/a&b"; do
		! packaging/stage.sh "$prefix" "$work/empty/stage" 2>"$work/error" &&
			grep -q "^PREFIX must be" "$work/error" &&
			test -z "$(ls "$work/empty")" || return
	done
}

test_dkms_expects_only_what_a_kernel_without_gpios_builds() {
	echo CONFIG_TTY=y >"$work/.config"
	# shellcheck disable=SC2016 # for the inner shell to expand
	test charlcd-class = "$(kernel_source_dir=$work \
		bash -c '. <(packaging/dkms-conf.sh 0); echo "${BUILT_MODULE_NAME[*]}"')"
}

count=0
for name in $(compgen -A function test_); do
	"$name" || printf 'not '
	echo "ok $((++count)) ${name#test_}"
done
echo "1..$count"
