"""The rules that any fastener must meet in a joint. `select` and `substitute` share them."""

from collections.abc import Callable

from fastener_tui.planning.joint_question import JointQuestion
from fastener_tui.planning.rating import own_strength
from srm_data.catalog import Part
from srm_data.core.result import Result
from srm_data.core.rule_outcomes import MET, RuleOutcome, broken, unknown
from srm_data.errors import ReferError
from srm_data.lookups.sheet_rules import knife_edge_rule

Rule = Callable[[Part, JointQuestion, Result], RuleOutcome]


def area(part: Part, question: JointQuestion, result: Result) -> RuleOutcome:
    if not question.manual.barred_areas(part):
        return MET
    return question.manual.area_rule(part, question.need("area", question.area))


def loading(part: Part, question: JointQuestion, result: Result) -> RuleOutcome:
    return question.manual.loading_rule(part, question.joint)


def access(part: Part, question: JointQuestion, result: Result) -> RuleOutcome:
    return question.manual.access_rule(part, question.joint)


def corrosion(part: Part, question: JointQuestion, result: Result) -> RuleOutcome:
    outcome = question.manual.corrosion_rule(part, question.structure)
    if outcome.verdict == "met" and (advice := question.manual.metal_advice(part, question.structure)):
        result.warn(advice)
    return outcome


def sealing(part: Part, question: JointQuestion, result: Result) -> RuleOutcome:
    return question.manual.sealing_rule(part) if question.fluid_tight else MET


def blind_side(part: Part, question: JointQuestion, result: Result) -> RuleOutcome:
    if not question.manual.has_blind_side(part):
        return MET
    return question.manual.blind_side_rule(part, question.thinnest)


def countersink(part: Part, question: JointQuestion, result: Result) -> RuleOutcome:
    if part.head == "protruding":
        return MET
    return knife_edge_rule(question.manual, part, question.thinnest, result)


def carries_load(part: Part, question: JointQuestion, result: Result) -> RuleOutcome:
    """Only a table value that is not in doubt shows that a fastener carries its load."""
    load = question.need("load", question.load)
    if question.need("loading", question.loading) == "tension":
        raise ReferError(f"Our tables have no tension allowable for a {part.noun}.")
    rating, shear_strength = question.rating(part, result), own_strength(question.manual, part)
    if rating.limit and rating.limit.usable:
        verdict = rating.limit.verdict(load)
        if verdict == "accept":
            return MET
        if verdict == "refer":
            return unknown(rating.limit.doubt)
    if rating.load and rating.load < load:
        return broken(f"Size {part.diameter:size} carries {rating}, less than the {load:min} load.")
    if shear_strength and shear_strength < load:
        return broken(
            f"Size {part.diameter:size} shears at {shear_strength:max}, less than the {load:min} load."
        )
    return unknown(rating.gap)


def has_hole(part: Part, question: JointQuestion, result: Result) -> RuleOutcome:
    question.hole(part, result)
    return MET


def has_margin(part: Part, question: JointQuestion, result: Result) -> RuleOutcome:
    question.margin(part, result)
    return MET
