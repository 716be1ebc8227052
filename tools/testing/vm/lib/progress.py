# SPDX-License-Identifier: GPL-2.0
"""Telling the user what is going on."""

import sys
import threading
import time
from contextlib import contextmanager
from typing import Iterator, Optional, TextIO

SILENCE_LIMIT_S = 20

# Guards the two below, and keeps each message in one piece.
lock = threading.RLock()
last_said = time.monotonic()
# What each thread is doing, and since when.
activities: dict[int, tuple[str, float]] = {}


def say(text: str, file: Optional[TextIO] = None) -> None:
    global last_said
    with lock:
        print(text, file=file, flush=True)
        last_said = time.monotonic()


def progress(text: str) -> None:
    say(f"# {text}", sys.stderr)


def now_doing(text: str) -> None:
    """Name this thread's work for the heartbeat, inside a doing()."""
    thread = threading.get_ident()
    with lock:
        if thread not in activities or activities[thread][0] != text:
            activities[thread] = text, time.monotonic()


@contextmanager
def doing(text: str) -> Iterator[None]:
    thread = threading.get_ident()
    outer = activities.get(thread)
    now_doing(text)
    try:
        yield
    finally:
        with lock:
            del activities[thread]
            if outer:
                activities[thread] = outer


def start_heartbeat() -> None:
    """From now on, break any long silence."""
    def beat() -> None:
        while True:
            time.sleep(1)
            with lock:
                now = time.monotonic()
                if activities and now - last_said >= SILENCE_LIMIT_S:
                    progress("still at: " + "; ".join(
                        f"{text} ({now - since:.0f} s)"
                        for text, since in activities.values()))

    threading.Thread(target=beat, daemon=True).start()
