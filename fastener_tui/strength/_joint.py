"""Riveted and bolted joints in shear: fastener shear, bearing, net section and edge tear-out."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Literal, NamedTuple

from fastener_tui.strength._inputs import MOST_FASTENERS, above_zero, whole_number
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
    """A rivet or a bolt, for `joint` and `fasteners_for`.

    Parameters
    ----------
    diameter
        The shank diameter d, in any unit.
    hole
        The hole diameter h, from d to 2 d. The default is d.
    shear
        The shear strength of the fastener. Without it, fastener shear is reported as not checked.
    """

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
                f"A {self.hole} hole is too large for a {self.diameter} fastener. Check its unit.", "hole"
            )


@dataclass(frozen=True, kw_only=True)
class Sheet:
    """All the material that pulls in one direction. Two straps are one `Sheet` of their total thickness.

    A failure mode whose size or strength is `None` is reported as not checked.

    Parameters
    ----------
    thickness
        The thickness t, in any unit.
    width
        The width w across the load, for the net section.
    edge
        The edge margin e, from the center of the hole to the loaded edge, for tear-out.
    tension, shear, bearing
        The strengths of the sheet, for the net section, tear-out and bearing.
    name
        What the titles of the modes call this sheet, if the joint has two sheets.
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
    """One way in which a joint can fail. `joint` gives the area of each mode.

    Attributes
    ----------
    name
        "shear", "bearing", "net" or "tear-out".
    title
        The name for people. If the joint has two sheets, it includes the name of the sheet.
    stress
        The load divided by the area. `None` if the load or a size was not given.
    capacity
        The strength multiplied by the area. `None` if the strength or a size was not given.
    """

    name: ModeName
    title: str
    stress: Stress | None
    capacity: Force | None


@dataclass(frozen=True, kw_only=True)
class JointResult(Calculation):
    """The strength of a joint, from `joint`. It also has `working` and `not_checked`.

    Attributes
    ----------
    modes
        Fastener shear, then bearing, net section and tear-out for each sheet.
    capacity
        The lowest capacity of the modes. `None` if no strength was given.
    governs
        The mode with that capacity.
    efficiency
        The capacity divided by the strength of the first sheet without holes. It has no unit. `None` if the
        width or the tension strength was not given.
    margin
        The margin of safety, capacity / load - 1. `None` with no load or no capacity.
    skipped
        The titles of the modes that have no capacity, because a size or a strength was not given.
    """

    modes: tuple[FailureMode, ...]
    capacity: Force | None
    governs: FailureMode | None
    efficiency: Fraction | None
    margin: Fraction | None
    skipped: tuple[str, ...]


class _Section(NamedTuple):
    """The area that would carry the whole load in one mode; `None` if `missing_size` was not given."""

    name: ModeName
    title: str
    formula: str
    area: Area | None
    strength: Stress | None
    missing_size: str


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
    """Calculate the capacity of a riveted or bolted joint in shear, for each way in which it can fail.

    The n fasteners share the load equally. Each capacity is a strength multiplied by an area:

        fastener shear   n m π d² / 4          net section   (w - k h) t
        bearing          n d t                 tear-out      2 n (e - h / 2) t

    Parameters
    ----------
    fastener
        The fastener, which gives d and h.
    sheet
        The sheet, which gives t, w and e.
    other
        The second sheet, or the straps.
    count
        The number of fasteners n. The default is 1, or the sum of `rows`. In a butt joint, count one side.
    in_row
        The number of holes k in the fullest row, which takes the whole load. The default is all of them.
    rows
        In place of `in_row`, the number of fasteners in each row, from the side on which `sheet` is pulled.
        A later row then carries only the load that the earlier rows have not transferred.
    pitch, stagger
        For zigzag `rows`, the distance between the holes of a row, and the distance between rows. Each row is
        offset by half a pitch. The net section is then also checked along the zigzag, under the whole load.
    planes
        The number of shear planes m, from 1 to 20.
    load
        The load on the whole joint, in any unit. Without it, the result has no stresses and no margin.

    References
    ----------
    Iliadis, Part I, sections 8, 10 and 12.

    Examples
    --------
    Exercise 3.5 of the riveting lecture. The net section is (20 - 4 × 1.3) × 0.8 = 11.84 cm², so its stress
    is 6000 / 11.84 = 507 kp/cm². The rivets carry 4 × π × 1.2² / 4 × 1400 = 6333 kp.

    >>> rivet = Fastener(diameter=Length.of(12, "mm"), hole=Length.of(13, "mm"),
    ...                  shear=Stress.of(1400, "kp/cm2"))
    >>> plate = Sheet(thickness=Length.of(8, "mm"), width=Length.of(200, "mm"),
    ...               tension=Stress.of(1200, "kp/cm2"), bearing=Stress.of(2500, "kp/cm2"))
    >>> result = joint(rivet, plate, count=4, load=Force.of(6000, "kp"))
    >>> [round(mode.stress.to("kp/cm2")) for mode in result.modes if mode.name == "net"]
    [507]
    >>> result.governs.name, round(result.capacity.to("kp"))
    ('shear', 6333)
    """
    above_zero(Force, load=load)
    hole = fastener.hole or fastener.diameter
    layout = pattern(hole, count, in_row, rows, pitch, stagger)
    whole_number("planes", planes, MOST_PLANES)
    work = Working(n=layout.fasteners, m=planes, d=fastener.diameter, h=hole, P=load, p=pitch, s=stagger)
    modes = []
    missing_by_title = {}
    for section in _all_sections(fastener, sheet, other, layout, planes, work):
        mode = _mode(section, load, work)
        modes.append(mode)
        if mode.capacity is None:
            missing_by_title[mode.title] = section.missing_size or "strength"

    rated = [(mode.capacity, mode) for mode in modes if mode.capacity]
    capacity, governs = min(rated, key=lambda pair: pair[0], default=(None, None))
    work.let(C=capacity)
    efficiency = _efficiency(capacity, sheet, work)
    margin = None
    if capacity and load:
        margin = work.step("Margin", "{C} / {P} - 1", capacity / load - 1)
    return JointResult(
        modes=tuple(modes),
        capacity=capacity,
        governs=governs,
        efficiency=efficiency,
        margin=margin,
        skipped=tuple(missing_by_title),
        working=work.steps,
        not_checked=tuple(_not_checked(missing_by_title, layout, other)),
    )


def fasteners_for(
    load: Force, fastener: Fastener, sheet: Sheet, other: Sheet | None = None, *, planes: int = 1
) -> int:
    """Calculate the smallest number of fasteners that carry a load in shear, bearing and tear-out.

        n = load / the capacity of one fastener, rounded up

    More fasteners do not make the net section stronger, so check the pattern that you choose with `joint`.

    Parameters
    ----------
    load
        The load on the whole joint, in any unit.
    fastener, sheet, other, planes
        As for `joint`. At least one shear or bearing strength is necessary.

    References
    ----------
    Iliadis, Part I, sections 8, 10 and 12, for the capacities.

    Examples
    --------
    By hand: one rivet carries π × 0.125² / 4 × 30000 = 368 lbf in shear, and 0.125 × 0.04 × 100000 = 500 lbf
    in bearing. 2000 / 368 is 5.4.

    >>> rivet = Fastener(diameter=Length.of(0.125, "in"), shear=Stress.of(30, "ksi"))
    >>> skin = Sheet(thickness=Length.of(0.04, "in"), bearing=Stress.of(100, "ksi"))
    >>> fasteners_for(Force.of(2000, "lbf"), rivet, skin)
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


def _efficiency(capacity: Force | None, sheet: Sheet, work: Working) -> Fraction | None:
    if not (capacity and sheet.width and sheet.tension):
        return None
    work.let(w=sheet.width, t=sheet.thickness, Ft=sheet.tension)
    without_holes = force_on(rectangle(sheet.width, sheet.thickness), sheet.tension)
    return work.step("Efficiency", "{C} / ({w} × {t} × {Ft})", capacity / without_holes)


def _not_checked(missing_by_title: dict[str, str], layout: Pattern, other: Sheet | None) -> Iterator[str]:
    for title, missing in missing_by_title.items():
        yield f"{title}: no {missing} given"
    if layout.zigzag is None and layout.rows[0] < layout.fasteners:
        yield "a zigzag tear between offset rows: no stagger given"
    if other is None:
        yield "the other sheet or the straps"
    yield from _NEVER_CHECKED


def _all_sections(
    fastener: Fastener, sheet: Sheet, other: Sheet | None, layout: Pattern, planes: int, work: Working
) -> Iterator[_Section]:
    """Use each section before you take the next one: the two sheets set the same symbols in `work`."""
    area = circle(fastener.diameter) * layout.fasteners * planes
    yield _Section("shear", _TITLES["shear"], "{n} × {m} × π × {d}² / 4", area, fastener.shear, "")
    hole = fastener.hole or fastener.diameter
    if other is None:
        yield from _sheet_sections(sheet, fastener.diameter, hole, layout, work)
        return
    for member, rows in ((sheet, layout), (other, layout.reversed())):
        for section in _sheet_sections(member, fastener.diameter, hole, rows, work):
            yield section._replace(title=f"{section.title} ({member.name})")


def _sheet_sections(
    sheet: Sheet, diameter: Length, hole: Length, rows: Pattern, work: Working
) -> Iterator[_Section]:
    count = rows.fasteners
    work.let(t=sheet.thickness, w=sheet.width, e=sheet.edge)
    bearing = rectangle(diameter, sheet.thickness) * count
    yield _Section("bearing", _TITLES["bearing"], "{n} × {d} × {t}", bearing, sheet.bearing, "")

    net = None
    formula = ""
    if sheet.width:
        path = rows.weakest(sheet.width, hole)
        work.let(**path.symbols)
        net = rectangle(path.width, sheet.thickness)
        formula = path.formula + " × {t}"
    yield _Section("net", _TITLES["net"], formula, net, sheet.tension, "" if net else "width")

    torn = None
    if sheet.edge:
        if sheet.edge <= hole / 2:
            raise InputError(
                f"An edge margin of {sheet.edge} cuts into the {hole} hole. Measure from the hole's center.",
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
