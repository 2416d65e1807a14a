"""Whether a file is only an earlier export of this log, so that replacing it loses nothing."""

import json
import os
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from typing import NamedTuple

from inspections.logbook.entries import Entry
from inspections.logbook.importing.columns import HISTORY_COLUMNS
from inspections.logbook.logbook import Logbook
from inspections.logbook.reports.spreadsheet import row_of
from srm_data.errors import InputError
from srm_data.files.spreadsheets import SizeLimits, Spreadsheet

_ANY_SIZE = SizeLimits(rows=10**9, megabytes=10**6)
_GROW_WITH_THE_LOG = ("closed", "signed")
_STATES = ("", "open", "closed", "superseded", "conflict")
_REPORT_TITLE = b"<title>Fastener inspection report: "
_NOT_OURS = "exists, and may hold readings"


class _Row(NamedTuple):
    place: str
    fingerprint: int
    growing: tuple[str, ...]

    def is_held_by(self, logged: Mapping[str, str], compared: Iterable[str]) -> bool:
        if self.fingerprint != _fingerprint(logged.get(name, "") for name in compared):
            return False
        pairs = zip(self.growing, _GROW_WITH_THE_LOG, strict=True)
        return all(_spaced(text) in _spaced(logged[name]) for text, name in pairs)


def what_would_be_lost(book: Logbook, path: Path) -> str:
    """Completes a sentence that starts with the file's name. Blank if the file can be replaced."""
    if not (os.path.isfile(path) and os.path.getsize(path)):
        return ""
    suffix = path.suffix.lower()
    if suffix in (".csv", ".xlsx"):
        try:
            return _lost_from_a_sheet(book, Spreadsheet(path, _ANY_SIZE))
        except InputError:
            return _NOT_OURS
    if suffix == ".json":
        return _lost_from_json(book, path)
    with open(path, "rb") as file:
        return "" if _REPORT_TITLE in file.read(1000) else "exists, and is not an earlier report"


def _lost_from_a_sheet(book: Logbook, sheet: Spreadsheet) -> str:
    rows = iter(sheet)
    header = [str(cell) for cell in next(rows).cells]
    if header[-len(HISTORY_COLUMNS) :] != list(HISTORY_COLUMNS) or sheet.warnings:
        return _NOT_OURS
    compared = [name for name in header if name not in ("state", *_GROW_WITH_THE_LOG)]
    unmatched: dict[str, _Row] = {}
    for row in rows:
        cells = dict(zip(header, map(str, row.cells), strict=False))
        entry_id = cells.get("id", "")
        if len(row.cells) > len(header) or not entry_id or entry_id in unmatched:
            return _added(row.place)
        if cells.get("state", "") not in _STATES:
            return _added(row.place)
        growing = tuple(cells.get(name, "") for name in _GROW_WITH_THE_LOG)
        unmatched[entry_id] = _Row(row.place, _fingerprint(cells.get(name, "") for name in compared), growing)
    for entry in _every_entry(book) if unmatched else ():
        if entry.id in unmatched and unmatched[entry.id].is_held_by(row_of(entry), compared):
            del unmatched[entry.id]
    return next((_added(row.place) for row in unmatched.values()), "")


def _lost_from_json(book: Logbook, path: Path) -> str:
    try:
        export = json.loads(path.read_bytes(), object_hook=lambda each: each.get("id", each))
        unmatched = set(export["entries"]) if "selection" in export else None
    except (ValueError, LookupError, TypeError, RecursionError):
        unmatched = None
    if unmatched is None:
        return "exists, and is not an earlier export"
    unmatched -= {entry.id for entry in _every_entry(book)}
    return "holds entries that are not in this log" if unmatched else ""


def _added(place: str) -> str:
    return f"has rows that are not in the log, such as {place}. They may have been added or changed"


def _fingerprint(cells: Iterable[str]) -> int:
    return hash(tuple(map(_spaced, cells)))


def _spaced(cell: str) -> str:
    return " ".join(cell.split())


def _every_entry(book: Logbook) -> Iterator[Entry]:
    for group in book.groups():
        yield from book.entries_of(group)
