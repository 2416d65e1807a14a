from inspections.checks.check import Check
from srm_data.core.questions import option
from srm_data.core.result import Result
from srm_data.lookups.part_question import PartQuestion
from srm_data.manuals.measuring import Dimension, covers, inch_span, measure
from srm_data.units import Length


class SealWasherCheck(Check, PartQuestion):
    """Judge how concentric a seal washer is with its nut, on a 70° lead-in or taper shank bolt."""

    title = "Seal washer concentricity"
    examples = ("BACB30PT --diameter 1/4 --measured 0.030",)
    observations = ("measured",)
    sketch = """\
            ┌───────┐
            │  nut  │
         ┌──┴───────┴────┐
         │  seal washer  │
   ══════╧══════╤╤═══════╧══════
               ►││◄ X: the washer off center with the nut"""

    measured: tuple[Length, ...] = option("How far the seal washer is off center with the nut (X)", ())

    def evaluate(self, result: Result) -> None:
        part = self.fastener(result)
        band = self.manual.seal_washer_offset(part, result)
        remedy = "take the nut off, center the washer, and torque the nut without turning the washer."
        prompt = "How far is the seal washer off center with the nut? 0 for none."
        measure(
            result, Dimension("offset", "Offset", band, self.measured, remedy, prompt, inch_span(0, 0.25))
        )
        covers(result, "concentricity. The washer must also bear on plain shank, under an overseal washer")
