"""Entries as lines for people: a heading for each day and aircraft, and under it a line for each entry."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from fastener_tui.render.terminal_text import wrap
from fastener_tui.render.text_table import column_widths, row_lines
from inspections.logbook import Entry
from inspections.logbook.dates import day_of
from inspections.logbook.findings import FINDING
from inspections.logbook.text import bare

_WIDTH = 78
_ID_WIDTH = len("K7M2QX-4D9TBA")
_VERDICT_WIDTH = len("REJECT")


def listing(entries: Sequence[Entry], *, findings: bool = False) -> Iterator[str]:
    """A cell too long for its column wraps: a location is never cut."""
    rows = {entry.id: (entry.place, f"{entry.check} {entry.part}".strip(), entry.by) for entry in entries}
    place, check, by = column_widths([*rows.values(), ("", "", "")])
    check, by = min(check, 26), min(by, 10)
    widths = (min(place, _WIDTH - len("K7M2QX-4D9TBA  REJECT      ") - check - by), check, by)
    ordered = sorted(entries, key=lambda entry: (day_of(entry.moment), bare(entry.aircraft)))
    for (day, _), group in groupby(ordered, lambda entry: (entry.day, bare(entry.aircraft))):
        of_day = list(group)
        yield from wrap(f"{day}  {of_day[0].aircraft}", _WIDTH)
        for entry in of_day:
            yield from _lines(entry, rows[entry.id], widths, findings)


def _lines(entry: Entry, cells: Sequence[str], widths: Sequence[int], findings: bool) -> Iterator[str]:
    yield from row_lines((entry.id, entry.verdict.upper(), *cells), (_ID_WIDTH, _VERDICT_WIDTH, *widths))
    signers = ", ".join(signature.by for signature in entry.signatures)
    marks = (entry.state, "a correction" * bool(entry.supersedes), signers and f"signed by {signers}")
    remarks = [
        f"({', '.join(filter(None, marks))})" * any(marks),
        *(entry.answer.reasons[:1] if findings and entry.check != FINDING else ()),
    ]
    remark = " ".join(" ".join([*remarks, entry.note]).split())
    indent = _ID_WIDTH + 2
    shown_in_full = entry.check == FINDING and entry.is_open
    yield from wrap(remark, _WIDTH, indent=indent, max_lines=0 if shown_in_full else 3)
    if entry.reopened:
        yield from wrap(f"Reopened. {entry.reopened}", _WIDTH, indent=indent)
