# SPDX-License-Identifier: GPL-2.0
"""The form that every generated C header has."""

import textwrap
from collections.abc import Iterable


def header(about: str, *parts: str) -> str:
    notice = "Written by tools/tables/generate.py: change that, not this."
    comment = [*textwrap.wrap(about, 76), "", notice]
    return "\n".join([
        "/* SPDX-License-Identifier: GPL-2.0 */", "/*",
        *(f" * {line}".rstrip() for line in comment), " */", "", *parts])


def array(declaration: str, entries: Iterable[str], per_line: int = 1) -> str:
    items = [f"{{ {entry} }}," for entry in entries]
    lines = ("\t" + " ".join(items[i:i + per_line]) + "\n"
             for i in range(0, len(items), per_line))
    return f"static const {declaration}[] = {{\n{''.join(lines)}}};\n"
