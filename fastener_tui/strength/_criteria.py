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
    """`yield_` for a ductile material; `tensile` and `compressive`, both positive, for a brittle one."""

    yield_: Stress | None = None
    tensile: Stress | None = None
    compressive: Stress | None = None

    def __post_init__(self) -> None:
        above_zero(Stress, yield_=self.yield_, tensile=self.tensile, compressive=self.compressive)
        if (self.tensile is None) != (self.compressive is None):
            raise InputError(
                "A brittle material needs both its tensile and its compressive strength. "
                "For a ductile one, give the yield strength alone.",
                "tensile" if self.tensile is None else "compressive",
            )


@dataclass(frozen=True, kw_only=True)
class RatedCalculation(Calculation):
    """A result with a safety factor by each criterion."""

    factors: Mapping[str, Fraction]
    """By criterion. One that this stress can never reach, as Tresca under equal pressure, is left out."""

    @property
    def governs(self) -> str | None:
        """The strictest criterion."""
        return min(self.factors, key=self.factors.__getitem__, default=None)


@dataclass(frozen=True, kw_only=True)
class StressResult(RatedCalculation):
    principal: tuple[Stress, Stress, Stress]
    """Greatest first."""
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
    """The principal stresses s1 ≥ s2 ≥ s3 at a point, and the safety factor N by each criterion.

        tresca          1/N = (s1 - s3) / Sy
        von_mises       1/N = √(((s1 - s2)² + (s2 - s3)² + (s3 - s1)²) / 2) / Sy
        max_normal      1/N = max(st / St, sc / Sc)
        coulomb_mohr    1/N = st / St + sc / Sc
        modified_mohr   1/N = max(st / St, sc / Sc, st / St + (sc - st) / Sc)

    st is the greatest tension and sc the greatest compression, each 0 if there is none (Alevras,
    exercises 1, 4 and 5). Tension is positive, z is a principal direction, and `kt` multiplies every stress.

    >>> stress(sx=Stress(100), sy=Stress(50), strengths=Strengths(yield_=Stress(350))).factors["tresca"]
    Fraction(7, 2)
    """
    of_kind(Stress, sx=sx, sy=sy, sz=sz, txy=txy)
    scale = within("kt", kt, 1, MOST_KT)
    work = Working(sx=sx, sy=sy, sz=sz, txy=txy, Kt=scale)
    if scale != 1:
        sx, sy, sz, txy = (
            work.step("Peak", f"{{Kt}} × {{{symbol}}}", each * scale, symbol) if each.value else each
            for symbol, each in (("sx", sx), ("sy", sy), ("sz", sz), ("txy", txy))
        )
    center = work.step("Circle's center", "({sx} + {sy}) / 2", (sx + sy) / 2, "c")
    radius = work.step("Circle's radius", "√((({sx} - {sy}) / 2)² + {txy}²)", hypot((sx - sy) / 2, txy), "r")
    unsorted = ((center + radius, "{c} + {r}"), (center - radius, "{c} - {r}"), (sz, "{sz}"))
    s1, s2, s3 = (
        work.step("Principal", formula, each, f"s{place}")
        for place, (each, formula) in enumerate(sorted(unsorted, reverse=True), 1)
    )
    # From the components, not from the rounded principal stresses, so that an exact answer stays exact.
    spread = sum((a - b).value ** 2 for a, b in ((sx, sy), (sy, sz), (sz, sx)))
    von_mises = Stress(root(Fraction(spread) / 2 + 3 * txy.value**2))
    work.step(
        "Von Mises stress", "√((({s1} - {s2})² + ({s2} - {s3})² + ({s3} - {s1})²) / 2)", von_mises, "sv"
    )

    strengths = strengths or Strengths()
    work.let(Sy=strengths.yield_, St=strengths.tensile, Sc=strengths.compressive)
    usages = {}
    if strengths.yield_:
        usages["tresca"] = ("{Sy} / ({s1} - {s3})", (s1 - s3) / strengths.yield_)
        usages["von_mises"] = ("{Sy} / {sv}", von_mises / strengths.yield_)
    if strengths.tensile and strengths.compressive:
        usages |= _brittle(s1, s3, strengths.tensile, strengths.compressive, work)
    factors = {
        name: work.step(f"{criterion_title(name)} factor", formula, 1 / usage)
        for name, (formula, usage) in usages.items()
        if usage
    }
    return StressResult(
        principal=(s1, s2, s3),
        max_shear=(s1 - s3) / 2,
        von_mises_stress=von_mises,
        factors=factors,
        working=work.steps,
        not_checked=(*_unrated(strengths), *_NOT_CHECKED),
    )


def criterion_title(name: str) -> str:
    """
    >>> criterion_title("coulomb_mohr"), criterion_title("von_mises")
    ('Coulomb-Mohr', 'Von Mises')
    """
    return name.title().replace("Coulomb_", "Coulomb-").replace("_Normal", " normal").replace("_", " ")


def _brittle(
    s1: Stress, s3: Stress, tensile: Stress, compressive: Stress, work: Working
) -> dict[str, tuple[str, Fraction]]:
    """Each criterion's formula for N, and 1/N."""
    pull = work.step("Greatest tension", "max({s1}, 0)", max(s1, _ZERO), "st")
    push = work.step("Greatest compression", "max(-{s3}, 0)", max(-s3, _ZERO), "sc")
    normal = max(pull / tensile, push / compressive)
    return {
        "coulomb_mohr": ("1 / ({st} / {St} + {sc} / {Sc})", pull / tensile + push / compressive),
        "modified_mohr": (
            "1 / max({st} / {St}, {sc} / {Sc}, {st} / {St} + ({sc} - {st}) / {Sc})",
            max(normal, pull / tensile + (push - pull) / compressive),
        ),
        "max_normal": ("1 / max({st} / {St}, {sc} / {Sc})", normal),
    }


def _unrated(strengths: Strengths) -> tuple[str, ...]:
    if strengths.tensile:
        return ()
    return ("brittle fracture",) if strengths.yield_ else ("yield and fracture: no strength given",)
