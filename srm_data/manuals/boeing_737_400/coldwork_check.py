"""Judging a hole before and after cold working."""

from collections.abc import Sequence
from functools import partial

from srm_data.core.limits import Band
from srm_data.core.noted_limits import NotedLimits
from srm_data.core.result import Result
from srm_data.manuals.boeing_737_400.coldwork import add_cold_working, hole_table, still_missing
from srm_data.manuals.joint import ColdWork
from srm_data.manuals.measuring import Dimension, covers, measure
from srm_data.units import Length

_TOO_LARGE = {
    "start": "do not cold work it at this size. Go to a larger fastener's starting hole, or ask engineering.",
    "final": "fit no fastener, and ask engineering whether it must be cold worked again.",
}


def judge_cold_working(work: ColdWork, stage: str, readings: Sequence[Length], result: Result) -> None:
    process = work.need("process", work.process)
    limits = NotedLimits(partial(add_cold_working, work))
    nominal = f"The {process} process gives this hole one size, and no tolerance to judge it by."
    name = "allowed_hole" if (process, stage) == ("high", "final") else stage
    band = limits.band(name, result, nominal)
    hole = Dimension(
        name,
        f"{'Starting' if stage == 'start' else 'Final'} hole",
        band,
        readings,
        _TOO_LARGE[stage],
        "What is the hole's diameter?",
        (work.diameter / 2, work.diameter * 2.5),
        remedy_if_low="ream it to size, and measure again." if process != "low" else "ask engineering.",
    )
    measure(result, hole)
    if name == "allowed_hole":
        _judge_reaming(work, readings, limits.bands["start"], result)
        return
    result.warnings += still_missing(hole_table(work, process))
    if (process, stage) == ("alternate", "final"):
        if hole_table(work, process).name == "coldwork-alternate":
            result.assume("a transition fit")
        covers(result, "what the process allows. The fastener's own hole size has a check of its own")
    else:
        covers(result, f"the {stage} diameter, and not the hole's surface or angle")


def _judge_reaming(work: ColdWork, readings: Sequence[Length], start: Band, result: Result) -> None:
    """The high process has no least final hole, and its limit on reaming is lost: it never accepts."""
    smallest = min(readings)
    if start.low and start.low.verdict(smallest) == "reject":
        result.reject(f"Final hole {smallest:max} is smaller than the starting hole must be.")
        result.next_step("check the diameter and the reading: this hole was not cold worked at this size.")
    for absent in still_missing(hole_table(work, "high")):
        result.refer(absent)
