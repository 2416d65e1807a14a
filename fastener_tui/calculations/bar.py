from fractions import Fraction

from fastener_tui.calculations.criteria import judge_factors, strengths_of
from fastener_tui.calculations.fields import Strength
from fastener_tui.calculations.material_tables import stated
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
    """Check a round bar or tube under combined load, or size it for a safety factor.

    Give the loads at the worst section. With a factor and no diameter it finds the least diameter.
    """

    title = "Round bar or tube"
    examples = (
        "--units mm --diameter 15 --axial 4kN --transverse 550 --moment 55 --torque 25 --yield 280",
        "--units mm --factor 2 --moment 230.27 --torque 75 --material 'AISI 1035 CD'",
    )

    diameter: Size | None = option("Outside diameter; leave off to size the bar")
    bore: Length | None = option("Inside diameter of a tube")
    axial: Force = option("Axial force, tension positive", Force(0))
    transverse: Force = option("Shear force across the bar", Force(0))
    moment: Torque = option("Bending moment", Torque(0))
    torque: Torque = option("Torque", Torque(0))
    material: str | None = option("Material, such as St 37")
    yield_: Strength | None = option("Yield strength, if ductile")
    tensile: Strength | None = option("Tensile strength, if brittle")
    compressive: Strength | None = option("Compressive strength, if brittle")
    kt: Number = option("Stress concentration factor", Fraction(1))
    factor: Number | None = option("Safety factor needed")

    @on_both_readings
    def evaluate(self, result: Result) -> None:
        strengths = strengths_of(
            stated(result, self.material, "solid"), self.yield_, self.tensile, self.compressive
        )
        loads = Loads(axial=self.axial, transverse=self.transverse, moment=self.moment, torque=self.torque)
        diameter = self.diameter or self._size(loads, strengths, result)
        found = bar(diameter, loads, strengths, bore=self.bore, kt=self.kt)
        loaded = any(self.given(name) for name in ("axial", "transverse", "moment", "torque"))
        self.need("moment", loaded or None, "Give a load: a force, a moment or a torque.")
        point = found.points[found.critical]
        if self.diameter:
            judge_factors(result, found, self.factor)
            if loads == Loads():
                result.say("There is no load, so the safety factors have no limit.")
            elif not found.factors:
                result.say("Stresses only: give a strength or a material for a verdict.")
        result["critical_point"] = found.critical if self.moment.value else None
        result["s1"], _, result["s3"] = point.principal
        result["von_mises_stress"] = point.von_mises_stress
        if self.axial.value < 0:
            result.warn("The bar is in compression, and buckling is not checked.")
        if self.transverse.value and not self.given("moment"):
            result.assume("no bending moment: the shear force adds none by itself")
        if not self.given("kt"):
            result.assume("no stress concentration")
        result.draw(mohr_circles(point.principal))
        explain(result, found)

    def _size(self, loads: Loads, strengths: Strengths, result: Result) -> Length:
        factor = self.need(
            "diameter", self.factor, "Give the diameter, or a safety factor to size the bar for."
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
