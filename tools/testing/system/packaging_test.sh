#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# On the host, with no root: the installed files, dkms.conf, and the installer's scripts in a
# made-up system. The argument is a kernel's headers.
set -u
cd "$(dirname "$0")/../../.." || exit
headers=$1
work=$(mktemp -d) || exit
trap 'rm -rf "$work"' EXIT

# The space is part of every test.
stage="$work/a stage"
export DPKG_ROOT="$work/a root"
root=$DPKG_ROOT
helpers=$root/opt/lcd/lib/charlcd
firmware=$root/boot/firmware
packaging/stage.sh /opt/lcd "$stage" || exit

# mock PROGRAM SCRIPT
mock() {
	printf '#!/bin/sh\n%s\n' "$2" >"$work/bin/$1"
	chmod +x "$work/bin/$1"
}

# A Raspberry Pi that runs the second of two kernels, with the files in place.
make_system() {
	rm -rf "$root" "${work:?}/bin"
	cp -al "$stage" "$root"
	mkdir -p "$work/bin" "$root"/lib/modules/6.{6,12}.0/build "$firmware/overlays"
	touch "$firmware/config.txt" "$firmware/overlays/"{README,uart3.dtbo}
	# shellcheck disable=SC2016 # for the mocks to expand
	{
		mock uname '[ "$1" = -r ] && echo 6.12.0 || echo aarch64'
		mock dkms '[ "$1" != install ] || [ "$4" != "${BROKEN-}" ] || exit "${STATUS:-10}"
			[ "$1" != install ] || touch "$DPKG_ROOT/lib/modules/$4/built"'
		mock groupadd 'touch "$DPKG_ROOT/group"'
		mock groupdel 'rm "$DPKG_ROOT/group"'
		mock getent 'test -e "$DPKG_ROOT/group"'
	}
	mock getconf 'echo 64'
}

# says STATUS PATTERN COMMAND...
says() {
	output=$("${@:3}" 2>&1)
	# shellcheck disable=SC2053 # it is a pattern
	[[ "$? $output" == "$1 "$2 ]] || ! echo "# ${*:3}: ${output//$'\n'/ }"
}

has_overlays() {
	for overlay in "$stage"/opt/lcd/share/charlcd/overlays/*.dtbo; do
		cmp -s "$overlay" "$firmware/$1/${overlay##*/}" || return
	done
}

# dkms_conf WORD: what it expands to after dkms.conf is read for the kernel in $root/kernel.
dkms_conf() {
	kernel_source_dir=$root/kernel/build bash -c ". <(packaging/dkms-conf.sh 0); echo \"$1\""
}

dkms_admits() {
	[[ $1 =~ $(dkms_conf "\$BUILD_EXCLUSIVE_KERNEL") ]]
}

test_a_destdir_may_hold_a_space() {
	test -x "$stage/opt/lcd/bin/lcdctl" &&
		test -s "$stage/opt/lcd/share/charlcd/overlays/charlcd-lb324.dtbo"
}

# The names by which a page's headings are linked to.
anchors() {
	sed -n 's/^##* //p' "$1" | tr 'A-Z ' 'a-z-' | tr -cd 'a-z0-9_\n-'
}

test_the_installed_manual_has_the_files_and_headings_that_it_links_to() {
	manual=$stage/opt/lcd/share/doc/charlcd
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
		says 2 "PREFIX must be*" packaging/stage.sh "$prefix" "$work/empty/stage" &&
			test -z "$(ls "$work/empty")" || return
	done
}

test_each_units_program_is_in_its_package() {
	for unit in packaging/*.service.in; do
		program=$(sed -n 's/^ExecStart=-\?@PREFIX@\([^ ]*\).*/usr\1/p' "$unit")
		list=debian/charlcd-dkms.install
		[[ $unit != *@* ]] || list=debian/lcdctl.install
		grep -qxF -e "$program" -e "${program%/*}" $list || return
	done
}

test_dkms_can_clean_its_source() {
	cp -r "$stage"/usr/src/charlcd-* "$work/source"
	says 0 "" make -s -C "$headers" ARCH=arm64 M="$work/source" clean
}

test_dkms_expects_only_what_a_kernel_without_gpios_builds() {
	mkdir -p "$root/kernel/build"
	echo CONFIG_TTY=y >"$root/kernel/build/.config"
	test "charlcd-class charlcd-virtual" = "$(dkms_conf "\${BUILT_MODULE_NAME[*]}")"
}

test_dkms_admits_only_the_kernels_that_are_claimed() {
	for release in 6.1.0-37-amd64 6.5.0 6.12.47+rpt-rpi-v8 6.18.35 7.0.0 7.3-amd64; do
		dkms_admits $release || return
	done
	for release in 5.15.0 6.0.9 6.2.0-39-generic 6.4.16 7.4.0 7.10.1 8.0.0 16.1.0; do
		! dkms_admits $release || return
	done
}

test_dkms_admits_linux_6_1_only_with_cleanup_h() {
	for tree in build build/source source; do
		rm -rf "$root/kernel"
		mkdir -p "$root/kernel/$tree/include/linux"
		touch "$root/kernel/$tree/include/linux/kernel.h"
		! dkms_admits 6.1.0-10-arm64 || return
		touch "$root/kernel/$tree/include/linux/cleanup.h"
		dkms_admits 6.1.0-37-arm64 || return
	done
}

test_a_failure_for_one_kernel_is_named_and_stops_nothing() {
	BROKEN=6.6.0 says 0 "*Next, name your display*" "$helpers/setup" add &&
		has_overlays overlays && test -e "$root/group" -a -e "$root/lib/modules/6.12.0/built" &&
		says 0 "*failed to build for Linux 6.6.0*" "$helpers/modules" report &&
		"$helpers/modules" build 6.6.0 && says 0 "" "$helpers/modules" report
}

test_a_running_kernel_that_is_ruled_out_is_an_error() {
	BROKEN=6.12.0 STATUS=77 "$helpers/modules" build &&
		says 1 "*not built for Linux 6.12.0: they need 6.1.79*" "$helpers/modules" report
}

test_a_failure_does_not_fail_the_installation_of_a_kernel() {
	for hook in "$root"/etc/kernel/{,header_}postinst.d/*; do
		BROKEN=6.6.0 says 0 "*failed to build for Linux 6.6.0*" "$hook" 6.6.0 || return
	done
	rm -r "$helpers"
	says 0 "" "$hook" 6.6.0
}

test_missing_headers_are_named() {
	rmdir "$root/lib/modules/6.12.0/build"
	says 0 "*apt install linux-headers-6.12.0" "$helpers/modules" report
}

test_a_32_bit_system_on_a_64_bit_kernel_is_an_error() {
	rmdir "$root/lib/modules/6.12.0/build"
	mock getconf 'echo 32'
	says 1 "*need the 64-bit system*" "$helpers/modules" report
}

test_overlays_follow_os_prefix_through_a_kernel_upgrade() {
	printf '[all]\r\nos_prefix=current/\r\n[tryboot]\r\nos_prefix=new/\r\n' >"$firmware/config.txt"
	mkdir "$firmware/current"
	mv "$firmware/overlays" "$firmware/current"
	cp -r "$firmware/current" "$work/new"
	"$helpers/overlays" copy && has_overlays current/overlays &&
		test "$(ls "$firmware")" = $'config.txt\ncurrent' || return

	mv "$work/new" "$firmware"
	"$root/etc/kernel/postinst.d/zzz-charlcd" 6.12.0 && has_overlays new/overlays || return
	mv "$firmware/current" "$firmware/old"
	mv "$firmware/new" "$firmware/current"
	"$helpers/overlays" remove && test -z "$(find "$firmware" -name 'charlcd*')"
}

test_overlays_go_to_the_shared_folder_too_while_it_is_in_use() {
	echo "include more.txt" >"$firmware/config.txt"
	printf '[pi5]\nos_prefix=test-\n[pi4]\nos_prefix=absent/\n' >"$firmware/more.txt"
	cp -r "$firmware/overlays" "$firmware/test-overlays"
	"$helpers/overlays" copy && has_overlays test-overlays && has_overlays overlays &&
		test ! -e "$firmware/absent"
}

test_overlays_follow_overlay_prefix() {
	echo overlay_prefix=mine/ >"$firmware/config.txt"
	"$helpers/overlays" copy && has_overlays mine
}

test_the_next_step_suits_the_system() {
	echo "# See /etc/default/raspi-firmware-custom." >"$firmware/config.txt"
	says 0 "*name your display in /etc/default/raspi-firmware-custom*" "$helpers/setup" add || return
	rm -r "${root:?}/boot"
	says 0 "*lcdctl attach*" "$helpers/setup" add || return
	mkdir -p "$root/sys/module/charlcd_class"
	says 0 "*Reboot to use the new ones." "$helpers/setup" add
}

test_a_missing_groupadd_is_named() {
	rm "$work/bin/groupadd"
	mkdir -p "$work/few"
	ln -sf "$(command -v dirname)" "$(command -v realpath)" "$work/few"
	# Without the line by which it finds the real one.
	sed -i /^PATH=/d "$helpers/setup"
	says 1 "*Install the package passwd*" env PATH="$work/bin:$work/few" "$helpers/setup" add
}

test_another_system_is_told_what_the_test_bed_needs_and_nothing_is_installed() {
	mock apt-get 'echo installing; exit 1'
	mock dpkg-query true
	mock sudo "\"\$@\""
	printf 'ID=ubuntu\nVERSION_CODENAME=noble\n' >"$root/etc/os-release"
	says 1 "This needs Debian 12 or 13*make demo" tools/testing/vm/packages.sh demo || return
	printf 'ID=debian\nVERSION_CODENAME=trixie\n' >"$root/etc/os-release"
	says 1 "# installing*libelf1t64*" tools/testing/vm/packages.sh demo
}

PATH=$work/bin:$PATH
count=0
for name in $(compgen -A function test_); do
	make_system
	"$name" || printf 'not '
	echo "ok $((++count)) ${name#test_}"
done
echo "1..$count"
