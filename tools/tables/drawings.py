# SPDX-License-Identifier: GPL-2.0
"""5x8 drawings for glyph slots: rows from the top, bit 4 leftmost."""

import unicodedata
from pathlib import Path

import stand_ins

Rows = list[int]

HEIGHT = 8
FULL = 0b11111
# An accent takes two of the seven rows that every display shows.
BODY_HEIGHT = 5

ABOVE = {
    "\N{COMBINING GRAVE ACCENT}": [0b01000, 0b00100],
    "\N{COMBINING ACUTE ACCENT}": [0b00010, 0b00100],
    "\N{COMBINING CIRCUMFLEX ACCENT}": [0b00100, 0b01010],
    "\N{COMBINING TILDE}": [0b01101, 0b10010],
    "\N{COMBINING MACRON}": [0b01110, 0b00000],
    "\N{COMBINING BREVE}": [0b01010, 0b00100],
    "\N{COMBINING DOT ABOVE}": [0b00100, 0b00000],
    "\N{COMBINING DIAERESIS}": [0b01010, 0b00000],
    "\N{COMBINING DOUBLE ACUTE ACCENT}": [0b01001, 0b10010],
    "\N{COMBINING CARON}": [0b01010, 0b00100],
    "\u3099": [0b00101, 0b00000],  # katakana's voiced mark
    "\u309a": [0b00011, 0b00011],  # and its semi-voiced one
}
BELOW = {
    "\N{COMBINING COMMA BELOW}": [0b00100, 0b01000],
    "\N{COMBINING CEDILLA}": [0b00100, 0b01100],
    "\N{COMBINING OGONEK}": [0b00010, 0b00011],
}
# What an accent sits on, where that is not the letter itself.
BODIES = {"i": "ı", "і": "ı", "j": "ȷ", "Z": "z", "У": "у"}
ACCENTED = [*range(0xc0, 0x180), *range(0x218, 0x21c), *range(0x386, 0x460),
            *range(0x30a1, 0x30fb)]
QUADRANTS = dict(zip("▖▗▘▙▚▛▜▝▞▟", (
    "..@.", "...@", "@...", "@.@@", "@..@", "@@@.", "@@.@", ".@..", ".@@.",
    ".@@@")))


def read_sheet() -> dict[str, Rows]:
    sheet = Path(__file__).with_name("drawings.txt")
    lines = sheet.read_text(encoding="utf-8").splitlines()
    drawings = {}
    for number, line in enumerate(lines, start=1):
        if line.startswith(">"):
            pictures = zip(*map(str.split, lines[number:number + HEIGHT]))
            for character, picture in zip(line.split()[1:], pictures,
                                          strict=True):
                drawings[character] = [
                    int(row.replace(".", "0").replace("@", "1"), 2)
                    for row in picture]
    return drawings


def squeezed(rows: Rows, height: int) -> Rows:
    """The ink, less the rows that differ least from the one above."""
    ink = list(bytes(rows).strip(b"\0"))
    while len(ink) > height:
        del ink[min(range(len(ink) - 1, 0, -1),
                    key=lambda y: (ink[y] ^ ink[y - 1]).bit_count())]
    return [0] * (height - len(ink)) + ink


def accented(character: str, drawings: dict[str, Rows]) -> Rows | None:
    letter, *marks = list(unicodedata.normalize("NFD", character))
    if len(marks) != 1 or letter not in drawings:
        return None
    if marks[0] in BELOW:
        return squeezed(drawings[letter], BODY_HEIGHT + 1) + BELOW[marks[0]]
    body = squeezed(drawings[BODIES.get(letter, letter)], BODY_HEIGHT)
    return ABOVE[marks[0]] + body + [0]


def blocks() -> dict[str, Rows]:
    def left(dots: int) -> int:
        return FULL & ~(FULL >> dots)

    drawings = {
        "▀": [FULL] * 4 + [0] * 4, "▔": [FULL] + [0] * 7,
        "▐": [0b00011] * HEIGHT, "▕": [0b00001] * HEIGHT,
        "░": [0b10101, 0, 0b01010, 0] * 2, "▒": [0b10101, 0b01010] * 4,
        "▓": [0b01010, FULL, 0b10101, FULL] * 2,
    }
    for eighths, character in enumerate("▁▂▃▄▅▆▇█", start=1):
        drawings[character] = [0] * (HEIGHT - eighths) + [FULL] * eighths
    for character, dots in zip("▏▎▍▌▋▊▉", (1, 1, 2, 3, 3, 4, 4)):
        drawings[character] = [left(dots)] * HEIGHT
    for character, quarters in QUADRANTS.items():
        drawings[character] = [
            left(3) * (half[0] == "@") | 0b00011 * (half[1] == "@")
            for half in (quarters[:2], quarters[2:]) for _ in range(4)]
    return drawings


def share(drawings: dict[str, Rows]) -> None:
    """Give a drawing to its look-alikes, but for signs that ASCII has."""
    for character in stand_ins.CHARACTERS:
        others = stand_ins.look_alikes(character)
        if (character.isalpha() and character < "\uff00"
                or not any(map(str.isascii, others))):
            for other in others:
                if other in drawings:
                    drawings.setdefault(character, drawings[other])


def load() -> dict[str, Rows]:
    drawings = read_sheet() | blocks()
    share(drawings)
    for character in map(chr, ACCENTED):
        if character not in drawings:
            if rows := accented(character, drawings):
                drawings[character] = rows
    share(drawings)
    return drawings
