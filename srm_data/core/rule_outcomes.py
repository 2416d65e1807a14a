"""What a rule says of a fastener, and how a list of rules is applied."""

from collections.abc import Callable, Iterable
from typing import Literal, NamedTuple

from srm_data.core.citations import Citation
from srm_data.core.missing_facts import MissingFactError
from srm_data.core.result import Result
from srm_data.errors import ReferError

Verdict = Literal["met", "unknown", "broken"]


class RuleOutcome(NamedTuple):
    verdict: Verdict = "met"
    reason: str = ""
    """Why the rule is not met. If it is met, any condition that the technician must keep."""
    missing: MissingFactError | None = None
    """A fact that the rule needs. The question asks for it."""
    wants: str = ""
    """A fact that would decide the rule, where the original part leaves it open."""
    sources: tuple[Citation, ...] = ()


MET = RuleOutcome()


def met(condition: str) -> RuleOutcome:
    return RuleOutcome("met", condition)


def unknown(reason: str, wants: str = "") -> RuleOutcome:
    return RuleOutcome("unknown", reason, wants=wants)


def broken(reason: str, *sources: Citation) -> RuleOutcome:
    return RuleOutcome("broken", reason, sources=sources)


def warn_unless_met(outcome: RuleOutcome, result: Result) -> None:
    if outcome.verdict != "met":
        result.warn(outcome.reason)


def refer_if_broken(outcome: RuleOutcome, result: Result) -> None:
    """A rule that is only in doubt is a warning."""
    if outcome.verdict == "broken":
        result.refer(outcome.reason)
    elif outcome.verdict == "unknown":
        result.warn(outcome.reason)


def apply(rule: Callable[[], RuleOutcome]) -> RuleOutcome:
    """A rule that lacks data or a fact is unknown. It raises nothing, so another rule can still reject."""
    try:
        return rule()
    except ReferError as reason:
        return unknown(str(reason))
    except MissingFactError as missing:
        return RuleOutcome("unknown", str(missing), missing)


def ask_for_missing(outcomes: Iterable[RuleOutcome]) -> None:
    for outcome in outcomes:
        if outcome.missing:
            raise outcome.missing
