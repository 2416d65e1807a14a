"""What new entries do to the open items at their locations: the closures to store, and the words for it."""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field, replace

from inspections.logbook.cures import (
    Location,
    is_another_fastener,
    may_be_named_as_cure,
    may_be_the_same_fastener,
    rule_on_a_known_pair,
)
from inspections.logbook.drafts import event
from inspections.logbook.entries import Entry
from inspections.logbook.storage.database import Record
from inspections.logbook.text import folded
from srm_data.core.answers import Answer
from srm_data.core.missing_facts import MissingFactError
from srm_data.core.words import counted
from srm_data.errors import InputError

_MOST_NAMED = 5


def closure(item: Entry, by: str, reason: str, cure: Entry | None = None, *, rework: bool = False) -> Record:
    """`rework` marks one that the rule made. Any other is the word of the person in `by`."""
    entries = {item.id: item.hash}
    return event("closure", by, reason=reason, cure=cure and cure.id, rework=rework, entries=entries)


def must_stand(entry: Entry, versions: Iterable[Entry] = (), field: str = "id") -> None:
    if entry.superseded_by:
        current = [each.id for each in versions if not each.superseded_by] or entry.superseded_by[-1:]
        raise InputError(f"{entry.id} has been superseded. Use {' or '.join(current)}.", field)


def must_be_settled(entry: Entry, field: str = "id") -> None:
    if entry.rivals:
        rivals = " and ".join(entry.rivals)
        raise InputError(f"{entry.id} is in conflict with {rivals}. Amend the right one first.", field)


def must_be_open(item: Entry, versions: Iterable[Entry] = (), field: str = "id") -> None:
    must_stand(item, versions, field)
    must_be_settled(item, field)
    if item.closed_by:
        raise InputError(f"{item.id} is closed already.", field)
    if not item.is_open:
        raise InputError(f"{item.id} is {item.verdict.upper()}, not an open item.", field)


def must_be_curable(item: Entry, new: Entry) -> None:
    """`InputError` unless the person who logs `new` can name `item` as what it cures."""
    must_be_open(item, field="closes")
    if not may_be_the_same_fastener(new, item):
        raise InputError(
            f"{item.id} is at {item.aircraft}, {item.place}. This check is at {new.aircraft}, {new.place}. "
            "Check the id. If the item's place is wrong, amend it first.",
            "closes",
        )
    if not new.note:
        raise MissingFactError("Give a note of what was done to cure the item.", "note")


@dataclass
class Outcome:
    closed: list[Entry] = field(default_factory=list)
    """Each has its new closure in `closed_by`, for the caller to store."""
    still_open: dict[Entry, str] = field(default_factory=dict)
    """The items that an ACCEPT may be for and does not cure, each with the reason."""
    of_other_fasteners: list[Entry] = field(default_factory=list)
    reopened: list[Entry] = field(default_factory=list)

    def close(self, item: Entry, record: Record) -> None:
        item.closed_by = record
        self.closed.append(item)
        self.still_open.pop(item, None)

    def closures(self) -> list[Record]:
        return [item.closed_by for item in self.closed if item.closed_by]

    def for_a_person_to_close(self, accept: Entry) -> list[Entry]:
        return [item for item in self.still_open if not item.rivals and may_be_named_as_cure(accept, item)]

    def weigh(self, accept: Entry, item: Entry, location: Location, *, known_later: bool = False) -> None:
        """Close `item` if `accept` cures it. If not, note why."""
        if is_another_fastener(accept, item):
            self.of_other_fasteners.append(item)
            return
        ruling = location.rule(accept, item, known_later=known_later)
        if ruling.cures:
            self.close(item, closure(item, accept.by, ruling.why, accept, rework=True))
        else:
            self.still_open[item] = ruling.why

    def told(self, answer: Answer) -> Answer:
        """The answer of one new entry, with what it did to the open items."""
        reasons = [*answer.reasons]
        for item, record in zip(self.closed, self.closures(), strict=True):
            reasons.append(f"This closes item {item.short_id}. {record['reason']}")
        for item, why in list(self.still_open.items())[:_MOST_NAMED]:
            reasons.append(f"Item {item.short_id} ({item.verdict.upper()}) is still open. {why}")
        if (more := len(self.still_open) - _MOST_NAMED) > 0:
            reasons.append(f"Also still open here: {counted(more, 'other item')}.")
        if numbers := list(dict.fromkeys(item.number for item in self.of_other_fasteners)):
            reasons.append(f"Still open on other fasteners here: no. {_listed(numbers)}.")
        for item in self.reopened:
            reasons.append(f"Item {item.short_id} is open. This correction undoes the closure that it had.")
        return replace(answer, reasons=tuple(reasons))

    def ids(self) -> dict[str, list[str]]:
        """The same for scripts."""
        found = {
            "closed": self.closed,
            "still_open": [*self.still_open, *self.of_other_fasteners],
            "reopened": self.reopened,
        }
        return {name: [item.id for item in items] for name, items in found.items() if items}


def after_a_sheet(
    locations: Iterable[Location], new: Collection[str], exported: Mapping[str, str]
) -> Outcome:
    """`new` holds the ids of the sheet's entries.

    `exported` has the rows of an export, each with the id of its cure or a blank. An export joins the work of
    many days and terminals, so the order of its rows shows nothing.
    """
    outcome = Outcome()
    for location in locations:
        accepts = _accepts_by_number(location, new)
        for item in location.open_items():
            if item.id in exported:
                _close_as_exported(item, exported[item.id], location, outcome)
                continue
            for accept in accepts.get(folded(item.number), ()):
                if item.is_open and (accept.check == item.check or item.id not in new):
                    outcome.weigh(accept, item, location)
    return outcome


def _close_as_exported(item: Entry, cure: str, location: Location, outcome: Outcome) -> None:
    for accept in location.entries if cure else ():
        if accept.id == cure and accept.verdict == "accept" and not accept.superseded_by:
            ruling = rule_on_a_known_pair(accept, item)
            if ruling.cures:
                outcome.close(item, closure(item, accept.by, ruling.why, accept, rework=True))


def _accepts_by_number(location: Location, new: Collection[str]) -> dict[str, list[Entry]]:
    """Of the rows that could be any fastener, one for each check is enough: none of them cures anything."""
    accepts: dict[str, list[Entry]] = {}
    met = set()
    for entry in location.entries:
        if entry.id not in new or entry.verdict != "accept" or entry.superseded_by:
            continue
        if location.is_one_of_several(entry):
            if (entry.check, entry.number) in met:
                continue
            met.add((entry.check, entry.number))
        accepts.setdefault(folded(entry.number), []).append(entry)
    return accepts


def _listed(words: list[str]) -> str:
    more = len(words) - _MOST_NAMED
    return ", ".join(words[:_MOST_NAMED]) + (f" and {more} more" if more > 0 else "")
