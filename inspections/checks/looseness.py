from inspections.checks.check import Check
from inspections.checks.measuring import covers, replacement
from srm_data.core.questions import YesNo, option
from srm_data.core.result import Result
from srm_data.lookups.part_question import PartQuestion
from srm_data.manuals.boeing_737_400.citing import srm

_RECHECKED = {"blind-rivet": "Section 3.2", "blind-bolt": "Section 3.3"}


class LoosenessCheck(Check, PartQuestion):
    """Judge whether a fastener is loose.

    Either sign rejects it: movement (a tipped head or a lifted rim counts), or a black or dark gray stain
    round the head, often a dirty or oily streak.
    """

    title = "Looseness"
    examples = ("MS20426AD5-6 --moves no --stains no", "NAS1398D5-3 --stains yes")
    sketch = r"""
      tipped head        lifted rim       dark stain or streak
        __--'\           \_______/
    ═══/══════════     ═════╗ ╔═════           ( O )▒▒▒░░░"""[1:]

    moves: YesNo | None = option("Does it move in the joint, or is its head tipped or its rim lifted?")
    stains: YesNo | None = option("Is there a black or dark gray stain, or an oily streak, round the head?")

    def evaluate(self, result: Result) -> None:
        part = self.fastener(result)
        result.cite(srm("Section 4"))
        if self.moves == "yes":
            result.reject("Movement, a tipped head or a lifted rim means that it is loose.")
        if self.stains == "yes":
            result.reject("A dark stain or streak round the head means that it is loose.")
        if result.status == "reject":
            result.next_step(replacement(part))
            result.next_step("check the hole before you fit the new one.")
            return
        self.need("moves", self.moves)
        self.need("stains", self.stains)
        result.accept("No movement, tipped head, lifted rim or dark stain: no sign of looseness.")
        covers(result, "looseness only")
        if part.family in _RECHECKED:
            result.next_step("in a repair, check it again at frequent intervals.")
            result.cite(srm(_RECHECKED[part.family]))
