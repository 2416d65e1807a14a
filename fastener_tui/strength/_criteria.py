"""Principal stresses, and the static failure criteria for ductile and brittle materials."""

from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction

from fastener_tui.strength._inputs import MOST_KT, above_zero, of_kind, within
from fastener_tui.strength._numbers import hypot, root
from fastener_tui.strength._working import Calculation, Working
from srm_data.errors import InputError
from srm_data.units import Stress
from srm_data.units._quantity import Number

_ZERO = Stress(0)
_NOT_CHECKED = ("fatigue, cracks, creep and buckling",)


@dataclass(frozen=True, kw_only=True)
class Strengths:
    """The strengths of a material, for `stress`, `bar` and `bar_diameters`. Each one is positive.

    Parameters
    ----------
    yield_
        The yield strength Sy of a ductile material. It selects the Tresca and von Mises criteria.
    tensile, compressive
        The strengths St and Sc of a brittle material. Give both or neither. They select the Coulomb-Mohr,
        modified Mohr and maximum normal stress criteria.
    """

    yield_: Stress | None = None
    tensile: Stress | None = None
    compressive: Stress | None = None

    def __post_init__(self) -> None:
        above_zero(Stress, yield_=self.yield_, tensile=self.tensile, compressive=self.compressive)
        if (self.tensile is None) != (self.compressive is None):
            raise InputError(
                "A brittle material needs both its tensile and its compressive strength. "
                "For a ductile material, give only the yield strength.",
                "tensile" if self.tensile is None else "compressive",
            )


@dataclass(frozen=True, kw_only=True)
class RatedCalculation(Calculation):
    """A result with a safety factor for each failure criterion.

    Attributes
    ----------
    factors
        The safety factors, which have no unit, by the name of the criterion. A factor with no limit is left
        out, such as that of Tresca under equal pressure from all sides.
    """

    factors: Mapping[str, Fraction]

    @property
    def governs(self) -> str | None:
        """The name of the criterion with the lowest safety factor, or `None` if there are no factors."""
        return min(self.factors, key=self.factors.__getitem__, default=None)


@dataclass(frozen=True, kw_only=True)
class StressResult(RatedCalculation):
    """The state of stress at one point, from `stress`. It also has `factors`, `working` and `not_checked`.

    Attributes
    ----------
    principal
        The principal stresses s1 ≥ s2 ≥ s3.
    max_shear
        The maximum shear stress, (s1 - s3) / 2.
    von_mises_stress
        √(((s1 - s2)² + (s2 - s3)² + (s3 - s1)²) / 2).
    """

    principal: tuple[Stress, Stress, Stress]
    max_shear: Stress
    von_mises_stress: Stress


def stress(
    *,
    sx: Stress = _ZERO,
    sy: Stress = _ZERO,
    sz: Stress = _ZERO,
    txy: Stress = _ZERO,
    strengths: Strengths | None = None,
    kt: Number = 1,
) -> StressResult:
    """Calculate the principal stresses s1 ≥ s2 ≥ s3 at a point, and the safety factor N by each criterion.

        tresca          1/N = (s1 - s3) / Sy
        von_mises       1/N = √(((s1 - s2)² + (s2 - s3)² + (s3 - s1)²) / 2) / Sy
        max_normal      1/N = max(st / St, sc / Sc)
        coulomb_mohr    1/N = st / St + sc / Sc
        modified_mohr   1/N = max(st / St, sc / Sc, st / St + (sc - st) / Sc)

    st is the greatest tension and sc is the greatest compression. Each is 0 if there is none.

    Parameters
    ----------
    sx, sy, sz
        The normal stresses, in any unit. Tension is positive, and z is a principal direction.
    txy
        The shear stress in the xy plane.
    strengths
        Sy, or St and Sc, or all three. Without them, the result has no safety factors.
    kt
        The stress concentration factor, from 1 to 100. It multiplies every stress.

    References
    ----------
    Alevras, exercises 1, 4 and 5.

    Examples
    --------
    Exercise 1 (i): the factors are 350 / 100 and 350 / 86.6.

    >>> steel = Strengths(yield_=Stress.of(350, "MPa"))
    >>> result = stress(sx=Stress.of(100, "MPa"), sy=Stress.of(50, "MPa"), strengths=steel)
    >>> {name: round(float(factor), 2) for name, factor in result.factors.items()}
    {'tresca': 3.5, 'von_mises': 4.04}
    """
    of_kind(Stress, sx=sx, sy=sy, sz=sz, txy=txy)
    scale = within("kt", kt, 1, MOST_KT)
    work = Working(sx=sx, sy=sy, sz=sz, txy=txy, Kt=scale)
    if scale != 1:
        sx = _peak("sx", sx, scale, work)
        sy = _peak("sy", sy, scale, work)
        sz = _peak("sz", sz, scale, work)
        txy = _peak("txy", txy, scale, work)
    center = work.step("Circle's center", "({sx} + {sy}) / 2", (sx + sy) / 2, "c")
    radius = work.step("Circle's radius", "√((({sx} - {sy}) / 2)² + {txy}²)", hypot((sx - sy) / 2, txy), "r")
    unsorted = ((center + radius, "{c} + {r}"), (center - radius, "{c} - {r}"), (sz, "{sz}"))
    s1, s2, s3 = (
        work.step("Principal", formula, principal, f"s{number}")
        for number, (principal, formula) in enumerate(sorted(unsorted, reverse=True), 1)
    )
    # From the components, not from the rounded principal stresses, so that an exact answer stays exact.
    spread = sum((a - b).value ** 2 for a, b in ((sx, sy), (sy, sz), (sz, sx)))
    von_mises = Stress(root(Fraction(spread) / 2 + 3 * txy.value**2))
    work.step(
        "Von Mises stress", "√((({s1} - {s2})² + ({s2} - {s3})² + ({s3} - {s1})²) / 2)", von_mises, "sv"
    )
    strengths = strengths or Strengths()
    factors = _safety_factors(s1, s3, von_mises, strengths, work)
    return StressResult(
        principal=(s1, s2, s3),
        max_shear=(s1 - s3) / 2,
        von_mises_stress=von_mises,
        factors=factors,
        working=work.steps,
        not_checked=(*_failures_without_a_strength(strengths), *_NOT_CHECKED),
    )


def _peak(symbol: str, nominal: Stress, kt: Fraction, work: Working) -> Stress:
    if not nominal.value:
        return nominal
    return work.step("Peak", f"{{Kt}} × {{{symbol}}}", nominal * kt, symbol)


def _safety_factors(
    s1: Stress, s3: Stress, von_mises: Stress, strengths: Strengths, work: Working
) -> dict[str, Fraction]:
    work.let(Sy=strengths.yield_, St=strengths.tensile, Sc=strengths.compressive)
    usages = {}
    if strengths.yield_:
        usages["tresca"] = ("{Sy} / ({s1} - {s3})", (s1 - s3) / strengths.yield_)
        usages["von_mises"] = ("{Sy} / {sv}", von_mises / strengths.yield_)
    if strengths.tensile and strengths.compressive:
        usages |= _brittle_usages(s1, s3, strengths.tensile, strengths.compressive, work)
    return {
        name: work.step(f"{criterion_title(name)} factor", formula, 1 / usage, rounds_down=True)
        for name, (formula, usage) in usages.items()
        if usage
    }


def criterion_title(name: str) -> str:
    """A criterion's name as a sentence writes it.

    >>> criterion_title("coulomb_mohr"), criterion_title("von_mises")
    ('Coulomb-Mohr', 'Von Mises')
    """
    return name.title().replace("Coulomb_", "Coulomb-").replace("_Normal", " normal").replace("_", " ")


def _brittle_usages(
    s1: Stress, s3: Stress, tensile: Stress, compressive: Stress, work: Working
) -> dict[str, tuple[str, Fraction]]:
    """Each criterion's formula for N, and 1/N."""
    tension = work.step("Greatest tension", "max({s1}, 0)", max(s1, _ZERO), "st")
    compression = work.step("Greatest compression", "max(-{s3}, 0)", max(-s3, _ZERO), "sc")
    normal = max(tension / tensile, compression / compressive)
    return {
        "coulomb_mohr": ("1 / ({st} / {St} + {sc} / {Sc})", tension / tensile + compression / compressive),
        "modified_mohr": (
            "1 / max({st} / {St}, {sc} / {Sc}, {st} / {St} + ({sc} - {st}) / {Sc})",
            max(normal, tension / tensile + (compression - tension) / compressive),
        ),
        "max_normal": ("1 / max({st} / {St}, {sc} / {Sc})", normal),
    }


def _failures_without_a_strength(strengths: Strengths) -> tuple[str, ...]:
    if strengths.tensile:
        return ()
    return ("brittle fracture",) if strengths.yield_ else ("yield and fracture: no strength given",)
