# SPDX-License-Identifier: GPL-2.0
"""Judging a guest by what its test programs and its kernel printed."""

import re
import textwrap
import threading
from dataclasses import dataclass
from typing import Iterable, Iterator

from lib.progress import say

KERNEL_COMPLAINT = re.compile(
    r"WARNING:|BUG:|UBSAN:|Kernel panic|Oops|Call trace:|ODEBUG:"
    r"|suspected memory leak|blocked for more than|GPIOS STILL REQUESTED")


@dataclass(frozen=True)
class Result:
    name: str
    passed: bool
    detail: str = ""


def or_failure(results: Iterable[Result]) -> Iterator[Result]:
    """A job that has judged nothing has not passed."""
    rest = iter(results)
    yield next(rest, Result("gave no result", False))
    yield from rest


class Tally:
    """Prints results as they come, and then their sum."""

    def __init__(self) -> None:
        self.passed = self.failed = 0
        self.lock = threading.Lock()

    def add(self, job: str, results: Iterable[Result]) -> None:
        for result in or_failure(results):
            with self.lock:
                self.passed += result.passed
                self.failed += not result.passed
                line = f"ok {self.passed + self.failed} {job}: {result.name}"
                say(line if result.passed else
                    f"not {line}\n{textwrap.indent(result.detail, '    ')}")

    def finish(self) -> int:
        """Return the exit status."""
        say(f"{self.passed} passed, {self.failed} failed")
        return 1 if self.failed else 0


def judge_program(name: str, output: str) -> list[Result]:
    """One result a case, and one more if the program as a whole failed."""
    results = []
    notes: list[str] = []
    for line in output.splitlines():
        case = re.match(r"(not )?ok \d+ (.*)", line)
        if case:
            # Nothing is optional in our own guests: a skip hides a fault.
            passed = not case[1] and "# SKIP" not in case[2]
            results.append(Result(f"{name}: {case[2].strip()}", passed,
                                  "\n".join(notes)))
            notes = []
        else:
            notes.append(line)

    plan = re.search(r"^1\.\.(\d+)$", output, re.M)
    if not plan or not results or int(plan[1]) != len(results):
        problem = "ran other cases than it planned"
    elif re.search(r"^# unreported fault", output, re.M):
        problem = "left faults in the simulator"
    elif (not re.search(r"^# exit 0$", output, re.M)
          and all(result.passed for result in results)):
        problem = "did not end well"
    else:
        return results
    return [*results, Result(f"{name}: {problem}", False, "\n".join(notes))]


def program_outputs(report: str) -> dict[str, str]:
    """What each program that has started has printed."""
    parts = re.split(r"^# program (\S+)\n",
                     report.replace("\r", "").partition("# coverage\n")[0],
                     flags=re.M)
    return dict(zip(parts[1::2], parts[2::2]))


def judge_guest(expected: list[str], report: str, log: str) -> list[Result]:
    """Judge each expected program, then the guest itself."""
    outputs = program_outputs(report)
    results = [result for name in expected
               for result in judge_program(name, outputs.get(name, ""))]

    complaint = KERNEL_COMPLAINT.search(log)
    if complaint:
        start = max(complaint.start() - 1000, 0)
        verdict = Result("the kernel complained", False, log[start:][:8000])
    elif "# verdict: complete" not in report:
        verdict = Result("the guest gave no verdict", False, log[-4000:])
    else:
        verdict = Result("the kernel logged no warning", True)
    return [*results, verdict]
