"""The signs of a loose fastener (Section 4)."""

from srm_data.catalog import Part
from srm_data.core.result import Result
from srm_data.manuals.boeing_737_400.citing import srm
from srm_data.manuals.measuring import covers, replacement
from srm_data.manuals.observations import Looseness

_RECHECKED = {"blind-rivet": "Section 3.2", "blind-bolt": "Section 3.3"}


def judge_looseness(part: Part, seen: Looseness, result: Result) -> None:
    result.cite(srm("Section 4"))
    if seen.moves == "yes":
        result.reject("Movement, a tipped head or a lifted rim shows that the fastener is loose.")
    if seen.stains == "yes":
        result.reject("A dark stain or streak around the head shows that the fastener is loose.")
    if result.status == "reject":
        result.next_step(replacement(part))
        result.next_step("check the hole before you install the new fastener.")
        return
    seen.need("moves", seen.moves)
    seen.need("stains", seen.stains)
    result.accept("There is no sign of looseness (no movement, tipped head, lifted rim or dark stain).")
    covers(result, "looseness only")
    if part.family in _RECHECKED:
        result.next_step("in a repair, check the fastener again at frequent intervals.")
        result.cite(srm(_RECHECKED[part.family]))
