"""Reports out. The format follows the file's suffix, and the file is written whole or not at all."""

import json
import os
from collections.abc import Iterable, Iterator
from pathlib import Path

from inspections.logbook.dates import now
from inspections.logbook.empty_results import why_empty
from inspections.logbook.entries import Entry
from inspections.logbook.logbook import Logbook
from inspections.logbook.reports.earlier import what_would_be_lost
from inspections.logbook.reports.html_report import page
from inspections.logbook.reports.spreadsheet import write_table
from inspections.logbook.search import Search
from srm_data.core.answers import Answer
from srm_data.core.words import counted
from srm_data.errors import InputError
from srm_data.files.atomic import replacing

SUFFIXES = (".csv", ".xlsx", ".json", ".html")
_JSON_FORMAT = 1


def export(book: Logbook, search: Search, path: Path, *, overwrite: bool = False) -> Answer:
    """Write the entries that match, an aircraft at a time."""
    suffix = path.suffix.lower()
    if suffix not in (*SUFFIXES, ".htm"):
        raise InputError(f"{path}: the name must end in {', '.join(SUFFIXES)}.", "file")
    if os.path.isdir(path) or not os.path.isdir(path.parent):
        raise InputError(f"{path}: give a file's name in a folder that exists.", "file")
    if not overwrite and (lost := what_would_be_lost(book, path)):
        raise InputError(f"{path} {lost}. Pick another name, or overwrite it.", "overwrite")
    count = 0

    def aircraft() -> Iterator[list[Entry]]:
        nonlocal count
        for entries in book.by_aircraft(search):
            count += len(entries)
            yield entries

    if suffix in (".csv", ".xlsx"):
        write_table(path, (entry for entries in aircraft() for entry in entries))
    else:
        pieces = (_json if suffix == ".json" else page)(book, search, aircraft())
        with replacing(path) as file:
            file.writelines(piece.encode(errors="replace") for piece in pieces)
    reasons = [f"{counted(count, 'entry')} written to {path}."]
    if not count and (why := why_empty(book, search)):
        reasons.insert(0, why)
    return book.unless_damaged(Answer(values={"count": count}, reasons=tuple(reasons)))


def _json(book: Logbook, search: Search, aircraft: Iterable[list[Entry]]) -> Iterator[str]:
    count = 0
    selection = json.dumps(str(search))
    made = now().isoformat(timespec="seconds")
    yield f'{{"format": {_JSON_FORMAT}, "made": "{made}", "selection": {selection}, "entries": ['
    for count, entry in enumerate((entry for entries in aircraft for entry in entries), 1):
        yield f"{',' * (count > 1)}\n{json.dumps(entry.as_json(), ensure_ascii=False)}"
    yield f'\n], "count": {count}, "damage": {json.dumps(book.damage())}}}\n'
