"""What the log does beyond its list. The list's keys and its "More" screen both read this table."""

from collections.abc import Callable
from typing import NamedTuple

from fastener_tui.ui.screens.base import BaseScreen
from fastener_tui.ui.screens.log.backup import BackupScreen
from fastener_tui.ui.screens.log.due import ClockScreen, due_screen, tools_screen
from fastener_tui.ui.screens.log.export import ExportScreen, ImportScreen, PrintScreen, TemplateScreen
from fastener_tui.ui.screens.log.finding import FindingScreen
from fastener_tui.ui.screens.log.form import LogReportScreen
from fastener_tui.ui.screens.log.sign import inspectors_screen
from inspections.logbook import Search
from inspections.logbook.verify import verify


class Task(NamedTuple):
    key: str
    text: str
    screen: Callable[[Search], BaseScreen]
    """It is given the list's filter."""


def _verify_screen(_search: Search) -> BaseScreen:
    return LogReportScreen("Verify the log", verify, {"r": ("Restore", lambda: BackupScreen("Restore"))})


TASKS = {
    "Finding": Task("h", "Hand over a defect or unfinished work in words", lambda _: FindingScreen()),
    "Due": Task("d", "Blind fasteners due for a looseness check", due_screen),
    "Tools": Task("t", "Gages and wrenches, and their calibration", lambda _: tools_screen()),
    "Inspectors": Task("n", "Enroll, change a PIN, or withdraw", lambda _: inspectors_screen()),
    "Print": Task("p", "A report by aircraft or work order", PrintScreen),
    "Export": Task("e", "Entries as XLSX, CSV, JSON or HTML", ExportScreen),
    "Import": Task("i", "Judge and record a CSV or XLSX sheet", lambda _: ImportScreen()),
    "Template": Task("w", "Write an empty sheet to fill in", lambda _: TemplateScreen()),
    "Back up": Task("b", "Bring a backup up to date", lambda _: BackupScreen("Back up")),
    "Restore": Task("r", "Mend the log from a backup", lambda _: BackupScreen("Restore")),
    "Merge": Task("j", "Join another terminal's entries to these", lambda _: BackupScreen("Merge")),
    "Verify": Task("v", "Find any entry that was changed or removed", _verify_screen),
    "Confirm clock": Task("k", "Record that the clock is right", lambda _: ClockScreen()),
}
