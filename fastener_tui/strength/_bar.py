"""Round bars and tubes under combined load: checked, or sized for a safety factor."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction

from fastener_tui.strength._criteria import RatedCalculation, Strengths, StressResult, stress
from fastener_tui.strength._inputs import MOST_FACTOR, MOST_KT, above_zero, not_negative, of_kind, within
from fastener_tui.strength._numbers import ring, ring_bending, stress_on
from fastener_tui.strength._working import Working
from srm_data.errors import InputError
from srm_data.units import Force, Length, Stress, Torque
from srm_data.units._quantity import Number

_PRECISION = Fraction(1, 10**9)
_NO_FORCE, _NO_TORQUE = Force(0), Torque(0)


@dataclass(frozen=True, kw_only=True)
class Loads:
    """What acts at one section. `axial` is positive in tension, and `moment` is the bending moment."""

    axial: Force = _NO_FORCE
    transverse: Force = _NO_FORCE
    moment: Torque = _NO_TORQUE
    torque: Torque = _NO_TORQUE

    def __post_init__(self) -> None:
        of_kind(Force, axial=self.axial, transverse=self.transverse)
        of_kind(Torque, moment=self.moment, torque=self.torque)


@dataclass(frozen=True, kw_only=True)
class BarResult(RatedCalculation):
    """`factors` holds each criterion's lowest over the points."""

    points: Mapping[str, StressResult]
    """The stress at the `tension side`, the `compression side`, the `neutral axis` and any worse point."""
    critical: str
    """The point with the lowest factor or, with no strength given, the greatest von Mises stress."""


def bar(
    diameter: Length,
    loads: Loads,
    strengths: Strengths | None = None,
    *,
    bore: Length | None = None,
    kt: Number = 1,
) -> BarResult:
    """The safety factors of a round bar or tube, from the worst point of its surface (Alevras, exercise 2).

        outer fibers    s = P / A ± 32 M D / (π (D⁴ - d⁴))      t = 16 T D / (π (D⁴ - d⁴))
        neutral axis    s = P / A                               t = the same + V Q / (I b)

    Between them, bending falls with the cosine and transverse shear grows with the sine of the angle, and
    the worst point is found to half a degree. `kt` multiplies every stress (exercise 5).

    >>> found = bar(Length(1), Loads(moment=Torque(1000)), Strengths(yield_=Stress(40)))
    >>> round(float(found.factors["tresca"]), 3)
    3.927
    """
    above_zero(Length, diameter=diameter)
    not_negative(Length, bore=bore)
    bore, scale = bore or Length(0), within("kt", kt, 1, MOST_KT)
    if bore >= diameter:
        raise InputError(f"A {bore} bore leaves no wall in a {diameter} bar.", "bore")
    work = Working(D=diameter, d=bore, P=loads.axial, V=abs(loads.transverse))
    work.let(M=abs(loads.moment), T=abs(loads.torque))
    tube = bool(bore.value)
    area = work.step("Area", "π × ({D}² - {d}²) / 4" if tube else "π × {D}² / 4", ring(diameter, bore), "A")
    section = " × {D} / (π × ({D}⁴ - {d}⁴))" if tube else " / (π × {D}³)"
    outer, inner = diameter.value, bore.value
    peak = Fraction(4, 3) * (outer**2 + outer * inner + inner**2) / (outer**2 + inner**2)
    across = "4 × {V} / (3 × {A})" + (" × ({D}² + {D} × {d} + {d}²) / ({D}² + {d}²)" if tube else "")
    parts = (
        ("Axial", "{P} / {A}", stress_on(area, loads.axial), "sa"),
        ("Bending", "32 × {M}" + section, ring_bending(loads.moment, diameter, bore), "sb"),
        ("Torsion", "16 × {T}" + section, ring_bending(loads.torque, diameter, bore) / 2, "tt"),
        ("Transverse shear", across, stress_on(area, abs(loads.transverse)) * peak, "tv"),
    )
    for name, formula, amount, symbol in parts:
        work.let(**{symbol: amount})
        if amount.value:
            work.step(name, formula, amount, symbol)
    axial, bending, torsion, shear = (part[2] for part in parts)
    places = {
        "tension side": ("{sa} + {sb}", axial + bending, "{tt}", torsion),
        "compression side": ("{sa} - {sb}", axial - bending, "{tt}", torsion),
        "neutral axis": ("{sa}", axial, "{tt} + {tv}", torsion + shear),
    }
    turns = {}
    for degrees in _worst_angles(axial, bending, torsion, shear, strengths or Strengths()):
        cos, sin = (Fraction(part(math.radians(degrees))) for part in (math.cos, math.sin))
        name = f"point {degrees:g}° from the tension side"
        places[name] = (
            "{sa} + {sb} × {cos}",
            axial + bending * cos,
            "{tt} + {tv} × {sin}",
            torsion + shear * sin,
        )
        turns[name] = {"cos": cos, "sin": sin}
    points = {
        name: stress(sx=sx, txy=txy, strengths=strengths, kt=scale)
        for name, (_, sx, _, txy) in places.items()
    }
    factors: dict[str, Fraction] = {}
    for point in points.values():
        factors |= {name: min(each, factors.get(name, each)) for name, each in point.factors.items()}
    critical = max(points, key=lambda name: _severity(points[name]))
    work.let(**turns.get(critical, {}))
    work.step(f"At the {critical},", *places[critical][:2], "sx")
    work.step(f"At the {critical},", *places[critical][2:], "txy")
    return BarResult(
        points=points,
        critical=critical,
        factors=factors,
        working=work.steps + points[critical].working,
        not_checked=(*points[critical].not_checked, "deflection, and other sections of the bar"),
    )


def bar_diameters(
    factor: Number, loads: Loads, strengths: Strengths, *, bore: Length | None = None, kt: Number = 1
) -> dict[str, Length]:
    """By criterion, the least diameter at which `bar` gives `factor` (Alevras, exercise 3).

    It is found by bisection to one part in a billion, and errs on the large side. A `bore` stays as given.

    >>> found = bar_diameters(2, Loads(moment=Torque(1000)), Strengths(yield_=Stress(40)))
    >>> round(float(found["tresca"].to("in")), 4)
    0.7986
    """
    wanted = within("factor", factor, 1, MOST_FACTOR)
    not_negative(Length, bore=bore)
    if loads == Loads():
        raise InputError("To size a bar, give a load: a force, a moment or a torque.", "moment")
    inner = bore or Length(0)

    def factors(wall: Fraction) -> Mapping[str, Fraction]:
        return bar(inner + Length(wall), loads, strengths, bore=bore, kt=kt).factors

    def least(criterion: str) -> Length:
        low, high = Fraction(0), Fraction(1)
        while factors(high)[criterion] < wanted:
            low, high = high, high * 2
        while high - low > high * _PRECISION:
            middle = (low + high) / 2
            low, high = (middle, high) if factors(middle)[criterion] < wanted else (low, middle)
        return inner + Length(high)

    if not (criteria := factors(Fraction(1))):
        raise InputError("To size a bar, give its yield strength.", "yield_")
    return {criterion: least(criterion) for criterion in criteria}


def _worst_angles(
    axial: Stress, bending: Stress, torsion: Stress, shear: Stress, strengths: Strengths
) -> list[float]:
    """Degrees from the tension side at which a criterion peaks, other than 0, 90 and 180.

    On the surface each criterion, or each branch of one, is in proportion to √(s² + k t²) + c s.
    """
    if not (bending.value and shear.value):
        return []
    shapes = [(3, 0.0), (4, 0.0)]
    if strengths.tensile and strengths.compressive:
        ratio = float(strengths.tensile / strengths.compressive)
        shapes += [(4, c) for c in (1, -1, (1 - ratio) / (1 + ratio), 1 - 2 * ratio)]
    sa, sb, tt, tv = (float(each.value) for each in (axial, bending, torsion, shear))
    angles = [math.radians(half / 2) for half in range(361)]
    surface = [(sa + sb * math.cos(angle), tt + tv * math.sin(angle)) for angle in angles]
    usages = ([math.sqrt(s * s + k * t * t) + c * s for s, t in surface] for k, c in shapes)
    return sorted({usage.index(max(usage)) / 2 for usage in usages} - {0, 90, 180})


def _severity(point: StressResult) -> tuple[Fraction, Fraction]:
    usage = 1 / point.factors[point.governs] if point.governs else Fraction(0)
    return usage, point.von_mises_stress.value
