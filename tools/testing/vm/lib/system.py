# SPDX-License-Identifier: GPL-2.0
"""What system tests share: the manual's examples, the shell kit, and LCDd."""

import re
from pathlib import Path

from lib import debian, kernel as kernels
from lib.cache import PROJECT, Failure, cached

SYSTEM_TESTS = PROJECT / "tools/testing/system"


def example(page: str, language: str, index: int = 0) -> str:
    """One of a page's examples, so that tests run what the manual says."""
    text = (PROJECT / "Documentation" / page).read_text()
    found: list[str] = re.findall(rf"^```{language}\n(.*?)^```", text,
                                  re.M | re.S)
    if index >= len(found):
        raise Failure(f"{page} lacks a {language} example")
    return found[index]


def shell_test(name: str) -> list[Path]:
    """A script of tools/testing/system, and the files that it needs."""
    return [SYSTEM_TESTS / name,
            PROJECT / "tools/testing/selftests/lib/cases.sh",
            kernels.source()
            / "tools/testing/selftests/kselftest/ktap_helpers.sh"]


def lcdproc_package(architecture: str) -> Path:
    def fetch(root: Path) -> None:
        with debian.archive(architecture, debian.GUEST_SUITE) as archive:
            archive.unpack(root, "lcdproc", "libncurses6", "libtinfo6")

    return cached(f"lcdproc-{architecture}", "fetching LCDd", fetch)
