# SPDX-License-Identifier: GPL-2.0
"""Where the test bed keeps what it fetches and builds, and how it does so."""

import fcntl
import hashlib
import os
import platform
import shutil
import subprocess
from contextlib import contextmanager
from pathlib import Path
from typing import Callable, Iterator, Optional, Union

from lib.progress import doing, progress

Argument = Union[str, Path]


class Failure(Exception):
    """A step went wrong; the text is all that the user needs to see."""


def digest(*parts: str) -> str:
    return hashlib.sha256("\0".join(parts).encode()).hexdigest()[:12]


TEST_BED = Path(__file__).resolve().parents[1]
PROJECT = TEST_BED.parents[2]
HOST_SUITE = platform.freedesktop_os_release().get("VERSION_CODENAME", "")
# What one Debian's compiler and C library have built does not suit another's.
CACHE = Path(os.environ.get("CHARLCD_CACHE") or Path(
    os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache")
    / ("charlcd" if HOST_SUITE == "bookworm" else f"charlcd-{HOST_SUITE}"))
# Kernels are shared between checkouts; what is built from one is not.
WORK = CACHE / f"work-{digest(str(PROJECT))}"
JOBS = f"-j{len(os.sched_getaffinity(0))}"


def run(*command: Argument, cwd: Optional[Path] = None,
        stdin: str = "") -> str:
    """Return a command's output, which is shown only if the command fails."""
    # Our make's variables, and the user's for a kernel, must not reach kbuild.
    env = {name: value for name, value in os.environ.items()
           if not name.startswith(("MAKEFLAGS", "MAKELEVEL", "MFLAGS", "LLVM",
                                   "KBUILD_", "KCONFIG_"))}
    # Callers look for words such as "warning" in the output.
    env |= {"LC_ALL": "C.UTF-8", "LANGUAGE": ""}
    done = subprocess.run(command, cwd=cwd, env=env, input=stdin, text=True,
                          errors="replace", stdout=subprocess.PIPE,
                          stderr=subprocess.STDOUT)
    if done.returncode:
        words = " ".join(map(str, command))
        raise Failure(f"{words[:300]} failed:\n{done.stdout[-20000:]}")
    return done.stdout


@contextmanager
def locked(directory: Path) -> Iterator[None]:
    """Keep other threads and processes out of a directory."""
    directory.parent.mkdir(parents=True, exist_ok=True)
    with open(f"{directory}.lock", "w") as lock:
        with doing(f"waiting for {directory.name}"):
            fcntl.flock(lock, fcntl.LOCK_EX)
        yield


def cached(name: str, task: str, fill: Callable[[Path], None]) -> Path:
    """Return a cache directory, filling it unless that once succeeded."""
    directory = CACHE / name
    with locked(directory):
        if not (directory / ".complete").exists():
            progress(task)
            shutil.rmtree(directory, ignore_errors=True)
            directory.mkdir()
            with doing(task):
                fill(directory)
            (directory / ".complete").touch()
    return directory
