"""Which rows of a sheet the log holds already.

A row with an id is that entry. A row with none is known by its meaning, and by how many rows above it mean
the same: two identical rows are two inspections, and stay two however often the sheet comes in.
"""

import re
from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Iterator
from typing import NamedTuple

from inspections.logbook.details import DETAILS
from inspections.logbook.digests import digest
from inspections.logbook.entries import Entry
from inspections.logbook.records import EntryRecord
from inspections.logbook.storage import codec
from inspections.logbook.text import bare
from srm_data.core.answers import Status

_ROW = re.compile(r"(?:^|, )row ([0-9]+)(?: of |$)")
_NAMES = ("aircraft", "by", "work_order", "tool")


class JudgedRow(NamedTuple):
    place: str
    aircraft: str
    id: str
    has_own_id: bool
    exported_cure: str
    """The ACCEPT that cured it by rework, as its row of an export says."""
    meaning: str
    facts: str
    """The part of its meaning that the question gives."""
    repeat: int
    """1 for the first row that means this."""
    verdict: Status
    supersedes: Collection[str]
    record: bytes
    """As JSON, which takes a fifth of the memory."""


class AlreadyLogged:
    def __init__(self, entries: Iterable[Entry]) -> None:
        self.meanings: dict[str, str] = {}
        self.aircraft: dict[str, str] = {}
        self.verdicts: dict[str, Status] = {}
        """These three are by id. Only an entry that stands has a verdict."""
        self.corrected_on: dict[str, set[str]] = defaultdict(set)
        self._spellings: dict[tuple[str, ...], set[tuple[str, ...]]] = defaultdict(set)
        self._numbered: dict[str, list[str]] = defaultdict(list)
        self._sheet_rows: dict[str, set[str]] = defaultdict(set)
        inspections = set()
        for entry in entries:
            self.meanings[entry.id], self.aircraft[entry.id] = entry.detail.digest, entry.aircraft
            inspections.add((entry.detail.digest, entry.original))
            self._spellings[_who(entry.stored.record)].add(tuple(getattr(entry, name) for name in _NAMES))
            if unnumbered := entry.detail.unnumbered_digest:
                self._numbered[unnumbered].append(entry.detail.digest)
            if entry.verdict != "accept":
                self._sheet_rows[entry.detail.digest].add(_row_number(entry.detail.imported_from))
            if not entry.superseded_by:
                self.verdicts[entry.id] = entry.verdict
            for earlier in entry.supersedes:
                self.corrected_on[earlier].add(entry.aircraft)
        self._times_logged = Counter(meaning for meaning, _ in inspections)
        self._unclaimed = self._times_logged.copy()

    def holds(self, row: JudgedRow) -> bool:
        """Whether the log has this row as it is written. Ask this of every row before `holds_otherwise`."""
        held = row.id in self.meanings or (
            not row.has_own_id and row.repeat <= self._times_logged[row.meaning]
        )
        self._unclaimed[row.meaning] -= held
        return held

    def holds_otherwise(self, row: JudgedRow) -> str:
        """How the log has this row, if not as written: "respelled", or "unnumbered" on one side."""
        if row.has_own_id or not self._spellings:
            return ""
        for how, meaning in self._other_meanings(row):
            if how == "unnumbered" and not self._may_be_dropped(row, meaning):
                continue
            if self._unclaimed[meaning] > 0:
                self._unclaimed[meaning] -= 1
                return how
        return ""

    def _may_be_dropped(self, row: JudgedRow, meaning: str) -> bool:
        """Another fastener can fail with the same reading, so a failure must be on the same row as before."""
        rows_of_failures = self._sheet_rows.get(meaning)
        if rows_of_failures is None:
            return True
        return _row_number(row.place) in rows_of_failures

    def differs_from_its_entry(self, row: JudgedRow) -> bool:
        meaning = self.meanings.get(row.id, row.meaning)
        return meaning != row.meaning and ("respelled", meaning) not in self._other_meanings(row)

    def _other_meanings(self, row: JudgedRow) -> Iterator[tuple[str, str]]:
        record = codec.decode_entry(row.record).record
        command, facts = record.load_detail().command, row.facts.split("\0") if row.facts else []
        for spelling in sorted(self._spellings.get(_who(record), ())):
            details = {name: getattr(record, name) for name in DETAILS}
            details |= dict(zip(_NAMES, spelling, strict=True))
            meaning = digest(command, record.when, details, facts)
            yield "respelled", meaning
            if record.number:
                yield "unnumbered", digest(command, record.when, details | {"number": ""}, facts)
            else:
                yield from (("unnumbered", each) for each in self._numbered.get(meaning, ()))


def _row_number(place: str) -> str:
    found = _ROW.search(place)
    return found[1] if found else ""


def _who(record: EntryRecord) -> tuple[str, ...]:
    return tuple(bare(getattr(record, name)) for name in _NAMES)
