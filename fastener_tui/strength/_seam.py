"""The proportions of structural and tight riveted seams, by the DIN rules."""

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
    """The layout of a riveted seam, from `seam`. It also has `checks`, `working` and `not_checked`.

    Attributes
    ----------
    diameter
        The rivet diameter d before it is driven.
    hole
        The hole diameter h. The driven rivet fills the hole.
    pitch
        The minimum and the maximum distance between rivets.
    edge
        The distance from the center of the hole to the edge, in the direction of the load.
    side
        The same distance, across the load.
    """

    diameter: Length
    hole: Length
    pitch: tuple[Length, Length]
    edge: Length
    side: Length


def seam(
    thickness: Length,
    *,
    grip: Length,
    holes: Mapping[Length, Length],
    tight: bool = False,
    diameter: Length | None = None,
) -> SeamResult:
    """Choose the rivet and the spacing for a riveted steel seam, by the DIN rules. Lengths here are in mm.

        structural   d = √(50 s) - 2    pitch 3 h to 7 h, and at most 10 s    edge 2 h, side 1.5 h
        tight        d = s + 8          pitch 3 h + 5                         edge and side 1.5 h

    The rivet is the size nearest to d, or the next larger size that can clamp the grip. A rivet clamps at
    most 0.2 h² and at most 4 d. If no size is large enough, this raises `ReferError`.

    Parameters
    ----------
    thickness
        The thickness s of the thinnest plate, in any unit.
    grip
        The total thickness of the stack.
    holes
        The hole diameter h for each available rivet diameter.
    tight
        Whether the seam must hold liquid at low pressure. The default is a structural seam.
    diameter
        A rivet to check, in place of the one that the rule chooses.

    References
    ----------
    Iliadis, Part I, sections 7 and 11. The limit of 4 d is from the riveting lecture.

    Examples
    --------
    By hand: d = √(50 × 8) - 2 = 18 mm. Its hole is 19 mm, so the edge distance is 2 × 19 = 38 mm.

    >>> holes = {Length.of(size, "mm"): Length.of(size + 1, "mm") for size in (16, 18, 20)}
    >>> result = seam(Length.of(8, "mm"), grip=Length.of(16, "mm"), holes=holes)
    >>> float(result.diameter.to("mm")), float(result.edge.to("mm"))
    (18.0, 38.0)
    """
    above_zero(Length, thickness=thickness, grip=grip, diameter=diameter)
    if grip < thickness * 2:
        raise InputError(f"A {grip} grip is too short for two plates of {thickness} or more.", "grip")
    work = Working(s=thickness)
    if tight:
        ideal = work.step("Ideal rivet", "{s} + 8 mm", thickness + mm(8))
    else:
        ideal = work.step("Ideal rivet", "√(50 mm × {s}) - 2 mm", mm(root(50 * thickness.to("mm")) - 2))
    if diameter is None:
        diameter = _choose_rivet(ideal, grip, holes)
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
        edge = work.step("Edge", "2 × {h}", hole * 2)
        side = work.step("Side", "1.5 × {h}", hole * 1.5)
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
    """The size nearest to `ideal` (the larger one, if two are equally near), then all larger sizes."""
    nearest = min(sizes, key=lambda size: (abs(size - ideal), -size))
    return sorted(size for size in sizes if size >= nearest)


def _longest_grip(diameter: Length, hole: Length) -> Length:
    return min(diameter * 4, mm(hole.to("mm") ** 2 * Fraction(1, 5)))


def _choose_rivet(ideal: Length, grip: Length, holes: Mapping[Length, Length]) -> Length:
    if holes and ideal <= max(holes.values()):
        for size in sizes_from(ideal, list(holes)):
            if grip <= _longest_grip(size, holes[size]):
                return size
    raise ReferError(f"No standard rivet is large enough. The rule gives {ideal}, and the grip is {grip}.")
