"""Whole entries as JSON, for other programs. Each entry is on its own line."""

import json
from collections.abc import Iterable, Iterator

from inspections.logbook.dates import now
from inspections.logbook.entries import Entry
from inspections.logbook.logbook import Logbook
from inspections.logbook.search import Search

_FORMAT = 1


def render_json(book: Logbook, search: Search, entries: Iterable[Entry]) -> Iterator[str]:
    """The file in pieces, so that a large log does not fill the memory."""
    selection = json.dumps(str(search))
    made = now().isoformat(timespec="seconds")
    yield f'{{"format": {_FORMAT}, "made": "{made}", "selection": {selection}, "entries": ['
    count = 0
    for entry in entries:
        yield ",\n" if count else "\n"
        yield json.dumps(entry.as_json(), ensure_ascii=False)
        count += 1
    yield f'\n], "count": {count}, "damage": {json.dumps(book.damage())}}}\n'
