"""The rules that any fastener must keep in a joint, whether it is chosen or stands in for another."""

from collections.abc import Callable

from fastener_tui.planning.joint_question import JointQuestion
from fastener_tui.planning.rating import own_strength
from srm_data.catalog import Part
from srm_data.core.result import Result
from srm_data.core.rule_outcomes import MET, RuleOutcome, broken, unknown
from srm_data.errors import ReferError
from srm_data.lookups.sheet_rules import knife_edge_rule

Rule = Callable[[Part, JointQuestion, Result], RuleOutcome]


def area(part: Part, job: JointQuestion, result: Result) -> RuleOutcome:
    if not job.manual.barred_areas(part):
        return MET
    return job.manual.area_rule(part, job.need("area", job.area))


def loading(part: Part, job: JointQuestion, result: Result) -> RuleOutcome:
    return job.manual.loading_rule(part, job.joint)


def access(part: Part, job: JointQuestion, result: Result) -> RuleOutcome:
    return job.manual.access_rule(part, job.joint)


def corrosion(part: Part, job: JointQuestion, result: Result) -> RuleOutcome:
    outcome = job.manual.corrosion_rule(part, job.structure)
    if outcome.verdict == "met" and (advice := job.manual.metal_advice(part, job.structure)):
        result.warn(advice)
    return outcome


def sealing(part: Part, job: JointQuestion, result: Result) -> RuleOutcome:
    return job.manual.sealing_rule(part) if job.fluid_tight else MET


def blind_side(part: Part, job: JointQuestion, result: Result) -> RuleOutcome:
    return job.manual.blind_side_rule(part, job.thinnest) if job.manual.has_blind_side(part) else MET


def countersink(part: Part, job: JointQuestion, result: Result) -> RuleOutcome:
    return MET if part.head == "protruding" else knife_edge_rule(job.manual, part, job.thinnest, result)


def carries(part: Part, job: JointQuestion, result: Result) -> RuleOutcome:
    """Only a sound tabulated value shows that a fastener carries its load."""
    load = job.need("load", job.load)
    if job.need("loading", job.loading) == "tension":
        raise ReferError(f"Our tables give a {part.noun} no tension allowable.")
    rating, most = job.rating(part, result), own_strength(job.manual, part)
    if rating.limit and rating.limit.usable:
        verdict = rating.limit.verdict(load)
        if verdict != "reject":
            return MET if verdict == "accept" else unknown(rating.limit.doubt)
    if rating.load and rating.load < load:
        return broken(f"{part.diameter:size} carries {rating}, less than the {load:min} load.")
    if most and most < load:
        return broken(f"{part.diameter:size} shears at {most:max}, less than the {load:min} load.")
    return unknown(rating.gap)


def has_hole(part: Part, job: JointQuestion, result: Result) -> RuleOutcome:
    job.hole(part, result)
    return MET


def has_margin(part: Part, job: JointQuestion, result: Result) -> RuleOutcome:
    job.margin(part, result)
    return MET
