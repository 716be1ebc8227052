# SPDX-License-Identifier: GPL-2.0
"""Run the fuzzers, or those that the arguments name, for ten minutes each."""

import sys

from lib.cache import Failure
from lib.fuzzer import OUTPUT, TARGETS, fuzz
from lib.progress import progress

LONG_RUN_S = 600


def long_run(target: str) -> None:
    corpus = OUTPUT / f"{target}-corpus"
    corpus.mkdir(parents=True, exist_ok=True)
    progress(f"fuzzing {target} for {LONG_RUN_S} s")
    summary = fuzz(target, f"-max_total_time={LONG_RUN_S}", str(corpus))
    print(f"{target}: no finding. {summary}", flush=True)


if __name__ == "__main__":
    try:
        for name in sys.argv[1:] or TARGETS:
            long_run(name)
    except Failure as failure:
        sys.exit(str(failure))
