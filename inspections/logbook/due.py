"""Blind fasteners, which come due for a looseness check at the shop's interval."""

from collections.abc import Iterable, Iterator
from datetime import date, timedelta

from inspections.logbook.absence import unless_absent
from inspections.logbook.drafts import event
from inspections.logbook.entries import Entry
from inspections.logbook.logbook import Logbook
from inspections.logbook.search import Search
from inspections.logbook.streams import SHOP
from inspections.logbook.text import folded, stamp
from srm_data.core.answers import Answer
from srm_data.errors import InputError

LONGEST_INTERVAL = 3650


def interval(book: Logbook) -> int | None:
    """In days. The manual gives none, so there is no default."""
    records = book.shop_records("interval")
    return records[-1]["days"] if records else None


def set_interval(book: Logbook, days: str, by: str | None) -> int:
    if not (days.isascii() and days.isdigit() and len(days) < 5 and 1 <= int(days) <= LONGEST_INTERVAL):
        raise InputError(
            f"'{days[:20]}' is not a whole number of days from 1 to {LONGEST_INTERVAL}.", "every"
        )
    book.add(SHOP, [event("interval", stamp(by), days=int(days))])
    return int(days)


def due(book: Logbook, aircraft: str | None = None, on: str | None = None) -> Answer:
    """The blind fasteners that are due by the day `on`, or today."""
    on, days = on or date.today().isoformat(), interval(book)
    search = Search.read({"aircraft": aircraft})
    clocks = sorted((each for found in book.by_aircraft(search) for each in _clocks(found)), key=_start)
    rows = [
        {"aircraft": each.aircraft, "location": each.location}
        | ({"number": each.number} if each.number else {})
        | {"part": each.part, "since": _start(each)}
        | ({"due": (date.fromisoformat(_start(each)) + timedelta(days)).isoformat()} if days else {})
        for each in clocks
    ]
    if not rows:
        none = Answer(values={"count": 0, "fasteners": []}, reasons=("No blind fastener is in the log.",))
        return unless_absent(book, none, search if aircraft else None)
    if days is None:
        return Answer(
            status="refer",
            values={"count": len(rows), "fasteners": rows},
            reasons=("The shop has set no interval, so any of these blind fasteners may be due.",),
            next_steps=("set the interval from the aircraft's maintenance program.",),
        )
    overdue = [row for row in rows if row["due"] <= on]
    reason = f"{len(overdue)} of {len(rows)} blind fasteners due for a looseness check by {on}."
    upcoming = next((row["due"] for row in rows if row["due"] > on), None)
    values = {"count": len(overdue), "interval_days": days, "next_due": upcoming, "fasteners": overdue}
    return Answer(values=values, reasons=(reason,))


def _start(entry: Entry) -> str:
    """A date in the future cannot put a check off."""
    return min(entry.day, entry.saved[:10])


def _clocks(entries: Iterable[Entry]) -> Iterator[Entry]:
    """For each blind fastener of one aircraft, its last passed looseness check, or else its first entry."""
    starts: dict[tuple[str, str], Entry] = {}
    for entry in entries:
        if not entry.blind or (entry.check, entry.verdict) == ("substitute", "reject"):
            continue
        fastener = folded(entry.location), folded(entry.number)
        if fastener not in starts or (entry.check, entry.verdict) == ("looseness", "accept"):
            starts[fastener] = entry
    yield from starts.values()
