"""Which way a limit bounds a value."""

from enum import StrEnum


class Side(StrEnum):
    """A minimum shows rounded up and a maximum rounded down, so that the number on the screen passes.

    An allowable load is a maximum, and an edge margin is a minimum. A side is also a quantity's format.
    """

    MIN = "min"
    MAX = "max"

    @property
    def opposite(self) -> "Side":
        return Side.MAX if self is Side.MIN else Side.MIN

    @property
    def noun(self) -> str:
        return "minimum" if self is Side.MIN else "maximum"
