# SPDX-License-Identifier: GPL-2.0
"""What the text code knows about each character, whatever the display."""

import itertools
import sys
import unicodedata
from collections.abc import Iterator

import drawings
import stand_ins
from header import array, header

BMP = range(0x10000)


def kind(code: int) -> str | None:
    category = unicodedata.category(chr(code))
    name = unicodedata.name(chr(code), "")
    if "VARIATION SELECTOR" in name or name.startswith("EMOJI MODIFIER"):
        return "CHARLCD_INVISIBLE"
    if category in ("Cc", "Cf"):
        return "CHARLCD_INVISIBLE"
    if category in ("Mn", "Me"):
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


def stand_in_entries() -> Iterator[str]:
    stand_ins.check_chains()
    for character in stand_ins.CHARACTERS:
        alike = stand_ins.look_alikes(character)
        simpler = stand_ins.simpler(character)
        if alike or simpler:
            codes = ", ".join(f"{ord(other):#06x}" for other in alike) or "0"
            yield (f"{ord(character):#06x}, {{ {codes} }},"
                   f" {ord(simpler or chr(0)):#06x}")


def drawing_entries() -> Iterator[str]:
    for character, rows in sorted(drawings.load().items()):
        dots = ", ".join(f"{row:#04x}" for row in rows)
        yield f"{ord(character):#06x}, {{ {dots} }}"


def generate() -> str:
    return header(
        f"Facts from Unicode {unicodedata.unidata_version}, stand-ins, and"
        " drawings for glyph slots.",
        array("struct charlcd_span charlcd_spans", spans(), 2),
        array("struct charlcd_composition charlcd_compositions",
              sorted(compositions()), 3),
        array("struct charlcd_stand_ins charlcd_stand_ins",
              stand_in_entries(), 2),
        array("struct charlcd_drawing charlcd_drawings", drawing_entries()))
