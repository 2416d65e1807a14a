"""The screen that records that the terminal's clock is correct."""

from fastener_tui.ui.screens.log.form import LogFormScreen, Typed, stamp_field
from inspections.logbook import Logbook
from inspections.logbook.calibrating import confirm_clock
from srm_data.core.answers import Answer


class ClockScreen(LogFormScreen):
    heading = "Confirm the clock"
    submit_label = "The clock is correct"
    introduction = (
        "You get a warning when a time in the log is later than this terminal's clock.",
        "If the clock is behind, set the clock.",
        "Use this screen only if the clock was ahead before, and is correct now.",
    )

    def __init__(self) -> None:
        super().__init__([stamp_field()])

    def submit(self, book: Logbook, typed: Typed) -> Answer:
        return confirm_clock(book, typed["by"])
