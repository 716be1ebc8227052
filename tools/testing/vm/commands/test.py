# SPDX-License-Identifier: GPL-2.0
"""Run every check and test, or those whose names match the arguments.

A name is GROUP/TEST, such as timing/worker_test or lint/sparse. A pattern
without a slash is looked for in every group but debug.
"""

import os
import sys
import time
import traceback
from concurrent.futures import ThreadPoolExecutor, as_completed
from fnmatch import fnmatch
from functools import partial
from typing import Callable

from lib import build, lcdctl
import demo_check
import fuzz
import ktap_checks
import lcdd
import lint
import overlay_checks
import packaging_checks
import pi_overlays
import pi_serial
import shutdown
import uart
from lib.cache import Failure, progress
from lib.kernel import DEFAULT_SERIES
from lib.ktap import Result, Tally
from lib.suite import DEBUG, STRESS, TIMING

Job = Callable[[], list[Result]]
# Besides the guests that run the selftests.
OTHER_JOBS: dict[str, Job] = {
    **lint.JOBS, **fuzz.JOBS,
    "system/judge": ktap_checks.job,
    "system/demo": demo_check.job,
    "system/shutdown": shutdown.job,
    "system/overlays": overlay_checks.job,
    "system/packaging": packaging_checks.job,
    "system/lcdd": lcdd.job,
    "uart/drivers": uart.job,
    "pi/serial": pi_serial.job,
    "pi/overlays": pi_overlays.job}


def selected(name: str, patterns: list[str]) -> bool:
    group, _, short = name.partition("/")
    return not patterns or any(
        fnmatch(name, f"{pattern}*") if "/" in pattern
        else group != DEBUG.name and fnmatch(short, f"{pattern}*")
        for pattern in patterns)


def guest_jobs(patterns: list[str]) -> dict[str, Job]:
    series = os.environ.get("KERNEL", DEFAULT_SERIES)
    files = build.programs("selftests") + lcdctl.files()
    names = sorted(file.name for file in files if file.stem.endswith("_test"))
    jobs: dict[str, Job] = {}
    for suite in (DEBUG, TIMING, STRESS):
        # What is slow runs only when it is asked for.
        programs = [name for name in names
                    if suite.takes(name)
                    and (patterns or not suite.is_slow_over(name))
                    and selected(f"{suite.name}/{name}", patterns)]
        if programs:
            jobs[suite.name] = partial(suite.run, series, files, programs)
    return jobs


def attempt(job: Job) -> tuple[list[Result], float]:
    start = time.monotonic()
    try:
        results = job()
    except Failure as failure:
        results = [Result("failed", False, str(failure))]
    except Exception:
        results = [Result("crashed", False, traceback.format_exc())]
    return results, time.monotonic() - start


def main(patterns: list[str]) -> int:
    jobs = guest_jobs(patterns)
    jobs |= {name: job for name, job in OTHER_JOBS.items()
             if selected(name, patterns)}
    if not jobs:
        raise Failure(f"no test matches {' '.join(patterns)}")

    tally = Tally()
    with ThreadPoolExecutor(max_workers=2) as pool:
        names = {pool.submit(attempt, job): name for name, job in jobs.items()}
        for future in as_completed(names):
            results, seconds = future.result()
            tally.add(names[future], results)
            progress(f"{names[future]} took {seconds:.0f} s")
    return tally.finish()


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except Failure as failure:
        print(f"{failure}\n0 passed, 1 failed")
        sys.exit(1)
