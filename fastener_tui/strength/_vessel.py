"""The wall of a welded cylinder under inside pressure."""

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
    least_wall: Length
    hoop_stress: Stress
    """In the given wall, or else in the least, once the corrosion allowance is gone."""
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
    """The least wall of a cylinder under inside pressure (Machine Elements textbook, 4.9 to 4.12).

        s = D p / (2 v K / S - p) + c

    for `bore` D, design `strength` K, safety `factor` S, weld `efficiency` v and `corrosion` allowance c.
    It holds for thin walls, outside over inside diameter under 1.2; beyond that it raises `ReferError`.

    >>> known = dict(strength=Stress(31), factor=2, efficiency=1, corrosion=Length(0))
    >>> vessel(Length(30), Stress(1), **known).least_wall
    Length.of(1, 'in')
    """
    above_zero(Length, bore=bore, wall=wall)
    above_zero(Stress, pressure=pressure, strength=strength)
    not_negative(Length, corrosion=corrosion)
    factor, efficiency = within("factor", factor, 1, MOST_FACTOR), within("efficiency", efficiency, 0.1, 1)
    if wall and wall <= corrosion:
        raise InputError(f"A {wall} wall is no more than the {corrosion} allowed for corrosion.", "wall")
    work = Working(D=bore, p=pressure, K=strength, S=factor, v=efficiency, c=corrosion, s=wall)
    allowed = work.step("Allowed stress", "{v} × {K} / {S}", strength * (efficiency / factor), "F")
    if allowed * 2 <= pressure or 1 + 2 * (pressure / (allowed * 2 - pressure)) >= _THIN_WALL:
        raise ReferError(
            f"{pressure} needs a thick wall, with an outside diameter of 1.2 times the bore or more. "
            "The thin-wall formula does not hold there."
        )
    least = bore * (pressure / (allowed * 2 - pressure)) + corrosion
    work.step("Least wall", "{D} × {p} / (2 × {F} - {p}) + {c}", least, "" if wall else "s")
    sound = (wall or least) - corrosion
    hoop = pressure * ((bore + sound) / sound / 2)
    work.step("Hoop stress", "{p} × ({D} + {s} - {c}) / (2 × ({s} - {c}))", hoop, "sh")
    return VesselResult(
        least_wall=least,
        hoop_stress=hoop,
        axial_stress=work.step("Axial stress", "{sh} / 2", hoop / 2),
        checks=(LimitCheck("hoop stress", hoop, allowed),) if wall else (),
        working=work.steps,
        not_checked=_NOT_CHECKED,
    )
