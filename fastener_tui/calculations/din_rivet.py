from typing import Literal

from fastener_tui.calculations.din_tables import estimate_length, give_length, give_rivet, standard_size
from fastener_tui.calculations.suspect_values import read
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
    grip: Size | None = option("Thickness of the whole stack, for the length")

    def evaluate(self, result: Result) -> None:
        diameter, rivets = standard_size(self.diameter), table("din-rivet")
        hole = give_rivet(result, diameter)
        result["driven_area"] = circle(hole)
        result.say(f"A {diameter} DIN {self.standard} rivet is driven to fill a {hole} hole.")
        for name in ("head diameter", "head height", "head radius", "fillet"):
            cell = rivets.cell(diameter.to("mm"), (self.standard, name))
            if cell.blank:
                result.warn("The table gives no head for this size.")
            else:
                result[name.replace(" ", "_")] = mm(read(cell, Side.MIN, result))
        if self.grip and self.standard == "123":
            why = "We have a table for DIN 124 only, and a boiler rivet's larger head needs more shank."
            estimate_length(result, diameter, self.grip, why)
        elif self.grip:
            give_length(result, diameter, self.grip)
        if not self.given("standard"):
            result.assume("DIN 124")
