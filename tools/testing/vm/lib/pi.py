# SPDX-License-Identifier: GPL-2.0
"""QEMU's Raspberry Pi 3, with Debian's own kernel and device tree."""

import shutil
import subprocess
import threading
from dataclasses import dataclass
from pathlib import Path

from lib import kernel as kernels
from lib.cache import Failure, run
from lib.guest import Guest

# With a thread for each of its four CPUs, this machine stalls.
RASPI3B = ["-M", "raspi3b", "-accel", "tcg,thread=single"]
LAST_WORDS = "# the job has ended"
TIME_LIMIT_S = 600


@dataclass(frozen=True)
class Outcome:
    # What the job printed, and then the kernel's log.
    console: str
    # The bytes that left uart0.
    pl011: bytes


class Pi(Guest):
    """Its console is the mini UART, which leaves the PL011 for a display."""

    def __init__(self, name: str) -> None:
        super().__init__(name, kernels.stock())
        self.machine = RASPI3B
        package = self.kernel.image.parents[1]
        shutil.copy(next(package.glob("usr/lib/*/*/bcm2837-rpi-3-b.dtb")),
                    self.dtb)
        # As the firmware's disable-bt overlay does.
        self.add_overlay_source('&bt { status = "disabled"; };')

    def add_overlay(self, dtbo: Path) -> None:
        run("fdtoverlay", "-i", self.dtb, "-o", self.dtb, dtbo)

    def add_overlay_source(self, nodes: str) -> None:
        dtbo = self.directory / "overlay.dtbo"
        run("dtc", "-q", "-@", "-o", dtbo, stdin=f"/dts-v1/;/plugin/;{nodes}")
        self.add_overlay(dtbo)

    def boot(self, job: str, *parameters: str) -> Outcome:
        """Run shell lines. The board cannot switch off, so QEMU is ended."""
        pl011 = self.directory / "pl011"
        command = self.command(f"({job}\n)\ndmesg\necho '{LAST_WORDS}'\n"
                               "sleep 1d", *parameters, "console=ttyS1",
                               "loglevel=1")
        command += ["-serial", f"file:{pl011}", "-serial", "stdio"]
        console = ""
        with subprocess.Popen(command, stdin=subprocess.DEVNULL, text=True,
                              stdout=subprocess.PIPE,
                              errors="replace") as qemu:
            timer = threading.Timer(TIME_LIMIT_S, qemu.kill)
            timer.start()
            try:
                for line in qemu.stdout or ():
                    if LAST_WORDS in line:
                        return Outcome(console, pl011.read_bytes())
                    console += line
            finally:
                timer.cancel()
                qemu.kill()
                (self.directory / "log").write_text(console)
        raise Failure(f"the Pi did not end its job:\n{console[-4000:]}")
