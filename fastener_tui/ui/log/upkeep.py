"""What comes round by the calendar: looseness checks, and the calibration of tools."""

from fastener_tui.ui.fields import Field
from fastener_tui.ui.log.form import FormPage, ReadingPage, Typed, stamp_field
from fastener_tui.ui.page import Page
from inspections.logbook import Logbook, Search
from inspections.logbook.calibrating import calibrate, confirm_clock, listed_tools
from inspections.logbook.dates import read_day
from inspections.logbook.due import due, set_interval
from srm_data.core.answers import Answer


def due_page(search: Search) -> Page:
    pages = {"i": ("Set the interval", IntervalPage), "a": ("Look ahead", lambda: AheadPage(search.aircraft))}
    heading = "Due for a looseness check"
    return ReadingPage(heading, lambda book: book.unless_damaged(due(book, search.aircraft)), pages)


def tools_page() -> Page:
    pages = {"c": ("Record a calibration", CalibratePage)}
    return ReadingPage("Tools", listed_tools, pages)


class AheadPage(FormPage):
    heading = "Due by a date"
    verb = "List"
    patience = 0.2

    def __init__(self, aircraft: str | None) -> None:
        only = Field("aircraft", aircraft or "", help="Only this registration.")
        super().__init__([Field("date", help="Such as 2027-06-01.")], [only])

    def act(self, book: Logbook, typed: Typed) -> Answer:
        return book.unless_damaged(due(book, typed["aircraft"], read_day(typed["date"], "date")))

    def done(self, answer: Answer) -> None:
        self.show(answer)


class IntervalPage(FormPage):
    heading = "The interval for looseness checks"
    verb = "Set"
    about = ("Take it from the aircraft's maintenance program. It holds for every aircraft in the log.",)

    def __init__(self) -> None:
        super().__init__([Field("every", help="In days."), stamp_field()])

    def act(self, book: Logbook, typed: Typed) -> Answer:
        days = set_interval(book, typed["every"].strip(), typed["by"])
        return Answer(reasons=(f"Blind fasteners come due every {days} days.",))


class CalibratePage(FormPage):
    heading = "Record a calibration"
    verb = "Record"
    about = ("Past its due date, an ACCEPT that names the tool becomes a REFER.",)

    def __init__(self) -> None:
        needed = [
            Field("tool", help="The gage or wrench, by its number: TW-12."),
            Field("due", help="Its last good day, such as 2027-06-30."),
            stamp_field(),
        ]
        super().__init__(needed, [Field("calibrated", help="When it was calibrated, if not today.")])

    def act(self, book: Logbook, typed: Typed) -> Answer:
        return calibrate(book, typed["tool"], typed["due"], typed["by"], typed["calibrated"].strip())


class ClockPage(FormPage):
    heading = "Confirm the clock"
    verb = "The clock is right"
    about = (
        "The log warns when it holds a later time than this terminal's clock. If the clock is behind, set "
        "the clock. Go on here only if the clock is right now, and was wrongly set ahead before.",
    )

    def __init__(self) -> None:
        super().__init__([stamp_field()])

    def act(self, book: Logbook, typed: Typed) -> Answer:
        return confirm_clock(book, typed["by"])
