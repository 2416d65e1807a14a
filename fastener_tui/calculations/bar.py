"""`fastener strength bar`."""

from fractions import Fraction

from fastener_tui.calculations.criteria import judge_factors, strengths_of
from fastener_tui.calculations.fields import Strength
from fastener_tui.calculations.material_tables import use_material
from fastener_tui.calculations.pictures import mohr_circles
from fastener_tui.calculations.report import explain
from fastener_tui.calculations.suspect_values import on_both_readings
from fastener_tui.strength import Loads, Strengths, bar, bar_diameters
from fastener_tui.strength._criteria import criterion_title
from srm_data.core.questions import Number, Question, option
from srm_data.core.readings import Size
from srm_data.core.result import Result
from srm_data.units import Force, Length, Torque


class BarQuestion(Question):
    """Check a round bar or tube under combined load, or find its diameter for a safety factor.

    Give the loads at the worst section. To find the minimum diameter, give a safety factor and no diameter.
    """

    title = "Round bar or tube"
    examples = (
        "--units mm --diameter 15 --axial 4kN --transverse 550 --moment 55 --torque 25 --yield 280",
        "--units mm --factor 2 --moment 230.27 --torque 75 --material 'AISI 1035 CD'",
    )

    diameter: Size | None = option("Outside diameter (default: calculated from the safety factor)")
    bore: Length | None = option("Inside diameter of a tube")
    axial: Force = option("Axial force; tension is positive", Force(0))
    transverse: Force = option("Shear force across the bar", Force(0))
    moment: Torque = option("Bending moment", Torque(0))
    torque: Torque = option("Torque", Torque(0))
    material: str | None = option("Material, such as St 37")
    yield_: Strength | None = option("Yield strength of a ductile material")
    tensile: Strength | None = option("Tensile strength of a brittle material")
    compressive: Strength | None = option("Compressive strength of a brittle material")
    kt: Number = option("Stress concentration factor", Fraction(1))
    factor: Number | None = option("Required safety factor")

    @on_both_readings
    def evaluate(self, result: Result) -> None:
        strengths = strengths_of(
            use_material(result, self.material, "solid"), self.yield_, self.tensile, self.compressive
        )
        loads = Loads(axial=self.axial, transverse=self.transverse, moment=self.moment, torque=self.torque)
        diameter = self.diameter or self._minimum_diameter(loads, strengths, result)
        calculation = bar(diameter, loads, strengths, bore=self.bore, kt=self.kt)
        loaded = any(self.given(name) for name in ("axial", "transverse", "moment", "torque"))
        self.need("moment", loaded or None, "Give a load: a force, a moment or a torque.")
        point = calculation.points[calculation.critical]
        if self.diameter:
            judge_factors(result, calculation, self.factor)
            if loads == Loads():
                result.say("There is no load, so the safety factors have no limit.")
            elif not calculation.factors:
                result.say(
                    "This answer shows only the stresses. For a verdict, give a strength or a material."
                )
        result["critical_point"] = calculation.critical if self.moment.value else None
        result["s1"], _, result["s3"] = point.principal
        result["von_mises_stress"] = point.von_mises_stress
        if self.axial.value < 0:
            result.warn("The bar is in compression, and buckling is not checked.")
        if self.transverse.value and not self.given("moment"):
            result.assume("no bending moment, not even from the shear force")
        if not self.given("kt"):
            result.assume("no stress concentration")
        result.draw(mohr_circles(point.principal))
        explain(result, calculation)

    def _minimum_diameter(self, loads: Loads, strengths: Strengths, result: Result) -> Length:
        factor = self.need(
            "diameter", self.factor, "Give the diameter. Or give a safety factor, to calculate the diameter."
        )
        diameters = bar_diameters(factor, loads, strengths, bore=self.bore, kt=self.kt)
        for name, diameter in diameters.items():
            result.add_minimum(f"diameter_{name}", diameter)
        strictest = max(diameters, key=diameters.__getitem__)
        result.say(
            f"A safety factor of {float(factor):g} needs a diameter of {diameters[strictest]:min} or more, "
            f"by {criterion_title(strictest)}."
        )
        return diameters[strictest]
