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
    """Why a rule is not met; for one that is, what the technician must do to keep it."""
    missing: MissingFactError | None = None
    """The fact without which the rule can say nothing. It is asked for."""
    wants: str = ""
    """The fact that would settle a rule which the original part only narrows down."""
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
    """A rule that runs out of data or lacks a fact is not met, yet leaves another rule free to reject."""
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
