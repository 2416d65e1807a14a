"""The screens for blind fasteners that are due for a looseness check."""

from fastener_tui.ui.screens.log.form import LogFormScreen, Typed, stamp_field
from fastener_tui.ui.screens.log.summary import SummaryScreen
from fastener_tui.ui.widgets.form import Field
from inspections.logbook import Logbook, Search
from inspections.logbook.dates import read_day
from inspections.logbook.due import due, set_interval
from srm_data.core.answers import Answer


def due_screen(search: Search) -> SummaryScreen:
    links = {
        "i": ("Set the interval", IntervalScreen),
        "a": ("Due by a date", lambda: DueByDateScreen(search.aircraft)),
    }
    heading = "Due for a looseness check"
    return SummaryScreen(heading, lambda book: book.unless_damaged(due(book, search.aircraft)), links)


class DueByDateScreen(LogFormScreen):
    heading = "Due by a date"
    submit_label = "List"
    wait_seconds = 0.2

    def __init__(self, aircraft: str | None) -> None:
        super().__init__(
            [Field("date", help="Type a date, such as 2027-06-01.")],
            [Field("aircraft", aircraft or "", help="To list only one aircraft, type its registration.")],
        )

    def submit(self, book: Logbook, typed: Typed) -> Answer:
        return book.unless_damaged(due(book, typed["aircraft"], read_day(typed["date"], "date")))

    def succeeded(self, answer: Answer) -> None:
        self.show(answer)


class IntervalScreen(LogFormScreen):
    heading = "Interval for looseness checks"
    submit_label = "Set"
    introduction = (
        "Use the interval in the aircraft's maintenance program. It applies to every aircraft in the log.",
    )

    def __init__(self) -> None:
        days = Field("every", label="Days", help="Type the number of days between two checks.")
        super().__init__([days, stamp_field()])

    def submit(self, book: Logbook, typed: Typed) -> Answer:
        days = set_interval(book, typed["every"].strip(), typed["by"])
        return Answer(reasons=(f"Blind fasteners are due for a check every {days} days.",))
