"""What comes round by the calendar: looseness checks, and the calibration of tools."""

from fastener_tui.ui.screens.base import BaseScreen
from fastener_tui.ui.screens.log.form import LogFormScreen, LogReportScreen, Typed, stamp_field
from fastener_tui.ui.widgets.form import Field
from inspections.logbook import Logbook, Search
from inspections.logbook.calibrating import calibrate, confirm_clock, listed_tools
from inspections.logbook.dates import read_day
from inspections.logbook.due import due, set_interval
from srm_data.core.answers import Answer


def due_screen(search: Search) -> BaseScreen:
    screens = {
        "i": ("Set the interval", IntervalScreen),
        "a": ("Look ahead", lambda: DueByDateScreen(search.aircraft)),
    }
    heading = "Due for a looseness check"
    return LogReportScreen(heading, lambda book: book.unless_damaged(due(book, search.aircraft)), screens)


def tools_screen() -> BaseScreen:
    screens = {"c": ("Record a calibration", CalibrateScreen)}
    return LogReportScreen("Tools", listed_tools, screens)


class DueByDateScreen(LogFormScreen):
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


class IntervalScreen(LogFormScreen):
    heading = "The interval for looseness checks"
    verb = "Set"
    about = ("Take it from the aircraft's maintenance program. It holds for every aircraft in the log.",)

    def __init__(self) -> None:
        super().__init__([Field("every", help="In days."), stamp_field()])

    def act(self, book: Logbook, typed: Typed) -> Answer:
        days = set_interval(book, typed["every"].strip(), typed["by"])
        return Answer(reasons=(f"Blind fasteners come due every {days} days.",))


class CalibrateScreen(LogFormScreen):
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


class ClockScreen(LogFormScreen):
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
