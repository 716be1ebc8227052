# SPDX-License-Identifier: GPL-2.0
"""What a reader makes of a cell. It shares no stand-in with the driver."""

import unicodedata
from collections import Counter
from collections.abc import Iterable
from functools import cache

RIGHT, STAND_IN, WRONG, UNKNOWN = "right", "stand-in", "wrong", "?"
VERDICTS = (RIGHT, STAND_IN, WRONG, UNKNOWN)


def pairs(text: str) -> dict[str, str]:
    return {pair[0]: pair[1] for pair in text.split()}


# These are printed alike.
SAME_SHAPE = pairs("""
АA ВB ЕE ЅS ІI ЈJ КK МM НH ОO РP СC ТT ХX ҮY ЁË ЇÏ ӘƏ аa еe ѕs іi јj оo рp сc
уy хx һh ёë їï әə ӧö ћħ ΑA ΒB ΕE ΖZ ΗH ΙI ΚK ΜM ΝN ΟO ΡP ΤT ΥY ΧX ΓГ ΠП ΦФ ΪÏ
οo όó κк ĸк ÐĐ ȘŞ șş ȚŢ țţ ・· ー- ’' ‘' “" ”" –- —- ‐- ־- ׳' ״"
""")
# These are near enough to be read at once.
NEAR_SHAPE = pairs("з3 ьb αa ηn ιi κk νv ρp υu χx ωw")
# The same letter, though Unicode does not take it apart.
SAME_LETTER = pairs("łl øo đd ðd ħh ıi ŀl ςσ ёе ѐе ѝи ךכ םמ ןנ ףפ ץצ")
KATAKANA_FROM_HIRAGANA = ord("ア") - ord("あ")


def shape(character: str) -> str:
    plain = unicodedata.normalize("NFKC", character)
    return SAME_SHAPE.get(plain, plain)


@cache
def letter(character: str) -> str:
    """Without its case and accents. In Cyrillic and kana a mark counts."""
    name = unicodedata.name(character, "")
    if name.startswith("HIRAGANA LETTER"):
        return chr(ord(character) + KATAKANA_FROM_HIRAGANA)
    if name.startswith(("LATIN", "GREEK")):
        character = unicodedata.normalize("NFD", character)[0]
    small = character.lower()[0]
    return SAME_LETTER.get(small, small)


@cache
def is_readable(character: str, shown: str) -> bool:
    plain = letter(character)
    forms = (plain, plain.upper(), character.upper(),
             NEAR_SHAPE.get(plain, plain))
    return letter(shown) == plain or shape(shown) in map(shape, forms)


@cache
def verdict(character: str, shown: frozenset[str]) -> str:
    """`shown` has each character that the cell's dots are a picture of."""
    if shape(character) in map(shape, shown):
        return RIGHT
    if "?" in shown:
        return UNKNOWN
    if not character.isalpha() or any(is_readable(character, other)
                                      for other in shown):
        return STAND_IN
    return WRONG


@cache
def needs_a_slot(character: str, font: frozenset[str]) -> bool:
    return character.isalpha() and verdict(character, font - {"?"}) == WRONG


def fewest_wrong(screen: Iterable[str], font: frozenset[str],
                 slots: int) -> int:
    """Exact, if any letter can be drawn.

    A slot makes every form of one letter readable, and no other letter. So
    the best choice is the commonest of the letters that the font cannot show.
    """
    letters = Counter(letter(character) for character in screen
                      if needs_a_slot(character, font))
    return sum(count for _, count in letters.most_common()[slots:])
