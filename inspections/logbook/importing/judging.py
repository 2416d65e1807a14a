"""Turning a sheet's row into an entry's record, by the same checks as any other."""

from collections.abc import Mapping
from functools import lru_cache
from sys import intern
from typing import Any, NamedTuple

from inspections.logbook import dates
from inspections.logbook.details import DETAILS, Details
from inspections.logbook.digests import fact_lines
from inspections.logbook.ids import read_id
from inspections.logbook.importing.columns import Questions, command_of
from inspections.logbook.importing.rows import Row
from inspections.logbook.importing.value_reader import ValueReader
from inspections.logbook.new_entries import apply_written_verdict, new_entry
from inspections.logbook.records import EntryRecord
from inspections.logbook.text import cleaned, folded, stamp
from inspections.logbook.tools import Tools
from srm_data.core.answers import Answer
from srm_data.core.missing_facts import MissingFactError
from srm_data.core.questions import Question
from srm_data.errors import InputError, option_name
from srm_data.units._display import System


class Judged(NamedTuple):
    record: EntryRecord
    """Its id is the row's own, if it has one."""
    facts: str
    """The part of its digest that the question gives."""
    unused: tuple[str, ...]
    """The options that the row gave and the check did not use."""


class Judge:
    def __init__(self, values: ValueReader, questions: Questions, tools: Tools, units: System) -> None:
        self._values, self._questions, self._tools, self._units = values, questions, tools, units
        self._saved = dates.now()
        self._asked = lru_cache(maxsize=1024)(self._ask)

    def record(self, row: Row, own: Mapping[str, str], imported_from: str) -> Judged:
        """Raises `InputError`."""
        if "date" not in own:
            raise MissingFactError("Give the date, such as 2026-11-13.", "date")
        when = self._values.moment(f"{own['date']} {own.get('time', '')}".strip())
        details = Details(**{field: own.get(option_name(field)) for field in DETAILS})
        command = command_of(own.get("check", ""), self._questions)
        inputs = {"units": self._units} | self._values.inputs(row, self._questions[command])
        question, answer = self._asked(
            command, tuple(inputs.items()), own.get("verdict", "") if "id" in own else None
        )
        answer, written = apply_written_verdict(answer, own.get("verdict", ""))
        answer = self._tools.judged(answer, details.tool, dates.day_of(when))
        record = new_entry(
            command, question, answer, details, when, written_verdict=written, imported_from=imported_from
        )._replace(saved=self._saved, **_history(own))
        return Judged(record, intern("\0".join(fact_lines(question))), answer.unused)

    def _ask(
        self, command: str, inputs: tuple[tuple[str, Any], ...], exported_as: str | None
    ) -> tuple[Question, Answer]:
        """An exported entry comes in again even if today's rules need more facts, so that none is lost."""
        question = self._questions[command].read(dict(inputs))
        try:
            return question, question.answer()
        except InputError as fault:
            if not exported_as:
                raise
            return question, Answer(
                status="reject" if folded(exported_as) == "reject" else "refer",
                reasons=(
                    f"It was logged as {exported_as[:20].upper()}, and cannot be judged again. {fault}",
                ),
                next_steps=("amend the entry, and give what is missing.",),
            )


def _history(own: Mapping[str, str]) -> dict[str, Any]:
    history: dict[str, Any] = {"id": read_id(own["id"], whole=True)} if "id" in own else {}
    if "supersedes" in own:
        earlier = [read_id(each, "supersedes", whole=True) for each in own["supersedes"].split()]
        if "id" not in own or history["id"] in earlier:
            raise InputError("Only an exported correction, with its own id, can supersede.", "supersedes")
        history["supersedes"] = tuple(earlier)
        history["reason"] = cleaned("reason", own.get("reason"), "Give the reason for the correction.")
        history["earlier_by"] = tuple(map(stamp, own.get("earlier-by", "").split("\n")))
    elif "reason" in own:
        raise InputError("Only a correction has a reason. Put this in the note.", "reason")
    return history
