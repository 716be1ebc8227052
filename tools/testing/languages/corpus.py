# SPDX-License-Identifier: GPL-2.0
"""Text in many languages, from Debian's locales and iso-codes packages."""

import gettext
import json
import os
import re
import unicodedata
from itertools import zip_longest
from pathlib import Path
from typing import NamedTuple

# TEXT_ROOT is where those packages are unpacked, unless they are installed.
SHARE = Path(os.environ.get("TEXT_ROOT", "/"), "usr/share")
LOCALES = SHARE / "i18n/locales"
ISO_CODES = SHARE / "iso-codes/json"
# Countries, languages and currencies.
STANDARDS = ("3166-1", "639-2", "4217")
CELLS = 4000


class Language(NamedTuple):
    name: str
    locale: str
    script: str


BY_SCRIPT = {
    "Latin": """Azerbaijani:az_AZ Croatian:hr_HR Czech:cs_CZ Danish:da_DK
        Finnish:fi_FI French:fr_FR German:de_DE Hungarian:hu_HU Icelandic:is_IS
        Italian:it_IT Latvian:lv_LV Lithuanian:lt_LT Polish:pl_PL
        Portuguese:pt_PT Romanian:ro_RO Slovak:sk_SK Spanish:es_ES
        Swedish:sv_SE Turkish:tr_TR Vietnamese:vi_VN""",
    "Greek": "Greek:el_GR",
    "Cyrillic": """Belarusian:be_BY Bulgarian:bg_BG Kazakh:kk_KZ
        Macedonian:mk_MK Mongolian:mn_MN Russian:ru_RU Serbian:sr_RS
        Tajik:tg_TJ Ukrainian:uk_UA""",
    "other": """Hebrew:he_IL Japanese:ja_JP Thai:th_TH Arabic:ar_EG
        Chinese:zh_CN Hindi:hi_IN Korean:ko_KR""",
}
LANGUAGES = [Language(name, locale, script)
             for script, entries in BY_SCRIPT.items()
             for name, locale in re.findall(r"(\w+):(\w+)", entries)]


def days_and_months(locale: str) -> list[str]:
    source = (LOCALES / locale).read_text(encoding="utf-8")
    source = re.sub(r"<U([0-9A-F]+)>", lambda code: chr(int(code[1], 16)),
                    source.replace("/\n", ""))
    return [name for line in re.findall(r"^(?:day|mon)\s.*", source, re.M)
            for name in re.findall(r'"(.*?)"', line)]


def translated_names(locale: str, standard: str) -> list[str]:
    catalog = gettext.translation(f"iso_{standard}", SHARE / "locale",
                                  [locale], fallback=True)
    entries = json.loads((ISO_CODES / f"iso_{standard}.json").read_bytes())
    return [catalog.gettext(entry["name"]) for entry in entries[standard]
            if catalog.gettext(entry["name"]) != entry["name"]]


def cells(language: Language) -> list[str]:
    """The text, as each cell's character followed by its marks."""
    lists = [days_and_months(language.locale),
             *(translated_names(language.locale, standard)
               for standard in STANDARDS)]
    text = " ".join(name for names in zip_longest(*lists)
                    for name in names if name)
    found: list[str] = []
    for character in unicodedata.normalize("NFC", text):
        category = unicodedata.category(character)
        if category in ("Mn", "Me"):
            found[-1] += character
        elif category not in ("Cc", "Cf"):
            found.append(character)
    return found[:CELLS]
