"""What the log does beyond its list. The list's keys and its "More" page both read this table."""

from collections.abc import Callable
from typing import NamedTuple

from fastener_tui.ui.log.copies import CopyPage
from fastener_tui.ui.log.finding import FindingPage
from fastener_tui.ui.log.form import ReadingPage
from fastener_tui.ui.log.sheets import ExportPage, ImportPage, PrintPage, TemplatePage
from fastener_tui.ui.log.signing import inspectors_page
from fastener_tui.ui.log.upkeep import ClockPage, due_page, tools_page
from fastener_tui.ui.page import Page
from inspections.logbook import Search
from inspections.logbook.verify import verify


class Task(NamedTuple):
    key: str
    text: str
    page: Callable[[Search], Page]
    """It is given the list's filter."""


def _verify_page(_search: Search) -> Page:
    return ReadingPage("Verify the log", verify, {"r": ("Restore", lambda: CopyPage("Restore"))})


TASKS = {
    "Finding": Task("h", "Hand over a defect or unfinished work in words", lambda _: FindingPage()),
    "Due": Task("d", "Blind fasteners due for a looseness check", due_page),
    "Tools": Task("t", "Gages and wrenches, and their calibration", lambda _: tools_page()),
    "Inspectors": Task("n", "Enroll, change a PIN, or withdraw", lambda _: inspectors_page()),
    "Print": Task("p", "A report by aircraft or work order", PrintPage),
    "Export": Task("e", "Entries as XLSX, CSV, JSON or HTML", ExportPage),
    "Import": Task("i", "Judge and record a CSV or XLSX sheet", lambda _: ImportPage()),
    "Template": Task("w", "Write an empty sheet to fill in", lambda _: TemplatePage()),
    "Back up": Task("b", "Bring a backup up to date", lambda _: CopyPage("Back up")),
    "Restore": Task("r", "Mend the log from a backup", lambda _: CopyPage("Restore")),
    "Merge": Task("j", "Join another terminal's entries to these", lambda _: CopyPage("Merge")),
    "Verify": Task("v", "Find any entry that was changed or removed", _verify_page),
    "Confirm clock": Task("k", "Record that the clock is right", lambda _: ClockPage()),
}
