"""The length or grip of a fastener in its stack."""

from contextlib import suppress
from fractions import Fraction

from fastener_tui.planning.joint_question import JointQuestion
from fastener_tui.planning.ordering import numbered
from srm_data.catalog import Part
from srm_data.catalog.sizes import shank
from srm_data.core.result import Result
from srm_data.core.rule_outcomes import MET, RuleOutcome, unknown
from srm_data.errors import ReferError
from srm_data.lookups.lengths import compare_lengths, dash_for, stack_length_rule
from srm_data.lookups.sheet_rules import thick_sheet_rule
from srm_data.units import Length

_COARSE, _FINE = Length(0.020), Length(0.001)


def fitted(part: Part, job: JointQuestion, result: Result) -> Part:
    """`part` in the length that the job's stack takes, under its whole number."""
    if part.numbering != "ask":
        dash = dash_for(job.manual, part, job.need("stack", job.stack), job.fluid_tight, result)
        if whole := numbered(part._replace(dash=dash)):
            return whole
    raise ReferError("We cannot write its whole part number: ask stores.")


def standing_in(original: Part, part: Part, job: JointQuestion) -> Part | None:
    """`part` in the length to replace `original`; `None` if that cannot be known."""
    if job.stack:
        with suppress(ReferError):
            return fitted(part, job, Result())
    elif _measured_alike(original, part):
        return numbered(part._replace(dash=original.dash))
    return None


def length_rule(original: Part, candidate: Part, job: JointQuestion, result: Result) -> RuleOutcome:
    """With no stack given, the original's own length stands for it as far as it can."""
    if candidate.dash is None:
        return unknown(f"{candidate.number} gives no length or grip that we can read.")
    if job.stack is None and job.gage and (too_short := thick_sheet_rule(candidate, job.gage)) != MET:
        return too_short
    if job.stack is None and original.dash is not None:
        if _measured_alike(original, candidate):
            return compare_lengths(candidate, original.dash, "the original")
        return _in_the_same_stacks(original, candidate, job)
    return stack_length_rule(job.manual, candidate, job.need("stack", job.stack), job.fluid_tight, result)


def _measured_alike(one: Part, other: Part) -> bool:
    """Whether one dash number means one stack. A solid rivet's is its length, which grows with its size."""
    if "solid-rivet" in (one.family, other.family):
        return one.family == other.family and shank(one) == shank(other)
    return "hollow-ended" not in (one.family, other.family) or one.series == other.series


def _in_the_same_stacks(original: Part, candidate: Part, job: JointQuestion) -> RuleOutcome:
    """Met if it suits every stack that the original suits, and broken if none. Else the stack decides."""
    if stacks := _stacks_for(original, job):
        shortest, longest = (_dash_or_none(candidate, stack, job) for stack in stacks)
        if shortest and longest and candidate.dash and not shortest <= candidate.dash <= longest:
            nearest = shortest if candidate.dash < shortest else longest
            return compare_lengths(
                candidate, nearest, f"the original's stack ({stacks[0]:bare} to {stacks[1]})"
            )
        if shortest == longest == candidate.dash:
            return MET
        if own := _stacks_for(candidate, job):
            suits = f"It suits a stack of {own[0]:bare min} to {own[1]:max}"
            return unknown(f"{suits}, and the original {stacks[0]:bare min} to {stacks[1]:max}.", "stack")
    return unknown("One dash number suits different stacks in these two, so the stack decides.", "stack")


def _stacks_for(part: Part, job: JointQuestion) -> tuple[Length, Length] | None:
    """The thinnest and the thickest stack for which `grip` gives this part's length."""

    def suits(stack: Length) -> bool:
        return stack >= _COARSE and _dash_or_none(part, stack, job) == part.dash

    top = Length(round(Fraction(part.dash or 0, 16), 2))
    tries = (top - _COARSE * step for step in range(int(part.diameter * 2 / _COARSE) + 8))
    low = high = next(filter(suits, tries), None)
    if low is None or high is None:
        return None
    while suits(low - _FINE):
        low -= _FINE
    while suits(high + _FINE):
        high += _FINE
    return low, high


def _dash_or_none(part: Part, stack: Length, job: JointQuestion) -> Fraction | None:
    with suppress(ReferError):
        return dash_for(job.manual, part, stack, job.fluid_tight, Result())
    return None
