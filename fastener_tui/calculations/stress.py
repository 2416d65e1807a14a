"""`fastener strength stress`."""

from fractions import Fraction

from fastener_tui.calculations.criteria import judge_factors, strengths_of
from fastener_tui.calculations.fields import Strength
from fastener_tui.calculations.material_tables import Material, use_material
from fastener_tui.calculations.pictures import mohr_circles
from fastener_tui.calculations.report import explain
from fastener_tui.calculations.suspect_values import on_both_readings
from fastener_tui.strength import Strengths, StressResult, stress
from srm_data.core.questions import Number, Question, option
from srm_data.core.result import Result
from srm_data.units import Stress


class StressQuestion(Question):
    """Find the principal stresses at a point, and its safety factors.

    Tension is positive. A yield strength selects the Tresca and von Mises criteria. Tensile and compressive
    strengths select Coulomb-Mohr, modified Mohr and maximum normal stress. The strictest criterion decides.
    """

    title = "Stress at a point"
    examples = (
        "--units mm --sx -50 --sy -75 --txy -50 --yield 350",
        "--units mm --sx 100 --sy -100 --tensile 200 --compressive 600",
    )

    sx: Stress | None = option("Normal stress along X")
    sy: Stress | None = option("Normal stress along Y")
    sz: Stress | None = option("Normal stress along Z")
    txy: Stress | None = option("Shear stress in the XY plane")
    yield_: Strength | None = option("Yield strength of a ductile material")
    tensile: Strength | None = option("Tensile strength of a brittle material")
    compressive: Strength | None = option("Compressive strength of a brittle material")
    material: str | None = option("Material, such as St 37")
    factor: Number | None = option("Required safety factor (default: 1)")
    kt: Number = option("Stress concentration factor", Fraction(1))

    @on_both_readings
    def evaluate(self, result: Result) -> None:
        components = {"sx": self.sx, "sy": self.sy, "sz": self.sz, "txy": self.txy}
        given = {name: component for name, component in components.items() if component}
        self.need("sx", given or None, "Give at least one stress.")
        metal = use_material(result, self.material, "solid")
        strengths = strengths_of(metal, self.yield_, self.tensile, self.compressive)
        point = stress(**given, strengths=strengths, kt=self.kt)
        judge_factors(result, point, self.factor)
        result["s1"], result["s2"], result["s3"] = point.principal
        result["max_shear"] = point.max_shear
        result["von_mises_stress"] = point.von_mises_stress
        if not point.factors:
            _judge_without_factors(point, strengths, result)
        if not strengths.tensile:
            _check_fracture(point, strengths, metal, result)
        if not_given := [name for name in components if name not in given]:
            result.assume(f"{' = '.join(not_given)} = 0")
        result.draw(mohr_circles(point.principal))
        explain(result, point)


def _judge_without_factors(point: StressResult, strengths: Strengths, result: Result) -> None:
    s1, _, s3 = point.principal
    if strengths == Strengths():
        result.say(f"The principal stresses are from {s3} to {s1}. Give a strength for a verdict.")
    elif s1.value:
        result.accept("Equal stress in every direction causes no yield, so the safety factors have no limit.")
    else:
        result.say("There is no stress, so the safety factors have no limit.")


def _check_fracture(
    point: StressResult, strengths: Strengths, metal: Material | None, result: Result
) -> None:
    """The yield criteria ignore tension that is equal in all directions, but it can break the part."""
    s1, _, s3 = point.principal
    if strengths.yield_ and s3.value > 0 and s1 > strengths.yield_:
        result.warn(
            "There is tension in all three directions, and it is above the yield strength. "
            "This can crack a part that does not yield."
        )
    tensile = metal.strengths.get("tensile") if metal else None
    if tensile and s1 > tensile and result.status == "accept":
        result.refer(f"The part does not yield, but {s1} is more than its tensile strength of {tensile}.")
