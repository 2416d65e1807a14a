from inspections.checks.check import Check
from inspections.checks.measuring import Dimension, covers, inch_span, measure, only_for
from inspections.checks.seals import SEAL_FIGURES, judge_seal_washer_size
from srm_data.core.questions import option
from srm_data.core.result import Result
from srm_data.lookups.part_question import PartQuestion
from srm_data.manuals.boeing_737_400.installed import seal_washer_offset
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
        only_for(part, tuple(SEAL_FIGURES), "Seal washer limits are for 70° lead-in and taper shank bolts")
        judge_seal_washer_size(part, result)
        remedy = "take the nut off, center the washer, and torque the nut without turning the washer."
        prompt = "How far is the seal washer off center with the nut? 0 for none."
        band = seal_washer_offset(part)
        measure(
            result, Dimension("offset", "Offset", band, self.measured, remedy, prompt, inch_span(0, 0.25))
        )
        covers(result, "concentricity. The washer must also bear on plain shank, under an overseal washer")
