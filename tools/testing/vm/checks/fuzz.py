# SPDX-License-Identifier: GPL-2.0
"""A short, seeded run of each fuzzer."""

from functools import partial

from lib.fuzzer import TARGETS, fuzz
from lib.job import Job, passes

INPUTS = 10000

JOBS = [Job(f"fuzz/{target}",
            passes(partial(fuzz, target, "-seed=1", f"-runs={INPUTS}")))
        for target in TARGETS]
