from inspections.checks.check import Check
from inspections.checks.measuring import covers, only_for
from inspections.checks.seals import SEAL_FIGURES, judge_seal_nut_size
from srm_data.core.questions import YesNo, option
from srm_data.core.result import Result
from srm_data.lookups.part_question import PartQuestion
from srm_data.manuals.boeing_737_400.citing import srm


class SealNutCheck(Check, PartQuestion):
    """Judge the self-sealing nut of a 70° lead-in or taper shank bolt: new, with its seal under its base."""

    title = "Seal nut"
    examples = ("BACB30PT --diameter 1/4 --extruded no --reused no",)
    sketch = """\
          ┌─────┐                    ┌─────┐
        ┌─┘ nut └─┐                ┌─┘ nut └─┐
   ═════╧══▒▒▒▒▒══╧═════      ════▒▒▒▒▒▒▒▒▒▒▒▒▒════
      seal under the base       seal squeezed out"""

    extruded: YesNo | None = option("Has the Teflon seal squeezed out past the edge of the nut's base?")
    reused: YesNo | None = option("Has this nut been installed before?")

    def evaluate(self, result: Result) -> None:
        part = self.fastener(result)
        only_for(part, tuple(SEAL_FIGURES), "The seal nut rules are for 70° lead-in and taper shank bolts")
        result.cite(srm(SEAL_FIGURES[part.family]))
        if self.extruded == "yes":
            result.reject("The seal must not squeeze out past the nut's base.")
        if self.reused == "yes":
            result.reject("A seal nut must never be reused.")
        if result.status == "reject":
            result.next_step("scrap the nut, and fit a new one.")
            return
        self.need("extruded", self.extruded)
        self.need("reused", self.reused)
        result.accept("The nut is new, and its seal stays within its base.")
        judge_seal_nut_size(part, result)
        covers(result, "the seal, and not the torque or the thread's protrusion")
