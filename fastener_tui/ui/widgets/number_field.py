"""The No. field: which fastener of its location an entry is for.

A row counts up by itself. Wherever a number could belong to a fastener that is logged, the technician
confirms it first, because an ACCEPT under a wrong number could close another fastener's open item.
"""

from fastener_tui.ui.widgets.form import Field
from inspections.logbook import Entry
from inspections.logbook.numbering import Numbers, number_after
from inspections.logbook.text import folded
from srm_data.core.options import Option

_A_SECOND_PASS = 2
"""After this many repeats in a row, the technician is going over the same fasteners again."""


class NumberField(Field):
    def __init__(self, option: Option, last: str) -> None:
        super().__init__("number", label="Fastener no.", option=option)
        self.is_sure = False
        """Whether it can be logged as it stands. A blank can be sure too."""
        self._typed = self._counted_up = self._failed_again = False
        self._last, self._repeats = last, 0

    def give(self, number: str) -> None:
        self.text, self.is_sure, self._counted_up = number, True, False

    def was_typed(self) -> None:
        self.is_sure, self._typed, self._counted_up = True, True, False

    def take_back(self) -> None:
        """What was typed was a gage's reading. The number that it replaced must be confirmed again."""
        self.is_sure = self._typed = False

    def forget(self, *, at_another_location: bool = False) -> None:
        """A number that was typed for the next entry stays."""
        if at_another_location:
            self._last, self._repeats = "", 0
        if not self._typed:
            self.text, self.is_sure, self._counted_up = "", False, False

    def count_up(self) -> None:
        """A fastener that failed again will be measured once more, so its number stays, to confirm."""
        if self._typed:
            return
        if self._failed_again:
            self.is_sure = False
        else:
            self.text = number_after(self._last)
            self.is_sure, self._counted_up = False, bool(self.text)

    def doubt_the_count(self) -> None:
        if self._counted_up:
            self.is_sure = False

    def suggest(self, numbers: Numbers, *, is_a_check: bool = True) -> None:
        """Fill in the likeliest number, and settle it if it cannot be that of a logged fastener."""
        if self.is_sure:
            return
        goes_over_again = self._repeats >= _A_SECOND_PASS and self.text not in numbers.open
        if self._counted_up and (self.text not in numbers.logged or goes_over_again):
            self.is_sure = True
        elif self._counted_up:
            self.text = numbers.next_new()
            self._counted_up = False
        elif not self.text:
            self.text = self._likeliest(numbers, is_a_check)
            self.is_sure = numbers.location_is_new

    def logged(self, entry: Entry, numbers: Numbers) -> None:
        self._failed_again = entry.is_open and folded(entry.number) in numbers.open
        self._repeats = self._repeats + 1 if folded(entry.number) in numbers.logged else 0
        self._last, self._typed, self._counted_up = entry.number, False, False
        self.text = entry.number
        numbers.add(entry)

    def question(self, numbers: Numbers) -> str:
        if not self.text:
            return "Which fastener is this? Type its number, or press Enter for none."
        if folded(self.text) in numbers.open:
            new = numbers.next_new()
            return (
                f"No. {self.text} is open. Enter if this is no. {self.text} again. The next new one is {new}."
            )
        still_open = ", ".join(sorted(filter(None, numbers.open), key=lambda each: (len(each), each)))
        return f"Is this no. {self.text}? Enter if so, or type its number." + f" Open: {still_open}." * bool(
            still_open
        )

    def _likeliest(self, numbers: Numbers, is_a_check: bool) -> str:
        if len(numbers.needing_this_oversize) == 1:
            return next(iter(numbers.needing_this_oversize))
        if self._last and folded(self._last) in (numbers.open if is_a_check else numbers.open_in_any_check):
            return self._last
        return numbers.next_new() if is_a_check else ""
