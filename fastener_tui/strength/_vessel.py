"""The wall of a welded cylinder under internal pressure."""

from dataclasses import dataclass
from fractions import Fraction

from fastener_tui.strength._inputs import MOST_FACTOR, above_zero, not_negative, within
from fastener_tui.strength._working import CheckedCalculation, LimitCheck, Working
from srm_data.errors import InputError, ReferError
from srm_data.units import Length, Stress
from srm_data.units._quantity import Number

_THIN_WALL = Fraction(6, 5)
_NOT_CHECKED = (
    "the heads, openings and supports",
    "outside pressure, test pressure, fatigue and creep",
)


@dataclass(frozen=True, kw_only=True)
class VesselResult(CheckedCalculation):
    """The wall of a cylinder, from `vessel`. It also has `checks`, `working` and `not_checked`.

    Attributes
    ----------
    least_wall
        The minimum wall thickness, which includes the corrosion allowance.
    hoop_stress
        p (D + s - c) / (2 (s - c)), in the given wall or else in the minimum wall, after all corrosion.
    axial_stress
        Half of the hoop stress.
    """

    least_wall: Length
    hoop_stress: Stress
    axial_stress: Stress


def vessel(
    bore: Length,
    pressure: Stress,
    *,
    strength: Stress,
    factor: Number,
    efficiency: Number,
    corrosion: Length,
    wall: Length | None = None,
) -> VesselResult:
    """Calculate the minimum wall thickness of a welded cylinder under internal pressure.

        s = D p / (2 v K / S - p) + c

    The formula is for a thin wall. If the outside diameter would be 1.2 D or more, this raises `ReferError`.

    Parameters
    ----------
    bore
        The inside diameter D, in any unit.
    pressure
        The gage pressure p.
    strength
        The design strength K at the working temperature.
    factor
        The safety factor S, from 1 to 1000.
    efficiency
        The weld efficiency v, from 0.1 to 1.
    corrosion
        The corrosion allowance c. It can be zero.
    wall
        A wall thickness to check. Without it, the result has no checks.

    References
    ----------
    Machine Elements textbook, equations 4.9 to 4.12.

    Examples
    --------
    By hand: 990 × 2 / (2 × 1 × 150 / 1.5 - 2) + 1 = 11 mm.

    >>> result = vessel(Length.of(990, "mm"), Stress.of(2, "MPa"), strength=Stress.of(150, "MPa"),
    ...                 factor=1.5, efficiency=1, corrosion=Length.of(1, "mm"))
    >>> float(result.least_wall.to("mm"))
    11.0
    """
    above_zero(Length, bore=bore, wall=wall)
    above_zero(Stress, pressure=pressure, strength=strength)
    not_negative(Length, corrosion=corrosion)
    factor = within("factor", factor, 1, MOST_FACTOR)
    efficiency = within("efficiency", efficiency, 0.1, 1)
    if wall and wall <= corrosion:
        raise InputError(
            f"A {wall} wall must be thicker than the corrosion allowance of {corrosion}.", "wall"
        )
    work = Working(D=bore, p=pressure, K=strength, S=factor, v=efficiency, c=corrosion, s=wall)
    allowed = work.step("Allowed stress", "{v} × {K} / {S}", strength * (efficiency / factor), "F")
    if allowed * 2 <= pressure or 1 + 2 * (pressure / (allowed * 2 - pressure)) >= _THIN_WALL:
        raise ReferError(
            f"{pressure} needs a thick wall, with an outside diameter of 1.2 times the bore or more. "
            "Our formula applies only to a thin wall."
        )
    least = bore * (pressure / (allowed * 2 - pressure)) + corrosion
    work.step("Least wall", "{D} × {p} / (2 × {F} - {p}) + {c}", least, "" if wall else "s")
    corroded = (wall or least) - corrosion
    hoop = pressure * ((bore + corroded) / corroded / 2)
    work.step("Hoop stress", "{p} × ({D} + {s} - {c}) / (2 × ({s} - {c}))", hoop, "sh")
    return VesselResult(
        least_wall=least,
        hoop_stress=hoop,
        axial_stress=work.step("Axial stress", "{sh} / 2", hoop / 2),
        checks=(LimitCheck("hoop stress", hoop, allowed),) if wall else (),
        working=work.steps,
        not_checked=_NOT_CHECKED,
    )
