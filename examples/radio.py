#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0
"""Show the station and the song that mpg123 reports on standard input.

LCD names the display.
"""

import os
import sys
from io import TextIOWrapper

NODE = os.environ.get("LCD", "/dev/lcd0")


def show(lcd: TextIOWrapper, station: str, song: str) -> None:
    # These come from the network: drop any escapes.
    rows = ("".join(filter(str.isprintable, row)) for row in (station, song))
    print("\f" + "\n".join(rows), end="", file=lcd, flush=True)


def main() -> None:
    station, song = "Tuning...", ""
    with open(os.open(NODE, os.O_WRONLY), "w", encoding="utf-8") as lcd:
        # In this window, the kernel slides any row that is too long.
        lcd.write("\033[LWoverflow=marquee;")
        show(lcd, station, song)
        for data in sys.stdin.buffer:
            key, _, value = data.decode(errors="replace").partition(": ")
            if key == "ICY-NAME":
                station = value
            elif key == "ICY-META":
                song = value.partition("StreamTitle='")[2].partition("';")[0]
            show(lcd, station, song)


if __name__ == "__main__":
    main()
