# SPDX-License-Identifier: GPL-2.0
"""The HD44780's character ROMs, as ranges of Unicode."""

from pathlib import Path

from header import array, header

ROMS = ("a00", "a02", "cyrillic", "ascii")


def load(rom: str) -> dict[int, int]:
    """Each character's code."""
    codes = {}
    listing = Path(__file__).with_name(f"rom-{rom}.txt")
    for line in listing.read_text(encoding="ascii").splitlines():
        fields = line.partition("#")[0].split()
        for character in fields[1:]:
            codes[int(character.removeprefix("U+"), 16)] = int(fields[0], 16)
    return codes


def ranges(codes: dict[int, int]) -> list[str]:
    runs: list[list[int]] = []
    for character, code in sorted(codes.items()):
        if runs and codes.get(character - 1) == code - 1:
            runs[-1].append(character)
        else:
            runs.append([character])
    return [f"{run[0]:#06x}, {len(run):2}, {codes[run[0]]:#04x}"
            for run in runs]


def charset(rom: str) -> str:
    name = f"charlcd_rom_{rom}"
    table = array(f"struct charlcd_range {name}_ranges", ranges(load(rom)), 4)
    return f"""{table}
const struct charlcd_charset {name} = {{
\t.ranges = {name}_ranges,
\t.range_count = ARRAY_SIZE({name}_ranges),
\t.last_raw_code = 0xff,
}};
"""


def generate() -> str:
    return header("The character ROMs of the HD44780 and its kind. Each"
                  " tools/tables/rom-*.txt names its source.",
                  *map(charset, ROMS))
