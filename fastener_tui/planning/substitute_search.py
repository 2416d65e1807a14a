"""The search of a manual's stock for fasteners that can replace a given one."""

from collections.abc import Callable

from fastener_tui.planning.comparison import Comparison
from fastener_tui.planning.joint_question import JointQuestion
from fastener_tui.planning.lengths import sized_to_replace
from fastener_tui.planning.offers import Offer, best_first
from srm_data.catalog import Part
from srm_data.catalog.sizes import shank
from srm_data.core.missing_facts import MissingFactError
from srm_data.core.result import Result
from srm_data.core.rule_outcomes import RuleOutcome

_STRENGTH_RULES = ("Strength", "Load")


class SubstituteSearch:
    def __init__(
        self, original: Part, question: JointQuestion, compare: Callable[[Part, Part], Comparison]
    ) -> None:
        self._original, self._question, self._compare = original, question, compare
        self.missing_facts: list[MissingFactError] = []
        """The facts that were not given, and without which a part could not be offered."""

    def offers(self) -> list[Offer]:
        """The smallest part of each series that meets every rule. Its strength may be only an estimate."""
        offers = []
        for line in self._question.manual.stock(self._original.head):
            for size in line.sizes:
                if offer := self._offer(size):
                    offers.append(offer)
                    break
        return best_first(offers)

    def _offer(self, size: Part) -> Offer | None:
        if size.diameter < shank(self._original):
            return None
        part = sized_to_replace(self._original, size, self._question)
        if part is None or part.number == self._original.number:
            return None
        comparison = self._compare(self._original, part)
        undecided = _undecided_rules(comparison)
        if undecided is None:
            return None
        if missing := [outcome.missing for outcome in undecided if outcome.missing]:
            self.missing_facts += missing
            return None
        rating = self._question.rating(part, comparison.notes)
        original_load = self._question.rating(self._original, Result()).load
        seems_as_strong = rating.load and original_load and rating.load >= original_load
        if undecided and not seems_as_strong:
            return None
        return Offer(part, rating, proven=not undecided, notes=comparison.notes)


def _undecided_rules(comparison: Comparison) -> list[RuleOutcome] | None:
    """The rules that lack a fact or a proven strength. `None` if a rule is not met for another reason."""
    undecided = []
    for rule, outcome in comparison.apply_rules():
        if outcome.verdict == "met":
            continue
        if outcome.verdict == "unknown" and (outcome.missing or rule in _STRENGTH_RULES):
            undecided.append(outcome)
        else:
            return None
    return undecided
