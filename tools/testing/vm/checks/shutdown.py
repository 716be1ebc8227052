# SPDX-License-Identifier: GPL-2.0
"""What a real power-off or panic leaves of each display, as the log says."""

import os
import re

from lib import build
from lib.job import Job
from lib.kernel import DEFAULT_SERIES
from lib.ktap import KERNEL_COMPLAINT, Result
from lib.suite import Suite

SWITCHED = ("powered 0", "power_ups 1")
STILL_SHOWING = ("powered 1", "color cc")
STATES = {"lcdot": SWITCHED, "lcdot-pins": SWITCHED,
          "lcdot-bare": STILL_SHOWING, "lcdot-bare-pins": STILL_SHOWING}
# A simulator's VCC line, and its level before and after a panic.
SWITCHES = {
    "cuts a switch beside an SPI controller": ("lcdot", 0, [1, 0]),
    "cuts a switch beside the bit-banged bus": ("lcdot-pins", 0, [1, 0]),
    "cuts a switch that displays share": ("lcdot-shared", 0, [1, 0]),
    "cuts an active-low switch": ("lcdot-switches", 0, [0, 1]),
    "leaves a switch that feeds a disk too": ("lcdot-switches", 1, [1, 1]),
    "leaves a supply that is always on": ("lcdot-stuck", 0, [1, 1]),
    "leaves a switch whose GPIO sleeps": ("lcdot-asleep", 1, [1, 1])}
BACKLIGHTS = {"pcf": 0, "mcp": 1, "mjdkz": 1}


def boot(name: str) -> tuple[str, str]:
    return Suite(name, "plain").boot(
        os.environ.get("KERNEL", DEFAULT_SERIES), build.programs("selftests"),
        [f"{name}.sh"])


def levels(log: str, simulator: str, line: int) -> list[int]:
    return [int(switches, 16) >> line & 1 for switches in re.findall(
        rf"(?:before|after) panic: {simulator} switches (\w+)", log)]


def panic() -> list[Result]:
    report, log = boot("panic")
    detail = report + log[-8000:]
    return [*(Result(f"a panic {name}",
                     levels(log, simulator, line) == wanted, detail)
              for name, (simulator, line, wanted) in SWITCHES.items()),
            # With panic=-1, only a reboot that failed logs the panic's end.
            Result("a panic goes on to reboot",
                   "after panic" in log and "end Kernel panic" not in log
                   and not re.search("WARNING:|BUG:|Oops", log), detail)]


def power_off() -> list[Result]:
    report, log = boot("shutdown")
    detail = report + log[-8000:]
    quiet = "all faults:" not in log and not KERNEL_COMPLAINT.search(log)
    return [*(Result(f"{name} ends with {state}",
                     f"at power-off: {name}.0 state: {state}\n" in log, detail)
              for name, states in STATES.items() for state in states),
            *(Result(f"{name} keeps what was written last",
                     f"at power-off: {name} glass: last words" in log, detail)
              for name in ("daystar", "lb325", "netmedia", *BACKLIGHTS)),
            *(Result(f"{name} keeps its backlight",
                     f"at power-off: {name} state: backlight {lit}\n" in log,
                     detail) for name, lit in BACKLIGHTS.items()),
            Result("no display had power without a clock", quiet, detail)]


JOBS = [Job("system/shutdown", power_off), Job("system/panic", panic)]
