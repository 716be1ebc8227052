# SPDX-License-Identifier: GPL-2.0
"""Debian's LCDd on a simulated display. It needs the stock kernel's TCP."""

from lib import build, kernel as kernels
from lib.cache import PROJECT, run
from lib.guest import Guest
from lib.job import Job
from lib.ktap import Result
from lib.suite import BOARDS
from lib.system import example, lcdproc_package, run_shell_test

PROGRAM = "lcdd_test.sh"
DRIVERS = "usr/lib/aarch64-linux-gnu/lcdproc"


def job() -> list[Result]:
    kernel = kernels.stock()
    lcdproc = lcdproc_package("arm64")
    guest = Guest("lcdd", kernel)
    guest.add("usr/sbin", [lcdproc / "usr/sbin/LCDd"])
    guest.add(DRIVERS, [lcdproc / DRIVERS / "rawserial.so",
                        lcdproc / DRIVERS / "curses.so"])
    guest.add("lib/aarch64-linux-gnu", lcdproc.glob("lib/*/lib*.so.6"))
    (guest.root / "etc/terminfo").mkdir(parents=True)
    run("tic", "-x", "-o", guest.root / "etc/terminfo",
        PROJECT / "packaging/charlcd.ti")
    (guest.root / "tests").mkdir()
    for name, text in {"tests/rawserial.conf": example("lcdd.md", "ini"),
                       "tests/curses.conf": example("lcdd.md", "ini", 1),
                       "tests/prepare.sh": example("lcdd.md", "sh"),
                       "etc/passwd": "nobody:x:65534:65534::/:\n"}.items():
        (guest.root / name).write_text(text)
    guest.add_modules(module for module in build.modules(kernel)
                      if module.stem in ("charlcd-class", "charlcd-hd44780",
                                         "charlcd-sim", "charlcd-sim-hd44780"))
    guest.add_board([BOARDS / "parallel.dtsi"])
    return run_shell_test(guest, PROGRAM, "cryptomgr.notests")


JOBS = [Job("system/lcdd", job)]
