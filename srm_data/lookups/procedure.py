from typing import Literal

from srm_data.core.questions import option
from srm_data.core.result import Result
from srm_data.errors import InputError
from srm_data.lookups.hole import HoleLookup
from srm_data.lookups.torque import TorqueLookup
from srm_data.manuals.joint import Process

_TASKS = ("install", "inspect", "remove")


class ProcedureLookup(TorqueLookup, HoleLookup):
    """How to install, inspect and remove a fastener, step by step, with this part's numbers filled in.

    All three are given unless one is chosen. The coldwork task is the sequence for cold working its hole.
    A word in brackets is the command that gives more.
    """

    title = "Procedure"
    examples = (
        "MS20470DD6-8",
        "MS90354 --diameter 1/4 --task remove",
        "BACB30NR4K8 --nut BACN10JC4 --task install",
        "BACB30MY6K5 --task coldwork --process high",
    )

    task: Literal["install", "inspect", "remove", "coldwork"] | None = option(
        "Which job; left off, the first three"
    )
    process: Process | None = option(
        "Cold working process: high, alternate or low interference, or sleeveless"
    )
    lightweight: bool = option("A lightweight hex-drive bolt", False)
    seal_washer: bool = option("There is a seal washer under the nut (taper shank bolts)", False)

    def evaluate(self, result: Result) -> None:
        part = self.fastener(result)
        result.say(f"{part.number}: {part.description}." if part.series else f"Any {part.description}.")
        self.manual.add_procedure(part, self.joint, self._tasks(), result)

    def _tasks(self) -> tuple[str, ...]:
        if self.task == "coldwork" or (self.process and not self.task):
            return ("coldwork",)
        if self.process:
            raise InputError("A process belongs to the coldwork task.", "process")
        return (self.task,) if self.task else _TASKS
