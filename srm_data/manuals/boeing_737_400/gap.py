"""Gaps under a head, collar or nut (Fig. 8)."""

from fractions import Fraction
from typing import NamedTuple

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

_ZERO = Length(0)
_WIDEST_PLAUSIBLE = Length(0.125)
_CREDIBLE, _CREDIBLE_IN_DIAMETERS = Length(0.010), Fraction(1, 50)
"""Our own threshold for a rule with no widest gap is the greater of these. Both exceed Table II of Fig. 8."""
_FAR_SIDE = {
    "lockbolt": ("collar",),
    "hex-drive": ("collar", "nut"),
    "bolt": ("nut",),
    "radius-lead-in": ("nut",),
    "taper-shank": ("nut", "collar"),
}
"""What holds each family on the side opposite its head. The other families have a driven head."""


class _Rule(NamedTuple):
    """One row of Fig. 8, Table I."""

    family: str
    place: str

    def cell(self, column: str) -> Cell:
        return table("gap-rules").cell((self.family, self.place), column)

    def has(self, column: str) -> bool:
        return not self.cell(column).blank

    @property
    def cells(self) -> list[Cell]:
        rules = table("gap-rules")
        return [rules.cell((self.family, self.place), column) for column in rules.columns]

    @property
    def shim(self) -> str:
        """The shim to try, in words."""
        return f"a {self.cell('shim').value} shim" if self.has("shim") else "a shim"


def judge_gap(part: Part, seen: Gap, result: Result) -> None:
    rule = _rule(part, seen, result)
    _refuse_impossible_arc(seen)
    _refuse_contradictions(seen, rule)
    limit = _widest_gap(part, seen, rule, result)
    if limit:
        _judge_width(seen, limit, result)
    _judge_arc(seen, rule, result)
    _judge_shank(seen, rule, result)
    _judge_seating(seen, rule, result)
    if result.status != "reject":
        _ask_for_the_rest(seen, rule, limit, result)
    if result.status == "accept" and limit is None:
        _refer_if_not_credible(part, seen, result)
    if result.status == "reject":
        result.next_step("replace the fastener, and look for burrs, chips or a hole that is out of square.")


def _rule(part: Part, seen: Gap, result: Result) -> _Rule:
    places = ("head", *_FAR_SIDE.get(part.family, ("driven-head",)))
    choices = " or ".join(places)
    under: str = seen.need("under", seen.under, f"Enter what the gap is under: {choices}.")
    if under not in places:
        raise InputError(f"A {part.noun} has no {under}. Enter {choices}.", "under")
    no_gap = seen.gap == _ZERO  # This passes every rule, so it needs neither the head style nor a rule.
    if under == "head" and no_gap:
        place = f"{part.known_head or 'protruding'} head"
    elif under == "head":
        place = f"{_head_style(part)} head"
    elif under == "collar":
        place = _kind_of_collar(part, seen, result)
    else:
        place = under
    rule = _Rule(part.family, place)
    result.cite(table("gap-rules").source)
    if all(cell.blank for cell in rule.cells) and not no_gap:
        raise ReferError(f"Fig. 8 has no rule for a gap under the {place} of a {part.noun}.")
    return rule


def _head_style(part: Part) -> str:
    """Asks for the head style only if the two styles have different rules."""
    if part.known_head:
        return part.known_head
    protruding = [cell.text for cell in _Rule(part.family, "protruding head").cells]
    flush = [cell.text for cell in _Rule(part.family, "flush head").cells]
    return "protruding" if protruding == flush else part.head


def _kind_of_collar(part: Part, seen: Gap, result: Result) -> str:
    if part.family == "hex-drive":
        if seen.self_aligning:
            return "self-aligning collar"
        result.assume("the collar is not self-aligning")
    elif part.family == "taper-shank" and seen.self_aligning and seen.gap != _ZERO:
        result.refer(
            f"Fig. 8 has no rule for a self-aligning collar on a {part.noun}. On a hex-drive bolt, "
            "such a collar must have no gap."
        )
    return "collar"


def _refuse_impossible_arc(seen: Gap) -> None:
    if seen.arc is None:
        return
    if not 0 <= seen.arc <= 100:
        raise InputError("The arc is a percentage of the rim, from 0 to 100.", "arc")
    if 0 < seen.arc < 1:
        raise InputError(
            f"The arc is a percentage. For {float(seen.arc):g} of the rim, type {seen.arc * 100}.", "arc"
        )


def _refuse_contradictions(seen: Gap, rule: _Rule) -> None:
    if seen.gap is None:
        return
    plausible(seen.gap, _ZERO, _WIDEST_PLAUSIBLE, "a gap", "gap")
    refuse_tiny_millimeters(seen.gap, "gap")
    if seen.seated == "no" and seen.gap == _ZERO:
        raise InputError("With no gap, the head is seated. Check both observations.", "seated")
    enters = _shim_enters(seen, rule)
    if not enters and (seen.arc or seen.touches_shank == "yes"):
        raise InputError(
            f"With a gap of {seen.gap}, {rule.shim} cannot enter at all. Check the observations.", "gap"
        )
    if seen.arc == 0 and rule.has("arc max") and enters:
        raise InputError(
            f"With a gap of {seen.gap}, {rule.shim} enters somewhere, so the arc is not 0.", "arc"
        )


def _shim_enters(seen: Gap, rule: _Rule) -> bool:
    """Whether the rule's shim enters anywhere. If the rule names no shim, any gap counts."""
    gap = seen.need("gap", seen.gap)
    if rule.has("shim"):
        return bool(gap >= rule.cell("shim").value)
    return gap > _ZERO


def _widest_gap(part: Part, seen: Gap, rule: _Rule, result: Result) -> Limit | None:
    """The widest gap allowed, if the rule has such a limit and a shim may enter."""
    if rule.has("gap max"):
        return rule.cell("gap max").limit(Side.MAX)
    if not rule.has("gap table"):
        return None
    if seen.gap is not None and not _shim_enters(seen, rule):
        return None
    names = rule.cell("gap table").text.split(" or ")
    try:
        limits = [table(name).cell(part.diameter, "gap max").limit(Side.MAX) for name in names]
    except ReferError as beyond_the_table:
        result.refer(str(beyond_the_table))
        return None
    readings = " or ".join(f"{limit.strict} ({limit.source})" for limit in limits)
    return either(limits, f"The rule may cite the wrong table. The widest gap allowed is {readings}.")


def _judge_width(seen: Gap, limit: Limit, result: Result) -> None:
    result.add_limit("gap_max", limit)
    if seen.gap is None or seen.gap == _ZERO:
        return
    if limit.lenient == _ZERO:
        result.reject(f"A {seen.gap} shim enters, but no measurable gap is allowed here.")
    else:
        result.judge("gap", [seen.gap], Band(high=limit), "The gap of")


def _judge_arc(seen: Gap, rule: _Rule, result: Result) -> None:
    if seen.arc and rule.has("arc max"):
        maximum = rule.cell("arc max").value
        reason = (
            f"{rule.shim.capitalize()} enters {float(seen.arc):g}% of the rim. The maximum is {maximum}%."
        )
        if seen.arc <= maximum:
            result.accept(reason)
        else:
            result.reject(reason)
    elif seen.arc == 100:
        result.refer("A shim enters all around the rim, so the head may not be seated.")
    elif not rule.has("arc max"):
        result.not_used("arc", "This rule has no limit for the arc.")


def _judge_shank(seen: Gap, rule: _Rule, result: Result) -> None:
    if seen.touches_shank != "yes":
        return
    if rule.has("clear of shank"):
        result.reject("The shim reaches the shank, which is not allowed.")
    else:
        result.refer(
            "The shim reaches the shank. The drawing that shows if this is allowed is missing from our copy."
        )


def _judge_seating(seen: Gap, rule: _Rule, result: Result) -> None:
    if seen.seated != "no":
        return
    reason = "The head does not touch the surface anywhere on its rim."
    if rule.has("seated"):
        result.reject(reason)
    else:
        result.refer(f"{reason} The rule does not cover this.")


def _refer_if_not_credible(part: Part, seen: Gap, result: Result) -> None:
    """Some rules say only that a thin shim must not reach the shank. As written, they pass any gap."""
    gap = seen.need("gap", seen.gap)
    widest = max(_CREDIBLE, (part.known_diameter or _ZERO) * _CREDIBLE_IN_DIAMETERS)
    if gap > widest:
        result.refer(
            f"A gap of {gap} is too wide for a head that is seated. The rule has no maximum. "
            f"The threshold of {widest:max} is ours, not the manual's."
        )
        result.next_step("measure again. If the gap is correct, replace the fastener or ask engineering.")


def _ask_for_the_rest(seen: Gap, rule: _Rule, limit: Limit | None, result: Result) -> None:
    """Nothing has failed so far. Ask for each observation that the rule still needs."""
    if not _shim_enters(seen, rule):
        if seen.gap == _ZERO:
            result.accept("No shim enters.")
        else:
            result.accept(f"The gap is too thin for {rule.shim} to enter.")
        return
    if rule.has("seated"):
        seen.need("seated", seen.seated)
        result.accept("The head is seated.")
    if rule.has("arc max"):
        seen.need("arc", seen.arc, f"Enter the percentage of the rim where {rule.shim} goes in.")
    if rule.has("clear of shank") or rule.has("seated"):
        _ask_about_the_shank(seen, rule, limit, result)


def _ask_about_the_shank(seen: Gap, rule: _Rule, limit: Limit | None, result: Result) -> None:
    shim = rule.shim
    if limit and not rule.has("shim"):
        # The shim to try is that of Table II. It cannot enter a thinner gap.
        if seen.need("gap", seen.gap) < limit.strict:
            return
        shim = f"a {limit.strict} shim"
    if seen.need("touches_shank", seen.touches_shank, f"Does {shim} reach the shank?") == "no":
        result.accept(f"{shim.capitalize()} does not reach the shank.")
