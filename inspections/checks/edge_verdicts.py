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
    """Add the margin and a verdict on each reading. Returns whether the manual had a figure to judge by.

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
        result.next_step("type the series as the part, and check again.")
    return True


def reject_a_broken_edge(part: Part, reading: Reading, result: Result) -> None:
    """This needs no table: the hole is open to the edge."""
    if reading.most <= part.diameter / 2:
        result.reject(f"At {reading.said} from its center, the hole breaks through the edge.")


def judged_from_center(manual: Manual, part: Part, joint: Joint, edge: Length) -> Result:
    """The verdict on one distance from the hole's center, apart from any answer."""
    result = Result()
    reading = as_reading(edge, part, result)
    judge_margin(manual, part, joint, lambda: [reading], result)
    if result.status == "refer":
        reject_a_broken_edge(part, reading, result)
    return result


def _judge(reading: Reading, margin: Margin, result: Result) -> None:
    limit, said = margin.limit, reading.said
    if not limit.usable:
        result.refer(f"{said} cannot be judged: the table's margin is in doubt.")
    elif margin.to_accept and margin.to_accept.verdict(reading.least) == "accept":
        result.accept(f"{said} meets the {margin.to_accept.strict:min} margin.")
        if margin.to_accept == limit:
            result.mark_stated("edge_margin")
    elif reading.least >= limit.lenient:
        result.refer(f"{said} meets {limit.lenient:min}, but that margin is not sure here: see the warning.")
    else:
        miss = limit.lenient - reading.least
        short = f"{said} is {miss:bare min} short of the {limit.lenient:bare min} margin"
        if miss <= margin.tolerance:
            result.refer(f"{short}, within the table's ±{margin.tolerance}: engineering must decide.")
        elif limit.lenient - reading.most <= margin.tolerance:
            result.refer(
                f"{short}. If D includes the oversize, it is {reading.most:max}. Type it as a length."
            )
        else:
            result.reject(f"{short} ({limit.source}).")


def _judge_beyond_the_column(reading: Reading, beyond: BeyondColumnError, result: Result) -> None:
    smallest = beyond.smallest.lenient
    if reading.most < smallest - beyond.tolerance:
        result.reject(
            f"{reading.said} is {smallest - reading.least:bare min} short of {smallest:min}, "
            f"the smallest margin for this size at any gage ({beyond.smallest.source})."
        )
