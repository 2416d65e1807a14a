"""The proportions of structural and tight riveted seams, by the DIN rules of thumb."""

from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction

from fastener_tui.strength._inputs import above_zero
from fastener_tui.strength._numbers import mm, root
from fastener_tui.strength._working import CheckedCalculation, LimitCheck, Working
from srm_data.errors import InputError, ReferError
from srm_data.units import Length

_NOT_CHECKED = ("fatigue, and rivets in tension", "room for the rivets on a rolled section")


@dataclass(frozen=True, kw_only=True)
class SeamResult(CheckedCalculation):
    diameter: Length
    """Of the rivet before driving. Driven, it fills the hole."""
    hole: Length
    pitch: tuple[Length, Length]
    """The least and the greatest."""
    edge: Length
    """From the hole's center to the edge, along the load."""
    side: Length
    """The same, across the load."""


def seam(
    thickness: Length,
    *,
    grip: Length,
    holes: Mapping[Length, Length],
    tight: bool = False,
    diameter: Length | None = None,
) -> SeamResult:
    """The rivet and the spacing for plates of `thickness` in a stack of `grip` (Iliadis, Part I, 7 and 11).

        structural   d = √(50 s) - 2 mm    pitch 3 h to 7 h, and at most 10 s    edge 2 h, side 1.5 h
        tight        d = s + 8 mm          pitch 3 h + 5 mm                      edge and side 1.5 h

    `holes` gives the hole h for each rivet size on offer. The nearest size is taken, or the next that can
    clamp the grip: at most 0.2 h² in mm, and 4 d (the riveting lecture). A given `diameter` is checked.

    >>> found = seam(mm(8), grip=mm(16), holes={mm(16): mm(17), mm(18): mm(19), mm(20): mm(21)})
    >>> found.diameter == mm(18), found.edge == mm(38)
    (True, True)
    """
    above_zero(Length, thickness=thickness, grip=grip, diameter=diameter)
    if grip < thickness * 2:
        raise InputError(f"A {grip} grip cannot hold two plates of which the thinner is {thickness}.", "grip")
    work = Working(s=thickness)
    if tight:
        ideal = work.step("Ideal rivet", "{s} + 8 mm", thickness + mm(8))
    else:
        ideal = work.step("Ideal rivet", "√(50 mm × {s}) - 2 mm", mm(root(50 * thickness.to("mm")) - 2))
    if diameter is None:
        diameter = _choose(ideal, grip, holes)
    elif diameter not in holes:
        sizes = ", ".join(f"{float(size.to('mm')):g}" for size in sorted(holes))
        raise InputError(f"{diameter} is not a standard rivet. The sizes are {sizes} mm.", "diameter")
    hole = holes[diameter]
    work.let(d=diameter, h=hole)
    longest = work.step("Longest grip", "min(4 × {d}, {h}² / (5 mm))", _longest_grip(diameter, hole))
    if tight:
        least = most = work.step("Pitch", "3 × {h} + 5 mm", hole * 3 + mm(5))
        edge = side = work.step("Edge", "1.5 × {h}", hole * 1.5)
    else:
        least = work.step("Least pitch", "3 × {h}", hole * 3)
        most = max(least, min(hole * 7, thickness * 10))
        work.step("Greatest pitch", "max(3 × {h}, min(7 × {h}, 10 × {s}))", most)
        edge, side = work.step("Edge", "2 × {h}", hole * 2), work.step("Side", "1.5 × {h}", hole * 1.5)
    return SeamResult(
        diameter=diameter,
        hole=hole,
        pitch=(least, most),
        edge=edge,
        side=side,
        checks=(LimitCheck("grip", grip, longest),),
        working=work.steps,
        not_checked=_NOT_CHECKED,
    )


def sizes_from(ideal: Length, sizes: list[Length]) -> list[Length]:
    """The size nearest to `ideal` (the larger of two as near), then the larger ones."""
    nearest = min(sizes, key=lambda size: (abs(size - ideal), -size))
    return sorted(size for size in sizes if size >= nearest)


def _longest_grip(diameter: Length, hole: Length) -> Length:
    return min(diameter * 4, mm(hole.to("mm") ** 2 * Fraction(1, 5)))


def _choose(ideal: Length, grip: Length, holes: Mapping[Length, Length]) -> Length:
    if holes and ideal <= max(holes.values()):
        for size in sizes_from(ideal, list(holes)):
            if grip <= _longest_grip(size, holes[size]):
                return size
    raise ReferError(f"No standard rivet is large enough: the rule asks for {ideal}, in a grip of {grip}.")
