# SPDX-License-Identifier: GPL-2.0
"""Debian packages of any suite and architecture, unpacked, not installed."""

import re
import tempfile
from contextlib import contextmanager
from pathlib import Path
from typing import Iterator

from lib.cache import HOST_SUITE, Failure, run

KEYRING = "/usr/share/keyrings/debian-archive-keyring.gpg"
# The guests' programs are the same on any host, so that tests need not vary.
GUEST_SUITE = "bookworm"


def mirror() -> str:
    """The address from which this machine takes Debian's main archive."""
    for suite in (HOST_SUITE, "stable", "oldstable"):
        found = run("apt-get", "indextargets", "--no-release-info", "--format",
                    "$(REPO_URI)", f"Release: {suite}").split()
        if found:
            return found[0]
    raise Failure(f"apt has no source for Debian's {HOST_SUITE}")


class Archive:
    """An apt with its own lists, so that the system's stay as they are."""

    def __init__(self, state: Path, architecture: str, suite: str) -> None:
        (state / "lists/partial").mkdir(parents=True)
        (state / "status").touch()
        self.state = state
        settings = [f"Dir::State::Lists={state}/lists",
                    f"Dir::State::status={state}/status",
                    f"Dir::Cache={state}/cache",
                    f"APT::Architecture={architecture}",
                    f"APT::Architectures={architecture}",
                    "Acquire::Retries=3"]
        if suite not in ("", HOST_SUITE):
            (state / "sources.list").write_text(
                f"deb [signed-by={KEYRING}] {mirror()} {suite} main\n")
            settings += [f"Dir::Etc::SourceList={state}/sources.list",
                         "Dir::Etc::SourceParts=/dev/null"]
        # A container's hook empties the cache that the system's apt is using.
        (state / "apt.conf").write_text(
            "#clear APT::Update::Post-Invoke;\n"
            "#clear APT::Update::Post-Invoke-Success;\n")
        self.options = [f"-c={state}/apt.conf",
                        *(f"-o{setting}" for setting in settings)]
        run("apt-get", *self.options, "update")

    def dependency(self, package: str, prefix: str) -> str:
        """The package's dependency whose name starts with the prefix."""
        depends = run("apt-cache", *self.options, "depends", package)
        found = re.search(rf"Depends: <?({prefix}[^\s>:]*)", depends)
        if not found:
            raise Failure(f"{package} does not depend on any {prefix}*")
        return found[1]

    def unpack(self, root: Path, *packages: str) -> None:
        run("apt-get", *self.options, "download", *packages, cwd=self.state)
        for deb in self.state.glob("*.deb"):
            run("dpkg", "-x", deb, root)
            deb.unlink()


@contextmanager
def archive(architecture: str = "", suite: str = "") -> Iterator[Archive]:
    """By default, this machine's own architecture and sources."""
    architecture = architecture or run("dpkg", "--print-architecture").strip()
    with tempfile.TemporaryDirectory() as state:
        yield Archive(Path(state), architecture, suite)
