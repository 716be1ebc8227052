# SPDX-License-Identifier: GPL-2.0
"""5x8 drawings for glyph slots: rows from the top, bit 4 leftmost."""

import bdf

WANTED = [(0x21, 0x7e), (0xa1, 0x17f), (0x384, 0x3ce), (0x400, 0x45f),
          (0x5d0, 0x5ea), (0x20ac, 0x20ac), (0x2580, 0x259f)]


def load() -> dict[str, list[int]]:
    font = bdf.load("6x9")
    return {chr(code): [row >> 1 for row in font[code][:8]]
            for first, last in WANTED for code in range(first, last + 1)
            if code in font}
