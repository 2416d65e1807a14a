"""Recording what the shop knows of its tools and of this terminal's clock."""

from datetime import date

from inspections.logbook import clock
from inspections.logbook.absence import unless_absent
from inspections.logbook.dates import read_day
from inspections.logbook.drafts import event
from inspections.logbook.logbook import Logbook
from inspections.logbook.search import Search
from inspections.logbook.streams import SHOP
from inspections.logbook.text import cleaned, stamp
from srm_data.core.answers import Answer
from srm_data.core.words import counted
from srm_data.errors import InputError


def calibrate(book: Logbook, tool: str, due: str, by: str | None, calibrated: str | None = None) -> Answer:
    """Record that `tool` is good from `calibrated`, or today, to the end of the day `due`."""
    tool = cleaned("tool", tool, "Give the tool's number, such as TW-12.")
    due, today = read_day(due, "due"), date.today().isoformat()
    start = read_day(calibrated, "calibrated") if calibrated else min(today, due)
    if start > min(due, today):
        raise InputError(f"{start} is after {'the due date' if start > due else 'today'}.", "calibrated")
    book.add(SHOP, [event("calibration", stamp(by), tool=tool, calibrated=start, due=due)])
    if due >= today:
        return Answer(reasons=(f"{tool} is good through {due}.",))
    tools, search = book.tools(), Search.read({"tool": tool, "verdict": "accept"})
    doubtful = sum(
        bool(tools.overdue(tool, each.moment[:10])) for found in book.by_aircraft(search) for each in found
    )
    warning = f"It gave {counted(doubtful, 'ACCEPT')} after that day. Find them by tool, and measure again."
    return Answer(reasons=(f"{tool} was due on {due}.",), warnings=(warning,) * bool(doubtful))


def listed_tools(book: Logbook) -> Answer:
    return book.unless_damaged(unless_absent(book, book.tools().listed()))


def confirm_clock(book: Logbook, by: str | None) -> Answer:
    """Record that the clock is right, and so that the later times in the log are wrong."""
    by = stamp(by)
    with book.files.locked(writing=book.exists()):
        if not book.time_ahead_of_the_clock():
            return Answer(reasons=("The clock is not behind the log, so nothing was recorded.",))
        book.add(SHOP, [event("clock", by, lines=sorted(clock.lines_ahead(book.files)))], marked=False)
    return Answer(reasons=(f"{by} confirmed that the clock is right. The entries keep their times.",))
