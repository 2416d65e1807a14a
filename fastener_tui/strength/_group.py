"""Fastener groups under an eccentric load in their plane, by the elastic method."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction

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
    """The part of a group's load that one fastener takes.

    Attributes
    ----------
    x, y
        The position of the fastener, as it was given.
    fx, fy
        The components of the force on the fastener.
    force
        The resultant, √(fx² + fy²).
    """

    x: Length
    y: Length
    fx: Force
    fy: Force
    force: Force


@dataclass(frozen=True, kw_only=True)
class GroupResult(CheckedCalculation):
    """The forces in a fastener group, from `group`. It also has `checks`, `working` and `not_checked`.

    Attributes
    ----------
    centroid
        The x and y of the centroid, Σx / n and Σy / n.
    moment
        The total moment about the centroid. It includes the moment of a force that acts at another point.
    shares
        The force on each fastener, in the order that they were given.
    worst
        The share with the greatest force.
    """

    centroid: Point
    moment: Torque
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
    """Calculate the force on each of n equal fasteners under an eccentric load, by the elastic method.

        fx = Fx / n - M y / J      fy = Fy / n + M x / J      J = Σ (x² + y²)

    In these formulas, x and y are measured from the centroid.

    Parameters
    ----------
    at
        The x and y of each fastener, in any unit and from any origin. x is to the right, and y is up.
    fx, fy
        The components Fx and Fy of the force on the group.
    moment
        The moment about the centroid. Counterclockwise is positive.
    through
        The point at which the force acts. The default is the centroid.
    allowable
        The maximum force for one fastener. Without it, the result has no checks.

    References
    ----------
    Iliadis, Part I, section 11, extended here to any pattern.

    Examples
    --------
    By hand: each fastener takes 800 / 2 = 400 lbf upward and 600 / 2 = 300 lbf sideways, so 500 lbf.

    >>> zero = Length.of(0, "in")
    >>> pair = [(zero, zero), (zero, Length.of(2, "in"))]
    >>> group(pair, fy=Force.of(800, "lbf"), moment=Torque.of(600, "in-lb")).worst.force
    Force.of(500, 'lbf')
    """
    _refuse_bad_points(at, through)
    of_kind(Force, fx=fx, fy=fy)
    of_kind(Torque, moment=moment)
    above_zero(Force, allowable=allowable)
    fx = fx or Force(0)
    fy = fy or Force(0)
    moment = moment or Torque(0)
    x0, y0 = (sum(axis, Length(0)) / len(at) for axis in zip(*at, strict=True))
    work = Working(n=len(at), Fx=fx, Fy=fy, M=moment, M0=moment)
    work.step("Centroid", "Σx / {n}", x0, "x0")
    work.step("Centroid", "Σy / {n}", y0, "y0")
    if through:
        work.let(xF=through[0], yF=through[1])
        moment += Torque((through[0] - x0).value * fy.value - (through[1] - y0).value * fx.value)
        work.step("Moment", "{M0} + ({xF} - {x0}) × {Fy} - ({yF} - {y0}) × {Fx}", moment, "M")
    shares = _shares(at, (x0, y0), fx, fy, moment, work)
    worst = max(shares, key=lambda share: share.force)
    _add_worst_steps(worst, moment, work)
    no_strength = () if allowable else ("the fasteners' strength: no allowable given",)
    return GroupResult(
        centroid=(x0, y0),
        moment=moment,
        shares=shares,
        worst=worst,
        checks=(LimitCheck("worst fastener", worst.force, allowable),) if allowable else (),
        working=work.steps,
        not_checked=(*no_strength, *_NOT_CHECKED),
    )


def _shares(
    at: Sequence[Point], centroid: Point, fx: Force, fy: Force, moment: Torque, work: Working
) -> tuple[LoadShare, ...]:
    x0, y0 = centroid
    force_per_inch = Fraction(0)
    if moment.value:
        if len(at) == 1:
            raise InputError("One fastener cannot carry a moment. Add a second fastener.", "at")
        polar = Area(sum((x - x0).value ** 2 + (y - y0).value ** 2 for x, y in at))
        work.step("Polar sum", "Σ((x - x0)² + (y - y0)²)", polar, "J")
        force_per_inch = moment.value / polar.value
    shares = []
    for x, y in at:
        share_x = fx / len(at) - Force(force_per_inch * (y - y0).value)
        share_y = fy / len(at) + Force(force_per_inch * (x - x0).value)
        shares.append(LoadShare(x, y, share_x, share_y, hypot(share_x, share_y)))
    return tuple(shares)


def _add_worst_steps(worst: LoadShare, moment: Torque, work: Working) -> None:
    work.let(x=worst.x, y=worst.y)
    if moment.value:
        work.step("Worst", "{Fx} / {n} - {M} × ({y} - {y0}) / {J}", worst.fx, "fx")
        work.step("Worst", "{Fy} / {n} + {M} × ({x} - {x0}) / {J}", worst.fy, "fy")
    else:
        work.step("Worst", "{Fx} / {n}", worst.fx, "fx")
        work.step("Worst", "{Fy} / {n}", worst.fy, "fy")
    work.step("Worst force", "√({fx}² + {fy}²)", worst.force)


def _refuse_bad_points(at: Sequence[Point], through: Point | None) -> None:
    if not 1 <= len(at) <= MOST_FASTENERS:
        raise InputError(f"Give the X and Y of each fastener, for 1 to {MOST_FASTENERS} fasteners.", "at")
    for x, y in (*at, *([through] if through else [])):
        of_kind(Length, x=x, y=y)
    (x, y), times = Counter(map(tuple, at)).most_common(1)[0]
    if times > 1:
        raise InputError(f"{times} fasteners are at the same point, ({x}, {y}).", "at")
