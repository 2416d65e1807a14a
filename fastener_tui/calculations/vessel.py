"""`fastener strength vessel`."""

from fractions import Fraction

from fastener_tui.calculations.fields import Pressure, Strength
from fastener_tui.calculations.material_tables import use_material
from fastener_tui.calculations.report import explain, judge_checks
from fastener_tui.calculations.suspect_values import on_both_readings
from fastener_tui.strength import vessel
from srm_data.core.questions import Number, Question, option, required
from srm_data.core.readings import Size
from srm_data.core.result import Result
from srm_data.errors import InputError, ReferError
from srm_data.units import Length, Stress

_CORROSION_MM = 1
_THINNEST_STEEL_MM, _THINNEST_ALUMINUM_MM = 2, 3
_COLDEST_CELSIUS = -10
_LEAST_FACTOR = Fraction(3, 2)


class VesselQuestion(Question):
    """Calculate or check the wall thickness of a welded cylinder under internal pressure.

    Weld efficiency is 0.7 to 0.8 for good welds, 0.9 to 1 for tested welds, and 1 for a seamless tube.
    """

    title = "Welded vessel wall"
    examples = (
        "--units mm --bore 1200 --pressure 12bar --material HII --temperature 200 --factor 1.5 "
        "--efficiency 0.8",
        "--bore 24 --pressure 150psi --strength 36 --factor 2 --efficiency 0.7 --wall 1/4",
    )

    bore: Size = required("Inside diameter")
    pressure: Pressure = required("Gage pressure, such as 12 bar or 150 psi")
    factor: Number = required("Safety factor")
    efficiency: Number = required("Weld efficiency, such as 0.8")
    wall: Size | None = option("Wall thickness to check (default: calculated)")
    strength: Strength | None = option("Design strength at the working temperature")
    material: str | None = option("Boiler plate, such as HII")
    temperature: Number | None = option("Working temperature in °C, for a named plate")
    corrosion: Length | None = option("Corrosion allowance (default: 1 mm)")
    aluminum: bool = option("The vessel is aluminum", False)

    @on_both_readings
    def evaluate(self, result: Result) -> None:
        if not self.corrosion:
            result.assume(f"{_CORROSION_MM} mm for corrosion")
        calculation = vessel(
            self.bore,
            self.pressure,
            strength=self.strength or self._plate_strength(result),
            factor=self.factor,
            efficiency=self.efficiency,
            corrosion=self.corrosion or Length.of(_CORROSION_MM, "mm"),
            wall=self.wall,
        )
        thinnest = Length.of(_THINNEST_ALUMINUM_MM if self.aluminum else _THINNEST_STEEL_MM, "mm")
        least = max(calculation.least_wall, thinnest)
        result.add_minimum("wall_min", least)
        result.say(f"The wall must be {least:min} or more.")
        if self.wall or least == calculation.least_wall:
            result["hoop_stress"] = calculation.hoop_stress
            result["axial_stress"] = calculation.axial_stress
        judge_checks(result, calculation)
        rule = f"A welded wall of this metal must always be at least {thinnest:min}."
        if self.wall and self.wall < thinnest:
            result.reject(rule)
        elif least == thinnest:
            result.say(rule)
        result.assume(f"an aluminum wall of {thinnest:min} or more" if self.aluminum else "a steel vessel")
        explain(result, calculation)

    def _plate_strength(self, result: Result) -> Stress:
        """The strength at the first temperature in the table that is not below the working temperature."""
        plate = use_material(result, self.material, "vessel")
        plate = self.need("strength", plate, "Give the design strength, or name the plate.")
        if self.aluminum:
            raise InputError(
                f"{plate.name} is a steel. Give the design strength of the aluminum.", "aluminum"
            )
        if self.factor < _LEAST_FACTOR:
            raise InputError(
                f"{plate.name} needs a safety factor of {float(_LEAST_FACTOR)} or more.", "factor"
            )
        temperature = self.need("temperature", self.temperature)
        columns = {Fraction(name.split()[0]): strength for name, strength in plate.strengths.items()}
        if not _COLDEST_CELSIUS <= temperature <= max(columns):
            raise ReferError(
                f"We have the strength of {plate.name} only from {_COLDEST_CELSIUS} to {max(columns)} °C."
            )
        column = min(listed for listed in columns if listed >= temperature)
        result.assume(f"the strength at {column} °C")
        return columns[column]
