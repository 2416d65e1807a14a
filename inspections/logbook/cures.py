"""Whether an ACCEPT cures an open item by itself: the same fastener and feature, later, and after rework."""

import re
from collections import Counter
from collections.abc import Iterable
from datetime import date, datetime

from inspections.logbook.dates import day_of, is_same_moment
from inspections.logbook.entries import Entry
from inspections.logbook.findings import FINDING
from inspections.logbook.rework import Ruling, rework, stays_open
from inspections.logbook.text import bare, folded

_PLAIN_NUMBER = re.compile(r"[A-Za-z]?[0-9]+[A-Za-z]?")


class Location:
    """Every entry at one location of an aircraft, superseded ones too, oldest first."""

    def __init__(self, entries: Iterable[Entry]) -> None:
        self.entries = list(entries)
        self._row_counts = Counter(_row_key(entry) for entry in self.entries if entry.is_imported)
        self._pass_counts = Counter(
            _row_key(entry) for entry in self.entries if entry.is_imported and entry.verdict == "accept"
        )

    def open_items(self) -> list[Entry]:
        return [entry for entry in self.entries if entry.is_open]

    def current_accepts(self) -> list[Entry]:
        return [entry for entry in self.entries if entry.verdict == "accept" and not entry.superseded_by]

    def rule(self, accept: Entry, item: Entry, *, known_later: bool = False) -> Ruling:
        """`known_later` says that the item was in the log when the ACCEPT was measured."""
        if why := _mismatch(accept, item):
            return stays_open(why)
        if self.is_one_of_several(accept) or self.is_one_of_several(item):
            return stays_open(
                "A spreadsheet has several fasteners at this location, and no numbers to identify them."
            )
        if not (known_later or _is_later(accept, item)):
            return stays_open("The log does not show that the ACCEPT came after it.")
        return rework(accept, item)

    def is_one_of_several(self, entry: Entry) -> bool:
        """Whether spreadsheets have several fasteners here on one day, with nothing to identify them.

        Rows under one plain number are one fastener, measured until it passes. A label that passes twice, or
        that is no plain number, is more likely an item of the task card.
        """
        first = entry.as_first_saved
        if not first.is_imported or entry.number not in ("", first.number):
            return False
        key = _row_key(first)
        if _PLAIN_NUMBER.fullmatch(first.number):
            return self._pass_counts[key] > 1
        return self._row_counts[key] > 1


def rule_on_a_known_pair(accept: Entry, item: Entry) -> Ruling:
    """For two entries that are known to be in this order, and are not two fasteners of one spreadsheet."""
    why = _mismatch(accept, item)
    return stays_open(why) if why else rework(accept, item)


def location_key(aircraft: str, location: str) -> tuple[str, str]:
    """It ignores punctuation, so that an answer mentions each item that may be there. A cure needs more."""
    return bare(aircraft), bare(location)


def locations_of(entries: Iterable[Entry], keys: Iterable[tuple[str, str]]) -> list[Location]:
    """A `Location` for each of `keys`, which come from `location_key`."""
    by_key: dict[tuple[str, str], list[Entry]] = {key: [] for key in keys}
    if not by_key:
        return []
    for entry in entries:
        key = location_key(entry.aircraft, entry.location)
        if key in by_key:
            by_key[key].append(entry)
    return list(map(Location, by_key.values()))


def is_another_fastener(entry: Entry, item: Entry) -> bool:
    return bool(entry.number and item.number) and folded(entry.number) != folded(item.number)


def may_be_the_same_fastener(entry: Entry, item: Entry) -> bool:
    same_aircraft = bare(entry.aircraft) == bare(item.aircraft)
    same_location = folded(entry.location) == folded(item.location)
    return same_aircraft and same_location and not is_another_fastener(entry, item)


def may_be_named_as_cure(accept: Entry, item: Entry) -> bool:
    """What must be true even if a person says that this ACCEPT cures the item."""
    return accept.verdict == "accept" and not accept.rivals and may_be_the_same_fastener(accept, item)


def _mismatch(accept: Entry, item: Entry) -> str:
    """Why the ACCEPT is not about the same thing as the item. It is blank if it is."""
    if item.rivals or accept.rivals:
        return "Two corrections are in conflict."
    if item.check == FINDING:
        return "It is a written finding. A check cannot close it automatically."
    if folded(accept.location) != folded(item.location):
        return f"Its location is {item.location}. If that is the same location, amend the wrong entry."
    if folded(accept.number) != folded(item.number):
        return f"It is for no. {item.number}." if item.number else "It does not say which fastener it is for."
    if (accept.check, accept.feature) != (item.check, item.feature):
        return f"It is for another check: {item.check} {item.feature}".strip() + "."
    return ""


def _row_key(entry: Entry) -> tuple[date, str, str, str, str]:
    """It does not include the import, because people add to a spreadsheet and import it again."""
    return entry.day, folded(entry.location), folded(entry.number), entry.check, entry.feature


def _is_later(accept: Entry, item: Entry) -> bool:
    """The chain gives the order. A date that someone wrote down must agree with it."""
    first_accept, first_item = accept.as_first_saved, item.as_first_saved
    accept_line, item_line = first_accept.stored, first_item.stored
    if first_accept.is_imported and is_same_moment(first_accept.saved, first_item.saved):
        # They are rows of one import.
        further_down = accept_line.line_number > item_line.line_number
        return _is_dated_later(accept, item) or (is_same_moment(accept.when, item.when) and further_down)
    if accept_line.chain != item_line.chain:
        # The clocks of two terminals can differ. They count only in format 1, which has nothing better.
        only_clocks_show_it = accept.was_timed_by_the_clock and accept_line.format > 1
        return not only_clocks_show_it and _is_dated_later(accept, item)
    if accept_line.line_number < item_line.line_number:
        return False
    return accept.was_timed_by_the_clock or _is_dated_later(accept, item)


def _is_dated_later(accept: Entry, item: Entry) -> bool:
    if accept.day > accept.saved.date():
        return False  # An ACCEPT with a mistyped year must not close every item found before that year.
    if isinstance(accept.when, datetime) and isinstance(item.moment, datetime):
        return accept.when > item.moment
    return accept.day > day_of(item.moment)
