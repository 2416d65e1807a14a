"""A short row for each entry of a search, so that a screen can scroll through 100,000 in little memory."""

from collections.abc import Callable, Iterable
from itertools import chain
from sys import intern
from typing import NamedTuple

from inspections.logbook.entries import Entry
from inspections.logbook.logbook import Logbook
from inspections.logbook.search import Search
from inspections.logbook.storage.folder import stream_of
from inspections.logbook.streams import group_for, group_of


class Row(NamedTuple):
    """Rows sort as their entries do."""

    moment: str
    saved: str
    line: int
    version: int
    version_saved: str
    id: str
    day: str
    aircraft: str
    place: str
    check: str
    part: str
    by: str
    verdict: str
    state: str
    signed: bool
    reopened: bool

    @classmethod
    def of(cls, entry: Entry) -> "Row":
        moment, saved, line, version, version_saved, entry_id = entry.order
        texts = (entry.day, entry.aircraft, entry.place, entry.check, entry.part, entry.by, entry.verdict)
        day, aircraft, place, check, part, by, verdict = map(intern, texts)
        order = intern(moment), intern(saved), line, version, intern(version_saved), entry_id
        standing = entry.state, bool(entry.signatures), bool(entry.reopened)
        return cls(*order, day, aircraft, place, check, part, by, verdict, *standing)

    @property
    def is_open(self) -> bool:
        return self.state in ("open", "conflict")

    @property
    def needs_signing(self) -> bool:
        return not self.signed and self.state != "superseded"


class _Aircraft(NamedTuple):
    files: dict[str, object]
    """The state of the files of each group that the rows came from."""
    rows: list[Row]
    damage: list[str]


class Index:
    """It reads an aircraft again only when its files have changed."""

    def __init__(self, search: Search) -> None:
        self.search = search
        self._known: dict[str, _Aircraft] = {}

    def refresh(self, book: Logbook, progress: Callable[[float], None] = lambda _share: None) -> None:
        """The aircraft last worked on comes first. Another thread may ask for `rows` meanwhile."""
        states: dict[str, list[tuple[int, int, str]]] = {}
        for stream, files in book.files.states().items():
            states[group_of(stream)] = sorted([*states.get(group_of(stream), []), *files], reverse=True)
        tests = self.search.tests()
        groups = sorted(book.groups(self.search), key=lambda each: states.get(each, []), reverse=True)
        self._known = {group: self._known[group] for group in groups if group in self._known}
        for done, group in enumerate(groups, 1):
            known = self._known.get(group)
            if known and all(states.get(each) == state for each, state in known.files.items()):
                continue
            entries, linked = book.read(group)
            rows = [
                Row.of(entry)
                for entry in entries
                if group_for(entry.aircraft) == group and all(test(entry) for test in tests)
            ]
            damage = [
                fault for name, fault in book.files.damage.items() if group_of(stream_of(name)) in linked
            ]
            self._known = self._known | {
                group: _Aircraft({each: states.get(each) for each in linked}, rows, damage)
            }
            progress(done / len(groups))

    def has_rows(self) -> bool:
        return any(each.rows for each in self._known.values())

    def rows(self) -> list[Row]:
        """Newest first."""
        return sorted(chain.from_iterable(each.rows for each in self._known.values()), reverse=True)

    def damage(self) -> list[str]:
        return sorted({fault for each in self._known.values() for fault in each.damage})


def entries_at(book: Logbook, rows: Iterable[Row]) -> list[Entry]:
    """The whole entries as they stand now, in the order of `rows`. One that has been damaged is left out."""
    wanted = {row.id: group_for(row.aircraft) for row in rows}
    found = {
        entry.id: entry
        for group in set(wanted.values())
        for entry in book.entries_of(group)
        if entry.id in wanted
    }
    return [found[each] for each in wanted if each in found]
