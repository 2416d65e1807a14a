"""Recording the calibration of tools, and that this terminal's clock is correct."""

from datetime import date

from inspections.logbook import clock, dates
from inspections.logbook.empty_results import explain_if_empty
from inspections.logbook.ids import new_id
from inspections.logbook.logbook import Logbook
from inspections.logbook.records import Calibration, ClockConfirmation
from inspections.logbook.search import Search
from inspections.logbook.streams import SHOP
from inspections.logbook.text import cleaned, stamp
from srm_data.core.answers import Answer
from srm_data.core.words import counted
from srm_data.errors import InputError


def calibrate(book: Logbook, tool: str, due: str, by: str | None, calibrated: str | None = None) -> Answer:
    """Record that `tool` is in calibration from `calibrated`, or today, to the end of the day `due`."""
    tool = cleaned("tool", tool, "Give the tool's number, such as TW-12.")
    last_day, today = dates.read_day(due, "due"), date.today()
    first_day = dates.read_day(calibrated, "calibrated") if calibrated else min(today, last_day)
    if first_day > last_day:
        raise InputError(f"{first_day} is after the due date.", "calibrated")
    if first_day > today:
        raise InputError(f"{first_day} is after today.", "calibrated")
    book.add(SHOP, [Calibration(new_id(), dates.now(), stamp(by), tool, calibrated=first_day, due=last_day)])
    if last_day >= today:
        return Answer(reasons=(f"{tool} is in calibration through {last_day}.",))
    warnings = []
    if count := _accepts_while_overdue(book, tool):
        warnings.append(
            f"The log has {counted(count, 'ACCEPT')} with this tool after that day. "
            "Filter the log by tool, and measure again."
        )
    return Answer(reasons=(f"{tool} was due on {last_day}.",), warnings=tuple(warnings))


def _accepts_while_overdue(book: Logbook, tool: str) -> int:
    tools, search = book.tools(), Search.read({"tool": tool, "verdict": "accept"})
    accepts = (entry for entries in book.by_aircraft(search) for entry in entries)
    return sum(1 for entry in accepts if tools.overdue(tool, dates.day_of(entry.moment)))


def listed_tools(book: Logbook) -> Answer:
    return book.unless_damaged(explain_if_empty(book, book.tools().listed()))


def confirm_clock(book: Logbook, by: str | None) -> Answer:
    """Record that the clock is correct, and so that the later times in the log are wrong."""
    by = stamp(by)
    with book.files.locked(writing=book.exists()):
        if not book.time_ahead_of_the_clock():
            return Answer(reasons=("The clock is not behind the log, so nothing was recorded.",))
        wrong_lines = tuple(sorted(clock.lines_ahead(book.files)))
        book.add(SHOP, [ClockConfirmation(new_id(), dates.now(), by, wrong_lines)], marked=False)
    return Answer(reasons=(f"{by} confirmed that the clock is correct. The entries keep their times.",))
