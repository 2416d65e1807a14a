"""Fastener groups under an eccentric load in their plane, by the elastic method."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from fastener_tui.strength._inputs import MOST_FASTENERS, above_zero, of_kind
from fastener_tui.strength._numbers import hypot
from fastener_tui.strength._working import CheckedCalculation, LimitCheck, Working
from srm_data.errors import InputError
from srm_data.units import Area, Force, Length, Torque

Point = tuple[Length, Length]

_NOT_CHECKED = (
    "the sheet: net section, edge margins and tearing between holes",
    "loads out of the plane, prying, and fasteners of unequal size or fit",
    "fatigue",
)


@dataclass(frozen=True)
class LoadShare:
    """The part of the load that one fastener takes."""

    x: Length
    y: Length
    fx: Force
    fy: Force
    force: Force


@dataclass(frozen=True, kw_only=True)
class GroupResult(CheckedCalculation):
    centroid: Point
    moment: Torque
    """About the centroid, with that of a force applied elsewhere."""
    shares: tuple[LoadShare, ...]
    worst: LoadShare


def group(
    at: Sequence[Point],
    *,
    fx: Force | None = None,
    fy: Force | None = None,
    moment: Torque | None = None,
    through: Point | None = None,
    allowable: Force | None = None,
) -> GroupResult:
    """The force on each of a pattern of equal fasteners (Iliadis, Part I, section 11, for any pattern).

        fx = Fx / n - M y / J      fy = Fy / n + M x / J      J = Σ (x² + y²)

    with x and y from the centroid. `moment` is counter-clockwise. The force acts at the centroid, or
    `through` a point. `allowable` is what one fastener may carry.

    >>> pair = [(Length(0), Length(0)), (Length(0), Length(2))]
    >>> group(pair, fy=Force(800), moment=Torque(600)).worst.force
    Force.of(500, 'lbf')
    """
    _refuse_bad_points(at, through)
    of_kind(Force, fx=fx, fy=fy)
    of_kind(Torque, moment=moment)
    above_zero(Force, allowable=allowable)
    fx, fy, moment, count = fx or Force(0), fy or Force(0), moment or Torque(0), len(at)
    x0, y0 = (sum(axis, Length(0)) / count for axis in zip(*at, strict=True))
    work = Working(n=count, Fx=fx, Fy=fy, M=moment, M0=moment)
    work.step("Centroid", "Σx / {n}", x0, "x0")
    work.step("Centroid", "Σy / {n}", y0, "y0")
    if through:
        work.let(xF=through[0], yF=through[1])
        moment += Torque((through[0] - x0).value * fy.value - (through[1] - y0).value * fx.value)
        work.step("Moment", "{M0} + ({xF} - {x0}) × {Fy} - ({yF} - {y0}) × {Fx}", moment, "M")
    polar = Area(sum((x - x0).value ** 2 + (y - y0).value ** 2 for x, y in at))
    if moment.value and count == 1:
        raise InputError("One fastener cannot carry a moment. Add a second.", "at")
    twist = moment.value / polar.value if moment.value else 0

    def share(x: Length, y: Length) -> LoadShare:
        along, across = fx / count - Force(twist * (y - y0).value), fy / count + Force(twist * (x - x0).value)
        return LoadShare(x, y, along, across, hypot(along, across))

    shares = tuple(share(x, y) for x, y in at)
    worst = max(shares, key=lambda each: each.force)
    work.let(x=worst.x, y=worst.y)
    if twist:
        work.step("Polar sum", "Σ((x - x0)² + (y - y0)²)", polar, "J")
    work.step("Worst", "{Fx} / {n}" + (" - {M} × ({y} - {y0}) / {J}" if twist else ""), worst.fx, "fx")
    work.step("Worst", "{Fy} / {n}" + (" + {M} × ({x} - {x0}) / {J}" if twist else ""), worst.fy, "fy")
    work.step("Worst force", "√({fx}² + {fy}²)", worst.force)
    unrated = () if allowable else ("the fasteners' strength: no allowable given",)
    return GroupResult(
        centroid=(x0, y0),
        moment=moment,
        shares=shares,
        worst=worst,
        checks=(LimitCheck("worst fastener", worst.force, allowable),) if allowable else (),
        working=work.steps,
        not_checked=(*unrated, *_NOT_CHECKED),
    )


def _refuse_bad_points(at: Sequence[Point], through: Point | None) -> None:
    if not 1 <= len(at) <= MOST_FASTENERS:
        raise InputError(f"Give the X and Y of each fastener: from 1 to {MOST_FASTENERS} of them.", "at")
    for x, y in (*at, *([through] if through else [])):
        of_kind(Length, x=x, y=y)
    (x, y), times = Counter(map(tuple, at)).most_common(1)[0]
    if times > 1:
        raise InputError(f"{times} fasteners stand at the same point, ({x}, {y}).", "at")
