"""The rules that any fastener must keep in a joint, whether it is chosen or stands in for another."""

from collections.abc import Callable

from fastener_tui.planning.joint_question import JobQuestion
from fastener_tui.planning.rating import own_strength
from srm_data.catalog import Part
from srm_data.catalog.joint_rules import (
    blind_side_in,
    corrosion_in,
    countersink_in,
    family_fact,
    has_blind_side,
)
from srm_data.core.result import Result
from srm_data.core.rule_outcomes import MET, RuleOutcome, broken, met, unknown
from srm_data.errors import ReferError

Rule = Callable[[Part, JobQuestion, Result], RuleOutcome]


def is_blind(part: Part) -> bool:
    return family_fact(part, "access").text == "one-side"


def barred_areas(part: Part) -> list[str]:
    return family_fact(part, "barred from").text.split()


def area(part: Part, job: JobQuestion, result: Result) -> RuleOutcome:
    return barred(part, job.need("area", job.area)) if barred_areas(part) else MET


def barred(part: Part, place: str | None) -> RuleOutcome:
    if place not in barred_areas(part):
        return MET
    return broken(f"A {part.noun} is barred from {place} areas ({family_fact(part, 'section').text}).")


def loading(part: Part, job: JobQuestion, result: Result) -> RuleOutcome:
    if part.loading == "tension" or job.need("loading", job.loading) == "shear":
        return MET
    if family_fact(part, "tension").text == "no":
        return broken(f"A {part.noun} is not for a joint in tension ({family_fact(part, 'section').text}).")
    if part.loading == "shear":
        return broken("A shear-type fastener must not be loaded in tension (Section 4).")
    return unknown(f"This {part.noun} is not known to be a tension-type fastener (Section 4).")


def access(part: Part, job: JobQuestion, result: Result) -> RuleOutcome:
    one_side = job.need("access", job.access) == "one-side"
    if one_side and not is_blind(part):
        return broken("Access to both sides is needed.")
    if is_blind(part) and not one_side:
        return unknown("Blind fasteners are for where only one side can be reached (Section 3.2).")
    return MET


def corrosion(part: Part, job: JobQuestion, result: Result) -> RuleOutcome:
    outcome = corrosion_in(part, job.structure)
    if outcome.verdict == "met" and (part.material, job.structure) == ("alloy steel", "aluminum"):
        result.warn("Alloy steel rusts once its cadmium is gone: titanium is preferred (Section 3.5).")
    return outcome


def sealing(part: Part, job: JobQuestion, result: Result) -> RuleOutcome:
    if not job.fluid_tight:
        return MET
    if how := family_fact(part, "seal").text:
        return met(f"{how}.")
    return unknown(f"Our sources give no way to make a {part.noun} fluid-tight.")


def blind_side(part: Part, job: JobQuestion, result: Result) -> RuleOutcome:
    return blind_side_in(part, job.thinnest) if has_blind_side(part) else MET


def countersink(part: Part, job: JobQuestion, result: Result) -> RuleOutcome:
    return MET if part.head == "protruding" else countersink_in(part, job.thinnest, result)


def carries(part: Part, job: JobQuestion, result: Result) -> RuleOutcome:
    """Only a sound tabulated value shows that a fastener carries its load."""
    load = job.need("load", job.load)
    if job.need("loading", job.loading) == "tension":
        raise ReferError(f"Our tables give a {part.noun} no tension allowable.")
    rating, most = job.rating(part, result), own_strength(part)
    if rating.limit and rating.limit.usable:
        verdict = rating.limit.verdict(load)
        if verdict != "reject":
            return MET if verdict == "accept" else unknown(rating.limit.doubt)
    if rating.load and rating.load < load:
        return broken(f"{part.diameter:size} carries {rating}, less than the {load:min} load.")
    if most and most < load:
        return broken(f"{part.diameter:size} shears at {most:max}, less than the {load:min} load.")
    return unknown(rating.gap)


def has_hole(part: Part, job: JobQuestion, result: Result) -> RuleOutcome:
    job.hole(part, result)
    return MET


def has_margin(part: Part, job: JobQuestion, result: Result) -> RuleOutcome:
    job.margin(part, result)
    return MET
