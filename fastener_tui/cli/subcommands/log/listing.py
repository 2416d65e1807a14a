"""Entries as lines for people: a heading for each day and aircraft, and under it a line for each entry."""

import textwrap
from collections.abc import Iterator, Sequence
from itertools import groupby

from inspections.logbook import Entry
from inspections.logbook.findings import FINDING
from inspections.logbook.text import bare

_WIDTH = 78


def listing(entries: Sequence[Entry], *, findings: bool = False) -> Iterator[str]:
    """A cell too long for its column wraps: a location is never cut."""
    rows = {entry.id: (entry.place, f"{entry.check} {entry.part}".strip(), entry.by) for entry in entries}
    place, check, by = (max(map(len, column)) for column in zip(*rows.values(), ("", "", ""), strict=True))
    check, by = min(check, 26), min(by, 10)
    widths = (min(place, _WIDTH - len("K7M2QX-4D9TBA  REJECT      ") - check - by), check, by)
    ordered = sorted(entries, key=lambda entry: (entry.moment[:10], bare(entry.aircraft)))
    for (day, _), group in groupby(ordered, lambda entry: (entry.day, bare(entry.aircraft))):
        of_day = list(group)
        yield from textwrap.wrap(f"{day}  {of_day[0].aircraft}", _WIDTH)
        for entry in of_day:
            yield from _lines(entry, rows[entry.id], widths, findings)


def _lines(entry: Entry, cells: Sequence[str], widths: Sequence[int], findings: bool) -> Iterator[str]:
    wrapped = [
        textwrap.wrap(cell, max(width, 1), break_on_hyphens=False)
        for cell, width in zip(cells, widths, strict=True)
    ]
    start = f"{entry.id}  {entry.verdict.upper():<6}"
    for depth in range(max(map(len, wrapped))):
        texts = (cell[depth] if depth < len(cell) else "" for cell in wrapped)
        yield "  ".join([f"{'' if depth else start:<21}", *map(str.ljust, texts, widths)])
    signers = ", ".join(signature["by"] for signature in entry.signatures)
    marks = (entry.state, "a correction" * bool(entry.supersedes), signers and f"signed by {signers}")
    remarks = [
        f"({', '.join(filter(None, marks))})" * any(marks),
        *(entry.answer.reasons[:1] if findings and entry.check != FINDING else ()),
    ]
    remark = " ".join(" ".join([*remarks, entry.note]).split())
    indent = " " * 15
    most_lines = None if entry.check == FINDING and entry.is_open else 3
    yield from textwrap.wrap(
        remark, _WIDTH, initial_indent=indent, subsequent_indent=indent, max_lines=most_lines
    )
    if entry.reopened:
        yield from textwrap.wrap(
            f"Reopened. {entry.reopened}", _WIDTH, initial_indent=indent, subsequent_indent=indent
        )
