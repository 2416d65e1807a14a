"""What a torque check needs beyond the look-up."""

from srm_data.catalog import COMPOSITES, Part
from srm_data.core.limits import Band
from srm_data.core.missing_facts import MissingFactError
from srm_data.core.result import Result
from srm_data.manuals.boeing_737_400.seals import SEAL_FIGURES, judge_seal_nut_size
from srm_data.manuals.boeing_737_400.torque import WHICH_SERIES, torque
from srm_data.manuals.joint import Joint


def torque_to_measure(part: Part, joint: Joint, result: Result) -> Band:
    if not part.series and _depends_on_the_series(part, joint):
        raise MissingFactError(WHICH_SERIES, "part")
    return torque(part, joint, result)


def confirm_torque(part: Part, joint: Joint, result: Result) -> None:
    nut = joint.nut_on(part)
    if nut and nut.seals and part.family in SEAL_FIGURES:
        judge_seal_nut_size(part, result)
    if part.family == "bolt" and not part.series and result.status == "accept":
        result.refer("Table I of Fig. 19 does not cover every bolt. You did not give the bolt's series.")
        result.next_step("type the bolt's series as the part, and check again.")


def _depends_on_the_series(part: Part, joint: Joint) -> bool:
    """A flush bolt may have a reduced head, and only Table I of Fig. 19 lets any bolt take any nut."""
    if part.family == "bolt":
        return part.known_head != "protruding" or joint.structure in COMPOSITES
    return part.family == "hex-drive"
