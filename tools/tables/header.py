# SPDX-License-Identifier: GPL-2.0
"""The form that every generated C header has."""

import textwrap
from collections.abc import Iterable

# The kernel's 100 columns, less one tab.
ROOM = 92


def header(about: str, *parts: str) -> str:
    notice = "Written by tools/tables/generate.py: change that, not this."
    comment = [*textwrap.wrap(about, 76), "", notice]
    return "\n".join([
        "/* SPDX-License-Identifier: GPL-2.0 */", "/*",
        *(f" * {line}".rstrip() for line in comment), " */", "", *parts])


def array(declaration: str, entries: Iterable[str], per_line: int = 1) -> str:
    items = [f"{{ {entry} }}," for entry in entries]
    lines = []
    for i in range(0, len(items), per_line):
        group = items[i:i + per_line]
        fits = len(" ".join(group)) <= ROOM
        lines += ["\t" + (" " if fits else "\n\t").join(group) + "\n"]
    return f"static const {declaration}[] = {{\n{''.join(lines)}}};\n"
