# SPDX-License-Identifier: GPL-2.0
"""The class's text code, built for the host, on each kind of display."""

import subprocess
import sys
from collections import defaultdict
from functools import cache
from pathlib import Path

HERE = Path(__file__).resolve().parent
sys.path.append(str(HERE.parents[1] / "tables"))
import drawings  # noqa: E402

# The names that show.c knows, and their headings.
KINDS = {"a00": "ROM A00", "a02": "ROM A02", "cyrillic": "ROM cyrillic",
         "ascii": "ROM ascii", "european": "LB324, LB325",
         "thai": "LB324 thai", "5x8": "LCDOT-24"}
SLOTS = 8

# Each character that a cell's dots are a picture of.
Look = frozenset[str]


def build(folder: Path) -> Path:
    subprocess.run(["make", "-s", "-C", HERE, f"OUTPUT={folder}"], check=True)
    return folder / "show"


@cache
def drawn() -> dict[str, set[str]]:
    characters = defaultdict(set)
    for character, rows in drawings.load().items():
        characters[bytes(rows).hex()].add(character)
    return characters


class Display:
    def __init__(self, program: Path, kind: str) -> None:
        self.command = [str(program), kind]
        size, *ranges = self.run("describe", "")
        self.rows, self.columns, self.slots = map(int, size.split())
        codes = defaultdict(set)
        for line in ranges:
            first, count, code = map(int, line.split())
            for i in range(count):
                codes[f"{code + i:x}"].add(chr(first + i))
        self.font = frozenset().union(*codes.values())
        self.looks = {cell: frozenset(characters)
                      for cell, characters in (codes | drawn()).items()}

    def run(self, mode: str, text: str) -> list[str]:
        return subprocess.run([*self.command, mode], input=text, check=True,
                              stdout=subprocess.PIPE,
                              encoding="utf-8").stdout.splitlines()

    def show(self, writes: list[str],
             overflow: str = "wrap") -> list[list[Look]]:
        """The glass after each write. A marquee steps after an empty one."""
        frames = self.run(overflow, "".join(f"{text}\0" for text in writes))
        return [[self.looks[cell] for cell in frame.split()]
                for frame in frames]
