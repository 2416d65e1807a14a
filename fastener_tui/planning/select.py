from collections import Counter
from enum import IntEnum, auto
from typing import NamedTuple

from fastener_tui.planning import rules
from fastener_tui.planning.joint_question import FOR_ENGINEERING, JointQuestion
from fastener_tui.planning.lengths import fitted
from fastener_tui.planning.offers import Offer, add_offers, best, shortlist
from fastener_tui.planning.rating import Rating, shank_strength
from srm_data.catalog import Part
from srm_data.catalog.part import Head
from srm_data.core.questions import option
from srm_data.core.result import Result
from srm_data.core.rule_outcomes import RuleOutcome, apply, ask_for_missing
from srm_data.errors import ReferError
from srm_data.manuals.returns import StockLine
from srm_data.units import Force

_RULES = (
    rules.access,
    rules.loading,
    rules.area,
    rules.corrosion,
    rules.sealing,
    rules.blind_side,
    rules.countersink,
)


class _Stop(IntEnum):
    """Where a size fell out. The one that got furthest speaks for its series."""

    RULE = auto()
    TOO_WEAK = auto()
    UNRATED = auto()
    """It keeps the rules, but its number, its edge margin or its strength is not in our data."""


class _RuledOut(NamedTuple):
    stop: _Stop
    reason: str
    part: Part


class SelectQuestion(JointQuestion):
    """Which fastener? Ranked part numbers for a joint, and why the others were ruled out.

    Each is the smallest of its series that keeps every rule and carries the load. A value from a table ranks
    above an estimate, and with only estimates, or nothing suitable, the answer is REFER.
    """

    title = "Choose a fastener"
    examples = (
        "--gage 0.063 --stack 0.126 --material 2024-T3 --load 500 --head protruding --access both "
        "--loading shear",
        "--gage 0.063 --stack 0.126 --material 2024-T3 --load 500 --head protruding --access one-side "
        "--loading shear --area general",
    )

    head: Head | None = option("Does the head protrude, or must it be flush?")

    def evaluate(self, result: Result) -> None:
        self.state(result)
        for fact in ("head", "access", "loading", "gage", "stack", "load"):
            self.need(fact, getattr(self, fact))
        found = {
            line.name: self._smallest(line)
            for line in self.manual.stock(self.need("head", self.head))
            if line.sizes
        }
        ranked = best([each for each in found.values() if isinstance(each, Offer)])
        offers = shortlist(ranked)
        self._conclude(offers, result)
        result["ranked_lower"] = ", ".join(each.part.number for each in ranked if each not in offers) or None
        out = {name: each for name, each in found.items() if isinstance(each, _RuledOut)}
        unrated = [each.part.number for each in out.values() if each.stop is _Stop.UNRATED]
        if unrated and not ranked:
            result.say(f"Engineering may be able to rate these, which break no rule: {', '.join(unrated)}.")
        result["ruled_out"] = _by_reason(out, [each.part for each in found.values()])

    def _smallest(self, line: StockLine) -> Offer | _RuledOut:
        failures = []
        for part in line.sizes:
            found = self._try(part)
            if isinstance(found, Offer):
                return found
            failures.append(found)
        furthest = max(failures, key=lambda each: each.stop)
        if furthest.stop is not _Stop.TOO_WEAK:
            return furthest
        strongest = max(place for place, each in enumerate(failures) if each.stop is _Stop.TOO_WEAK)
        return furthest._replace(reason=" ".join(each.reason for each in failures[strongest : strongest + 2]))

    def _try(self, part: Part) -> Offer | _RuledOut:
        notes = Result()
        for rule in _RULES:
            outcome = self._apply(rule, part, notes)
            if outcome.verdict != "met":
                return _RuledOut(_Stop.RULE, outcome.reason, part)
            if outcome.reason:
                notes.next_step(outcome.reason)
        try:
            part = fitted(part, self, notes)
        except ReferError as reason:
            if part.numbering != "ask":
                return _RuledOut(_Stop.RULE, str(reason), part)
            found = self._rated(part, self.need("load", self.load), notes)
            return _RuledOut(_Stop.UNRATED, str(reason), part) if isinstance(found, Offer) else found
        return self._rated(part, self.need("load", self.load), notes)

    def _rated(self, part: Part, load: Force, notes: Result) -> Offer | _RuledOut:
        if (hole := self._apply(rules.has_hole, part, notes)).verdict != "met":
            return _RuledOut(_Stop.RULE, hole.reason, part)
        strength, rating = self._apply(rules.carries, part, notes), Rating()
        if strength.verdict == "broken":
            return _RuledOut(_Stop.TOO_WEAK, strength.reason, part)
        if self.loading == "shear":
            rating = self.rating(part, notes)
        if not rating.load and (most := shank_strength(self.manual, part, most=True)) and most < load:
            # With no rating, as in tension, the shank only weeds out the hopeless sizes.
            return _RuledOut(
                _Stop.TOO_WEAK, f"A {part.diameter:size} shank shears at about {most:max}.", part
            )
        if self.loading == "shear" and not (rating.load and rating.load >= load):
            return _RuledOut(_Stop.UNRATED, strength.reason, part)
        margin = self._apply(rules.has_margin, part, notes)
        if margin.verdict != "met":
            return _RuledOut(_Stop.UNRATED, margin.reason, part)
        return Offer(part, rating, strength.verdict == "met", notes)

    def _apply(self, rule: rules.Rule, part: Part, notes: Result) -> RuleOutcome:
        outcome = apply(lambda: rule(part, self, notes))
        ask_for_missing([outcome])
        return outcome

    def _conclude(self, offers: list[Offer], result: Result) -> None:
        add_offers(offers, self, result)
        result.cite(*self.manual.selection_sources())
        if not offers:
            result.refer(f"No fastener in our tables is shown to suit this joint in {self.structure}.")
            result.next_step(FOR_ENGINEERING)
            return
        first = offers[0]
        named = f"{first.part.number}, a {first.part.description}"
        if first.proven:
            result.say(f"Best: {named}. It carries {first.rating}.")
            result.next_steps += first.notes.next_steps
        else:
            result.refer(f"{named}, keeps the rules, but its strength is not proven. {self._doubt(first)}")
            result.next_step(FOR_ENGINEERING)
        for caution in self.manual.cautions(first.part, self.joint):
            result.warn(f"{first.part.number}: {caution}")

    def _doubt(self, offer: Offer) -> str:
        if self.loading == "tension":
            return "Our tables give bolts no tension allowable, so engineering must size it."
        return offer.rating.limit.doubt if offer.rating.limit else offer.rating.gap


def _by_reason(out: dict[str, _RuledOut], tried: list[Part]) -> list[str]:
    """A line for each reason. A family that falls whole for it is named as a family."""
    sizes = Counter(part.noun for part in tried)
    groups: dict[str, dict[str, list[str]]] = {}
    for name, each in out.items():
        groups.setdefault(each.reason, {}).setdefault(each.part.noun, []).append(name)
    lines = []
    for reason, families in groups.items():
        names = ", ".join(
            f"{noun}s" if len(listed) == sizes[noun] else ", ".join(listed)
            for noun, listed in families.items()
        )
        lines.append(f"{names[0].upper()}{names[1:]}: {reason}")
    return lines
