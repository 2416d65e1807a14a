"""What `strength stress` and `strength bar` share: the strengths, and the verdict by safety factor."""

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
    """The given strengths, with the material's for the rest. A material that yields is ductile."""
    if material:
        yield_ = yield_ or material.strengths.get("yield")
        if compressive or not yield_:
            tensile = tensile or material.strengths.get("tensile")
        if not tensile:
            yield_ = yield_ or material.strength("yield")
    return Strengths(yield_=yield_, tensile=tensile, compressive=compressive)


def judge_factors(result: Result, calculation: RatedCalculation, needed: Fraction | None) -> None:
    """The strictest criterion decides, against the safety factor `needed`, or else against 1."""
    least = Fraction(1) if needed is None else within("factor", needed, 1, MOST_FACTOR)
    if calculation.governs is None:
        result.not_used("factor", "There is no safety factor to compare it with.")
        return
    for name, factor in calculation.factors.items():
        result.add_maximum(name, factor)
    result["governs"] = calculation.governs
    lowest = calculation.factors[calculation.governs]
    finding = (
        f"The safety factor is {rounded_down(lowest)} by {criterion_title(calculation.governs)}. "
        f"It must be at least {float(least):g}."
    )
    judge(result, lowest / least - 1, finding)
    passing = [criterion_title(name) for name, factor in calculation.factors.items() if factor >= least]
    if lowest < least and passing:
        result.say(f"{' and '.join(passing)} would pass, but the stricter criterion decides.")
    if needed is None:
        result.assume("a safety factor of 1 is enough")
