"""Judging an ACCEPT that was stored in format 1, which did not record what an ACCEPT cured.

In that format, any later ACCEPT of the same check, location and part closed an item. The rework rule decides
instead, each time that the log is read. An item that only the old rule closes is reopened.
"""

from datetime import datetime

from inspections.logbook.cures import Location, location_key, locations_of
from inspections.logbook.dates import is_same_moment
from inspections.logbook.entries import Entry
from inspections.logbook.records import Closure
from inspections.logbook.text import folded
from srm_data.catalog.decode import tidy


def judge_old_accepts(entries: list[Entry]) -> None:
    if not any(entry.stored.format == 1 for entry in entries):
        return
    items = [entry for entry in entries if entry.is_open and _started_in_format_1(entry)]
    for location in locations_of(entries, {location_key(item.aircraft, item.location) for item in items}):
        accepts = [accept for accept in location.current_accepts() if accept.stored.format == 1]
        if not accepts:
            continue
        for item in filter(_started_in_format_1, location.open_items()):
            _judge(item, accepts, location)


def _started_in_format_1(entry: Entry) -> bool:
    return entry.as_first_saved.stored.format == 1


def _judge(item: Entry, accepts: list[Entry], location: Location) -> None:
    reopened = ""
    for accept in accepts:
        ruling = location.rule(accept, item)
        if ruling.cures and (_share_a_chain(accept, item) or _old_rule_closed(accept, item)):
            # This closure is never stored, so it has no id.
            item.closed_by = Closure("", accept.saved, accept.by, ruling.why, cure=accept.id, rework=True)
            return
        if not reopened and _old_rule_closed(accept, item):
            reopened = f"An earlier release closed it with the ACCEPT in {accept.short_id}. {ruling.why}"
    item.reopened = reopened


def _share_a_chain(accept: Entry, item: Entry) -> bool:
    """If they do not, only clocks give their order. That is not enough to close an item that was open."""
    return accept.as_first_saved.stored.chain == item.as_first_saved.stored.chain


def _old_rule_closed(accept: Entry, item: Entry) -> bool:
    part, earlier = tidy(accept.part), tidy(item.part)
    same_part = part in (earlier, f"{earlier}X", f"{earlier.removesuffix('X')}Y")
    return same_part and _subject(accept) == _subject(item) and _later_by_the_clock(accept, item)


def _subject(entry: Entry) -> tuple[str, ...]:
    return entry.check, entry.feature, folded(entry.aircraft), folded(entry.location)


def _later_by_the_clock(accept: Entry, item: Entry) -> bool:
    if accept.day > accept.saved.date() and _save_order(accept) < _save_order(item):
        return False
    saved_later = _save_order(accept) > _save_order(item)
    if isinstance(accept.when, datetime) and isinstance(item.when, datetime):
        return saved_later if accept.when == item.when else accept.when > item.when
    if accept.day != item.day:
        return accept.day > item.day
    return is_same_moment(accept.saved, item.saved) and is_same_moment(accept.when, item.when) and saved_later


def _save_order(entry: Entry) -> tuple[datetime, int]:
    first = entry.as_first_saved
    return first.saved, first.stored.line_number
