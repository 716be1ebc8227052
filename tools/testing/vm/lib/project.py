# SPDX-License-Identifier: GPL-2.0
"""The files of the checkout."""

from pathlib import Path

from lib.cache import PROJECT, cached, run


def files(*patterns: str) -> list[str]:
    """Those that are not ignored, whether or not this is a git checkout."""
    def create(directory: Path) -> None:
        run("git", "init", "-q", "--bare", directory)

    empty = cached("empty.git", "preparing to list files", create)
    return run("git", f"--git-dir={empty}", f"--work-tree={PROJECT}",
               "ls-files", "--others", "--exclude-standard", *patterns,
               cwd=PROJECT).split()
