"""Exporting entries. The file's suffix chooses the format. The file is written whole or not at all."""

import os
from collections.abc import Iterable, Iterator
from itertools import chain
from pathlib import Path

from inspections.logbook.empty_results import why_empty
from inspections.logbook.entries import Entry
from inspections.logbook.logbook import Logbook
from inspections.logbook.reports.earlier_exports import what_would_be_lost
from inspections.logbook.reports.html_report import render_html
from inspections.logbook.reports.json_report import render_json
from inspections.logbook.reports.spreadsheet import write_spreadsheet
from inspections.logbook.search import Search
from srm_data.core.answers import Answer
from srm_data.core.words import counted
from srm_data.errors import InputError
from srm_data.files.atomic import replacing

SUFFIXES = (".csv", ".xlsx", ".json", ".html")


def export(book: Logbook, search: Search, path: Path, *, overwrite: bool = False) -> Answer:
    """Write the entries that match, one aircraft at a time."""
    _check_path(book, path, overwrite)
    count = 0

    def entries_by_aircraft() -> Iterator[list[Entry]]:
        nonlocal count
        for entries in book.by_aircraft(search):
            count += len(entries)
            yield entries

    suffix = path.suffix.lower()
    if suffix in (".csv", ".xlsx"):
        write_spreadsheet(path, chain.from_iterable(entries_by_aircraft()))
    elif suffix == ".json":
        _write_text(path, render_json(book, search, chain.from_iterable(entries_by_aircraft())))
    else:
        _write_text(path, render_html(book, search, entries_by_aircraft()))
    reasons = [f"{counted(count, 'entry')} written to {path}."]
    if not count and (reason := why_empty(book, search)):
        reasons.insert(0, reason)
    return book.unless_damaged(Answer(values={"count": count}, reasons=tuple(reasons)))


def _check_path(book: Logbook, path: Path, overwrite: bool) -> None:
    if path.suffix.lower() not in (*SUFFIXES, ".htm"):
        raise InputError(f"{path}: the name must end in one of {', '.join(SUFFIXES)}.", "file")
    if os.path.isdir(path) or not os.path.isdir(path.parent):
        raise InputError(f"{path}: give the name of a file in a folder that exists.", "file")
    if not overwrite and (loss := what_would_be_lost(book, path)):
        raise InputError(f"{path} {loss}. Give another name, or overwrite it.", "overwrite")


def _write_text(path: Path, pieces: Iterable[str]) -> None:
    with replacing(path) as file:
        file.writelines(piece.encode(errors="replace") for piece in pieces)
