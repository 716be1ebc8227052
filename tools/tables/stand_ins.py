# SPDX-License-Identifier: GPL-2.0
"""What to show for a character that a font lacks."""

import unicodedata

CHARACTERS = [chr(code) for first, last in (
    (0x20, 0x24f), (0x2b0, 0x2ff), (0x370, 0x4ff), (0x5be, 0x5f4),
    (0x1e00, 0x27bf), (0x3000, 0x30ff), (0xff01, 0xffee),
) for code in range(first, last + 1)]

# Any of a group can stand for any other: Latin, then Greek, then Cyrillic.
TWINS = """
AΑА BΒВ CС EΕЕ HΗН IΙІ JЈ KΚК MΜМ NΝ OΟО PΡР SЅ TΤТ XΧХ YΥ ZΖ
aа cс eе iі jј oοо pр sѕ xх yу ΓГ ΠП ΦФ ĸκк
ÈЀ ËЁ ÏΪЇ ŸΫ èѐ ëё ïї óό ÐĐ ħћ µμ Σ∑ Δ∆ ŞȘ şș ŢȚ ţț ·･・∙ ▶► ◀◄ ♥❤ ✓✔ ♪♫
""".split()

# The first of a group can stand for the rest, but not they for it.
PLAINER = [
    "'‘’‚‛′ʹʻʼ׳΄", '"“”‟″״', "-‐‑‒–—―−─━־ｰー", " \u2028\u2029", "/⁄∕", "*∗",
    "|│┃", "~∼〜", ":∶", "°˚", "^ˆ", "+┌┐└┘├┤┬┴┼", "=═", "ﾞ゛", "ﾟ゜",
]

# Pairs of a character and what is left of it in one cell of a poorer font.
SIMPLER = {pair[0]: pair[1] for pair in """
[( ]) {( }) \\/ |! ~- `' @a
¡! ¢c £L ¤* ¥Y ¦| §S ¨" ©C «< ¬- ®R ¯- °o ±+ ´' ¶P ·. ¸, »> ×x ÷/
ÆA ÐD ØO ÞT ßs æa ðd øo þt ĐD đd ĦH ħh ıi ĲJ ĳj ĸk ĿL ŀl ŁL łl ŉn ŊN ŋn ŒO œo
ŦT ŧt ƒf ȷj µu
ΑA ΒV ΓG ΔD ΕE ΖZ ΗI ΘT ΙI ΚK ΛL ΜM ΝN ΞX ΟO ΠP ΡR ΣS ΤT ΥY ΦF ΧH ΨP ΩO
αa βb γg δd εe ζz ηn θt ιi κk λl μu νv ξx οo πp ρr ςs σs τt υu φf χx ψp ωw
АA БB ВV ГG ДD ЕE ЖJ ЗZ ИI КK ЛL МM НN ОO ПP РR СS ТT УY ФF ХH ЦC ЧC ШS ЩS
Ъ' ЫY Ь' ЭE ЮU ЯA ЂD ЄE ЅS ІI ЈJ ЉL ЊN ЋC ЏD ҐГ
אA בB גG דD הH וV זZ חH טT יY ךK כK לL םM מM ןN נN סS עA ףF פP ץC צC קQ רR
שS תT
€E ₽P ₹R „" †+ ‡+ •· …. ‰% ‹< ›> №N ™T ℃C ℉F ←< ↑^ →> ↓v ↔- ↕| ↖\\ ↗/ ↘\\ ↙/
↵< √V ≈~ ≠# ≤< ≥> ■█ □o ▲^ ▶> ▼v ◀< ○o ●* ★* ♥* ♪* ✓v ✗x ✘x ⏸| ｡. ､, ｢[ ｣]
▀" ▁_ ▂_ ▃_ ▄= ▅= ▆█ ▇█ █# ▉█ ▊█ ▋█ ▌| ▍| ▎| ▏| ▐| ░. ▒: ▓█ ▔- ▕|
▖. ▗. ▘' ▙█ ▚\\ ▛█ ▜█ ▝' ▞/ ▟█
""".split()}
KNOWN = {*SIMPLER, *map(chr, range(0x20, 0x7f))}

KATAKANA_FROM_HIRAGANA = ord("ア") - ord("あ")
HALF_WIDTH = {unicodedata.normalize("NFKC", chr(code)): chr(code)
              for code in range(0xff61, 0xff9e)}


def same_but_for_width(character: str) -> str:
    """Its half-width form, or the one that Unicode holds equal to it."""
    form = unicodedata.decomposition(character).partition(" ")[0]
    plain = unicodedata.normalize("NFKC", character)
    if character in HALF_WIDTH:
        return HALF_WIDTH[character]
    if plain == " " or form in ("<wide>", "<narrow>", "<noBreak>"):
        return plain if plain in KNOWN or plain in HALF_WIDTH else ""
    return unicodedata.normalize("NFC", character)[:1]


def look_alikes(character: str) -> str:
    """Those that a reader would take for it, best first."""
    same = same_but_for_width(character)
    found = same + "".join(
        [group for group in TWINS if character in group] +
        [group[0] for group in PLAINER
         if character in group or (same and same in group)])
    return "".join(dict.fromkeys(found.replace(character, "")))


def simpler(character: str) -> str:
    """One step towards ASCII capitals; empty at the end of the road."""
    name = unicodedata.name(character, "")
    parts = unicodedata.decomposition(character).split()
    plain = unicodedata.normalize("NFKC", character)
    if character in SIMPLER:
        return SIMPLER[character]
    if name.startswith("HIRAGANA LETTER"):
        return chr(ord(character) + KATAKANA_FROM_HIRAGANA)
    if parts and not parts[0].startswith("<"):
        # A crossed-out sign without its stroke would say the opposite.
        return "" if "0338" in parts else chr(int(parts[0], 16))
    if plain != character and plain in KNOWN:
        return plain
    # Many ROMs have only the capitals of Cyrillic.
    if character.islower() and character.upper() in KNOWN:
        return character.upper()
    return next((other for other in look_alikes(character)
                 if other < character and other in KNOWN), "")


def check_chains() -> None:
    """The kernel follows simpler() until it ends, so it must."""
    for character in CHARACTERS:
        chain = character
        while step := simpler(chain[-1]):
            if step in chain:
                raise ValueError(f"stand-ins go round: {chain}{step}")
            chain += step
