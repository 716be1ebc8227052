# SPDX-License-Identifier: GPL-2.0
"""Building and running the targets of tools/testing/fuzz."""

from lib.cache import PROJECT, WORK, locked, run

SOURCES = PROJECT / "tools/testing/fuzz"
OUTPUT = WORK / "fuzz"
TARGETS = sorted(source.stem for source in SOURCES.glob("*.c"))


def fuzz(target: str, *options: str) -> str:
    """Return libFuzzer's last line. A finding is saved, and is a failure."""
    program = OUTPUT / target
    with locked(OUTPUT):
        run("make", "-s", "-C", SOURCES, f"OUTPUT={OUTPUT}", program)
    return run(program, "-timeout=10", "-max_len=1024", "-len_control=0",
               f"-dict={SOURCES / target}.dict",
               f"-artifact_prefix={program}-", *options).splitlines()[-1]
