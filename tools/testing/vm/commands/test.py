# SPDX-License-Identifier: GPL-2.0
"""Run the quick tier, both tiers (--all), or the jobs that patterns name.

A name is GROUP/TEST, such as timing/worker_test or lint/sparse.
"""

import importlib
import pkgutil
import subprocess
import sys
import time
import traceback
from concurrent.futures import Future, ThreadPoolExecutor
from typing import Iterator

import checks
from lib import kernel as kernels, selftests
from lib.cache import TEST_BED, Failure
from lib.job import Job, Packages, matches
from lib.ktap import Result, Tally
from lib.progress import doing, progress, start_heartbeat
from lib.suite import TIMING

WORKERS = 2


def other_jobs() -> Iterator[Job]:
    for module in pkgutil.iter_modules(checks.__path__, "checks."):
        yield from getattr(importlib.import_module(module.name), "JOBS", ())


def choose(patterns: list[str], both_tiers: bool) -> list[Job]:
    jobs = list(selftests.jobs(patterns))
    jobs += [job for job in other_jobs()
             if not patterns or matches(job.name, patterns)]
    if not patterns and not both_tiers:
        jobs = [job for job in jobs if job.quick]
    if not jobs:
        raise Failure(f"no test matches {' '.join(patterns)}")
    # What can answer soonest goes first. The guests, which take longest, stay
    # ahead of the rest of their tier.
    return sorted(jobs, key=lambda job: (not job.quick, job.needs()))


def install(packages: Packages) -> None:
    # It prints its own progress, and sudo may ask for a password.
    if subprocess.call([TEST_BED / "packages.sh", packages.name.lower()]):
        raise Failure("the packages that it needs could not be installed")


def prepare_kernel(tools_installed: Future[None]) -> None:
    """The longest step with an empty cache, so it waits for no worker."""
    kernels.source(selftests.series())
    tools_installed.result()
    kernels.bootable(TIMING.flavour, selftests.series())


def attempt(job: Job, installed: Future[None], tally: Tally) -> None:
    start = time.monotonic()
    try:
        installed.result()
        with doing(job.name):
            tally.add(job.name, job.run())
    except Failure as failure:
        tally.add(job.name, [Result("failed", False, str(failure))])
    except Exception:
        tally.add(job.name, [Result("crashed", False, traceback.format_exc())])
    progress(f"{job.name} took {time.monotonic() - start:.0f} s")


def main(arguments: list[str]) -> int:
    jobs = choose([word for word in arguments if word != "--all"],
                  "--all" in arguments)
    start_heartbeat()
    tally = Tally()
    pools = apt, builder, workers = [ThreadPoolExecutor(size)
                                     for size in (1, 1, WORKERS)]
    try:
        most = max(job.needs() for job in jobs)
        installed = {packages: apt.submit(install, packages)
                     for packages in Packages if packages <= most}
        if any(job.name == TIMING.name for job in jobs):
            # If it fails, the guests try again and report why.
            builder.submit(prepare_kernel, installed[Packages.KERNEL])
        for running in [workers.submit(attempt, job, installed[job.needs()],
                                       tally) for job in jobs]:
            running.result()
    finally:
        for pool in pools:
            pool.shutdown(cancel_futures=True)
    return tally.finish()


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except Failure as failure:
        print(f"{failure}\n0 passed, 1 failed")
        sys.exit(1)
