# SPDX-License-Identifier: GPL-2.0
"""Checking the overlays against Raspberry Pi device trees, with no guest."""

import re
from pathlib import Path
from typing import Iterator, Optional

import kernel as kernels
import overlay
from cache import PROJECT, WORK, run
from ktap import Result
from overlay import Node
from overlay_cases import DEFAULTS, PARAMETERS, SECOND, Changes, Value

PI3 = "bcm2837-rpi-3-b"
# Linux 6.12's tree for the Pi 5 has none of the header's pins.
BOARDS = (PI3, "bcm2837-rpi-zero-2-w", "bcm2711-rpi-4-b")
# Raspberry Pi's own trees have these aliases; mainline's have only the labels.
ALIASES = {"i2c0": "i2c0", "i2c1": "i2c1", "spi0": "spi", "spi1": "spi1"}

View = dict[str, bytes]


def board(name: str = PI3) -> Node:
    packages = kernels.stock().tree.parents[1] / "lib"
    tree = overlay.read(next(packages.glob(f"linux-*/broadcom/{name}.dtb")))
    symbols = tree.find("/__symbols__").properties
    tree.find("/aliases").properties.update(
        (alias, symbols[label]) for alias, label in ALIASES.items())
    return tree


def encode(value: Value, nodes: dict[str, Node]) -> Optional[bytes]:
    if value is None:
        return None
    if value is True:
        return b""
    if isinstance(value, str):
        return value.encode() + b"\0"
    return b"".join(
        overlay.cell(item) if isinstance(item, int)
        else nodes[item].properties["phandle"]
        for item in (value if isinstance(value, list) else [value]))


def view(nodes: dict[str, Node]) -> View:
    """The nodes' properties; of the board's own, those that we may set."""
    found = {}
    for label, node in nodes.items():
        found[f"{label}.path"] = node.path().encode() + b"\0"
        ours = not re.fullmatch(r"/soc/[^/]*", node.path())
        found |= {f"{label}.{name}": value
                  for name, value in node.properties.items()
                  if name in ("status", "uart-has-rtscts")
                  or ours and name != "phandle"}
    return found


def differences(dtbo: Path, parameters: str, changes: Changes,
                others: Optional[View] = None) -> str:
    """What is not as the changes say or, where they are silent, as others."""
    tree = board()
    nodes = overlay.load(tree, dtbo, parameters)
    got = view(nodes)
    nodes["gpio"] = tree.find("/soc/gpio@7e200000")
    wanted: dict[str, Optional[bytes]] = {**(others or got)}
    wanted |= {key: encode(value, nodes) for key, value in changes.items()}
    return "".join(f"{parameters}: {key} is {got.get(key)!r}, "
                   f"not {wanted.get(key)!r}\n"
                   for key in sorted({*got, *wanted})
                   if got.get(key) != wanted.get(key))


def documented(name: str) -> set[str]:
    entry = re.search(rf"^Name:   {name}\n(.+\n)+",
                      (PROJECT / "dts/README").read_text(), re.M)
    table = entry[0].partition("Params:")[2] if entry else ""
    return set(re.findall(r"^(?: | {8})(\w+)", table, re.M))


def second_load(dtbo: Path, parameters: str) -> str:
    tree = board()
    first = overlay.load(tree, dtbo)
    before = view(first)
    second = overlay.load(tree, dtbo, parameters)
    if first["lcd"] is second["lcd"] or view(first) != before:
        return "it changed the first display"
    return ""


def problems(dtbo: Path, name: str) -> Iterator[tuple[str, str]]:
    """Each check's name, and what it found wrong."""
    for model in BOARDS:
        base, merged = WORK / f"{model}.dtb", WORK / "overlaid.dtb"
        overlay.write(board(model), base)
        run("fdtoverlay", "-i", base, "-o", merged, dtbo)
        found = any(overlay.string(node.properties.get("compatible", b"\0"))
                    == DEFAULTS[name]["lcd.compatible"]
                    for node in overlay.read(merged).walk())
        yield f"applies to {model}", "" if found else "there is no display"

    yield "defaults", differences(dtbo, "", DEFAULTS[name])
    plain = view(overlay.load(board(), dtbo))
    yield "parameters", "".join(
        differences(dtbo, parameters, changes, plain)
        for parameters, changes in PARAMETERS[name].items())

    offered = set(overlay.read(dtbo).find("/__overrides__").properties)
    tried = {setting.partition("=")[0] for parameters in PARAMETERS[name]
             for setting in parameters.split(",")}
    yield "every parameter is tried", " ".join(offered ^ tried)
    yield "the README agrees", " ".join(offered ^ documented(dtbo.stem))
    yield "loads twice", second_load(dtbo, SECOND[name])


def job() -> list[Result]:
    files = overlay.shipped()
    names = {name.removeprefix("charlcd-") for name in files}
    return [Result(f"{name}: {title}", not problem, problem)
            for name in sorted(names | set(DEFAULTS))
            for title, problem in problems(files[f"charlcd-{name}"], name)]
