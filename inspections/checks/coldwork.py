from typing import Literal

from inspections.checks.check import Check
from inspections.checks.measuring import Dimension, covers, measure
from srm_data.core.limits import Band
from srm_data.core.noted_limits import NotedLimits
from srm_data.core.questions import option
from srm_data.core.readings import Size
from srm_data.core.result import Result
from srm_data.lookups.coldwork import ColdworkLookup, still_missing

_TOO_LARGE = {
    "start": "do not cold work it at this size. Go to a larger fastener's starting hole, or ask engineering.",
    "final": "fit no fastener, and ask engineering whether it must be cold worked again.",
}


class ColdworkCheck(Check, ColdworkLookup):
    """Judge a hole before cold working, or after it and any reaming.

    The diameter is that of the fastener to be fitted, with its oversize.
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

    stage: Literal["start", "final"] | None = option("Is this the starting hole, or the final one?")
    measured: tuple[Size, ...] = option("The hole's measured diameter", ())

    def evaluate(self, result: Result) -> None:
        process, stage = self.need("process", self.process), self.need("stage", self.stage)
        limits = NotedLimits(super().evaluate)
        nominal = f"The {process} process gives this hole one size, and no tolerance to judge it by."
        name = "allowed_hole" if (process, stage) == ("high", "final") else stage
        band = limits.band(name, result, nominal)
        hole = Dimension(
            name,
            f"{'Starting' if stage == 'start' else 'Final'} hole",
            band,
            self.measured,
            _TOO_LARGE[stage],
            "What is the hole's diameter?",
            (self.diameter / 2, self.diameter * 2.5),
            remedy_if_low="ream it to size, and measure again." if process != "low" else "ask engineering.",
        )
        measure(result, hole)
        if name == "allowed_hole":
            self._judge_reaming(limits.bands["start"], result)
            return
        result.warnings += still_missing(self._holes(process))
        if (process, stage) == ("alternate", "final"):
            if self._holes(process).name == "coldwork-alternate":
                result.assume("a transition fit")
            covers(result, "what the process allows. The fastener's own hole size has a check of its own")
        else:
            covers(result, f"the {stage} diameter, and not the hole's surface or angle")

    def _judge_reaming(self, start: Band, result: Result) -> None:
        """The high process has no least final hole, and its limit on reaming is lost: it never accepts."""
        smallest = min(self.measured)
        if start.low and start.low.verdict(smallest) == "reject":
            result.reject(f"Final hole {smallest:max} is smaller than the starting hole must be.")
            result.next_step(
                "check the diameter and the reading: this hole was not cold worked at this size."
            )
        for absent in still_missing(self._holes("high")):
            result.refer(absent)
