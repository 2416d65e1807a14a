from inspections.checks.check import Check
from srm_data.core.questions import YesNo, option
from srm_data.core.result import Result
from srm_data.lookups.part_question import PartQuestion
from srm_data.manuals.observations import SealNut


class SealNutCheck(Check, PartQuestion):
    """Judge the self-sealing nut of a 70° lead-in or taper shank bolt.

    The nut must be new, and its seal must stay under its base.
    """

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
        self.manual.judge_seal_nut(self.fastener(result), SealNut.from_question(self), result)
