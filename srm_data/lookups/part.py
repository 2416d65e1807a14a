from fractions import Fraction

from srm_data.catalog import Part
from srm_data.catalog.part import IN_STEPS
from srm_data.core.result import Result
from srm_data.lookups.part_question import PartQuestion
from srm_data.tables import table
from srm_data.units import Length


class PartLookup(PartQuestion):
    """Say what a part number is: its family, head, diameter, and length or grip."""

    title = "What the part is"
    examples = ("BACB30MY8K6X", "MS20470AD4-6", "BACB30PT --diameter 5/16")

    def evaluate(self, result: Result) -> None:
        part = self.fastener(result)
        describe(part, result)
        result["material"] = part.material or None
        result["loading"] = part.loading or None
        if part.series:
            result.cite(part.source)
            result.assume("numbering from public catalogues, not from the SRM")


def describe(part: Part, result: Result) -> None:
    """The facts in a part's number. One with no diameter is asked for it."""
    result["family"] = part.family
    result["head"] = part.known_head
    result["diameter"] = part.diameter
    length = "length" if part.family in ("solid-rivet", "hollow-ended") else "grip"
    result[length] = part.length
    stepped = part.oversize and part.family in IN_STEPS
    result["oversize"] = part.oversize_name if stepped else Length(Fraction(part.oversize, 64))
    alloy = table("rivet-alloys").cell(part.code, "alloy").text if part.family == "solid-rivet" else ""
    result["alloy"] = alloy or None
    words = part._replace(material=alloy or part.material).description
    result.say(f"{words[0].upper()}{words[1:]}{f', {length} {part.length}' if part.length else ''}.")
