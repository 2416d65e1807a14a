"""Measuring a hole whose size depends on a missing fact. Ask for the fact only if the verdict needs it."""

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
            "driving (Fig. 15). Ream a damaged hole for the group of the next oversize (Fig. 22h)."
        )
    if readings and _lacks_count(part, joint):
        joint.structure_stated(result)
        assume_standard_size(part, result)
        both = either_bolt_hole(part, "You did not give the count of fasteners in this joint.", result)
        return both._replace(before_repair="enter the count of fasteners in the joint to see the repair.")
    try:
        return hole(part, joint, result)
    except UndecidedError as undecided:
        if not _fails_for_every_blind_rivet(part, readings):
            raise
        result["alternatives"] = undecided.alternatives
        result.reject(f"The hole is out of limits for every {part.diameter:size} in blind rivet in Fig. 22g.")
        result.next_step("type the rivet's series as the part to see the repair.")
        return None


def confirm_hole(part: Part, joint: Joint, hole: Hole, readings: Sequence[Length], result: Result) -> None:
    if result.status == "accept" and _may_have_a_shear_head(part, joint):
        _rule_out_a_shear_head(part, joint, readings)
    verdicts = _verdicts(hole.band, readings)
    if hole.fit != EITHER_BOLT_FIT or "reject" in verdicts or "refer" not in verdicts:
        return
    if joint.count is None:
        ask_for_the_count(part, result)
    result.next_step("enter the type of bolt (close-tolerance or standard bolt), and check again.")


def _lacks_count(part: Part, joint: Joint) -> bool:
    """Whether this is a close-tolerance bolt in a joint of unknown size."""
    if part.family != "bolt" or joint.structure in COMPOSITES or joint.standard_bolt:
        return False
    return (joint.close_tolerance or part.is_close_tolerance) and joint.count is None


def _fails_for_every_blind_rivet(part: Part, readings: Sequence[Length]) -> bool:
    """Whether both holes of Fig. 22g reject the readings, so that the series does not matter."""
    if part.family != "blind-rivet":
        return False
    bands = [table("hole-blind-rivet").band(part.diameter, kind) for kind in ("standard", "oversize")]
    return all("reject" in _verdicts(band, readings) for band in bands)


def _may_have_a_shear_head(part: Part, joint: Joint) -> bool:
    unnamed = part.family == "solid-rivet" and not part.series and part.known_head != "protruding"
    return unnamed and not joint.fluid_tight and joint.structure not in COMPOSITES


def _rule_out_a_shear_head(part: Part, joint: Joint, readings: Sequence[Length]) -> None:
    """A shear-head rivet takes a tighter hole. If the readings do not pass that hole, ask for the series."""
    try:
        band = in_metal("shear-head rivet", part, Result()).band
    except ReferError:
        return
    if _verdicts(band, readings) != {"accept"}:
        why = f"A flush rivet with a shear head takes a hole of {band}."
        joint.need("head", part.known_head, f"Enter the head style, protruding or flush. {why}")
        raise MissingFactError(f"Type the rivet's series as the part. {why}", "part")


def _verdicts(band: Band, readings: Sequence[Length]) -> set[str]:
    return {limit.verdict(reading) for limit in band.limits for reading in readings}
