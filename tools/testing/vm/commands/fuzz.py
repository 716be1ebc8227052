# SPDX-License-Identifier: GPL-2.0
"""Run the fuzzers, or those that the arguments name, for ten minutes each."""

import sys
from functools import partial

from lib.cache import PROJECT, WORK, Failure, locked, progress, run
from lib.ktap import Result

SOURCES = PROJECT / "tools/testing/fuzz"
OUTPUT = WORK / "fuzz"
TARGETS = sorted(source.stem for source in SOURCES.glob("*.c"))
LONG_RUN_S = 600
SHORT_RUN_INPUTS = 10000


def fuzz(target: str, *options: str) -> str:
    """Return libFuzzer's last line. A finding is saved, and is a failure."""
    program = OUTPUT / target
    with locked(OUTPUT):
        run("make", "-s", "-C", SOURCES, f"OUTPUT={OUTPUT}", program)
    return run(program, "-timeout=10", "-max_len=1024", "-len_control=0",
               f"-dict={SOURCES / target}.dict",
               f"-artifact_prefix={program}-", *options).splitlines()[-1]


def short_run(target: str) -> list[Result]:
    fuzz(target, "-seed=1", f"-runs={SHORT_RUN_INPUTS}")
    return [Result("passed", True)]


def long_run(target: str) -> None:
    corpus = OUTPUT / f"{target}-corpus"
    corpus.mkdir(parents=True, exist_ok=True)
    progress(f"fuzzing {target} for {LONG_RUN_S} s")
    summary = fuzz(target, f"-max_total_time={LONG_RUN_S}", str(corpus))
    print(f"{target}: no finding. {summary}", flush=True)


JOBS = {f"fuzz/{target}": partial(short_run, target) for target in TARGETS}

if __name__ == "__main__":
    try:
        for name in sys.argv[1:] or TARGETS:
            long_run(name)
    except Failure as failure:
        sys.exit(str(failure))
