"""Judging an ACCEPT that was stored in format 1, which kept no record of what it cured.

That format's rule closed an item on any later ACCEPT of the same check, location and part. Today's rule
decides instead, each time that the log is read. An item that only the old rule closes is reopened.
"""

from datetime import datetime

from inspections.logbook.cures import Location, location_key, locations_of
from inspections.logbook.entries import Entry
from inspections.logbook.text import folded
from srm_data.catalog.decode import tidy


def judge_old_accepts(entries: list[Entry]) -> None:
    items = [entry for entry in entries if entry.is_open and entry.as_first_saved.record["format"] == 1]
    for location in locations_of(entries, {location_key(item.aircraft, item.location) for item in items}):
        accepts = [entry for entry in location.entries if _is_an_old_accept(entry)]
        for item in location.open_items() if accepts else ():
            if item.as_first_saved.record["format"] == 1:
                _judge(item, accepts, location)


def _is_an_old_accept(entry: Entry) -> bool:
    return entry.record["format"] == 1 and entry.verdict == "accept" and not entry.superseded_by


def _judge(item: Entry, accepts: list[Entry], location: Location) -> None:
    reopened = ""
    for accept in accepts:
        ruling = location.rule(accept, item)
        if ruling.cures and (_share_a_chain(accept, item) or _old_rule_closed(accept, item)):
            item.closed_by = {
                "kind": "closure",
                "by": accept.by,
                "saved": accept.saved,
                "reason": ruling.why,
                "cure": accept.id,
                "rework": True,
            }
            return
        if not reopened and _old_rule_closed(accept, item):
            reopened = f"An earlier release closed it on the ACCEPT in {accept.short_id}. {ruling.why}"
    item.reopened = reopened


def _share_a_chain(accept: Entry, item: Entry) -> bool:
    """Without that only clocks give the order, which is too little to close an item that showed as open."""
    return bool(accept.as_first_saved.record["chain"] == item.as_first_saved.record["chain"])


def _old_rule_closed(accept: Entry, item: Entry) -> bool:
    def subject(entry: Entry) -> tuple[str, ...]:
        return entry.check, entry.feature, folded(entry.aircraft), folded(entry.location)

    part, earlier = tidy(accept.part), tidy(item.part)
    same_part = part in (earlier, f"{earlier}X", f"{earlier.removesuffix('X')}Y")
    return same_part and subject(accept) == subject(item) and _later_by_the_clock(accept, item)


def _later_by_the_clock(accept: Entry, item: Entry) -> bool:
    def saving(entry: Entry) -> tuple[datetime, int]:
        first = entry.as_first_saved
        return datetime.fromisoformat(first.saved), first.record["n"]

    if accept.day > accept.saved[:10] and saving(accept) < saving(item):
        return False
    if len(accept.when) > 10 and len(item.when) > 10:
        gap = datetime.fromisoformat(accept.when) - datetime.fromisoformat(item.when)
        return gap.total_seconds() > 0 if gap else saving(accept) > saving(item)
    if accept.day != item.day:
        return accept.day > item.day
    return accept.saved == item.saved and accept.when == item.when and saving(accept) > saving(item)
