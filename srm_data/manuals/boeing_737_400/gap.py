"""Gaps under a head, collar or nut (Fig. 8)."""

from collections.abc import Callable
from fractions import Fraction

from srm_data.catalog import Part
from srm_data.core.limits import Band, Limit, either
from srm_data.core.readings import plausible
from srm_data.core.result import Result
from srm_data.core.sides import Side
from srm_data.errors import InputError, ReferError
from srm_data.manuals.measuring import refuse_tiny_millimeters
from srm_data.manuals.observations import Gap
from srm_data.tables import Cell, table
from srm_data.units import Length

_Rule = Callable[[str], Cell]
_NONE, _WIDEST = Length(0), Length(0.125)
_CREDIBLE, _CREDIBLE_IN_DIAMETERS = Length(0.010), Fraction(1, 50)
"""Our own threshold for a rule with no widest gap is the greater of these. Both exceed Table II of Fig. 8."""
_FAR_SIDE = {
    "lockbolt": ("collar",),
    "hex-drive": ("collar", "nut"),
    "bolt": ("nut",),
    "radius-lead-in": ("nut",),
    "taper-shank": ("nut", "collar"),
}
"""What holds each family opposite its head. The rest have a driven head."""


def judge_gap(part: Part, seen: Gap, result: Result) -> None:
    rule = _rule(part, seen, result)
    _refuse_contradictions(seen, rule)
    limit = _limit(part, seen, rule, result)
    _judge_what_was_seen(seen, rule, limit, result)
    if result.status != "reject":
        _ask_for_the_rest(seen, rule, limit, result)
    if result.status == "accept" and limit is None:
        _refer_if_not_credible(part, seen, result)
    if result.status == "reject":
        result.next_step("replace the fastener, and look for burrs, chips or a hole that is out of square.")


def _rule(part: Part, seen: Gap, result: Result) -> _Rule:
    places = ("head", *_FAR_SIDE.get(part.family, ("driven-head",)))
    under: str = seen.need("under", seen.under, f"Where is the gap: under the {' or the '.join(places)}?")
    if under not in places:
        raise InputError(f"A {part.noun} has no {under}. It has: {', '.join(places)}.", "under")
    no_gap = seen.gap == _NONE  # This passes every rule, so it needs neither the head's style nor a rule.
    if under == "head" and no_gap:
        under = f"{part.known_head or 'protruding'} head"
    elif under == "head":
        under = f"{_head(part)} head"
    elif (part.family, under) == ("hex-drive", "collar"):
        under = "self-aligning collar" if seen.self_aligning else under
        if not seen.self_aligning:
            result.assume("the collar is not self-aligning")
    elif (part.family, under) == ("taper-shank", "collar") and seen.self_aligning and not no_gap:
        result.refer(
            f"Fig. 8 has no rule for a self-aligning collar on a {part.noun}. On a hex-drive bolt, "
            "such a collar must have no gap."
        )
    rules = table("gap-rules")
    result.cite(rules.source)
    cells = [rules.cell((part.family, under), column) for column in rules.columns]
    if all(cell.blank for cell in cells) and not no_gap:
        raise ReferError(f"Fig. 8 has no rule for a gap under the {under} of a {part.noun}.")
    return lambda column: rules.cell((part.family, under), column)


def _refuse_contradictions(seen: Gap, rule: _Rule) -> None:
    if seen.arc is not None and not 0 <= seen.arc <= 100:
        raise InputError("The arc is a percentage of the rim, from 0 to 100.", "arc")
    if seen.arc is not None and 0 < seen.arc < 1:
        raise InputError(
            f"The arc is a percentage: for {float(seen.arc):g} of the rim, type {seen.arc * 100}.", "arc"
        )
    if seen.gap is None:
        return
    plausible(seen.gap, _NONE, _WIDEST, "a gap", "gap")
    refuse_tiny_millimeters(seen.gap, "gap")
    if seen.seated == "no" and seen.gap == _NONE:
        raise InputError("With no gap, the head is seated. Check both observations.", "seated")
    if not _enters(seen, rule) and (seen.arc or seen.touches_shank == "yes"):
        shim = _shim(rule)
        raise InputError(
            f"With a gap of {seen.gap}, {shim} cannot enter at all. Check the observations.", "gap"
        )
    if seen.arc == 0 and not rule("arc max").blank and _enters(seen, rule):
        raise InputError(
            f"With a gap of {seen.gap}, {_shim(rule)} enters somewhere, so the arc is not 0.", "arc"
        )


def _enters(seen: Gap, rule: _Rule) -> bool:
    """Whether the rule's own shim enters anywhere."""
    gap = seen.need("gap", seen.gap)
    return gap > _NONE if rule("shim").blank else bool(gap >= rule("shim").value)


def _limit(part: Part, seen: Gap, rule: _Rule, result: Result) -> Limit | None:
    """The widest gap allowed, where the rule has one and a shim may enter."""
    if not rule("gap max").blank:
        return rule("gap max").limit(Side.MAX)
    if rule("gap table").blank or (seen.gap is not None and not _enters(seen, rule)):
        return None
    names = rule("gap table").text.split(" or ")
    try:
        limits = [table(name).cell(part.diameter, "gap max").limit(Side.MAX) for name in names]
    except ReferError as beyond_the_table:
        result.refer(str(beyond_the_table))
        return None
    readings = " or ".join(f"{limit.strict} ({limit.source})" for limit in limits)
    return either(limits, f"The rule may cite the wrong table: the widest gap is {readings}.")


def _judge_what_was_seen(seen: Gap, rule: _Rule, limit: Limit | None, result: Result) -> None:
    if limit:
        result.add_limit("gap_max", limit)
    if limit and seen.gap is not None and seen.gap > _NONE:
        if limit.lenient == _NONE:
            result.reject(f"A {seen.gap} shim enters, but no measurable gap is allowed here.")
        else:
            result.judge("gap", [seen.gap], Band(high=limit), "The gap of")
    if seen.arc and not rule("arc max").blank:
        most = rule("arc max").value
        outcome = result.accept if seen.arc <= most else result.reject
        outcome(f"{_shim(rule).capitalize()} enters {float(seen.arc):g}% of the rim; {most}% is allowed.")
    elif seen.arc == 100:
        result.refer("A shim enters all around the rim, so the head may not be seated.")
    elif rule("arc max").blank:
        result.not_used("arc", "This rule has no limit for the arc.")
    if seen.touches_shank == "yes" and not rule("clear of shank").blank:
        result.reject("The shim reaches the shank, which is not allowed.")
    elif seen.touches_shank == "yes":
        result.refer(
            "The shim reaches the shank. The drawing that would settle this is missing from our copy."
        )
    if seen.seated == "no" and not rule("seated").blank:
        result.reject("The head does not touch the surface anywhere on its rim.")
    elif seen.seated == "no":
        result.refer("The head touches nowhere on its rim, which this rule does not cover.")


def _refer_if_not_credible(part: Part, seen: Gap, result: Result) -> None:
    """Some rules only keep a thin shim from the shank, so by their letter any gap could pass."""
    gap = seen.need("gap", seen.gap)
    widest = max(_CREDIBLE, (part.known_diameter or _NONE) * _CREDIBLE_IN_DIAMETERS)
    if gap > widest:
        result.refer(
            f"A gap of {gap} is too wide for a head that is seated. The rule has no maximum, "
            f"so the threshold of {widest:max} is ours."
        )
        result.next_step("measure again. If the gap is correct, replace the fastener or ask engineering.")


def _ask_for_the_rest(seen: Gap, rule: _Rule, limit: Limit | None, result: Result) -> None:
    shim = _shim(rule)
    if not _enters(seen, rule):
        result.accept("No shim enters." if seen.gap == _NONE else f"The gap is too thin for {shim} to enter.")
        return
    if not rule("seated").blank:
        seen.need("seated", seen.seated)
        result.accept("The head is seated.")
    if not rule("arc max").blank:
        seen.need("arc", seen.arc, f"What percentage of the rim does {shim} enter?")
    # Table II's shim is the one tried against the shank, so a thinner gap keeps it out.
    table_shim = limit.strict if limit and rule("shim").blank else None
    tried = not (rule("clear of shank").blank and rule("seated").blank)
    if tried and (table_shim is None or seen.need("gap", seen.gap) >= table_shim):
        shim = f"a {table_shim} shim" if table_shim else shim
        if seen.need("touches_shank", seen.touches_shank, f"Does {shim} reach the shank?") == "no":
            result.accept(f"{shim.capitalize()} does not reach the shank.")


def _head(part: Part) -> str:
    """The head's style, which is asked for only where the two have different rules."""
    rules = table("gap-rules")
    alike = all(
        rules.cell((part.family, "protruding head"), column).text
        == rules.cell((part.family, "flush head"), column).text
        for column in rules.columns
    )
    return part.known_head or ("protruding" if alike else part.head)


def _shim(rule: _Rule) -> str:
    return "a shim" if rule("shim").blank else f"a {rule('shim').value} shim"
