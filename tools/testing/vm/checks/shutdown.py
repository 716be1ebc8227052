# SPDX-License-Identifier: GPL-2.0
"""What a real power-off leaves of each display, as its simulator logs it."""

import os

from lib import build
from lib.job import Job
from lib.kernel import DEFAULT_SERIES
from lib.ktap import KERNEL_COMPLAINT, Result
from lib.suite import Suite

SWITCHED = ("powered 0", "power_ups 1")
STILL_SHOWING = ("powered 1", "color cc")
STATES = {"lcdot": SWITCHED, "lcdot-pins": SWITCHED,
          "lcdot-bare": STILL_SHOWING, "lcdot-bare-pins": STILL_SHOWING}


def job() -> list[Result]:
    report, log = Suite("shutdown", "plain").boot(
        os.environ.get("KERNEL", DEFAULT_SERIES), build.programs("selftests"),
        ["shutdown.sh"])
    detail = report + log[-8000:]
    quiet = "all faults:" not in log and not KERNEL_COMPLAINT.search(log)
    return [*(Result(f"{name} ends with {state}",
                     f"at power-off: {name}.0 state: {state}\n" in log, detail)
              for name, states in STATES.items() for state in states),
            *(Result(f"{name} keeps what was written last",
                     f"at power-off: {name} glass: last words" in log, detail)
              for name in ("daystar", "lb325", "netmedia")),
            Result("no display had power without a clock", quiet, detail)]


JOBS = [Job("system/shutdown", job)]
