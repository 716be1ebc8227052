# SPDX-License-Identifier: GPL-2.0
"""Run every check and test, or those whose names match the arguments.

A name is SUITE/PROGRAM, lint/CHECK or fuzz/TARGET. A pattern without a slash
means that program in the first suite that has it.
"""

import os
import sys
import textwrap
import time
from concurrent.futures import ThreadPoolExecutor, as_completed
from fnmatch import fnmatch
from functools import partial
from typing import Callable

import build
import demo_check
import fuzz
import lcdctl
import lcdd
import lint
import overlay_checks
import packaging_checks
import pi_overlays
import pi_serial
import shutdown
from cache import Failure, progress
from kernel import DEFAULT_SERIES
from ktap import Result
from suite import DEBUG, STRESS, TIMING

Job = Callable[[], list[Result]]
# Besides the guests that run the selftests.
OTHER_JOBS: dict[str, Job] = {
    **lint.JOBS, **fuzz.JOBS,
    "system/demo": demo_check.job,
    "system/shutdown": shutdown.job,
    "system/overlays": overlay_checks.job,
    "system/packaging": packaging_checks.job,
    "system/lcdd": lcdd.job,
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
    # The stress guest takes minutes, so it runs only when it is named.
    for suite in (DEBUG, TIMING, STRESS) if patterns else (DEBUG, TIMING):
        programs = [name for name in names
                    if suite.takes(name)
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
    return results, time.monotonic() - start


def main(patterns: list[str]) -> int:
    jobs = guest_jobs(patterns)
    jobs |= {name: job for name, job in OTHER_JOBS.items()
             if selected(name, patterns)}
    if not jobs:
        raise Failure(f"no test matches {' '.join(patterns)}")

    passed = failed = 0
    with ThreadPoolExecutor(max_workers=2) as pool:
        names = {pool.submit(attempt, job): name for name, job in jobs.items()}
        for future in as_completed(names):
            results, seconds = future.result()
            for result in results:
                passed += result.passed
                failed += not result.passed
                print("ok" if result.passed else "not ok", passed + failed,
                      f"{names[future]}: {result.name}", flush=True)
                if not result.passed:
                    print(textwrap.indent(result.detail, "    "), flush=True)
            progress(f"{names[future]} took {seconds:.0f} s")
    print(f"{passed} passed, {failed} failed")
    return 1 if failed else 0


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except Failure as failure:
        print(f"{failure}\n0 passed, 1 failed")
        sys.exit(1)
