"""Tools and their calibration. A reading from a tool that is past its due date is never an ACCEPT."""

import re
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import replace
from datetime import date

from inspections.logbook.records import Calibration
from inspections.logbook.text import bare, folded
from srm_data.core.answers import Answer
from srm_data.core.words import counted

_BETWEEN_TOOLS = re.compile(r"[,;/+&()]| and ")
_BETWEEN_DIGITS = re.compile(r"(?<=[0-9])[\W_]+(?=[0-9])")
# Stored answers are searched for these three phrases, to find why they were a REFER. Do not change them.
_OVERDUE = "was due for calibration on"
_UNCONFIRMED = "cannot be confirmed: the shop's records are damaged."
_NO_RECORD = "No calibration is on record for"


def names_in(typed: str) -> set[str]:
    """Each tool that the text may mean.

    >>> sorted(names_in("PG-3, pg 4"))
    ['pg3', 'pg3pg4', 'pg4']
    """
    whole = folded(typed)
    return {bare(piece) for piece in (whole, *_BETWEEN_TOOLS.split(whole)) if piece.strip()}


def was_referred_for_its_tool(answer: Answer) -> bool:
    """Whether a logged answer is a REFER only because of its tool, which means that its readings passed."""
    first = answer.reasons[0] if answer.reasons else ""
    return answer.status == "refer" and (f" {_OVERDUE} " in first or first.endswith(_UNCONFIRMED))


def had_a_calibrated_tool(accept: Answer, tool: str) -> bool:
    return bool(tool) and not any(warning.startswith(_NO_RECORD) for warning in accept.warnings)


def _key(tool: str) -> str:
    """TW-2 and tw2 share one calibration. PG-1-2 and PG-12 do not: a new date for one must not pass both."""
    return "-".join(map(bare, _BETWEEN_DIGITS.split(folded(tool))))


class Tools:
    def __init__(
        self, calibrations: Iterable[Calibration], *, records_damaged: bool = False, today: date | None = None
    ) -> None:
        """`calibrations` come oldest first.

        `records_damaged` says that the shop's records are damaged, so a calibration may be missing from them.
        """
        self._records_damaged = records_damaged
        self._today = today or date.today()
        self._records = defaultdict(list)
        for record in calibrations:
            self._records[_key(record.tool)].append(record)
        self._spellings = defaultdict(list)
        for name in self._records:
            self._spellings[bare(name)].append(name)

    def listed(self) -> Answer:
        """Each tool's latest record, the soonest due first."""
        latest = sorted((records[-1] for records in self._records.values()), key=lambda record: record.due)
        rows = [
            {
                "tool": record.tool,
                "calibrated": record.calibrated.isoformat(),
                "due": record.due.isoformat(),
                "by": record.by,
                "overdue": bool(self.overdue(record.tool)),
            }
            for record in latest
        ]
        return Answer(
            values={"count": len(rows), "tools": rows}, reasons=(f"{counted(len(rows), 'tool')} on record.",)
        )

    def overdue(self, tool: str, day: date | None = None) -> str | None:
        """Why `tool` was not in calibration on `day`, or today. It is `None` if no record says so."""
        day = day or self._today
        for records in self._records_for(tool):
            in_force = next((record for record in reversed(records) if record.calibrated <= day), records[0])
            if day > in_force.due:
                return f"{in_force.tool} {_OVERDUE} {in_force.due}."
        if tool and self._records_damaged and _key(tool) not in self._records:
            return f"The calibration of {tool} {_UNCONFIRMED}"
        return None

    def _records_for(self, tool: str) -> list[list[Calibration]]:
        """The records of the tool of that name, or else of each that it may be: "PG-1, PG-2"."""
        if _key(tool) in self._records:
            return [self._records[_key(tool)]]
        pieces = sorted(names_in(tool))
        return [self._records[name] for piece in pieces for name in self._spellings.get(piece, ())]

    def _is_on_record(self, tool: str) -> bool:
        """If the text names several tools, each one must have a record."""
        pieces = [piece for piece in _BETWEEN_TOOLS.split(folded(tool)) if piece.strip()]
        return _key(tool) in self._records or all(_key(piece) in self._records for piece in pieces or [tool])

    def judged(self, answer: Answer, tool: str, day: date | None = None) -> Answer:
        """`answer`, changed as necessary for a reading taken with `tool` on `day`, or today."""
        fault = self.overdue(tool, day)
        if fault and answer.status == "accept":
            step = "measure again with a calibrated tool."
            return replace(answer, status="refer", reasons=(fault, *answer.reasons), next_steps=(step,))
        if not fault and tool and self._records and not self._is_on_record(tool):
            fault = f"{_NO_RECORD} {tool}."
        if fault and fault not in (*answer.reasons, *answer.warnings):
            return replace(answer, warnings=(*answer.warnings, fault))
        return answer
