"""Riveted and bolted joints in shear: fastener shear, bearing, net section and edge tear-out."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Literal, NamedTuple

from fastener_tui.strength._inputs import MOST_FASTENERS, above_zero, whole
from fastener_tui.strength._numbers import circle, force_on, rectangle, stress_on
from fastener_tui.strength._pattern import Pattern, pattern
from fastener_tui.strength._working import Calculation, Working
from srm_data.errors import InputError
from srm_data.units import Area, Force, Length, Stress

ModeName = Literal["shear", "bearing", "net", "tear-out"]

MOST_PLANES = 20
_TITLES: dict[ModeName, str] = {
    "shear": "fastener shear",
    "bearing": "bearing",
    "net": "net section",
    "tear-out": "tear-out",
}
_NEVER_CHECKED = (
    "fatigue, and uneven sharing of the load between rows",
    "fastener tension, bending and pull-through",
    "countersinks, buckling, and tearing along the load between holes",
)


@dataclass(frozen=True, kw_only=True)
class Fastener:
    """A rivet or bolt. `hole` defaults to `diameter`; `shear` is its shear strength."""

    diameter: Length
    hole: Length | None = None
    shear: Stress | None = None

    def __post_init__(self) -> None:
        above_zero(Length, diameter=self.diameter, hole=self.hole)
        above_zero(Stress, shear=self.shear)
        if self.hole and self.hole < self.diameter:
            raise InputError(f"A {self.diameter} fastener does not fit a {self.hole} hole.", "hole")
        if self.hole and self.hole > self.diameter * 2:
            raise InputError(
                f"A {self.hole} hole cannot hold a {self.diameter} fastener. Check its unit.", "hole"
            )


@dataclass(frozen=True, kw_only=True)
class Sheet:
    """All the material that pulls one way: two straps are one `Sheet` of their joint thickness.

    `edge` runs from the hole's center to the loaded edge. `tension`, `shear` and `bearing` are the sheet's
    strengths; a mode whose strength or size is `None` is reported as not checked.
    """

    thickness: Length
    width: Length | None = None
    edge: Length | None = None
    tension: Stress | None = None
    shear: Stress | None = None
    bearing: Stress | None = None
    name: str = "sheet"

    def __post_init__(self) -> None:
        above_zero(Length, thickness=self.thickness, width=self.width, edge=self.edge)
        above_zero(Stress, tension=self.tension, shear=self.shear, bearing=self.bearing)


@dataclass(frozen=True)
class FailureMode:
    """One way to fail. `stress` needs a load, and `capacity` a strength."""

    name: ModeName
    title: str
    stress: Stress | None
    capacity: Force | None


@dataclass(frozen=True, kw_only=True)
class JointResult(Calculation):
    """`capacity`, `governs`, `efficiency` and `margin` are `None` where their inputs were not given."""

    modes: tuple[FailureMode, ...]
    capacity: Force | None
    governs: FailureMode | None
    efficiency: Fraction | None
    margin: Fraction | None
    skipped: tuple[str, ...]
    """The titles of the modes that lacked a size or a strength."""


class _Section(NamedTuple):
    """The area that would carry the whole load in one mode; `None` if `lacks` names a missing size."""

    name: ModeName
    title: str
    formula: str
    area: Area | None
    strength: Stress | None
    lacks: str


def joint(
    fastener: Fastener,
    sheet: Sheet,
    other: Sheet | None = None,
    *,
    count: int | None = None,
    in_row: int | None = None,
    rows: Sequence[int] = (),
    pitch: Length | None = None,
    stagger: Length | None = None,
    planes: int = 1,
    load: Force | None = None,
) -> JointResult:
    """The capacity of `count` fasteners (default 1) that share a load equally, mode by mode.

    Each capacity is a strength times an area (Iliadis, Part I, sections 8, 10 and 12):

        fastener shear   n m π d² / 4          net section   (w - k h) t
        bearing          n d t                 tear-out      2 n (e - h / 2) t

    for n fasteners, m shear planes and k holes in a row. `other` is the second sheet, or the straps; in a
    butt joint, count one side. Give `in_row` (default: all), or `rows`: the fasteners in each row, from the
    side on which `sheet` is pulled. A later row then carries only what the earlier ones have not passed on.
    Zigzag rows have holes `pitch` apart, and lie `stagger` apart with an offset of half a pitch. The net
    section is then also taken along the slanting path, against the whole load (section 12).
    Efficiency is the capacity over the strength of `sheet` without holes.

    >>> rivet = Fastener(diameter=Length.of(20, "mm"), shear=Stress.of(90, "MPa"))
    >>> plate = Sheet(thickness=Length.of(6, "mm"), bearing=Stress.of(180, "MPa"))
    >>> found = joint(rivet, plate, load=Force.of(18, "kN"))
    >>> found.governs.name, found.capacity.to("N"), found.margin
    ('bearing', Fraction(21600, 1), Fraction(1, 5))
    """
    above_zero(Force, load=load)
    hole = fastener.hole or fastener.diameter
    layout = pattern(hole, count, in_row, rows, pitch, stagger)
    count = layout.fasteners
    whole("planes", planes, MOST_PLANES)
    work = Working(n=count, m=planes, d=fastener.diameter, h=hole, P=load, p=pitch, s=stagger)
    area = circle(fastener.diameter) * count * planes
    shear = _Section("shear", _TITLES["shear"], "{n} × {m} × π × {d}² / 4", area, fastener.shear, "")
    modes = [_mode(shear, load, work)]
    gaps = {shear.title: "no strength given"} if shear.strength is None else {}
    for member, order in ((sheet, layout), (other, layout.reversed())):
        if member is None:
            continue
        for section in _sections(member, fastener.diameter, hole, order, work):
            section = section._replace(title=f"{section.title} ({member.name})") if other else section
            modes.append(_mode(section, load, work))
            if modes[-1].capacity is None:
                gaps[section.title] = f"no {section.lacks or 'strength'} given"

    rated = [(mode.capacity, mode) for mode in modes if mode.capacity]
    capacity, governs = min(rated, key=lambda pair: pair[0], default=(None, None))
    efficiency = margin = None
    work.let(C=capacity, w=sheet.width, t=sheet.thickness, Ft=sheet.tension)
    if capacity and sheet.width and sheet.tension:
        solid = force_on(rectangle(sheet.width, sheet.thickness), sheet.tension)
        efficiency = work.step("Efficiency", "{C} / ({w} × {t} × {Ft})", capacity / solid)
    if capacity and load:
        margin = work.step("Margin", "{C} / {P} - 1", capacity / load - 1)
    unchecked = [f"{title}: {why}" for title, why in gaps.items()]
    if not stagger and layout.rows[0] < count:
        unchecked.append("a zigzag tear between offset rows: no stagger given")
    return JointResult(
        modes=tuple(modes),
        capacity=capacity,
        governs=governs,
        efficiency=efficiency,
        margin=margin,
        skipped=tuple(gaps),
        working=work.steps,
        not_checked=(*unchecked, *(() if other else ("the other sheet or the straps",)), *_NEVER_CHECKED),
    )


def fasteners_for(
    load: Force, fastener: Fastener, sheet: Sheet, other: Sheet | None = None, *, planes: int = 1
) -> int:
    """The fewest fasteners that carry `load` in shear, bearing and tear-out: n = load / capacity of one.

    More fasteners do not help the net section, so check the chosen pattern with `joint`.

    >>> rivet = Fastener(diameter=Length(0.125), shear=Stress(30))
    >>> fasteners_for(Force(2000), rivet, Sheet(thickness=Length(0.04), bearing=Stress(100)))
    6
    """
    above_zero(Force, load=load)
    one = joint(fastener, replace(sheet, width=None), other and replace(other, width=None), planes=planes)
    if one.capacity is None:
        raise InputError("To count fasteners, give a shear or a bearing strength.", "shear")
    count = math.ceil(load / one.capacity)
    if count > MOST_FASTENERS:
        raise InputError(f"{load} needs more than {MOST_FASTENERS} fasteners. Check the load.", "load")
    return count


def _sections(
    sheet: Sheet, diameter: Length, hole: Length, rows: Pattern, work: Working
) -> Iterator[_Section]:
    count = rows.fasteners
    work.let(t=sheet.thickness, w=sheet.width, e=sheet.edge)
    bearing = rectangle(diameter, sheet.thickness) * count
    yield _Section("bearing", _TITLES["bearing"], "{n} × {d} × {t}", bearing, sheet.bearing, "")

    net, formula = None, ""
    if sheet.width:
        path = rows.weakest(sheet.width, hole)
        work.let(**path.symbols)
        net, formula = rectangle(path.width, sheet.thickness), path.formula + " × {t}"
    yield _Section("net", _TITLES["net"], formula, net, sheet.tension, "" if net else "width")

    torn = None
    if sheet.edge:
        if sheet.edge <= hole / 2:
            raise InputError(
                f"An edge {sheet.edge} from the center cuts into the {hole} hole. Measure from its center.",
                "edge",
            )
        torn = rectangle(sheet.edge - hole / 2, sheet.thickness) * 2 * count
    formula = "2 × {n} × ({e} - {h} / 2) × {t}"
    yield _Section("tear-out", _TITLES["tear-out"], formula, torn, sheet.shear, "" if torn else "edge margin")


def _mode(section: _Section, load: Force | None, work: Working) -> FailureMode:
    stress = capacity = None
    if section.area and section.strength:
        work.let(F=section.strength)
        capacity = work.step(
            section.title.capitalize(), section.formula + " × {F}", force_on(section.area, section.strength)
        )
    if section.area and load:
        stress = stress_on(section.area, load)
        work.step(f"Stress in {section.title}", f"{{P}} / ({section.formula})", stress)
    return FailureMode(section.name, section.title, stress, capacity)
