"""A fastener beside the one that is to stand in for it, rule by rule (Section 4)."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property, partial
from typing import NamedTuple

from fastener_tui.planning import rules
from fastener_tui.planning.joint_question import JointQuestion
from fastener_tui.planning.lengths import length_rule
from fastener_tui.planning.ordering import MATES
from fastener_tui.planning.rating import Rating, own_strength, shank_strength
from inspections.checks.edge_verdicts import judged_from_center
from srm_data.catalog import Part
from srm_data.catalog.sizes import as_oversize, shank
from srm_data.core.missing_facts import MissingFactError
from srm_data.core.result import Result
from srm_data.core.rule_outcomes import MET, RuleOutcome, apply, broken, met, unknown, warn_unless_met
from srm_data.errors import ReferError
from srm_data.lookups.sheet_rules import countersink_depth, knife_edge_rule
from srm_data.manuals.manual import Manual
from srm_data.manuals.returns import BeyondColumnError
from srm_data.units import Length

_KNOWN = ("sound", "doubtful")
"""The cells whose every reading is known."""
_CLEARLY_LESS = Fraction(95, 100)
"""Less by more than two tables' roundings of one strength can differ."""


class RuleLine(NamedTuple):
    rule: str
    original: str
    candidate: str
    outcome: RuleOutcome


@dataclass(frozen=True)
class Comparison:
    """`notes` collects the sources and the small print."""

    original: Part
    candidate: Part
    job: JointQuestion
    edge: Length | None = None
    hole: Length | None = None
    notes: Result = field(default_factory=Result)

    @property
    def manual(self) -> Manual:
        return self.job.manual

    @cached_property
    def outcomes(self) -> dict[str, RuleOutcome]:
        return dict(self.judged())

    def judged(self) -> Iterator[tuple[str, RuleOutcome]]:
        """One rule at a time, so that a search can stop at the first that fails."""
        named: dict[str, Callable[[], RuleOutcome]] = {
            "Diameter": self._diameter,
            "Head": partial(self.manual.head_rule, self.original, self.candidate),
            "Type": self._kept(rules.loading),
            "Area": self._kept(rules.area),
            "Solid or blind": self._solid_or_blind,
            "Corrosion": self._kept(rules.corrosion),
            "Strength": self._strength,
            "Hole": self._hole,
            "Edge margin": self._edge,
            "Grip or length": partial(length_rule, self.original, self.candidate, self.job, self.notes),
            "Sealing": self._sealing,
            "Nut or collar": partial(self.manual.mate_rule, self.original, self.candidate),
        }
        if self.job.load:
            named["Load"] = self._kept(rules.carries)
        if self.candidate.known_head == "flush":
            named["Countersink"] = self._countersink
        if self.manual.has_blind_side(self.candidate):
            named["Blind side"] = self._kept(rules.blind_side)
        return ((name, apply(rule)) for name, rule in named.items())

    @property
    def rules_met(self) -> bool:
        return all(outcome.verdict == "met" for outcome in self.outcomes.values())

    def lines(self) -> list[RuleLine]:
        return [
            RuleLine(rule, self._fact(rule, self.original), self._fact(rule, self.candidate), outcome)
            for rule, outcome in self.outcomes.items()
        ]

    def _kept(self, rule: rules.Rule) -> Callable[[], RuleOutcome]:
        return partial(rule, self.candidate, self.job, self.notes)

    def _diameter(self) -> RuleOutcome:
        old, new = shank(self.original), shank(self.candidate)
        if new < old:
            return broken(f"THINNER: {self.candidate.number} is {new:size} in, and the original {old:size}.")
        return MET

    def _solid_or_blind(self) -> RuleOutcome:
        if self.manual.is_blind(self.candidate) and self.manual.is_blind(self.original):
            return MET
        if not (
            self.job.access or self.manual.is_blind(self.original) or self.manual.is_blind(self.candidate)
        ):
            return MET
        return rules.access(self.candidate, self.job, self.notes)

    def _strength(self) -> RuleOutcome:
        old, new = (self.job.rating(part, self.notes) for part in (self.original, self.candidate))
        if not (old.limit and new.limit):
            return self._strength_with_no_table(old, new)
        if old.same_cell(new):
            return MET
        # A suspect cell leaves each fastener's own shear strength as a ceiling that is sure.
        old_most = (
            old.limit.lenient if old.limit.trust in _KNOWN else own_strength(self.manual, self.original)
        )
        new_most = new.limit.lenient if new.limit.usable else own_strength(self.manual, self.candidate)
        if old.allowable and new_most and new_most < old.allowable:
            return broken(f"WEAKER in this sheet: {new_most:max} at most, against the original's {old}.")
        if old_most and new.limit.verdict(old_most) == "accept":
            return MET
        return unknown(f"The strengths are in doubt. {new.limit.doubt or old.limit.doubt}")

    def _strength_with_no_table(self, old: Rating, new: Rating) -> RuleOutcome:
        """A calculation never passes a candidate, and rejects only one whose own shank is clearly weaker."""
        before, after = (
            shank_strength(self.manual, self.original),
            shank_strength(self.manual, self.candidate, most=True),
        )
        if before and after and after < before * _CLEARLY_LESS:
            return broken(
                f"WEAKER: its shank shears at about {after:max}, and the original's at about {before:max}. "
                "No table shows that this sheet makes them equal."
            )
        return unknown(f"The strengths cannot be compared. {new.gap or old.gap}")

    def _hole(self) -> RuleOutcome:
        new = self.job.hole(self.candidate, self.notes).band
        low, high = new.limits
        if self.hole:
            verdict = high.verdict(self.hole)
            if verdict == "reject":
                return broken(f"The {self.hole} hole is too large for it: it takes {new}.")
            if verdict == "refer":
                return unknown(high.doubt)
            return MET if self.hole >= low.strict else met(f"open the hole to {new}.")
        old = self.job.hole(self.original, self._aside()).band
        if old == new:
            return MET
        if high.lenient < old.limits[0].lenient:
            return broken(f"The original's hole, {old}, is too large for it: it takes {new}.")
        if high.verdict(old.limits[-1].lenient) != "accept":
            return unknown(f"The original's hole, {old}, may be too large: it takes {new}.", "hole size")
        return met(f"open the hole to {new}.")

    def _edge(self) -> RuleOutcome:
        try:
            new = self.job.margin(self.candidate, self.notes)
        except BeyondColumnError:
            if self.edge is None:
                raise
            return self._measured_edge(self.edge)
        if self.edge is None and as_oversize(self.candidate).oversize <= as_oversize(self.original).oversize:
            old = self.job.margin(self.original, self._aside()).limit
            if new.limit == old or new.limit.verdict(old.lenient) == "accept":
                return MET
        return self._measured_edge(self.job.need("edge", self.edge))

    def _measured_edge(self, edge: Length) -> RuleOutcome:
        judged = judged_from_center(self.manual, self.candidate, self.job.edge_joint, edge)
        if judged.status == "accept":
            return MET
        reason = f"Edge margin: {judged.answer(self.job.units).reasons[0]}"
        if judged.status == "reject":
            return broken(reason)
        return unknown(reason)

    def _sealing(self) -> RuleOutcome:
        if self.original.series and self.original.series == self.candidate.series:
            return MET
        return rules.sealing(self.candidate, self.job, self.notes)

    def _countersink(self) -> RuleOutcome:
        if self.original.head != "flush":
            return rules.countersink(self.candidate, self.job, self.notes)
        old, new = (
            countersink_depth(self.manual, part, self.notes) for part in (self.original, self.candidate)
        )
        alike = (self.original.series, shank(self.original)) == (self.candidate.series, shank(self.candidate))
        if alike or (old and old == new):
            if self.job.gage:  # The countersink is there already, so the candidate makes it no worse.
                warn_unless_met(
                    knife_edge_rule(self.manual, self.candidate, self.job.thinnest, self.notes), self.notes
                )
            return MET
        if not (old and new):
            return unknown("The two heads are not known to take the same countersink.")
        if new < old:
            return unknown(f"Its head is about {new} deep, and would not fill the {old} countersink.")
        deeper = rules.countersink(self.candidate, self.job, self.notes)
        return met("deepen the countersink to suit its head.") if deeper == MET else deeper

    def _aside(self) -> Result:
        """For the original's look-ups: their sources count, but their warnings are not the candidate's."""
        scratch = Result()
        scratch.sources = self.notes.sources
        return scratch

    def _fact(self, rule: str, part: Part) -> str:
        """What one side shows against a rule."""
        job, scratch = self.job, Result()
        facts: dict[str, Callable[[], object]] = {
            "Diameter": lambda: f"{shank(part):size} in{' (oversize)' * bool(part.oversize)}",
            "Head": lambda: part.head,
            "Type": lambda: part.loading or "not stated",
            "Area": lambda: "restricted" if self.manual.barred_areas(part) else "any",
            "Solid or blind": lambda: part.noun,
            "Corrosion": lambda: _made_of(part),
            "Strength": lambda: job.rating(part, scratch),
            "Hole": lambda: job.hole(part, scratch).band,
            "Edge margin": lambda: f"{job.margin(part, scratch).limit.strict:min}",
            "Grip or length": lambda: part.dash and f"-{float(part.dash):g} ({part.length:size} in)",
            "Sealing": lambda: "fluid-tight" if job.fluid_tight else "not needed",
            "Nut or collar": lambda: MATES.get(part.family, "none"),
            "Load": lambda: f"{job.load:min}",
            "Countersink": lambda: _head_depth(self.manual, part),
            "Blind side": lambda: f"{job.thinnest}" if self.manual.is_blind(part) else "none",
        }
        try:
            return str(facts[rule]() or "not known")
        except (ReferError, MissingFactError):
            return "not known"


def _made_of(part: Part) -> str:
    if part.family in MATES:
        return part.material or "steel or titanium"
    return f"{part.material} {part.code}".strip()


def _head_depth(manual: Manual, part: Part) -> str:
    depth = countersink_depth(manual, part, Result()) if part.head == "flush" else None
    return f"about {depth}" if depth else ""
