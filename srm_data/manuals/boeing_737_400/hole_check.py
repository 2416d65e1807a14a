"""Measuring a hole whose size depends on a fact that was not given. It is asked for only if it decides."""

from collections.abc import Sequence

from srm_data.catalog import COMPOSITES, Part
from srm_data.core.limits import Band
from srm_data.core.missing_facts import MissingFactError, UndecidedError
from srm_data.core.result import Result
from srm_data.errors import ReferError
from srm_data.manuals.boeing_737_400.hole import ask_for_the_count, hole
from srm_data.manuals.boeing_737_400.hole_tables import EITHER_BOLT_FIT, either_bolt_hole, in_metal
from srm_data.manuals.joint import Joint, assume_standard_size
from srm_data.manuals.returns import Hole
from srm_data.tables import table
from srm_data.units import Length


def hole_to_measure(part: Part, joint: Joint, readings: Sequence[Length], result: Result) -> Hole | None:
    if part.family == "taper-shank":
        result.next_step("check the head's protrusion before driving (Fig. 15).")
        raise ReferError(
            "A tapered hole has no single diameter to measure. Judge it by the protrusion of the head before "
            "driving (Fig. 15). If it is damaged, ream it for the group of the next oversize (Fig. 22h)."
        )
    if readings and _lacks_count(part, joint):
        joint.structure_stated(result)
        assume_standard_size(part, result)
        both = either_bolt_hole(part, "The count of fasteners in this joint was not given.", result)
        return both._replace(before_repair="give the count of fasteners in the joint, to see the repair.")
    try:
        return hole(part, joint, result)
    except UndecidedError as undecided:
        if not _suits_no_blind_rivet(part, readings):
            raise
        result["alternatives"] = undecided.alternatives
        result.reject(f"The hole suits no {part.diameter:size} in blind rivet of Fig. 22g.")
        result.next_step("type the rivet's series as the part, to see the repair.")
        return None


def confirm_hole(part: Part, joint: Joint, hole: Hole, readings: Sequence[Length], result: Result) -> None:
    if result.status == "accept" and _may_have_a_shear_head(part, joint):
        _rule_out_a_shear_head(part, joint, readings)
    verdicts = _verdicts(hole.band, readings)
    if hole.fit != EITHER_BOLT_FIT or "reject" in verdicts or "refer" not in verdicts:
        return
    if joint.count is None:
        ask_for_the_count(part, result)
    result.next_step("say whether it is a close-tolerance bolt or a standard bolt, and ask again.")


def _lacks_count(part: Part, joint: Joint) -> bool:
    """Whether this is a close-tolerance bolt in a joint of unknown size."""
    if part.family != "bolt" or joint.structure in COMPOSITES or joint.standard_bolt:
        return False
    return (joint.close_tolerance or part.is_close_tolerance) and joint.count is None


def _suits_no_blind_rivet(part: Part, readings: Sequence[Length]) -> bool:
    """Whether both holes of Fig. 22g reject the readings, so that the series does not matter."""
    if part.family != "blind-rivet":
        return False
    bands = [table("hole-blind-rivet").band(part.diameter, kind) for kind in ("standard", "oversize")]
    return all("reject" in _verdicts(band, readings) for band in bands)


def _may_have_a_shear_head(part: Part, joint: Joint) -> bool:
    unnamed = part.family == "solid-rivet" and not part.series and part.known_head != "protruding"
    return unnamed and not joint.fluid_tight and joint.structure not in COMPOSITES


def _rule_out_a_shear_head(part: Part, joint: Joint, readings: Sequence[Length]) -> None:
    """A shear-head rivet takes a closer hole, so ask which rivet it is if that would not accept."""
    try:
        band = in_metal("shear-head rivet", part, Result()).band
    except ReferError:
        return
    if _verdicts(band, readings) != {"accept"}:
        why = f"A flush rivet with a shear head takes {band}."
        joint.need("head", part.known_head, f"Is the head protruding or flush? {why}")
        raise MissingFactError(f"{why} Type the rivet's series as the part.", "part")


def _verdicts(band: Band, readings: Sequence[Length]) -> set[str]:
    return {limit.verdict(reading) for limit in band.limits for reading in readings}
