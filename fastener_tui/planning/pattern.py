"""Fasteners laid out in rows across the load, and a sketch of them."""

import math
from typing import NamedTuple

from srm_data.units import Length

_MOST_DRAWN_ACROSS, _MOST_DRAWN_ROWS = 12, 5


class Pattern(NamedTuple):
    total: int
    in_row: int
    """The most in one row."""
    edge: Length
    pitch: Length

    @property
    def rows(self) -> list[int]:
        """As even as they can be, the fullest first."""
        number = math.ceil(self.total / self.in_row)
        each, left_over = divmod(self.total, number)
        return [each + (row < left_over) for row in range(number)]

    @property
    def width(self) -> Length:
        """The least that holds the fullest row."""
        return self.edge * 2 + self.pitch * (self.rows[0] - 1)

    def sketch(self) -> list[str]:
        """Not to scale. A large pattern is drawn with its middle left out.

        >>> print(*Pattern(3, 2, Length(0.25), Length(0.5)).sketch(), sep="\\n")
        ┌─────────┐
        │  o   o  │   ▲
        │    o    │   │ load
        └─────────┘   ▼
        """
        rows = self.rows
        drawn = [_row(each) for each in rows[:_MOST_DRAWN_ROWS]]
        if len(rows) > _MOST_DRAWN_ROWS:
            drawn[-2:] = [":", _row(rows[-1])]
        inside = max(map(len, drawn)) + 4
        lines = [f"│{each:^{inside}}│" for each in drawn]
        lines = [f"┌{'─' * inside}┐", *lines, f"└{'─' * inside}┘"]
        for place, mark in zip(range(len(lines) - 3, len(lines)), ("▲", "│ load", "▼"), strict=True):
            lines[place] += f"   {mark}"
        return lines


def _row(count: int) -> str:
    """
    >>> _row(18)
    'o   o   o  ... 18 ...  o   o   o'
    """
    if count <= _MOST_DRAWN_ACROSS:
        return "   ".join("o" * count)
    return f"{_row(3)}  ... {count} ...  {_row(3)}"


def most_in_a_row(width: Length, edge: Length, pitch: Length) -> int:
    """
    >>> most_in_a_row(Length(2), Length(0.25), Length(0.5))
    4
    """
    return max(math.floor((width - edge * 2) / pitch) + 1, 0)
