"""Which fastener numbers a location has, to suggest the next one. The location itself is never changed."""

from inspections.logbook.cures import Location
from inspections.logbook.entries import Entry
from inspections.logbook.new_entries import feature_of
from inspections.logbook.rework import is_for_its_oversize
from inspections.logbook.text import folded
from srm_data.core.questions import Question


class Numbers:
    """The numbers at one location, as one check sees them."""

    def __init__(self, location: Location, question: Question) -> None:
        current = [entry for entry in location.entries if not entry.superseded_by]
        checked = (question.name(), feature_of(question))
        same_check = [entry for entry in current if (entry.check, entry.feature) == checked]
        self.location_is_new = not current
        self.logged = {folded(entry.number) for entry in same_check}
        self.open = {folded(entry.number) for entry in same_check if entry.is_open}
        self.open_in_any_check = {folded(entry.number) for entry in current if entry.is_open}
        self.needing_this_oversize = {
            entry.number for entry in same_check if entry.is_open and is_for_its_oversize(question, entry)
        }

    def add(self, entry: Entry) -> None:
        self.location_is_new = False
        self.logged.add(folded(entry.number))
        if entry.is_open:
            self.open.add(folded(entry.number))

    def next_new(self) -> str:
        return str(max((int(number) for number in self.logged if _is_whole(number)), default=0) + 1)


def number_after(number: str) -> str:
    """The next number. It is blank if `number` is not a plain number, so that nothing is guessed.

    >>> number_after("9"), number_after("7a"), number_after("")
    ('10', '', '')
    """
    return str(int(number) + 1) if _is_whole(number) else ""


def _is_whole(number: str) -> bool:
    return number.isascii() and number.isdigit()
