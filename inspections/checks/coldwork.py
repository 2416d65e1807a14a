from typing import Literal

from inspections.checks.check import Check
from srm_data.core.questions import option
from srm_data.core.readings import Size
from srm_data.core.result import Result
from srm_data.lookups.coldwork import ColdworkLookup
from srm_data.manuals.joint import ColdWork


class ColdworkCheck(Check, ColdworkLookup):
    """Judge a hole before cold working, or after cold working and any reaming.

    For the diameter, enter the size of the fastener to install, with its oversize.
    """

    title = "Cold-worked hole"
    examples = (
        "--diameter 3/16 --process high --stage start --measured 0.178",
        "--diameter 1/4 --process low --fastener bolt --stage final --measured 0.253",
    )
    observations = ("measured",)
    sketch = r"""
       start: before the mandrel        final: after it, and any reaming
    ═══════╗ ◄─ D ─► ╔═══════        ═══════╗ ◄── D ──► ╔═══════
    ═══════╝         ╚═══════        ═══════╝           ╚═══════"""[1:]

    stage: Literal["start", "final"] | None = option("Is this the starting hole, or the final hole?")
    measured: tuple[Size, ...] = option("Measured diameter of the hole", ())

    def evaluate(self, result: Result) -> None:
        self.need("process", self.process)
        stage = self.need("stage", self.stage)
        self.manual.judge_cold_working(ColdWork.from_question(self), stage, self.measured, result)
