"""Making the record of an entry from a question and its answer."""

from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import replace
from functools import lru_cache
from hashlib import sha256
from typing import Any

from inspections.logbook import dates
from inspections.logbook.details import Details
from inspections.logbook.findings import FINDING, words_of
from inspections.logbook.ids import new_id
from inspections.logbook.text import folded
from srm_data.catalog import decode
from srm_data.catalog.decode import tidy
from srm_data.core.answers import Answer
from srm_data.core.citations import packs_in
from srm_data.core.questions import Question
from srm_data.errors import InputError
from srm_data.units import Quantity

_FEATURES = ("of", "under")
"""The options that say which feature of a fastener a check is of."""
_DIGESTED = ("aircraft", "location", "by", "work_order", "tool", "note")
_BLIND = ("blind-rivet", "blind-bolt")
_PASSED = ("", "accept", "accepted", "ok", "pass", "passed", "good", "-")


def draft(
    command: str,
    question: Question,
    answer: Answer,
    details: Details,
    when: str,
    written: str = "",
    **more: Any,
) -> dict[str, Any]:
    """`written` is a sheet's verdict that was heeded. `more` adds to the fields, or overrides them."""
    if command == FINDING:
        words_of(details.note, "note")
    inputs = question.typed
    part = inputs.get("part", "")
    record = {
        "kind": "entry",
        "id": new_id(),
        "when": when,
        "saved": dates.now("microseconds"),
        **vars(details),
        "check": command.rpartition(" ")[2],
        "feature": feature_of(question),
        "part": part,
        "blind": _is_blind(inputs.get("candidate", part)),
        "verdict": answer.status,
        **more,
        "detail": {
            "command": command,
            "inputs": inputs,
            "answer": filled(answer.as_json() | {"status": None, "notice": None}),
            "packs": packs_in(answer.citations),
            **_digests(command, question, details, when),
            **filled({"written": written}),
        },
    }
    return filled(record)


def feature_of(question: Question) -> str:
    """Which of a fastener's features the check is of, where it has several."""
    inputs = question.typed
    return " ".join(inputs[name] for name in _FEATURES if name in inputs)


def heeding(answer: Answer, written: str) -> tuple[Answer, str]:
    """Whoever wrote down a failure knew something that the row does not show, so it cannot be an ACCEPT.

    Gives the answer, and `written` if that changed it.
    """
    if answer.status not in ("accept", "ok") or folded(written) in _PASSED:
        return answer, ""
    written = written[:40]
    reasons = (f"The readings pass, but the verdict in the spreadsheet is '{written}'.", *answer.reasons)
    steps = ("find the cause. Then correct the readings, measure again, or close the item.",)
    return replace(answer, status="refer", reasons=reasons, next_steps=steps), written


def event(kind: str, by: str, **fields: Any) -> dict[str, Any]:
    """A record that is not an entry: a signature, a closure, a calibration."""
    return filled({"kind": kind, "id": new_id(), "saved": dates.now("microseconds"), "by": by, **fields})


def filled(record: Mapping[str, Any]) -> dict[str, Any]:
    return {name: value for name, value in record.items() if value}


def _digests(command: str, question: Question, details: Details, when: str) -> dict[str, str]:
    """By these an import knows a row again, with its fastener's number or without."""
    facts = stated(question)
    digests = {"meaning": digest(command, when, vars(details), facts)}
    if details.number:
        digests["unnumbered"] = digest(command, when, vars(details) | {"number": ""}, facts)
    return digests


def digest(command: str, when: str, details: Mapping[str, Any], facts: Iterable[str]) -> str:
    """A digest of what an inspection says, however its numbers were spelled.

    Stored digests must stay true, or old sheets would import twice. So options at their defaults do not
    count, and nothing may be added to `_DIGESTED`.
    """
    words = [command, when[:19], *(folded(details.get(name, "")) for name in _DIGESTED), *facts]
    if number := details.get("number"):
        words.append(f"number={folded(number)}")
    return sha256("\0".join(words).encode()).hexdigest()[:24]


def stated(question: Question) -> list[str]:
    return [f"{name}={value}" for name, value in facts_of(question).items()]


def facts_of(question: Question) -> dict[str, str]:
    """The options that differ from their defaults, each in one spelling."""
    facts = {}
    for name, option in sorted(question.options().items()):
        value = getattr(question, option.field)
        if name != "units" and value is not None and value != option.default:
            facts[name] = _plainly(value)
    return facts


def _plainly(value: object) -> str:
    if isinstance(value, tuple):
        return ";".join(map(_plainly, value))
    if isinstance(value, Quantity):
        return str(value.value)
    return tidy(str(value))


@lru_cache(maxsize=256)
def _is_blind(part: str) -> bool:
    with suppress(InputError):
        return bool(part) and decode(part).family in _BLIND
    return False
