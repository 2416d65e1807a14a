"""A TinyDB table of entries, for searches.

A stored line cannot show that it was later superseded, signed or closed. So searches do not run on the
stream's own table. They run on this one, whose documents are the entries with their history applied.
A query can name any attribute of `Entry`.
"""

from collections.abc import Iterable
from typing import Any, NoReturn, cast

from tinydb import Storage
from tinydb.queries import QueryInstance
from tinydb.table import Table

from inspections.logbook.entries import Entry

_TABLE_NAME = "entries"


class _EntryStorage(Storage):
    def __init__(self, entries: Iterable[Entry]) -> None:
        self._documents = {entry.id: entry for entry in entries}

    def read(self) -> dict[str, dict[str, Any]]:
        return {_TABLE_NAME: self._documents}

    def write(self, data: dict[str, dict[str, Any]]) -> NoReturn:
        raise NotImplementedError("This table is only for searches.")


class _EntryTable(Table):
    """A search gives the entries themselves, and not copies of their fields."""

    document_id_class = str  # type: ignore[assignment]

    @staticmethod
    def document_class(document: Entry, _doc_id: str) -> Entry:  # type: ignore[override]
        return document


def select(entries: Iterable[Entry], query: QueryInstance) -> list[Entry]:
    """The entries that match `query`, in their order. The table is new each time, so it caches nothing."""
    table = _EntryTable(_EntryStorage(entries), _TABLE_NAME, cache_size=0)
    return cast(list[Entry], table.search(query))
