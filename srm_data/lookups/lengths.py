"""Whether a fastener's length or grip suits a stack. Every question that takes both asks here."""

from fractions import Fraction

from srm_data.catalog import BOLTS, Part
from srm_data.core.result import Result
from srm_data.core.rule_outcomes import MET, RuleOutcome, broken, unknown
from srm_data.errors import ReferError
from srm_data.manuals.manual import Manual
from srm_data.units import Length


def dash_for(manual: Manual, part: Part, stack: Length, fluid_tight: bool, result: Result) -> Fraction:
    """The dash number that `grip` gives, whatever length the part has now."""
    scratch = Result()
    dash = manual.dash_for_stack(part, stack, fluid_tight and part.family == "solid-rivet", scratch)
    result.take_notes(scratch)
    return dash


def stack_length_rule(
    manual: Manual, part: Part, stack: Length, fluid_tight: bool, result: Result
) -> RuleOutcome:
    """The rule for a part whose number gives its length or grip."""
    try:
        right = dash_for(manual, part, stack, fluid_tight, result)
    except ReferError as gap:
        if part.length and part.length < stack:
            return broken(f"TOO SHORT: {part.number} is {part.length} long, and the stack is {stack}.")
        return unknown(f"The length is not checked. {gap}")
    return compare_lengths(part, right, f"a {stack} stack")


def is_one_length_long(manual: Manual, part: Part, stack: Length, fluid_tight: bool) -> bool:
    """Whether a solid rivet is the next length after the one that the stack takes."""
    if part.family != "solid-rivet" or part.dash is None:
        return False
    try:
        return part.dash - dash_for(manual, part, stack, fluid_tight, Result()) == 1
    except ReferError:
        return False


def compare_lengths(part: Part, right: Fraction, whose: str) -> RuleOutcome:
    """Compare the part's dash number with the `right` one, which `whose` takes."""
    assert part.dash is not None
    over = part.dash - right
    said = f"it is a -{float(part.dash):g}, and {whose} takes a -{float(right):g}"
    if not over:
        return MET
    if abs(over) < 1:
        return unknown(f"The tables have no half lengths: {said}.")
    if over == 1 and part.family in BOLTS:
        return unknown(f"One grip too long, which a washer may take up (see washers): {said}.")
    return broken(f"TOO {'LONG' if over > 0 else 'SHORT'}: {said}.")
