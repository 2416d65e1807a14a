"""Judging an edge margin. `check edge` and the planning questions share this."""

from collections.abc import Callable

from inspections.checks.edge_readings import Reading, as_reading
from srm_data.catalog import Part
from srm_data.core.result import Result
from srm_data.errors import ReferError
from srm_data.manuals.joint import Joint
from srm_data.manuals.manual import Manual
from srm_data.manuals.returns import BeyondColumnError, Margin
from srm_data.units import Length


def judge_margin(
    manual: Manual, part: Part, joint: Joint, readings: Callable[[], list[Reading]], result: Result
) -> bool:
    """Add the margin and a verdict on each reading. Returns whether the manual had a limit to judge by.

    `readings` is called only after the margin is added, so a request for a reading shows the limit.
    """
    try:
        margin = manual.edge_margin(part, joint, result)
    except BeyondColumnError as beyond:
        result.refer(str(beyond))
        for reading in readings():
            _judge_beyond_the_column(reading, beyond, result)
        return True
    except ReferError as no_margin:
        result.refer(str(no_margin))
        return False
    result.add_limit("edge_margin", margin.limit)
    for reading in readings():
        _judge(reading, margin, result)
    if result.status == "accept" and margin.needs_series:
        result.refer(margin.needs_series)
        result.next_step("enter the part number or series, and check again.")
    return True


def reject_if_hole_breaks_edge(part: Part, reading: Reading, result: Result) -> None:
    """A hole that is open to the edge is REJECT, with or without a table."""
    if reading.most <= part.diameter / 2:
        result.reject(f"At {reading.text} from its center, the hole breaks through the edge.")


def judged_from_center(manual: Manual, part: Part, joint: Joint, edge: Length) -> Result:
    """The verdict on one distance from the hole's center, in a result of its own."""
    result = Result()
    reading = as_reading(edge, part, result)
    judge_margin(manual, part, joint, lambda: [reading], result)
    if result.status == "refer":
        reject_if_hole_breaks_edge(part, reading, result)
    return result


def _judge(reading: Reading, margin: Margin, result: Result) -> None:
    limit = margin.limit
    if not limit.usable:
        result.refer(f"{reading.text} cannot be judged. The margin in the table is in doubt.")
    elif margin.to_accept and margin.to_accept.verdict(reading.least) == "accept":
        result.accept(f"{reading.text} meets the {margin.to_accept.strict:min} margin.")
        if margin.to_accept == limit:
            result.mark_stated("edge_margin")
    elif reading.least >= limit.lenient:
        result.refer(
            f"{reading.text} meets {limit.lenient:min}, but a larger margin may apply. See the warning."
        )
    else:
        _judge_short_reading(reading, margin, result)


def _judge_short_reading(reading: Reading, margin: Margin, result: Result) -> None:
    minimum = margin.limit.lenient
    shortfall = minimum - reading.least
    is_short = f"{reading.text} is {shortfall:bare min} short of the {minimum:bare min} margin"
    if shortfall <= margin.tolerance:
        result.refer(
            f"{is_short}. This is within the table's ±{margin.tolerance}, so engineering must decide."
        )
    elif minimum - reading.most <= margin.tolerance:
        result.refer(
            f"{is_short}. If D includes the oversize, the distance is {reading.most:max}. "
            "Type the distance as a length."
        )
    else:
        result.reject(f"{is_short} ({margin.limit.source}).")


def _judge_beyond_the_column(reading: Reading, beyond: BeyondColumnError, result: Result) -> None:
    smallest = beyond.smallest.lenient
    if reading.most < smallest - beyond.tolerance:
        result.reject(
            f"{reading.text} is {smallest - reading.least:bare min} short of {smallest:min}, "
            f"the smallest margin for this size at any gage ({beyond.smallest.source})."
        )
