"""The screens for gages and wrenches, and their calibration."""

from fastener_tui.ui.screens.log.form import LogFormScreen, Typed, stamp_field
from fastener_tui.ui.screens.log.summary import SummaryScreen
from fastener_tui.ui.widgets.form import Field
from inspections.logbook import Logbook
from inspections.logbook.calibrating import calibrate, listed_tools
from srm_data.core.answers import Answer


def tools_screen() -> SummaryScreen:
    return SummaryScreen("Tools", listed_tools, {"c": ("Record a calibration", CalibrateScreen)})


class CalibrateScreen(LogFormScreen):
    heading = "Record a calibration"
    submit_label = "Record"
    introduction = ("After the due date, an ACCEPT that was measured with this tool becomes a REFER.",)

    def __init__(self) -> None:
        required = [
            Field("tool", help="Type the number of the gage or wrench, such as TW-12."),
            Field("due", help="Type the last day that the calibration is valid, such as 2027-06-30."),
            stamp_field(),
        ]
        calibrated = Field("calibrated", help="Type the date of the calibration, if it is not today.")
        super().__init__(required, [calibrated])

    def submit(self, book: Logbook, typed: Typed) -> Answer:
        return calibrate(book, typed["tool"], typed["due"], typed["by"], typed["calibrated"].strip())
