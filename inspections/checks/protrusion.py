from typing import Literal

from inspections.checks.check import Check
from srm_data.core.questions import YesNo, option
from srm_data.core.result import Result
from srm_data.lookups.part_question import PartQuestion
from srm_data.manuals.observations import Protrusion
from srm_data.units import Length


class ProtrusionCheck(Check, PartQuestion):
    """Judge how far a pin, thread, stem, collar or head stands out.

    A hex-drive bolt has limits for its pin, and a plain bolt for its thread. A 70° lead-in bolt has them for
    its thread and its head's flushness; a taper shank bolt for its thread, and its head before driving. Blind
    fasteners have them for the stem and the collar, and blind rivets for collar-over-stem too. A
    hollow-ended rivet has them for each end.
    """

    title = "Protrusion"
    examples = (
        "BACB30MY8K6 --of pin --measured 0.420",
        "NAS1398D5-3 --of stem --measured -0.005",
        "BACB30NR4K8 --of thread --end flat --measured 0.05",
        "BACB30KD --diameter 1/4 --of thread --nut BACN10HY4 --measured 0.380",
    )
    observations = ("measured", "chamfer_clear")
    sketch = r"""
     pin or thread        stem or collar          head
        ┌─┐ ───┬─            ┌┬─┬┐ ──┬─         ┌───────┐ ─┬─
       ┌┴─┴┐   │          ┌──┘│ │└──┬┴─      ═══╡       ╞══╧═
       │   │   │          │  blind  │            \     /
    ═══╧═══╧═══╧═       ══╧═════════╧══
    A plain bolt is measured from its nut. Above is +, and below is -."""[1:]

    of: Literal["pin", "stem", "collar", "head", "thread", "collar-over-stem", "end"] | None = option(
        "What is measured"
    )
    measured: tuple[Length, ...] = option("How far it stands out; minus if it is below", ())
    lightweight: bool = option("A lightweight hex-drive bolt", False)
    nut: str | None = option("The nut's part number (taper shank bolts)")
    seal_washer: bool = option("There is a seal washer under the nut (taper shank bolts)", False)
    end: Literal["flat", "chamfered"] | None = option("Is the end of the bolt flat or chamfered?")
    chamfer_clear: YesNo | None = option("Does the whole chamfer stand clear of the nut?")

    def evaluate(self, result: Result) -> None:
        self.manual.judge_protrusion(
            self.fastener(result), self.joint, Protrusion.from_question(self), result
        )
