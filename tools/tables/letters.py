# SPDX-License-Identifier: GPL-2.0
"""The shapes in which lcdctl draws the characters of a display's ROM."""

import unicodedata

import bdf
import drawings
import roms
from header import array, header

ASCII = range(0x21, 0x7f)
# With the peseta, this covers the LB324's countries.
LATIN_1 = range(0xa1, 0x100)
PESETA = 0x20a7
THAI = range(0xe01, 0xe5c)


def small() -> dict[int, list[int]]:
    """The glyph slots' own drawings where there are any, so that all match."""
    own, fixed = drawings.load(), bdf.load("5x8")
    letters = {}
    for code in {*ASCII, *LATIN_1, PESETA}.union(*map(roms.load, roms.ROMS)):
        rows = (own.get(chr(code))
                or own.get(unicodedata.normalize("NFKC", chr(code)))
                or fixed.get(code))
        if rows:
            letters[code] = rows
    return letters


def tall() -> dict[int, list[int]]:
    font = bdf.load("6x13")
    return {code: font[code] for code in (*ASCII, *THAI) if code in font}


def table(name: str, letters: dict[int, list[int]]) -> str:
    return array(f"struct letter {name}_letters", (
        f"{code:#06x}, {{ {', '.join(map(str, rows))} }}"
        for code, rows in sorted(letters.items())))


def generate() -> str:
    return header("Letters of 5x8 and 6x13 dots, sorted by character."
                  f" {bdf.CREDIT} But most of the 5x8 letters are those of"
                  " tools/tables/drawings.txt.",
                  table("small", small()), table("tall", tall()))
