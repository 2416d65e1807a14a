"""A TinyDB table of entries, for searches.

A stored line cannot show that it was later superseded, signed or closed. So searches do not run on the
stream's own table. They run on this one, whose documents are the entries with their history applied.
"""

from collections.abc import Callable, Iterable
from typing import Any, NoReturn, cast

from tinydb import Storage
from tinydb.queries import QueryInstance
from tinydb.table import Table

from inspections.logbook.entries import Entry
from inspections.logbook.streams import group_for
from inspections.logbook.text import bare, folded

_TABLE_NAME = "entries"


class _Document:
    """The fields that a query can name: each attribute of the entry, and those in `_COMPUTED_FIELDS`.

    A misspelled field raises `AttributeError`. TinyDB would read a `KeyError` as "no match".
    """

    __slots__ = ("entry",)

    def __init__(self, entry: Entry) -> None:
        self.entry = entry

    def __getitem__(self, field: str) -> Any:
        if field in _COMPUTED_FIELDS:
            return _COMPUTED_FIELDS[field](self.entry)
        return getattr(self.entry, field)


def _names(entry: Entry) -> tuple[str, ...]:
    return entry.aircraft, entry.by, entry.work_order, entry.tool


def _text(entry: Entry) -> str:
    words = (
        entry.id,
        entry.when.isoformat(),
        entry.place,
        entry.note,
        entry.check,
        entry.part,
        entry.verdict,
    )
    return folded(" ".join((*_names(entry), *words)))


_COMPUTED_FIELDS: dict[str, Callable[[Entry], str]] = {
    "group": lambda entry: group_for(entry.aircraft),
    "text": _text,
    "bare_names": lambda entry: " ".join(map(bare, _names(entry))),
}


class _EntryStorage(Storage):
    def __init__(self, entries: Iterable[Entry]) -> None:
        self._documents = {entry.id: _Document(entry) for entry in entries}

    def read(self) -> dict[str, dict[str, Any]]:
        return {_TABLE_NAME: self._documents}

    def write(self, data: dict[str, dict[str, Any]]) -> NoReturn:
        raise NotImplementedError("This table is only for searches.")


class _EntryTable(Table):
    """A search gives the entries themselves, and not copies of their fields."""

    document_id_class = str  # type: ignore[assignment]

    @staticmethod
    def document_class(document: _Document, _doc_id: str) -> Entry:  # type: ignore[override]
        return document.entry


def select(entries: Iterable[Entry], query: QueryInstance) -> list[Entry]:
    """The entries that match `query`, in their order. The table is new each time, so it caches nothing."""
    table = _EntryTable(_EntryStorage(entries), _TABLE_NAME, cache_size=0)
    return cast(list[Entry], table.search(query))
