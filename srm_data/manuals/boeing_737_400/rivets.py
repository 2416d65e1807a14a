"""A rivet before and after it is driven (Figs. 2, 3 and 17)."""

from srm_data.catalog import Part
from srm_data.catalog.sizes import shank
from srm_data.core.limits import Band
from srm_data.core.result import Result
from srm_data.errors import ReferError
from srm_data.manuals.cells import add_nominal
from srm_data.manuals.joint import Joint
from srm_data.manuals.returns import DrivenHead
from srm_data.tables import Table, fact_numbers, table
from srm_data.units import Length


def add_projection(part: Part, joint: Joint, result: Result) -> None:
    projections = table("rivet-projection")
    longest = Length(fact_numbers(projections.name, "longest")[0])
    result.cite(projections.source)
    if joint.fluid_tight or (part.length and part.length > longest):
        result.next_step("choose the length for the stack (see grip).")
        raise ReferError(
            f"{projections.source} is for rivets up to {longest:size} in long that are not fluid-tight."
        )
    result.assume("not fluid-tight" if part.length else f"not fluid-tight; up to {longest:size} in long")
    add_nominal("projection", projections.cell(shank(part), "projection"), result)
    result.say("This is an average, not a limit. The limits apply to the driven head.")


def driven_head(part: Part, fluid_tight: bool, result: Result) -> DrivenHead:
    limits = _driven_heads(fluid_tight)
    result.cite(limits.source)
    return DrivenHead(
        driven_diameter(part, fluid_tight),
        driven_height(part, fluid_tight),
        maximum_is_advice=bool(limits.facts.get("recommended")),
    )


def driven_diameter(part: Part, fluid_tight: bool) -> Band:
    return _driven_heads(fluid_tight).at_least(shank(part), "head diameter")


def driven_height(part: Part, fluid_tight: bool) -> Band:
    return _driven_heads(fluid_tight).band(shank(part), "head height")


def hollow_end() -> Band:
    return table("flare-hollow-ended").band("all", "end")


def flare_offset() -> Band:
    return table("flare-hollow-ended").at_most("all", "off center")


def _driven_heads(fluid_tight: bool) -> Table:
    return table("driven-head-fluid-tight" if fluid_tight else "driven-head-standard")
