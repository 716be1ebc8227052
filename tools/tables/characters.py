# SPDX-License-Identifier: GPL-2.0
"""What the text code knows about each character, whatever the display."""

import itertools
import sys
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass

import drawings
import repertoire
import stand_ins
from header import array, header

BMP = range(0x10000)
SHORTEST_RUN = 4
# The vowels and final consonants of decomposed Hangul.
JOINING_JAMO = ("HANGUL JUNGSEONG", "HANGUL JONGSEONG")


@dataclass
class Run:
    """Consecutive characters whose simpler forms are `step` apart."""
    first: int
    simpler: int
    cost: int
    count: int = 1
    step: int = 0

    def extend(self, character: int, simpler: int, cost: int) -> bool:
        step = simpler - self.simpler if self.count == 1 else self.step
        if (character != self.first + self.count or cost != self.cost
                or step not in (0, 1)
                or simpler != self.simpler + step * self.count):
            return False
        self.count += 1
        self.step = step
        return True

    def __str__(self) -> str:
        return (f"{self.first:#06x}, {self.count}, {self.simpler:#06x},"
                f" {self.step}, {self.cost}")


def kind(code: int) -> str | None:
    if not repertoire.has(code):
        return None
    category = unicodedata.category(chr(code))
    name = unicodedata.name(chr(code), "")
    if "VARIATION SELECTOR" in name or name.startswith("EMOJI MODIFIER"):
        return "CHARLCD_INVISIBLE"
    if category in ("Cc", "Cf"):
        return "CHARLCD_INVISIBLE"
    if category in ("Mn", "Me") or name.startswith(JOINING_JAMO):
        # A cell has 16 bits for a mark.
        return "CHARLCD_MARK" if code in BMP else "CHARLCD_INVISIBLE"
    return None


def spans() -> Iterator[str]:
    for name, run in itertools.groupby(range(0x7f, sys.maxunicode), kind):
        if name:
            codes = list(run)
            yield f"{codes[0]:#06x}, {codes[-1]:#06x}, {name}"


def compositions() -> Iterator[str]:
    for code in BMP:
        parts = unicodedata.decomposition(chr(code)).split()
        if len(parts) != 2 or parts[0].startswith("<"):
            continue
        base, mark = (int(part, 16) for part in parts)
        if (kind(mark) == "CHARLCD_MARK" and
                unicodedata.normalize("NFC", chr(code)) == chr(code)):
            yield f"{base << 16 | mark:#010x}, {code:#06x}"


def code_of(character: str) -> str:
    """An entry has 16 bits for a stand-in."""
    if character and ord(character) not in BMP:
        raise ValueError(f"{character} cannot be a stand-in")
    return f"{ord(character):#06x}" if character else "0"


def is_plain(character: str) -> bool:
    """Whether a simpler form is all that it has."""
    return bool(stand_ins.simpler(character)[0]) and not (
        stand_ins.look_alikes(character) or stand_ins.capital(character))


def runs() -> list[Run]:
    """Digits, styled alphabets and the like, which need no entry each."""
    found: list[Run] = []
    for character in sorted({*stand_ins.CHARACTERS, *stand_ins.DIGITS}):
        if not is_plain(character):
            continue
        simpler, cost = stand_ins.simpler(character)
        if not found or not found[-1].extend(ord(character), ord(simpler),
                                             cost):
            found.append(Run(ord(character), ord(simpler), cost))
    return [run for run in found if run.count >= SHORTEST_RUN]


def stand_in_entries(in_runs: list[Run]) -> Iterator[str]:
    stand_ins.check_chains()
    done = {chr(run.first + i) for run in in_runs for i in range(run.count)}
    for character in sorted({*stand_ins.CHARACTERS, *stand_ins.DIGITS} - done):
        alike = stand_ins.look_alikes(character)
        simpler, cost = stand_ins.simpler(character)
        if alike or simpler:
            codes = ", ".join(map(code_of, alike)) or "0"
            yield (f"{ord(character):#06x}, {{ {codes} }},"
                   f" {code_of(stand_ins.capital(character))},"
                   f" {code_of(simpler)}, {cost}")


def transliterations() -> list[str]:
    return sorted(f"{ord(letter):#06x}, '{latin}'"
                  for upper, latin in stand_ins.TRANSLITERATED.items()
                  for letter in (upper, upper.lower()))


def drawing_entries() -> Iterator[str]:
    for character, rows in sorted(drawings.load().items()):
        dots = ", ".join(f"{row:#04x}" for row in rows)
        yield f"{ord(character):#06x}, {{ {dots} }}"


def generate() -> str:
    in_runs = runs()
    return header(
        f"Facts from Unicode {repertoire.VERSION}.0, stand-ins, and"
        " drawings for glyph slots.",
        array("struct charlcd_span charlcd_spans", spans(), 2),
        array("struct charlcd_composition charlcd_compositions",
              sorted(compositions()), 3),
        array("struct charlcd_run charlcd_runs", map(str, in_runs), 2),
        array("struct charlcd_stand_ins charlcd_stand_ins",
              stand_in_entries(in_runs), 2),
        array("struct charlcd_transliteration charlcd_transliterations",
              transliterations(), 5),
        array("struct charlcd_drawing charlcd_drawings", drawing_entries()))


def generate_costs() -> str:
    return header(
        "What a reader loses by a stand-in: its other case, a wrong"
        " character, or a question mark.",
        f"#define CHARLCD_COST_SLIGHT\t{stand_ins.SLIGHT}\n"
        f"#define CHARLCD_COST_WRONG\t{stand_ins.WRONG}\n"
        f"#define CHARLCD_COST_UNKNOWN\t{stand_ins.UNKNOWN}\n")
