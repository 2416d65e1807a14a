"""The errata policy for a calculation: calculate with both values of a doubtful cell, and compare."""

from collections.abc import Callable
from contextvars import ContextVar
from functools import wraps
from typing import Any, NamedTuple, TypeVar

from srm_data.core.limits import Limit
from srm_data.core.result import Result
from srm_data.core.sides import Side
from srm_data.errors import InputError, ReferError
from srm_data.tables import Cell

Q = TypeVar("Q")


class _Trial(NamedTuple):
    lenient: bool
    suspects: list[Limit]


_trial: ContextVar[_Trial | None] = ContextVar("trial", default=None)


def limit_value(limit: Limit) -> Any:
    """The stricter of a limit's values, except in the second trial of `on_both_readings`."""
    if not limit.usable:
        raise ReferError(limit.doubt)
    trial = _trial.get()
    return limit.lenient if trial and trial.lenient else limit.strict


def note_suspect(limit: Limit, result: Result) -> None:
    """If `limit` is suspect, warn of it, and make `on_both_readings` test the verdict."""
    if limit.doubt:
        result.warn(limit.doubt)
        if trial := _trial.get():
            trial.suspects.append(limit)


def use_cell(cell: Cell, side: Side, result: Result) -> Any:
    """The `limit_value` of a cell, with `note_suspect` applied to it."""
    limit = cell.limit(side)
    note_suspect(limit, result)
    return limit_value(limit)


def on_both_readings(evaluate: Callable[[Q, Result], None]) -> Callable[[Q, Result], None]:
    """Decorates a question's `evaluate`, which then runs with the strict and with the lenient table values.

    The answer shows the values of the strict run. ACCEPT or REJECT needs both runs to agree.
    """

    def attempt(question: Q, result: Result, *, lenient: bool) -> list[Limit]:
        token = _trial.set(trial := _Trial(lenient, []))
        try:
            evaluate(question, result)
        finally:
            _trial.reset(token)
        return trial.suspects

    @wraps(evaluate)
    def evaluate_twice(question: Q, result: Result) -> None:
        suspects = attempt(question, result, lenient=False)
        if not suspects or result.status not in ("accept", "reject"):
            return
        if result.status == "accept" and any(limit.trust != "doubtful" for limit in suspects):
            _change_to_refer(
                result, "The verdict depends on a suspect table value, and the correct value is not known."
            )
            return
        lenient_result = Result()
        try:
            attempt(question, lenient_result, lenient=True)
        except (InputError, ReferError) as reason:
            lenient_result.refer(str(reason))
        if lenient_result.status != result.status:
            _change_to_refer(
                result, "The verdict depends on a doubtful table value. These numbers use the stricter value."
            )

    return evaluate_twice


def _change_to_refer(result: Result, reason: str) -> None:
    result.reasons = [("ok", text) for _, text in result.reasons]
    result.refer(reason)
    result.next_step("confirm the value in the original standard, or ask engineering.")
