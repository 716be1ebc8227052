#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0
"""sensor.py FILE: a temperature and a bar, which blink when it is too hot.

FILE holds thousandths of a degree, as those in /sys do. LCD names the display.
"""

import os
import sys
import time

NODE = os.environ.get("LCD", "/dev/lcd0")
ALARM, FULL_SCALE = 70, 100


def screen(sensor: str, columns: int) -> str:
    try:
        with open(sensor) as file:
            degrees = int(file.read()) / 1000
    except (OSError, ValueError):
        return "No data"
    bar = "█" * round(columns * degrees / FULL_SCALE)
    blink = "\033[5m" if degrees >= ALARM else ""
    return f"{blink}{degrees:.1f}°C\n{bar}\033[m"


def main() -> None:
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    with open(os.open(NODE, os.O_WRONLY), "w", encoding="utf-8") as lcd:
        # In a window, the reading goes if this program dies.
        lcd.write("\033[LW;")
        while True:
            columns = os.get_terminal_size(lcd.fileno()).columns
            lcd.write("\f" + screen(sys.argv[1], columns))
            lcd.flush()
            time.sleep(1)


if __name__ == "__main__":
    main()
