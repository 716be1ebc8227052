# SPDX-License-Identifier: GPL-2.0
"""The pictures that lcdctl's tests show, in files that Pillow encodes."""

import random
from pathlib import Path

from PIL import Image, ImageOps


def draw_noise(folder: Path, width: int, height: int) -> Image.Image:
    """Save it as PBM, and as the simulators print their pixels."""
    chance = random.Random(width)
    rows = ["".join(chance.choices("#.", k=width)) for _ in range(height)]
    (folder / f"picture-{width}.txt").write_text("\n".join(rows) + "\n")
    image = Image.frombytes("L", (width, height), bytes(
        255 * (dot == ".") for dot in "".join(rows)))
    image.convert("1").save(folder / f"picture-{width}.pbm")
    return image


def draw(folder: Path) -> None:
    draw_noise(folder, 120, 36)
    noise = draw_noise(folder, 36, 24)
    black = Image.new("L", noise.size)
    images = {f"same-{mode}": noise.convert(mode)
              for mode in ("1", "L", "P", "RGB", "RGBA")}
    images |= {
        "same-16": noise.convert("I").point(lambda shade: shade * 257),
        "same-clear": Image.merge("LA", (black, ImageOps.invert(noise))),
        "same-larger": noise.resize((180, 120), Image.NEAREST),
        "grey": Image.new("L", (50, 50), 191),
        "huge": Image.new("1", (8000, 8000))}
    for name, image in images.items():
        image.save(folder / f"picture-{name}.png")
