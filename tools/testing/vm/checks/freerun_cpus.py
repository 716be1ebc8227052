# SPDX-License-Identifier: GPL-2.0
"""The bit-banged bus on two CPUs, through hotplug and suspend."""

from typing import Iterator

from lib.job import Job
from lib.ktap import Result
from lib.selftests import run_guest
from lib.suite import Suite


def job() -> Iterator[Result]:
    return run_guest(Suite("freerun-cpus", "plain", counted_cpus=2),
                     ["freerun_cpus.sh"])


JOBS = [Job("system/freerun-cpus", job)]
