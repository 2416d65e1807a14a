from collections.abc import Callable
from fractions import Fraction
from typing import Literal

from inspections.checks.check import Check
from inspections.checks.measuring import refuse_tiny_millimeters
from srm_data.catalog import Part
from srm_data.core.limits import Band, Limit, either
from srm_data.core.questions import Percent, YesNo, option
from srm_data.core.readings import plausible
from srm_data.core.result import Result
from srm_data.core.sides import Side
from srm_data.errors import InputError, ReferError
from srm_data.lookups.part_question import PartQuestion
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


class GapCheck(Check, PartQuestion):
    """Judge a gap under a head, collar or nut, by Fig. 8. Only the facts that decide it are needed."""

    title = "Gap under a head, collar or nut"
    examples = (
        "MS20426AD5-6 --under head --gap 0.002 --arc 30 --touches-shank no",
        "BACB30MY8K6 --under collar --gap 0.004 --arc 25",
    )
    observations = ("gap", "arc", "touches_shank", "seated")
    sketch = """\
            ┌─────────────┐          from above   ╭───╮
    shim ══►└────┐   ┌────┘                  ══► (  +  )  arc: the share
    ─────────────┤   ├─────────                   ╰───╯   of the rim where
                 │   │ shank                              the shim enters"""

    under: Literal["head", "driven-head", "collar", "nut"] | None = option("Where is the gap?")
    gap: Length | None = option("What is the thickest shim that enters? 0 for none")
    arc: Percent | None = option(
        "The percentage of the rim that the rule's shim enters (with no set shim: any gap)"
    )
    touches_shank: YesNo | None = option("Does the rule's shim reach the shank?")
    seated: YesNo | None = option("Does the head touch the surface at one place on its rim at least?")
    self_aligning: bool = option("The collar is self-aligning", False)

    def evaluate(self, result: Result) -> None:
        part = self.fastener(result)
        rule = self._rule(part, result)
        self._refuse_contradictions(rule)
        limit = self._limit(part, rule, result)
        self._judge_what_was_seen(rule, limit, result)
        if result.status != "reject":
            self._ask_for_the_rest(rule, limit, result)
        if result.status == "accept" and limit is None:
            self._refer_if_not_credible(part, result)
        if result.status == "reject":
            result.next_step(
                "replace the fastener, and look for burrs, chips or a hole that is out of square."
            )

    def _rule(self, part: Part, result: Result) -> _Rule:
        places = ("head", *_FAR_SIDE.get(part.family, ("driven-head",)))
        under: str = self.need("under", self.under, f"Where is the gap: under the {' or the '.join(places)}?")
        if under not in places:
            raise InputError(f"A {part.noun} has no {under}. It has: {', '.join(places)}.", "under")
        no_gap = self.gap == _NONE  # This passes every rule, so it needs neither the head's style nor a rule.
        if under == "head" and no_gap:
            under = f"{part.known_head or 'protruding'} head"
        elif under == "head":
            under = f"{_head(part)} head"
        elif (part.family, under) == ("hex-drive", "collar"):
            under = "self-aligning collar" if self.self_aligning else under
            if not self.self_aligning:
                result.assume("the collar is not self-aligning")
        elif (part.family, under) == ("taper-shank", "collar") and self.self_aligning and not no_gap:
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

    def _refuse_contradictions(self, rule: _Rule) -> None:
        if self.arc is not None and not 0 <= self.arc <= 100:
            raise InputError("The arc is a percentage of the rim, from 0 to 100.", "arc")
        if self.arc is not None and 0 < self.arc < 1:
            raise InputError(
                f"The arc is a percentage: for {float(self.arc):g} of the rim, type {self.arc * 100}.", "arc"
            )
        if self.gap is None:
            return
        plausible(self.gap, _NONE, _WIDEST, "a gap", "gap")
        refuse_tiny_millimeters(self.gap, "gap")
        if self.seated == "no" and self.gap == _NONE:
            raise InputError("With no gap, the head is seated. Check both observations.", "seated")
        if not self._enters(rule) and (self.arc or self.touches_shank == "yes"):
            shim = _shim(rule)
            raise InputError(
                f"With a gap of {self.gap}, {shim} cannot enter at all. Check the observations.", "gap"
            )
        if self.arc == 0 and not rule("arc max").blank and self._enters(rule):
            raise InputError(
                f"With a gap of {self.gap}, {_shim(rule)} enters somewhere, so the arc is not 0.", "arc"
            )

    def _enters(self, rule: _Rule) -> bool:
        """Whether the rule's own shim enters anywhere."""
        gap = self.need("gap", self.gap)
        return gap > _NONE if rule("shim").blank else bool(gap >= rule("shim").value)

    def _limit(self, part: Part, rule: _Rule, result: Result) -> Limit | None:
        """The widest gap allowed, where the rule has one and a shim may enter."""
        if not rule("gap max").blank:
            return rule("gap max").limit(Side.MAX)
        if rule("gap table").blank or (self.gap is not None and not self._enters(rule)):
            return None
        names = rule("gap table").text.split(" or ")
        try:
            limits = [table(name).cell(part.diameter, "gap max").limit(Side.MAX) for name in names]
        except ReferError as beyond_the_table:
            result.refer(str(beyond_the_table))
            return None
        readings = " or ".join(f"{limit.strict} ({limit.source})" for limit in limits)
        return either(limits, f"The rule may cite the wrong table: the widest gap is {readings}.")

    def _judge_what_was_seen(self, rule: _Rule, limit: Limit | None, result: Result) -> None:
        if limit:
            result.add_limit("gap_max", limit)
        if limit and self.gap is not None and self.gap > _NONE:
            if limit.lenient == _NONE:
                result.reject(f"A {self.gap} shim enters, but no measurable gap is allowed here.")
            else:
                result.judge("gap", [self.gap], Band(high=limit), "The gap of")
        if self.arc and not rule("arc max").blank:
            most = rule("arc max").value
            outcome = result.accept if self.arc <= most else result.reject
            outcome(f"{_shim(rule).capitalize()} enters {float(self.arc):g}% of the rim; {most}% is allowed.")
        elif self.arc == 100:
            result.refer("A shim enters all around the rim, so the head may not be seated.")
        elif rule("arc max").blank:
            result.not_used("arc", "This rule has no limit for the arc.")
        if self.touches_shank == "yes" and not rule("clear of shank").blank:
            result.reject("The shim reaches the shank, which is not allowed.")
        elif self.touches_shank == "yes":
            result.refer(
                "The shim reaches the shank. The drawing that would settle this is missing from our copy."
            )
        if self.seated == "no" and not rule("seated").blank:
            result.reject("The head does not touch the surface anywhere on its rim.")
        elif self.seated == "no":
            result.refer("The head touches nowhere on its rim, which this rule does not cover.")

    def _refer_if_not_credible(self, part: Part, result: Result) -> None:
        """Some rules only keep a thin shim from the shank, so by their letter any gap could pass."""
        gap = self.need("gap", self.gap)
        widest = max(_CREDIBLE, (part.known_diameter or _NONE) * _CREDIBLE_IN_DIAMETERS)
        if gap > widest:
            result.refer(
                f"A gap of {gap} is too wide for a head that is seated. The rule has no maximum, "
                f"so the threshold of {widest:max} is ours."
            )
            result.next_step("measure again. If the gap is correct, replace the fastener or ask engineering.")

    def _ask_for_the_rest(self, rule: _Rule, limit: Limit | None, result: Result) -> None:
        shim = _shim(rule)
        if not self._enters(rule):
            result.accept(
                "No shim enters." if self.gap == _NONE else f"The gap is too thin for {shim} to enter."
            )
            return
        if not rule("seated").blank:
            self.need("seated", self.seated)
            result.accept("The head is seated.")
        if not rule("arc max").blank:
            self.need("arc", self.arc, f"What percentage of the rim does {shim} enter?")
        # Table II's shim is the one tried against the shank, so a thinner gap keeps it out.
        table_shim = limit.strict if limit and rule("shim").blank else None
        tried = not (rule("clear of shank").blank and rule("seated").blank)
        if tried and (table_shim is None or self.need("gap", self.gap) >= table_shim):
            shim = f"a {table_shim} shim" if table_shim else shim
            if self.need("touches_shank", self.touches_shank, f"Does {shim} reach the shank?") == "no":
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
