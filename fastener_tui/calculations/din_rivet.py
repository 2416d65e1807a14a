"""`fastener strength din-rivet`."""

from typing import Literal

from fastener_tui.calculations.din_tables import add_estimated_lengths, add_hole, add_length, standard_size
from fastener_tui.calculations.suspect_values import use_cell
from fastener_tui.strength._numbers import circle, mm
from srm_data.core.questions import Question, option, required
from srm_data.core.readings import Size
from srm_data.core.result import Result
from srm_data.core.sides import Side
from srm_data.tables import table


class DinRivetQuestion(Question):
    """Look up a round-head steel rivet: DIN 123 for boilers, DIN 124 for structures."""

    title = "DIN rivet"
    examples = ("--units mm --diameter 16 --grip 24", "--units mm --diameter 20 --standard 123")

    diameter: Size = required("Shank diameter before driving")
    standard: Literal["123", "124"] = option("DIN standard", "124")
    grip: Size | None = option("Total stack thickness, to find the rivet length")

    def evaluate(self, result: Result) -> None:
        diameter = standard_size(self.diameter)
        rivets = table("din-rivet")
        hole = add_hole(result, diameter)
        result["driven_area"] = circle(hole)
        result.say(f"A {diameter} DIN {self.standard} rivet is driven to fill a {hole} hole.")
        for name in ("head diameter", "head height", "head radius", "fillet"):
            cell = rivets.cell(diameter.to("mm"), (self.standard, name))
            if cell.blank:
                result.warn("The table has no head dimensions for this size.")
            else:
                result[name.replace(" ", "_")] = mm(use_cell(cell, Side.MIN, result))
        if self.grip and self.standard == "123":
            why = "We have a table for DIN 124 only. A boiler rivet has a larger head and needs more shank."
            add_estimated_lengths(result, diameter, self.grip, why)
        elif self.grip:
            add_length(result, diameter, self.grip)
        if not self.given("standard"):
            result.assume("DIN 124")
