from fractions import Fraction

from fastener_tui.calculations.criteria import judge_factors, strengths_of
from fastener_tui.calculations.fields import Strength
from fastener_tui.calculations.material_tables import stated
from fastener_tui.calculations.pictures import mohr_circles
from fastener_tui.calculations.report import explain
from fastener_tui.calculations.suspect_values import on_both_readings
from fastener_tui.strength import Strengths, stress
from srm_data.core.questions import Number, Question, option
from srm_data.core.result import Result
from srm_data.units import Stress


class StressQuestion(Question):
    """Find the principal stresses at a point, and its safety factors.

    Tension is positive. A yield strength gives Tresca and von Mises; tensile and compressive strengths give
    Coulomb-Mohr, modified Mohr and maximum normal stress. The strictest decides.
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
    yield_: Strength | None = option("Yield strength, if ductile")
    tensile: Strength | None = option("Tensile strength, if brittle")
    compressive: Strength | None = option("Compressive strength, if brittle")
    material: str | None = option("Material, such as St 37")
    factor: Number | None = option("Safety factor needed (default: 1)")
    kt: Number = option("Stress concentration factor", Fraction(1))

    @on_both_readings
    def evaluate(self, result: Result) -> None:
        typed = {"sx": self.sx, "sy": self.sy, "sz": self.sz, "txy": self.txy}
        given = {name: each for name, each in typed.items() if each}
        self.need("sx", given or None, "Give at least one stress.")
        metal = stated(result, self.material, "solid")
        strengths = strengths_of(metal, self.yield_, self.tensile, self.compressive)
        found = stress(**given, strengths=strengths, kt=self.kt)
        judge_factors(result, found, self.factor)
        s1, _, s3 = result["s1"], result["s2"], result["s3"] = found.principal
        result["max_shear"] = found.max_shear
        result["von_mises_stress"] = found.von_mises_stress
        if strengths == Strengths():
            result.say(f"The principal stresses run from {s3} to {s1}. Give a strength for a verdict.")
        elif not found.factors:
            self._conclude_without_factors(s1, result)
        if strengths.yield_ and s3.value > 0 and s1 > strengths.yield_ and not strengths.tensile:
            result.warn("Tension in all three directions, above yield, can crack a part that does not yield.")
        breaks = metal.strengths.get("tensile") if metal else None
        if breaks and s1 > breaks and result.status == "accept" and not strengths.tensile:
            result.refer(f"It does not yield, but {s1} is over its tensile strength of {breaks}.")
        if left_off := [name for name in typed if name not in given]:
            result.assume(f"{' = '.join(left_off)} = 0")
        result.draw(mohr_circles(found.principal))
        explain(result, found)

    def _conclude_without_factors(self, pressure: Stress, result: Result) -> None:
        if pressure.value:
            result.accept(
                "Equal stress in every direction causes no yield, so the safety factors have no limit."
            )
        else:
            result.say("There is no stress, so the safety factors have no limit.")
