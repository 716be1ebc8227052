# SPDX-License-Identifier: GPL-2.0
"""Drawing a simulated display's glass, from the files that it publishes."""

import re
import sys
from functools import cache
from pathlib import Path
from unicodedata import category

from lib.cache import PROJECT

sys.path.append(str(PROJECT / "tools/tables"))
import bdf  # noqa: E402
import drawings  # noqa: E402
import roms  # noqa: E402

Color = tuple[int, int, int]
Dots = list[list[bool]]

INK = (16, 32, 24)
UNLIT = (120, 128, 112)
LIT = (168, 208, 72)
# The LCDOT-24's colours; table 5.4 of its datasheet.
COLORS = {"00": UNLIT, "03": (64, 160, 64), "33": (96, 232, 96),
          "0c": (176, 64, 56), "cc": (255, 88, 72), "0f": (192, 128, 48),
          "ff": (255, 168, 56), "3f": (208, 208, 64), "cf": (255, 128, 56)}
# Each dot of a braille character, by its row and column.
BRAILLE = ((1, 8), (2, 16), (4, 32), (64, 128))


@cache
def font() -> dict[int, list[int]]:
    """The drivers' own 5x8 letters, so that they match those in the slots."""
    return {**bdf.load("6x9"), **{
        ord(character): [row << 1 for row in rows] + [0]
        for character, rows in drawings.load().items()}}


@cache
def thai_font() -> dict[int, list[int]]:
    return {**bdf.load("6x13")}


@cache
def rom_a00() -> dict[int, str]:
    """The first character that each code stands for."""
    return {code: chr(character) for character, code in
            sorted(roms.load("a00").items(), reverse=True)}


class Glass:
    def __init__(self, dump: str) -> None:
        self.files = {name: text.splitlines() for name, text in
                      re.findall(r"^=(\w+)\n(.*?)(?=^=\w+$|\Z)", dump,
                                 re.M | re.S)}
        self.state = dict(line.split(" ", 1) for line in self.files["state"])
        self.glyphs = {int(line[:2], 16): list(bytes.fromhex(line[3:]))
                       for line in self.files.get("glyphs", [])}
        self.cells = [[bytes.fromhex(codes.replace("-", "")) or plain.encode()
                       for codes, plain in re.findall(r"{(.*?)}|(.)", row)]
                      for row in self.files.get("glass", [])]

    def character(self, codes: bytes) -> str:
        model = self.state.get("model", "")
        if not model.startswith("lb"):
            return rom_a00().get(codes[0], "?")
        thai = (model, self.state["font"]) == ("lb324", "2")
        return codes.decode("tis-620" if thai else "ascii", "replace")

    def paper(self) -> Color:
        if "color" in self.state:
            return COLORS[self.state["color"].lower()]
        return UNLIT if self.state["backlight"] == "0" else LIT

    def cell_rows(self, codes: bytes) -> list[int]:
        """Nine rows of six dots. The ROM's own shapes are not known."""
        if codes[0] in self.glyphs:
            return [row << 1 for row in self.glyphs[codes[0]]] + [0]
        character = self.character(codes)[0]
        return font().get(ord(character), font()[ord("?")])

    def has_picture(self) -> bool:
        return not self.cells or "#" in "".join(self.files.get("pixels", []))

    def dots(self) -> Dots:
        if self.has_picture():
            return [[dot == "#" for dot in row]
                    for row in self.files["pixels"]]
        return [[bool(self.cell_rows(cell)[y] & 32 >> x)
                 for cell in row for x in range(6)]
                for row in self.cells for y in range(9)]

    def lines(self) -> list[str]:
        """Plain text if that tells all, and otherwise dot for dot."""
        if not self.cells:
            dots = self.dots()
            return ["".join(" ▀▄█"[upper + 2 * lower]
                            for upper, lower in zip(dots[y], dots[y + 1]))
                    for y in range(0, len(dots), 2)]
        if not self.has_picture() and not any(
                cell[0] in self.glyphs for row in self.cells for cell in row):
            return ["".join(map(self.character, row)) for row in self.cells]
        dots = self.dots()
        return ["".join(chr(0x2800 + sum(
            BRAILLE[down][across] for down, row in enumerate(dots[y:y + 4])
            for across in (0, 1) if row[x + across]))
            for x in range(0, len(dots[0]), 2))
            for y in range(0, len(dots), 4)]

    def draw(self, colored: bool) -> str:
        lines = self.lines()
        width = sum(category(character) != "Mn" for character in lines[0])
        on, off = ("\033[38;2;%d;%d;%d;48;2;%d;%d;%dm" % (*INK, *self.paper()),
                   "\033[m") if colored else ("", "")
        light = (f"colour {self.state['color']}" if "color" in self.state
                 else f"backlight {self.state['backlight']}")
        return "\n".join([f"┌{'─' * width}┐ {self.files['name'][0]}, {light}",
                          *(f"│{on}{line}{off}│" for line in lines),
                          f"└{'─' * width}┘", ""])


def save_picture(glasses: list[Glass], path: Path) -> None:
    """The displays side by side, two to a row, as a PNG."""
    from PIL import Image, ImageDraw

    scale, margin, across, down = 3, 4, 134, 54
    image = Image.new("RGB", (2 * across * scale,
                              (len(glasses) + 1) // 2 * down * scale), "white")
    pen = ImageDraw.Draw(image)
    for index, glass in enumerate(glasses):
        dots = glass.dots()
        left, top = index % 2 * across * scale, index // 2 * down * scale + 18
        pen.text((left + 2, top - 14), glass.files["name"][0], "black")
        pen.rounded_rectangle(
            (left, top, left + (len(dots[0]) + 2 * margin) * scale,
             top + (len(dots) + 2 * margin) * scale), 6, glass.paper(), INK, 2)
        for y, row in enumerate(dots, margin):
            for x, dark in enumerate(row, margin):
                if dark:
                    corner = (left + x * scale, top + y * scale)
                    pen.rectangle((*corner, corner[0] + scale - 1,
                                   corner[1] + scale - 1), INK)
    image.save(path, optimize=True)
