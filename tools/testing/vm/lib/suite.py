# SPDX-License-Identifier: GPL-2.0
"""Running KTAP programs in a guest on one of our own kernels."""

from dataclasses import dataclass
from pathlib import Path

from lib import build, kernel as kernels
from lib.cache import PROJECT
from lib.guest import COUNTED_TIME, Guest, run_qemu
from lib.ktap import Result, judge_guest

BOARDS = PROJECT / "tools/testing/selftests/boards"
# A debug kernel cannot keep this one's clock.
PLAIN_KERNEL_ONLY = "lcdot24_freerun"
# It takes longest over these, and `make test` has ten minutes.
SLOW_WHEN_DEBUGGING = ("hd44780_healing", "serial_healing", "serial_test",
                       "language", "text", "lcdctl", "differential",
                       "sim_hd44780", "stress_")


@dataclass(frozen=True)
class Suite:
    name: str
    flavour: str
    # Two CPUs that really run at once, in place of one that counts time.
    parallel: bool = False
    boards: tuple[Path, ...] = (BOARDS,)

    def takes(self, program: str) -> bool:
        if program.startswith(PLAIN_KERNEL_ONLY):
            return self.flavour == "plain"
        return program.startswith("stress_") == self.parallel

    def is_slow_over(self, program: str) -> bool:
        return (self.flavour == "debug"
                and program.startswith(SLOW_WHEN_DEBUGGING))

    def boot(self, series: str, files: list[Path],
             programs: list[str]) -> tuple[str, str]:
        """Run the programs; return what they and the kernel printed."""
        kernel = kernels.bootable(self.flavour, series)
        guest = Guest(f"{self.name}-{series}", kernel,
                      cpus=2 if self.parallel else 1)
        guest.add("tests", files)
        guest.add_modules([*build.modules(kernel),
                           *kernel.tree.glob("drivers/auxdisplay/*.ko")])
        guest.add_board(path for folder in self.boards
                        for path in sorted(folder.glob("*.dtsi")))

        report, log = guest.directory / "report", guest.directory / "log"
        command = guest.command(
            f"/tests/run.sh {' '.join(programs)} >/dev/hvc0 2>&1",
            "console=ttyAMA0", "panic_on_warn=1", "printk.devkmsg=on",
            "suspend.pm_test_delay=1")
        command += ["-serial", f"file:{log}",
                    "-chardev", f"file,id=report,path={report}",
                    "-device", "virtio-serial-device",
                    "-device", "virtconsole,chardev=report"]
        if not self.parallel:
            command += COUNTED_TIME
        run_qemu(command)
        return (report.read_text(errors="replace"),
                log.read_text(errors="replace"))

    def run(self, series: str, files: list[Path],
            programs: list[str]) -> list[Result]:
        return judge_guest(programs, *self.boot(series, files, programs))


TIMING = Suite("timing", "plain")
DEBUG = Suite("debug", "debug")
STRESS = Suite("stress", "debug", parallel=True)
