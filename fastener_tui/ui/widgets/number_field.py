"""The field that says which fastener at a location an entry is for.

Along a row, the number counts up by itself. If a number could belong to a logged fastener, the technician
confirms it first, because an ACCEPT with a wrong number could close another fastener's open item.
"""

from fastener_tui.ui.widgets.form import Field
from inspections.logbook import Entry
from inspections.logbook.numbering import Numbers, number_after
from inspections.logbook.text import folded
from srm_data.core.options import Option

_REPEATS_OF_A_SECOND_PASS = 2
"""After this many logged numbers in sequence, the technician is checking the same fasteners again."""


class NumberField(Field):
    def __init__(self, option: Option, last_number: str) -> None:
        super().__init__("number", option=option)
        self.is_confirmed = False
        """Whether the number can be logged without a question. A blank can be confirmed too."""
        self._was_typed = False
        self._was_counted_up = False
        self._failed_again = False
        self._last_number = last_number
        self._repeats = 0

    def set_confirmed(self, number: str) -> None:
        self.text = number
        self.is_confirmed = True
        self._was_counted_up = False

    def mark_as_typed(self) -> None:
        self.is_confirmed = True
        self._was_typed = True
        self._was_counted_up = False

    def undo_typing(self) -> None:
        """What was typed was a gage's reading. The number that it replaced must be confirmed again."""
        self.is_confirmed = False
        self._was_typed = False

    def forget(self, *, at_another_location: bool = False) -> None:
        """Clear the number, unless it was typed for the next entry."""
        if at_another_location:
            self._last_number = ""
            self._repeats = 0
        if not self._was_typed:
            self.text = ""
            self.is_confirmed = False
            self._was_counted_up = False

    def count_up(self) -> None:
        """A fastener that failed again will be measured once more, so its number is offered again."""
        if self._was_typed:
            return
        self.is_confirmed = False
        if not self._failed_again:
            self.text = number_after(self._last_number)
            self._was_counted_up = bool(self.text)

    def unconfirm_count(self) -> None:
        """The log has changed, so a number that was counted up may be in use."""
        if self._was_counted_up:
            self.is_confirmed = False

    def suggest(self, numbers: Numbers, *, is_check: bool = True) -> None:
        """Fill in the most likely number. It is confirmed if it cannot be that of a logged fastener."""
        if self.is_confirmed:
            return
        in_second_pass = self._repeats >= _REPEATS_OF_A_SECOND_PASS and self.text not in numbers.open
        if self._was_counted_up and (self.text not in numbers.logged or in_second_pass):
            self.is_confirmed = True
        elif self._was_counted_up:
            self.text = numbers.next_new()
            self._was_counted_up = False
        elif not self.text:
            self.text = self._most_likely(numbers, is_check)
            self.is_confirmed = numbers.location_is_new

    def after_logging(self, entry: Entry, numbers: Numbers) -> None:
        self._failed_again = entry.is_open and folded(entry.number) in numbers.open
        self._repeats = self._repeats + 1 if folded(entry.number) in numbers.logged else 0
        self._last_number = entry.number
        self._was_typed = False
        self._was_counted_up = False
        self.text = entry.number
        numbers.add(entry)

    def prompt(self, numbers: Numbers) -> str:
        """The question that asks the technician to confirm the number."""
        if not self.text:
            return "Type the number of this fastener. If it has no number, press Enter."
        if folded(self.text) in numbers.open:
            return (
                f"No. {self.text} has an open item. If this is no. {self.text} again, press Enter. "
                f"The next new number is {numbers.next_new()}."
            )
        prompt = f"Is this no. {self.text}? If yes, press Enter. Or type its number."
        open_numbers = sorted(filter(None, numbers.open), key=lambda number: (len(number), number))
        if open_numbers:
            prompt += f" Open items: no. {', '.join(open_numbers)}."
        return prompt

    def _most_likely(self, numbers: Numbers, is_check: bool) -> str:
        if len(numbers.needing_this_oversize) == 1:
            return next(iter(numbers.needing_this_oversize))
        open_numbers = numbers.open if is_check else numbers.open_in_any_check
        if self._last_number and folded(self._last_number) in open_numbers:
            return self._last_number
        return numbers.next_new() if is_check else ""
