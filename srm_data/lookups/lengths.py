"""Whether a fastener's length or grip is correct for a stack. Every question that has both uses this."""

from fractions import Fraction

from srm_data.catalog import BOLTS, Part
from srm_data.core.result import Result
from srm_data.core.rule_outcomes import MET, RuleOutcome, broken, unknown
from srm_data.errors import ReferError
from srm_data.manuals.manual import Manual
from srm_data.units import Length


def dash_for(manual: Manual, part: Part, stack: Length, fluid_tight: bool, result: Result) -> Fraction:
    """The correct dash number for the stack. The part's own length is ignored."""
    scratch = Result()
    dash = manual.dash_for_stack(part, stack, fluid_tight and part.family == "solid-rivet", scratch)
    result.take_notes(scratch)
    return dash


def stack_length_rule(
    manual: Manual, part: Part, stack: Length, fluid_tight: bool, result: Result
) -> RuleOutcome:
    """The rule for a part whose number gives its length or grip."""
    try:
        correct_dash = dash_for(manual, part, stack, fluid_tight, result)
    except ReferError as no_data:
        if part.length and part.length < stack:
            return broken(f"{part.number} is TOO SHORT. It is {part.length} long, and the stack is {stack}.")
        return unknown(f"The length is not checked. {no_data}")
    return compare_lengths(part, correct_dash, f"a {stack} stack")


def is_one_length_too_long(manual: Manual, part: Part, stack: Length, fluid_tight: bool) -> bool:
    """Whether a solid rivet is exactly one dash number longer than the stack needs."""
    if part.family != "solid-rivet" or part.dash is None:
        return False
    try:
        return part.dash - dash_for(manual, part, stack, fluid_tight, Result()) == 1
    except ReferError:
        return False


def compare_lengths(part: Part, correct_dash: Fraction, needed_by: str) -> RuleOutcome:
    """Compare the part's dash number with the correct one. `needed_by` is a phrase: "a 0.250 in stack"."""
    assert part.dash is not None
    excess = part.dash - correct_dash
    comparison = f"It is a -{float(part.dash):g}, and {needed_by} needs a -{float(correct_dash):g}."
    if excess == 0:
        return MET
    if abs(excess) < 1:
        return unknown(f"The tables have no half lengths. {comparison}")
    if excess == 1 and part.family in BOLTS:
        return unknown(
            f"The bolt is one grip too long. {comparison} A washer may correct this (see washers)."
        )
    if excess > 0:
        return broken(f"{part.number} is TOO LONG. {comparison}")
    return broken(f"{part.number} is TOO SHORT. {comparison}")
