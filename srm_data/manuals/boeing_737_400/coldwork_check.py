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
    "start": "do not cold work this hole. Use the starting hole of a larger fastener, or ask engineering.",
    "final": "do not install a fastener. Ask engineering if the hole must be cold worked again.",
}


def judge_cold_working(work: ColdWork, stage: str, readings: Sequence[Length], result: Result) -> None:
    process = work.need("process", work.process)
    limits = NotedLimits(partial(add_cold_working, work))
    no_tolerance = f"The {process} process gives one size for this hole, and no tolerance."
    name = "allowed_hole" if (process, stage) == ("high", "final") else stage
    band = limits.band(name, result, no_tolerance)
    hole = Dimension(
        name,
        "Starting hole" if stage == "start" else "Final hole",
        band,
        readings,
        _TOO_LARGE[stage],
        "Enter the measured diameter of the hole.",
        (work.diameter / 2, work.diameter * 2.5),
        remedy_if_low="ask engineering." if process == "low" else "ream the hole to size, and measure again.",
    )
    measure(result, hole)
    if name == "allowed_hole":
        _judge_reaming(work, readings, limits.bands["start"], result)
        return
    result.warnings += still_missing(hole_table(work, process))
    if (process, stage) == ("alternate", "final"):
        if hole_table(work, process).name == "coldwork-alternate":
            result.assume("a transition fit")
        covers(result, "the limits of the process only. Also check the fastener's own hole size")
    else:
        covers(result, "the diameter only, not the surface or angle of the hole")


def _judge_reaming(work: ColdWork, readings: Sequence[Length], start: Band, result: Result) -> None:
    """Never ACCEPT. The high process has no minimum final hole, and our copy lacks its reaming limit."""
    smallest = min(readings)
    if start.low and start.low.verdict(smallest) == "reject":
        result.reject(f"Final hole {smallest:max} is smaller than the minimum starting hole.")
        result.next_step(
            "check the diameter and the measurement. This hole was not cold worked at this size."
        )
    for absent in still_missing(hole_table(work, "high")):
        result.refer(absent)
