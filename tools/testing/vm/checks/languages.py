# SPDX-License-Identifier: GPL-2.0
"""The promises of Documentation/languages.md, measured on the host."""

from functools import partial

from lib.cache import PROJECT, run
from lib.job import Job, passes

MEASURE = PROJECT / "tools/testing/languages/measure.py"

JOBS = [Job("system/languages",
            passes(partial(run, "/usr/bin/python3", "-B", MEASURE, "--check")),
            quick=True)]
