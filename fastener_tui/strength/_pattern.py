"""The rows of a joint, and the paths across them along which the sheet can tear."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import pairwise
from typing import NamedTuple

from fastener_tui.strength._inputs import above_zero, whole_number
from fastener_tui.strength._numbers import hypot
from srm_data.errors import InputError
from srm_data.units import Length


class Path(NamedTuple):
    """A tear across the sheet. `width` is the metal that is left, divided by its part of the load."""

    width: Length
    formula: str
    symbols: dict[str, int]


class Pattern(NamedTuple):
    fasteners: int
    rows: tuple[int, ...]
    """The rows whose net section to check, in the order in which the load meets them."""
    zigzag: tuple[Length, Length] | None
    """The pitch in a row, and the distance between rows that are offset by half of it."""

    def reversed(self) -> "Pattern":
        return self._replace(rows=self.rows[::-1])

    def weakest(self, width: Length, hole: Length) -> Path:
        if hole * max(self.rows) >= width:
            holes = f"{max(self.rows)} × {hole}"
            raise InputError(f"A row of holes ({holes}) leaves nothing of the {width} width.", "width")
        return min((*self._straight(width, hole), *self._zigzags(width, hole)), key=lambda path: path.width)

    def _straight(self, width: Length, hole: Length) -> Iterator[Path]:
        left = self.fasteners
        for holes in self.rows:
            relief = "" if left == self.fasteners else " × {n} / {left}"
            net = (width - hole * holes) * Fraction(self.fasteners, left)
            yield Path(net, "({w} - {k} × {h})" + relief, {"k": holes, "left": left})
            left -= holes

    def _zigzags(self, width: Length, hole: Length) -> Iterator[Path]:
        """Each hole in the next row adds two diagonals to the path, or one at the end of equal rows."""
        if self.zigzag is None:
            return
        pitch, stagger = self.zigzag
        gain = hypot(pitch / 2, stagger) - pitch / 2
        formula = "({w} - {k} × {h} + {z} × (√(({p} / 2)² + {s}²) - {p} / 2))"
        for fewer, more in map(sorted, pairwise(self.rows)):
            span = pitch * (more - 1) + (pitch / 2 if fewer == more else Length(0))
            if span + hole >= width:
                raise InputError(f"At a {pitch} pitch the rows do not fit the {width} width.", "pitch")
            for extra in (1, fewer):
                holes = more + extra
                diagonals = 2 * extra - 1 if fewer == more else 2 * extra
                yield Path(width - hole * holes + gain * diagonals, formula, {"k": holes, "z": diagonals})


def pattern(
    hole: Length,
    count: int | None,
    in_row: int | None,
    rows: Sequence[int],
    pitch: Length | None,
    stagger: Length | None,
) -> Pattern:
    zigzag = _zigzag(hole, len(rows), pitch, stagger)
    if rows:
        total = whole_number("count", sum(whole_number("row", row) for row in rows))
        if in_row is not None:
            raise InputError("Give one number for all rows or a number for each row, not both.", "in_row")
        if count not in (None, total):
            raise InputError(f"The rows hold {total} fasteners, but the count is {count}.", "count")
        return Pattern(total, tuple(rows), zigzag)
    count = whole_number("count", 1 if count is None else count)
    if in_row is not None and whole_number("in_row", in_row) > count:
        raise InputError(f"A row of {in_row} fasteners is more than the joint's {count} fasteners.", "in_row")
    return Pattern(count, (in_row or count,), None)


def _zigzag(
    hole: Length, rows: int, pitch: Length | None, stagger: Length | None
) -> tuple[Length, Length] | None:
    above_zero(Length, pitch=pitch, stagger=stagger)
    if not (pitch or stagger):
        return None
    if not (pitch and stagger):
        raise InputError("Zigzag rows need both the pitch and the stagger.", "stagger" if pitch else "pitch")
    if rows < 2:
        raise InputError("For a zigzag, give the number of fasteners in each of two rows or more.", "row")
    if pitch <= hole:
        raise InputError(f"At a {pitch} pitch, {hole} holes overlap.", "pitch")
    if hypot(pitch / 2, stagger) <= hole or (rows > 2 and stagger * 2 <= hole):
        raise InputError(f"If the rows are {stagger} apart, {hole} holes overlap.", "stagger")
    return pitch, stagger
