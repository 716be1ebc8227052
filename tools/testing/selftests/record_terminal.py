# SPDX-License-Identifier: GPL-2.0
"""Record what the real tput, clear and curses write, for language_test.c.

The output is pairs of strings, each ended by a zero byte: what was written,
and the 20x4 screen that its author then expects.
"""

import contextlib
import curses
import os
import random
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterator
from pathlib import Path

SOURCE = Path(__file__).resolve().parents[3] / "packaging/charlcd.ti"
ROWS, COLUMNS = 4, 20
FRAMES = 150
SCRIPTS = {
    "tput clear; tput cup 1 5; printf hot; tput home; printf x": "x\n     hot",
    "tput sc; tput cud 2; tput cuf 3; printf y; tput rc; printf z":
        "xz\n     hot\n    y",
    "tput vpa 1; tput hpa 6; tput el1; tput cud1; tput cub 3; tput ed":
        "xz\n       t",
    "tput cuu1; tput cuu 1; tput cub1; tput cub1; tput el; tput cuf1; echo -":
        "x -\n       t",
    "tput rs1; echo $(tput cols) $(tput -T charlcd-16x2 lines)": "20 2",
    "TERM=xterm clear; echo hi": "hi",
    "TERM=linux clear; echo ho": "ho",
    "TERM=xterm-256color; tput setaf 196; tput bold; printf red; tput sgr0":
        "ho\nred",
}

Record = tuple[bytes, str]


def shell_records() -> Iterator[Record]:
    for script, screen in SCRIPTS.items():
        yield subprocess.check_output(["sh", "-ec", script]), screen


def scribble(window: "curses.window", chance: random.Random) -> None:
    word = "".join(chance.choices("abcXYZ019 ", k=chance.randint(1, 24)))
    window.move(chance.randrange(ROWS),
                chance.choice([0, COLUMNS - 1, chance.randrange(COLUMNS)]))
    edits: list[Callable[[], None]] = [
        window.clrtoeol, window.clrtobot, window.delch, window.insertln,
        window.deleteln, lambda: window.insstr(word),
        *[lambda: window.addstr(word)] * 12]
    # Curses reports writing the last cell as an error, though it does it.
    with contextlib.suppress(curses.error):
        chance.choice(edits)()


def curses_records() -> list[Record]:
    chance = random.Random(1)
    records = []
    with tempfile.NamedTemporaryFile() as sink, open(sink.name, "rb") as tap:
        os.dup2(sink.fileno(), 1)
        window = curses.initscr()
        window.idlok(True)
        for _ in range(FRAMES):
            for _ in range(chance.randint(1, 3)):
                scribble(window, chance)
            window.refresh()
            rows = (window.instr(row, 0).decode() for row in range(ROWS))
            records.append((tap.read(),
                            "\n".join(map(str.rstrip, rows)).rstrip()))
    return records


def main(output: Path) -> None:
    with tempfile.TemporaryDirectory() as database:
        subprocess.run(["tic", "-o", database, SOURCE], check=True)
        os.environ.update(TERM="charlcd", TERMINFO=database)
        for size in ("LINES", "COLUMNS"):
            os.environ.pop(size, None)
        records = [*shell_records(), *curses_records()]
    output.write_bytes(b"".join(written + b"\0" + screen.encode() + b"\0"
                                for written, screen in records))


if __name__ == "__main__":
    main(Path(sys.argv[1]))
