# SPDX-License-Identifier: GPL-2.0
"""What to show for a character that a font lacks."""

import unicodedata


def look_alikes(character: str) -> str:
    return {"‘": "'", "’": "'", "“": '"', "”": '"', "–": "-", "—": "-",
            "\xa0": " "}.get(character, "")


def simpler(character: str) -> str:
    base = unicodedata.normalize("NFD", character)[0]
    return base if base != character and base.isascii() else ""
