# SPDX-License-Identifier: GPL-2.0
"""The public-domain misc-fixed fonts, as Debian's xfonts-base has them."""

import gzip
import re
import subprocess
from pathlib import Path

FOLDER = Path("/usr/share/fonts/X11/misc")
CREDIT = ("The dots come from the misc-fixed fonts, which Markus Kuhn and"
          " others maintain in the public domain.")


def load(name: str) -> dict[int, list[int]]:
    """Each character's rows from the top. Bit WIDTH-1 is leftmost."""
    pcf = gzip.decompress((FOLDER / f"{name}.pcf.gz").read_bytes())
    bdf = subprocess.run(["pcf2bdf"], input=pcf, check=True,
                         stdout=subprocess.PIPE).stdout.decode("latin-1")
    padding = -int(name.split("x")[0]) % 8
    return {int(code): [int(row, 16) >> padding for row in rows.split()]
            for code, rows in re.findall(
                r"^ENCODING (\d+)$.*?^BITMAP$(.*?)^ENDCHAR", bdf, re.M | re.S)}
