# SPDX-License-Identifier: GPL-2.0
"""The big and huge fonts, from their drawings in big-font.txt."""

from collections.abc import Iterator
from pathlib import Path

from header import array, header

GLYPH_ROWS = 8
BIG_ROWS = 2
HUGE_ROWS = 4
COLUMNS = 3
MARK_COLUMNS = 1
# CHARLCD_SHAPE_BLOCK in big.c.
FULL_BLOCK = "\\177"


def read_sheet(tag: str, height: int) -> Iterator[tuple[str, tuple[str, ...]]]:
    """Each name on the lines that start with the tag, and its rows."""
    sheet = Path(__file__).with_name("big-font.txt")
    lines = [line.split() for line in
             sheet.read_text(encoding="utf-8").splitlines() if line]
    for number, line in enumerate(lines, start=1):
        if line[0] == tag:
            pictures = zip(*lines[number:number + height], strict=True)
            yield from zip(line[1:], pictures, strict=True)


def piece(name: str, rows: tuple[str, ...]) -> str:
    dots = (int(row.replace(".", "0").replace("@", "1"), 2) for row in rows)
    listed = ", ".join(f"{row:#04x}" for row in dots)
    return f"{ord(name[1]):#06x}, {{ {listed} }}"


def shape(name: str, rows: tuple[str, ...], codes: dict[int, str]) -> str:
    if len(set(map(len, rows))) != 1:
        raise ValueError(f"the rows of {name} differ in width")
    level = int(name[1:] or 0)
    columns = MARK_COLUMNS if name[0] in ":.," else COLUMNS
    if len(rows[0]) > columns + bool(level):
        raise ValueError(f"{name} is too wide")
    listed = ", ".join(f'"{row.translate(codes)}"' for row in rows)
    return f"{ord(name[0]):#04x}, {level}, {{ {listed} }}"


def generate() -> str:
    pieces = list(read_sheet("*", GLYPH_ROWS))
    shapes = list(read_sheet(">", BIG_ROWS + HUGE_ROWS))
    codes = {ord(name[0]): f"\\{number:03o}"
             for number, (name, _) in enumerate(pieces, start=1)}
    codes |= {ord("█"): FULL_BLOCK, ord("·"): " "}
    return header(
        "The big and huge fonts, as drawn in tools/tables/big-font.txt.",
        array("struct charlcd_piece charlcd_pieces",
              (piece(name, rows) for name, rows in pieces)),
        array("struct charlcd_shape charlcd_big_shapes",
              (shape(name, rows[:BIG_ROWS], codes) for name, rows in shapes)),
        array("struct charlcd_shape charlcd_huge_shapes",
              (shape(name, rows[BIG_ROWS:], codes) for name, rows in shapes)))
