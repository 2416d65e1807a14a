"""Whether a file is only an earlier export of this log, so that replacing it loses nothing."""

import json
import os
from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from inspections.logbook.entries import Entry
from inspections.logbook.importing.columns import HISTORY_COLUMNS
from inspections.logbook.logbook import Logbook
from inspections.logbook.reports.spreadsheet import row_of
from srm_data.errors import InputError
from srm_data.files.spreadsheets import SizeLimits, Spreadsheet

_ANY_SIZE = SizeLimits(rows=10**9, megabytes=10**6)
_GROWING_COLUMNS = ("closed", "signed")
"""Later records add text to these cells of an entry."""
_STATES = ("", "open", "closed", "superseded", "conflict")
_REPORT_TITLE = b"<title>Fastener inspection report: "
"""The HTML report of every release has this in its first 1000 bytes."""
_NOT_AN_EXPORT = "exists, and may hold readings"


class _ExportedRow(NamedTuple):
    """Enough of a row to compare it with the log. Whole rows would take too much memory."""

    place: str
    fixed_cells_hash: int
    growing_cells: tuple[str, ...]

    def matches(self, logged: Mapping[str, str], fixed_columns: Iterable[str]) -> bool:
        if self.fixed_cells_hash != _hash_cells(logged, fixed_columns):
            return False
        pairs = zip(self.growing_cells, _GROWING_COLUMNS, strict=True)
        return all(_single_spaced(text) in _single_spaced(logged[name]) for text, name in pairs)


def what_would_be_lost(book: Logbook, path: Path) -> str:
    """The rest of a sentence that starts with the file's name. It is blank if the file can be replaced."""
    if not (os.path.isfile(path) and os.path.getsize(path)):
        return ""
    suffix = path.suffix.lower()
    if suffix in (".csv", ".xlsx"):
        try:
            return _lost_from_spreadsheet(book, Spreadsheet(path, _ANY_SIZE))
        except InputError:
            return _NOT_AN_EXPORT
    if suffix == ".json":
        return _lost_from_json(book, path)
    with open(path, "rb") as file:
        return "" if _REPORT_TITLE in file.read(1000) else "exists, and is not an earlier report"


def _lost_from_spreadsheet(book: Logbook, spreadsheet: Spreadsheet) -> str:
    rows = iter(spreadsheet)
    header = [str(cell) for cell in next(rows).cells]
    if header[-len(HISTORY_COLUMNS) :] != list(HISTORY_COLUMNS) or spreadsheet.warnings:
        return _NOT_AN_EXPORT
    fixed_columns = [name for name in header if name not in ("state", *_GROWING_COLUMNS)]
    rows_by_id: dict[str, _ExportedRow] = {}
    for row in rows:
        cells = dict(zip(header, map(str, row.cells), strict=False))
        entry_id = cells.get("id", "")
        has_own_id = entry_id and entry_id not in rows_by_id
        if not has_own_id or len(row.cells) > len(header) or cells.get("state", "") not in _STATES:
            return _has_other_rows(row.place)
        growing_cells = tuple(cells.get(name, "") for name in _GROWING_COLUMNS)
        rows_by_id[entry_id] = _ExportedRow(row.place, _hash_cells(cells, fixed_columns), growing_cells)
    return _lost_rows(book, rows_by_id, fixed_columns)


def _lost_rows(book: Logbook, rows_by_id: Mapping[str, _ExportedRow], fixed_columns: Sequence[str]) -> str:
    if not rows_by_id:
        return ""
    matched_ids = {
        entry.id
        for entry in _all_entries(book)
        if entry.id in rows_by_id and rows_by_id[entry.id].matches(row_of(entry), fixed_columns)
    }
    for entry_id, row in rows_by_id.items():
        if entry_id not in matched_ids:
            return _has_other_rows(row.place)
    return ""


def _lost_from_json(book: Logbook, path: Path) -> str:
    try:
        # To save memory, each entry is replaced by its id as it is parsed.
        export = json.loads(path.read_bytes(), object_hook=lambda fields: fields.get("id", fields))
        exported_ids = set(export["entries"]) if "selection" in export else None
    except (ValueError, LookupError, TypeError, RecursionError):
        exported_ids = None
    if exported_ids is None:
        return "exists, and is not an earlier export"
    if exported_ids - {entry.id for entry in _all_entries(book)}:
        return "has entries that are not in this log"
    return ""


def _has_other_rows(place: str) -> str:
    return f"has rows that are not in the log, such as {place}. Someone may have added or changed them"


def _hash_cells(cells: Mapping[str, str], names: Iterable[str]) -> int:
    return hash(tuple(_single_spaced(cells.get(name, "")) for name in names))


def _single_spaced(cell: str) -> str:
    return " ".join(cell.split())


def _all_entries(book: Logbook) -> Iterator[Entry]:
    for group in book.groups():
        yield from book.entries_of(group)
