"""What `strength stress` and `strength bar` share: a solid's strengths, and the verdict by safety factor."""

from fractions import Fraction

from fastener_tui.calculations.material_tables import Material
from fastener_tui.calculations.report import judge, rounded_down
from fastener_tui.strength import Strengths
from fastener_tui.strength._criteria import RatedCalculation, criterion_title
from fastener_tui.strength._inputs import MOST_FACTOR, within
from srm_data.core.result import Result
from srm_data.units import Stress


def strengths_of(
    material: Material | None,
    yield_: Stress | None,
    tensile: Stress | None,
    compressive: Stress | None,
) -> Strengths:
    """The typed strengths, with a named material's for those left off. One that yields counts as ductile."""
    if material:
        yield_ = yield_ or material.strengths.get("yield")
        if compressive or not yield_:
            tensile = tensile or material.strengths.get("tensile")
        if not tensile:
            yield_ = yield_ or material.strength("yield")
    return Strengths(yield_=yield_, tensile=tensile, compressive=compressive)


def judge_factors(result: Result, found: RatedCalculation, needed: Fraction | None) -> None:
    """The strictest criterion decides, against the safety factor `needed`, or else against 1."""
    least = Fraction(1) if needed is None else within("factor", needed, 1, MOST_FACTOR)
    if found.governs is None:
        result.not_used("factor", "There is no safety factor to compare it with.")
        return
    for name, factor in found.factors.items():
        result.add_maximum(name, factor)
    result["governs"] = found.governs
    lowest, title = found.factors[found.governs], criterion_title(found.governs)
    judge(
        result,
        lowest / least - 1,
        f"Safety factor {rounded_down(lowest)} by {title}, against {float(least):g}",
    )
    if lowest < least and (passing := [name for name, factor in found.factors.items() if factor >= least]):
        result.say(
            f"{' and '.join(map(criterion_title, passing))} would pass, but the stricter criterion decides."
        )
    if needed is None:
        result.assume("a safety factor of 1 is enough")
