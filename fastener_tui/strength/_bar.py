"""Round bars and tubes under combined load: their safety factors, or the diameter for a given factor."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple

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
    """The forces and moments at one section of a bar or a weld, in any units. Each is zero by default.

    Parameters
    ----------
    axial
        The force P along the axis. Tension is positive.
    transverse
        The shear force V across the axis.
    moment
        The bending moment M.
    torque
        The torque T about the axis.
    """

    axial: Force = _NO_FORCE
    transverse: Force = _NO_FORCE
    moment: Torque = _NO_TORQUE
    torque: Torque = _NO_TORQUE

    def __post_init__(self) -> None:
        of_kind(Force, axial=self.axial, transverse=self.transverse)
        of_kind(Torque, moment=self.moment, torque=self.torque)


@dataclass(frozen=True, kw_only=True)
class BarResult(RatedCalculation):
    """The stresses in a round bar or tube, from `bar`. It also has `working` and `not_checked`.

    Attributes
    ----------
    factors
        For each criterion, the lowest safety factor of all the points.
    points
        The stress at the "tension side", the "compression side", the "neutral axis" and any worse point.
    critical
        The name of the point with the lowest factor. With no strengths, it has the greatest von Mises stress.
    """

    points: Mapping[str, StressResult]
    critical: str


class _Components(NamedTuple):
    """The greatest stress that each of the four loads causes by itself."""

    axial: Stress
    bending: Stress
    torsion: Stress
    shear: Stress


class _SurfacePoint(NamedTuple):
    """The normal stress and the shear stress at one point, each with its formula."""

    normal_formula: str
    normal: Stress
    shear_formula: str
    shear: Stress
    symbols: Mapping[str, Fraction] = {}


def bar(
    diameter: Length,
    loads: Loads,
    strengths: Strengths | None = None,
    *,
    bore: Length | None = None,
    kt: Number = 1,
) -> BarResult:
    """Calculate the safety factors of a round bar or tube, at the worst point of its surface.

        outer fibers    s = P / A ± 32 M D / (π (D⁴ - d⁴))      t = 16 T D / (π (D⁴ - d⁴))
        neutral axis    s = P / A                               t = the same + V Q / (I b)

    Between these points, bending falls with the cosine of the angle, and transverse shear grows with its
    sine. The worst point is found to half a degree. `stress` gives the criteria.

    Parameters
    ----------
    diameter
        The outside diameter D, in any unit.
    loads
        P, V, M and T at the section.
    strengths
        The strengths of the material. Without them, the result has no safety factors.
    bore
        The inside diameter d of a tube.
    kt
        The stress concentration factor, from 1 to 100. It multiplies every stress.

    References
    ----------
    Alevras, exercises 2 and 5.

    Examples
    --------
    Exercise 2: the von Mises stress is 200 MPa at the outer fiber, and 76 MPa at the neutral axis.

    >>> loads = Loads(axial=Force.of(4, "kN"), transverse=Force.of(550, "N"),
    ...               moment=Torque.of(55, "Nm"), torque=Torque.of(25, "Nm"))
    >>> result = bar(Length.of(15, "mm"), loads, Strengths(yield_=Stress.of(280, "MPa")))
    >>> [round(result.points[name].von_mises_stress.to("MPa")) for name in ("tension side", "neutral axis")]
    [200, 76]
    >>> round(float(result.factors["von_mises"]), 2)
    1.4
    """
    above_zero(Length, diameter=diameter)
    not_negative(Length, bore=bore)
    bore = bore or Length(0)
    scale = within("kt", kt, 1, MOST_KT)
    if bore >= diameter:
        raise InputError(f"A {bore} bore leaves no wall in a {diameter} bar.", "bore")
    work = Working(D=diameter, d=bore, P=loads.axial, V=abs(loads.transverse))
    work.let(M=abs(loads.moment), T=abs(loads.torque))
    surface = _surface_points(_components(diameter, bore, loads, work), strengths or Strengths())
    points = {
        name: stress(sx=point.normal, txy=point.shear, strengths=strengths, kt=scale)
        for name, point in surface.items()
    }
    critical = max(points, key=lambda name: _severity(points[name]))
    worst = surface[critical]
    work.let(**worst.symbols)
    work.step(f"At the {critical},", worst.normal_formula, worst.normal, "sx")
    work.step(f"At the {critical},", worst.shear_formula, worst.shear, "txy")
    return BarResult(
        points=points,
        critical=critical,
        factors=_lowest_factors(points.values()),
        working=work.steps + points[critical].working,
        not_checked=(*points[critical].not_checked, "deflection, and other sections of the bar"),
    )


def bar_diameters(
    factor: Number, loads: Loads, strengths: Strengths, *, bore: Length | None = None, kt: Number = 1
) -> dict[str, Length]:
    """Find, for each criterion, the smallest diameter at which `bar` gives the safety factor `factor`.

    The search is by bisection to one part in a billion, and the result is never too small. For a solid bar
    under only M and T, Tresca gives D = (32 N √(M² + T²) / (π Sy))^(1/3).

    Parameters
    ----------
    factor
        The necessary safety factor N, from 1 to 1000.
    loads, strengths, kt
        As for `bar`. At least one load and one strength are necessary.
    bore
        The inside diameter of a tube. It stays the same while the outside diameter changes.

    Returns
    -------
    The outside diameters, by the name of the criterion.

    References
    ----------
    Alevras, exercise 3.

    Examples
    --------
    Exercise 3 prints 21.25 and 21.14 mm for this moment. (It copies the moment incorrectly from an earlier
    step, where it is 230.27 N·m.)

    >>> loads = Loads(moment=Torque.of(203.27, "Nm"), torque=Torque.of(75, "Nm"))
    >>> diameters = bar_diameters(2, loads, Strengths(yield_=Stress.of(460, "MPa")))
    >>> {name: round(float(diameter.to("mm")), 2) for name, diameter in diameters.items()}
    {'tresca': 21.25, 'von_mises': 21.14}
    """
    wanted = within("factor", factor, 1, MOST_FACTOR)
    not_negative(Length, bore=bore)
    if loads == Loads():
        raise InputError("To find the diameter, give a load: a force, a moment or a torque.", "moment")
    inner = bore or Length(0)

    def factors(wall: Fraction) -> Mapping[str, Fraction]:
        return bar(inner + Length(wall), loads, strengths, bore=bore, kt=kt).factors

    def smallest_diameter(criterion: str) -> Length:
        low, high = Fraction(0), Fraction(1)
        while factors(high)[criterion] < wanted:
            low, high = high, high * 2
        while high - low > high * _PRECISION:
            middle = (low + high) / 2
            if factors(middle)[criterion] < wanted:
                low = middle
            else:
                high = middle
        return inner + Length(high)

    if not (criteria := factors(Fraction(1))):
        raise InputError("To find the diameter, give the yield strength of the bar.", "yield_")
    return {criterion: smallest_diameter(criterion) for criterion in criteria}


def _components(diameter: Length, bore: Length, loads: Loads, work: Working) -> _Components:
    if bore.value:
        area_formula = "π × ({D}² - {d}²) / 4"
        section = " × {D} / (π × ({D}⁴ - {d}⁴))"
        shear_formula = "4 × {V} / (3 × {A}) × ({D}² + {D} × {d} + {d}²) / ({D}² + {d}²)"
    else:
        area_formula = "π × {D}² / 4"
        section = " / (π × {D}³)"
        shear_formula = "4 × {V} / (3 × {A})"
    area = work.step("Area", area_formula, ring(diameter, bore), "A")
    outer, inner = diameter.value, bore.value
    peak_over_mean = Fraction(4, 3) * (outer**2 + outer * inner + inner**2) / (outer**2 + inner**2)
    components = _Components(
        axial=stress_on(area, loads.axial),
        bending=ring_bending(loads.moment, diameter, bore),
        torsion=ring_bending(loads.torque, diameter, bore) / 2,
        shear=stress_on(area, abs(loads.transverse)) * peak_over_mean,
    )
    for name, formula, component, symbol in (
        ("Axial", "{P} / {A}", components.axial, "sa"),
        ("Bending", "32 × {M}" + section, components.bending, "sb"),
        ("Torsion", "16 × {T}" + section, components.torsion, "tt"),
        ("Transverse shear", shear_formula, components.shear, "tv"),
    ):
        work.let(**{symbol: component})
        if component.value:
            work.step(name, formula, component, symbol)
    return components


def _surface_points(components: _Components, strengths: Strengths) -> dict[str, _SurfacePoint]:
    """The points at which a criterion can be at its worst, by name."""
    axial, bending, torsion, shear = components
    points = {
        "tension side": _SurfacePoint("{sa} + {sb}", axial + bending, "{tt}", torsion),
        "compression side": _SurfacePoint("{sa} - {sb}", axial - bending, "{tt}", torsion),
        "neutral axis": _SurfacePoint("{sa}", axial, "{tt} + {tv}", torsion + shear),
    }
    for degrees in _worst_angles(components, strengths):
        cos = Fraction(math.cos(math.radians(degrees)))
        sin = Fraction(math.sin(math.radians(degrees)))
        points[f"point {degrees:g}° from the tension side"] = _SurfacePoint(
            normal_formula="{sa} + {sb} × {cos}",
            normal=axial + bending * cos,
            shear_formula="{tt} + {tv} × {sin}",
            shear=torsion + shear * sin,
            symbols={"cos": cos, "sin": sin},
        )
    return points


def _lowest_factors(points: Iterable[StressResult]) -> dict[str, Fraction]:
    lowest: dict[str, Fraction] = {}
    for point in points:
        for criterion, factor in point.factors.items():
            lowest[criterion] = min(factor, lowest.get(criterion, factor))
    return lowest


def _worst_angles(components: _Components, strengths: Strengths) -> list[float]:
    """The angles from the tension side at which a criterion peaks, in degrees, other than 0, 90 and 180.

    On the surface, each criterion (or each branch of one) is proportional to √(s² + k t²) + c s.
    """
    if not (components.bending.value and components.shear.value):
        return []
    shapes = [(3, 0.0), (4, 0.0)]
    if strengths.tensile and strengths.compressive:
        ratio = float(strengths.tensile / strengths.compressive)
        shapes += [(4, c) for c in (1, -1, (1 - ratio) / (1 + ratio), 1 - 2 * ratio)]
    sa, sb, tt, tv = (float(component.value) for component in components)
    angles = [math.radians(half / 2) for half in range(361)]
    surface = [(sa + sb * math.cos(angle), tt + tv * math.sin(angle)) for angle in angles]
    usages = ([math.sqrt(s * s + k * t * t) + c * s for s, t in surface] for k, c in shapes)
    return sorted({usage.index(max(usage)) / 2 for usage in usages} - {0, 90, 180})


def _severity(point: StressResult) -> tuple[Fraction, Fraction]:
    usage = 1 / point.factors[point.governs] if point.governs else Fraction(0)
    return usage, point.von_mises_stress.value
