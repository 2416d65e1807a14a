from fractions import Fraction

from srm_data.catalog import Part
from srm_data.catalog.part import IN_STEPS
from srm_data.core.result import Result
from srm_data.lookups.part_question import PartQuestion
from srm_data.tables import table
from srm_data.units import Length


class PartLookup(PartQuestion):
    """Show what a part number means: the family, head, diameter, and length or grip."""

    title = "What the part is"
    examples = ("BACB30MY8K6X", "MS20470AD4-6", "BACB30PT --diameter 5/16")

    def evaluate(self, result: Result) -> None:
        part = self.fastener(result)
        describe(part, result)
        result["material"] = part.material or None
        result["loading"] = part.loading or None
        if part.series:
            result.cite(part.source)
            result.assume("the part number is read as in public catalogs, not the manual")


def describe(part: Part, result: Result) -> None:
    """Add the facts from the part number, and one sentence that states them. The diameter is required."""
    length_name = "length" if part.family in ("solid-rivet", "hollow-ended") else "grip"
    alloy = table("rivet-alloys").cell(part.code, "alloy").text if part.family == "solid-rivet" else ""
    result["family"] = part.family
    result["head"] = part.known_head
    result["diameter"] = part.diameter
    result[length_name] = part.length
    if part.oversize and part.family in IN_STEPS:
        result["oversize"] = part.oversize_name
    else:
        result["oversize"] = Length(Fraction(part.oversize, 64))
    result["alloy"] = alloy or None

    sentence = part._replace(material=alloy or part.material).description
    if part.length:
        sentence += f", {length_name} {part.length}"
    result.say(f"{sentence[0].upper()}{sentence[1:]}.")
    result.mark_stated("family", "head", "diameter", length_name, "oversize", "alloy")
    if not alloy:
        result.mark_stated("material")
    if part.loading and part.loading in sentence:
        result.mark_stated("loading")
