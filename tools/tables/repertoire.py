# SPDX-License-Identifier: GPL-2.0
"""The characters of one Unicode version, so any Python makes the same tables.

Python knows only its own version, but Perl knows when each character came.
"""

import bisect
import subprocess

VERSION = "14.0"
# Where each range of assigned characters starts and ends, in turn.
EDGES = [int(edge) for edge in subprocess.check_output([
    "perl", "-MUnicode::UCD=prop_invlist", "-e",
    f"print join ' ', prop_invlist('Present_In={VERSION}')"]).split()]


def has(code: int) -> bool:
    return bisect.bisect_right(EDGES, code) % 2 == 1
