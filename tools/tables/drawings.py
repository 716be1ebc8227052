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
    "\N{COMBINING HOOK ABOVE}": [0b01100, 0b00100],
    "\u3099": [0b00101, 0b00000],  # katakana's voiced mark
    "\u309a": [0b00011, 0b00011],  # and its semi-voiced one
}
BELOW = {
    "\N{COMBINING COMMA BELOW}": [0b00100, 0b01000],
    "\N{COMBINING CEDILLA}": [0b00100, 0b01100],
    "\N{COMBINING OGONEK}": [0b00010, 0b00011],
    stand_ins.DOT_BELOW: [0b00000, 0b00100],
}
# What an accent sits on, where that is not the letter itself.
BODIES = {"i": "ı", "і": "ı", "j": "ȷ", "Z": "z", "У": "у", "Ы": "ы"}
ACCENTED = [*range(0xc0, 0x180), *range(0x218, 0x21c), *range(0x386, 0x460),
            *range(0x1cd, 0x1d5), *range(0x4d0, 0x4fa), *range(0x1e80, 0x1e86),
            *map(ord, "ḌḍḤḥṂṃṆṇṚṛṢṣṬṭẒẓ"), *range(0x1ea0, 0x1efa),
            *range(0x30a1, 0x30fb)]
SAME_AS = {"🔉": "🔊", "🔈": "🔊", "⏪": "«", "⏩": "»"}
BRAILLE = 0x2800
# The bits of a braille character's dots, from the top: left, right.
BRAILLE_DOTS = ((0, 3), (1, 4), (2, 5), (6, 7))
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
    """There is room for one mark above, and for one below."""
    parts = unicodedata.normalize("NFD", character)
    above = [ABOVE[mark] for mark in parts if mark in ABOVE]
    below = [BELOW[mark] for mark in parts if mark in BELOW]
    letter = unicodedata.normalize("NFC", "".join(
        part for part in parts if part not in ABOVE | BELOW))
    if letter not in drawings or len(above) > 1 or not above + below:
        return None
    if not above:
        return squeezed(drawings[letter], BODY_HEIGHT + 1) + below[0]
    body = squeezed(drawings[BODIES.get(letter, letter)], BODY_HEIGHT)
    return above[0] + body + [below[0][-1] if below else 0]


def braille() -> dict[str, Rows]:
    return {chr(BRAILLE + dots): [
        row for left, right in BRAILLE_DOTS
        for row in (0b11000 * (dots >> left & 1)
                    | 0b00011 * (dots >> right & 1), 0)]
            for dots in range(1, 0x100)}


def subscripts(drawings: dict[str, Rows]) -> dict[str, Rows]:
    """They stay out of the eighth row, which is a Daystar's cursor."""
    return {low: [0] * 2 + drawings[high][:-2]
            for low, high in zip("₀₁₂₃₄₅₆₇₈₉₊₋", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻")}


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
    drawings = read_sheet() | blocks() | braille()
    drawings |= subscripts(drawings)
    drawings |= {alias: drawings[same] for alias, same in SAME_AS.items()}
    share(drawings)
    for character in map(chr, ACCENTED):
        if character not in drawings:
            if rows := accented(character, drawings):
                drawings[character] = rows
    share(drawings)
    return drawings
