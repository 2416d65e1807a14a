"""The errata policy for a calculation: work it out on both readings of a doubtful cell, and compare."""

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


def reading(limit: Limit) -> Any:
    """The stricter reading, except in the second trial of `on_both_readings`."""
    if not limit.usable:
        raise ReferError(limit.doubt)
    trial = _trial.get()
    return limit.lenient if trial and trial.lenient else limit.strict


def rely_on(limit: Limit, result: Result) -> None:
    """Note that the answer uses `limit`, so that any doubt of it is shown and bears on the verdict."""
    if limit.doubt:
        result.warn(limit.doubt)
        if trial := _trial.get():
            trial.suspects.append(limit)


def read(cell: Cell, side: Side, result: Result) -> Any:
    """The `reading` of a cell that the answer relies on."""
    limit = cell.limit(side)
    rely_on(limit, result)
    return reading(limit)


def on_both_readings(work: Callable[[Q, Result], None]) -> Callable[[Q, Result], None]:
    """For a question's `evaluate`. The values are the stricter reading's; a verdict needs both to agree."""

    def attempt(question: Q, result: Result, *, lenient: bool) -> list[Limit]:
        token = _trial.set(trial := _Trial(lenient, []))
        try:
            work(question, result)
        finally:
            _trial.reset(token)
        return trial.suspects

    @wraps(work)
    def weigh(question: Q, result: Result) -> None:
        suspects = attempt(question, result, lenient=False)
        if not suspects or result.status not in ("accept", "reject"):
            return
        if result.status == "accept" and any(limit.trust != "doubtful" for limit in suspects):
            _withdraw(result, "This rests on a suspect table value with no sound reading.")
            return
        other = Result()
        try:
            attempt(question, other, lenient=True)
        except (InputError, ReferError) as reason:
            other.refer(str(reason))
        if other.status != result.status:
            _withdraw(result, "The verdict hangs on a doubtful table value. These figures are the stricter.")

    return weigh


def _withdraw(result: Result, reason: str) -> None:
    result.reasons = [("ok", text) for _, text in result.reasons]
    result.refer(reason)
    result.next_step("confirm the value in the standard itself, or ask engineering.")
