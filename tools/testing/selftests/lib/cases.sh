# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# For shell tests: define test_* functions, then call run_cases.

# shellcheck source=/dev/null
. ./ktap_helpers.sh

SIM=/sys/kernel/debug/charlcd-sim

# Bind platform devices, by node name. They are unbound when the case ends.
bind() {
	for device; do
		echo "$device" >/sys/bus/platform/drivers_probe
		expect_true test -e "/sys/bus/platform/devices/$device/driver"
		bound="$device $bound"
	done
}

unbind() {
	for device; do
		driver=/sys/bus/platform/devices/$device/driver
		[ ! -e "$driver" ] || echo "$device" >"$driver/unbind"
	done
}

# expect_equal WANTED GOT
expect_equal() {
	[ "$1" != "$2" ] || return 0
	printf 'wanted:\n%s\ngot:\n%s\n' "$1" "$2" | sed 's/^/# /'
	exit 1
}

expect_true() {
	"$@" && return
	echo "# failed: $*"
	exit 1
}

# A simulated display's rows, without the blanks at their ends.
glass() {
	sed 's/ *$//' "$SIM/$1/glass"
}

# The sysfs folder of the display with this label, and its device node.
folder_of() {
	dirname "$(grep -lx "$1" /sys/class/charlcd/*/label)"
}

node_of() {
	echo "/dev/$(basename "$(folder_of "$1")")"
}

# state SIMULATOR KEY
state() {
	sed -n "s/^$2 //p" "$SIM/$1/state"
}

run_case() {
	(
		bound=
		trap 'unbind $bound' EXIT
		"$1"
	)
	status=$?
	faults=$(cat "$SIM/faults")
	echo >"$SIM/faults"
	(expect_equal "" "$faults") && [ "$status" = 0 ]
}

run_cases() {
	cases=$(sed -n 's/^test_\([a-z0-9_]*\)() {$/\1/p' "$0")
	ktap_print_header
	ktap_set_plan "$(echo "$cases" | wc -w)"
	for name in $cases; do
		ktap_test_result "$name" run_case "test_$name"
	done
	ktap_finished
}
