from typing import Literal

from inspections.checks.check import Check
from srm_data.core.questions import option
from srm_data.core.result import Result
from srm_data.lookups.part_question import StructureQuestion
from srm_data.manuals.joint import Collar
from srm_data.manuals.observations import WasherCount


class WashersCheck(Check, StructureQuestion):
    """Judge how many washers a lockbolt, hex-drive bolt or plain bolt has.

    Some collars and structures must have a corrosion washer between them.
    """

    title = "Washer count"
    examples = (
        "BACB30MY8K6 --under-head 0 --under-nut 2",
        "BACB30MY8K6 --collar aluminum --structure steel --under-head 0 --under-nut 1",
    )
    observations = ("under_nut", "under_head")
    sketch = r"""
          ┌──────┐  head
        ──┴──────┴──  ◄ under the head
    ════════════════════
        ──┬──────┬──  ◄ under the nut or collar
          └──────┘"""[1:]

    under_nut: int | None = option("How many washers are under the nut or collar?", ge=0, le=20)
    under_head: int | None = option("How many washers are under the head?", ge=0, le=20)
    collar: Collar | None = option(
        "What metal is the collar or nut? Steel is cad plated. Cres and monel are not."
    )
    turn: Literal["nut", "head"] = option("What the wrench turns (plain bolts)", "nut")
    locknut: bool = option("A locknut replaces the collar (hex-drive bolts)", False)

    def evaluate(self, result: Result) -> None:
        self.manual.judge_washers(self.fastener(result), self.joint, WasherCount.from_question(self), result)
