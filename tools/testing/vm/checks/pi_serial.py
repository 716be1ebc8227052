# SPDX-License-Identifier: GPL-2.0
"""An LB325 under the Raspberry Pi's PL011, judged by the bytes on the wire."""

import re

from lib import build
from lib.job import Job
from lib.ktap import KERNEL_COMPLAINT, Result
from lib.lb325_wire import glass
from lib.pi import Pi

# With no refresh, the wire is never read in the middle of a command.
OVERLAY = """&uart0 {
    display { compatible = "iee,lb325"; linux,refresh-ms = <0>; };
};"""
JOB = r"""
modprobe "$(cat /sys/bus/serial/devices/*-0/modalias)"
for _ in $(seq 100); do [ -e /dev/lcd0 ] || sleep 0.1; done
echo "bound under $(realpath /sys/class/charlcd/lcd0/device)"
show() { printf "$1" | dd of=/dev/lcd0 conv=fsync status=none; }
show 'Hello from a Pi 3\nsecond row\n\nand to the last cel?'
show '\033[4;20Hl\033[2;8HROW'
"""
WANTED = ["Hello from a Pi 3", "second ROW", "", "and to the last cell"]


def job() -> list[Result]:
    pi = Pi("pi-serial")
    pi.add_overlay_source(OVERLAY)
    pi.add_modules(build.product(pi.kernel))
    # The kernel is too quiet to use this console, but the driver should warn.
    outcome = pi.boot(JOB, "console=ttyAMA0")
    shown = glass(outcome.pl011)
    detail = outcome.console[:1000] + outcome.console[-3000:]
    return [
        Result("binds under the PL011 by its modalias", bool(re.search(
            r"bound under .*/3f201000\.serial/", outcome.console)), detail),
        Result("the wire shows the text", shown == WANTED, "\n".join(shown)),
        Result("a console on the UART is named",
               "take console=ttyAMA0" in outcome.console, detail),
        Result("the kernel logged no warning",
               not KERNEL_COMPLAINT.search(outcome.console), detail)]


JOBS = [Job("pi/serial", job)]
