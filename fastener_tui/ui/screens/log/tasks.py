"""The log's tasks. The list's keys, its "More" screen and the palette all read this table."""

from collections.abc import Callable
from typing import NamedTuple

from fastener_tui.ui.screens.base import BaseScreen
from fastener_tui.ui.screens.log.backup import BackupScreen
from fastener_tui.ui.screens.log.clock import ClockScreen
from fastener_tui.ui.screens.log.due import due_screen
from fastener_tui.ui.screens.log.export import ExportScreen, PrintScreen
from fastener_tui.ui.screens.log.finding import FindingScreen
from fastener_tui.ui.screens.log.import_spreadsheet import ImportScreen
from fastener_tui.ui.screens.log.inspectors import inspectors_screen
from fastener_tui.ui.screens.log.summary import SummaryScreen
from fastener_tui.ui.screens.log.template import TemplateScreen
from fastener_tui.ui.screens.log.tools import tools_screen
from inspections.logbook import Search
from inspections.logbook.verify import verify


class Task(NamedTuple):
    key: str
    description: str
    screen: Callable[[Search], BaseScreen]
    """Makes the task's screen from the list's filter."""


def _verify_screen(_search: Search) -> SummaryScreen:
    return SummaryScreen("Verify the log", verify, {"r": ("Restore", lambda: BackupScreen("Restore"))})


TASKS = {
    "Finding": Task("h", "Log a defect or unfinished work, to hand over", lambda _: FindingScreen()),
    "Due": Task("d", "List blind fasteners due for a looseness check", due_screen),
    "Tools": Task("t", "List gages and wrenches, and their calibration", lambda _: tools_screen()),
    "Inspectors": Task(
        "n", "Enroll or withdraw an inspector, or change a PIN", lambda _: inspectors_screen()
    ),
    "Print": Task("p", "Print a report by aircraft or work order", PrintScreen),
    "Export": Task("e", "Save entries as XLSX, CSV, JSON or HTML", ExportScreen),
    "Import": Task("i", "Check and log a CSV or XLSX spreadsheet", lambda _: ImportScreen()),
    "Template": Task("w", "Write an empty spreadsheet to fill in", lambda _: TemplateScreen()),
    "Back up": Task("b", "Make or update a backup", lambda _: BackupScreen("Back up")),
    "Restore": Task("r", "Repair the log from a backup", lambda _: BackupScreen("Restore")),
    "Merge": Task("j", "Add the entries of another terminal", lambda _: BackupScreen("Merge")),
    "Verify": Task("v", "Find any entry that was changed or removed", _verify_screen),
    "Confirm clock": Task("k", "Record that the clock is correct", lambda _: ClockScreen()),
}
