# SPDX-License-Identifier: GPL-2.0
"""A circuit: parts with pins, and the wires between them.

Each part and wire draws itself as it is added, and each wire adds its own row
to the pin table, so the picture and the table cannot disagree. Across the page
a place is in pixels; down it, in rows.
"""

from dataclasses import dataclass, field

import svg
from svg import ROW, Point

BLACK, RED, ORANGE, BLUE = svg.INK, "#c4161c", "#b35900", "#0b57b0"


@dataclass(frozen=True)
class Pin:
    # What the table calls it.
    name: str
    at: Point
    # The overlay parameter that moves it.
    parameter: str = ""


@dataclass
class Circuit:
    title: str
    width: int = 780
    shapes: list[str] = field(default_factory=list)
    table: list[tuple[str, str, str]] = field(default_factory=list)
    # The colour of the wire on each pin.
    colours: dict[Pin, str] = field(default_factory=dict)
    # The pins that stand for the Pi's header, by their numbers.
    header: dict[int, Pin] = field(default_factory=dict)
    notes: tuple[str, ...] = ()

    def wire(self, first: Pin, *others: Pin, colour: str = BLUE,
             trunk: float = 0, grounded: tuple[Pin, ...] = ()) -> None:
        """Run each pin across to an upright trunk at that x.

        Grounded pins are joined to it by a ground symbol instead.
        """
        ends = [pin.at for pin in (first, *others)]
        x = trunk or first.at[0]
        top, bottom = min(y for _, y in ends), max(y for _, y in ends)
        if grounded:
            bottom += ROW / 4
            self.shapes += map(svg.ground, [(x, bottom),
                                            *(pin.at for pin in grounded)])
        segments = [((x, top), (x, bottom)),
                    *((end, (x, end[1])) for end in ends)]
        self.shapes += [svg.line(*segment, colour=colour)
                        for segment in segments if segment[0] != segment[1]]
        for point in sorted({*ends, *((x, y) for _, y in ends)}):
            if branches(point, segments) + (point in ends) > 2:
                self.shapes.append(svg.circle(point, 4, colour, colour))

        others += grounded
        self.colours |= dict.fromkeys((first, *others), colour)
        self.table.append((first.name, "; ".join(pin.name for pin in others),
                           "".join(pin.parameter for pin in (first, *others))))

    def leave_open(self, pin: Pin, advice: str = "") -> None:
        x, y = pin.at[0] - 110, pin.at[1]
        words = f"Leave open: {advice}" if advice else "Leave open"
        self.shapes += [svg.line((x, y), pin.at),
                        svg.line((x - 5, y - 5), (x + 5, y + 5)),
                        svg.line((x - 5, y + 5), (x + 5, y - 5)),
                        svg.text((x - 12, y), words, "end")]
        self.colours[pin] = BLACK
        self.table.append((pin.name, words, ""))


def branches(point: Point, segments: list[tuple[Point, Point]]) -> int:
    """In how many directions the level and upright segments leave a point."""
    x, y = point
    return sum(
        any(min(a[0], b[0]) <= x + dx <= max(a[0], b[0])
            and min(a[1], b[1]) <= y + dy <= max(a[1], b[1])
            for a, b in segments)
        for dx, dy in ((1, 0), (-1, 0), (0, 1), (0, -1)))
