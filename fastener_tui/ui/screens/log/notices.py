"""The warnings above the list of entries. A click on one opens what it names."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from inspections.logbook import Logbook
from inspections.logbook.index import Row
from srm_data.core.words import counted


class Notice(NamedTuple):
    text: str
    action: str
    """An action of the list's screen."""


DAMAGED = Notice("The log is DAMAGED. Entries may be missing here. Press v for details.", "task('Verify')")


def item_notices(open_items: Sequence[Row]) -> Iterator[Notice]:
    if conflicts := sum(row.state == "conflict" for row in open_items):
        yield Notice(f"In conflict: {counted(conflicts, 'correction')}. Press o for the list.", "tab('o')")
    if reopened := sum(row.reopened for row in open_items):
        text = f"Open again, because no rework is logged: {counted(reopened, 'item')}. Press o for the list."
        yield Notice(text, "tab('o')")


def storage_notices(book: Logbook) -> list[Notice]:
    notices = []
    reminder = book.backups.reminder()
    clock_is_behind = book.time_ahead_of_the_clock()
    if book.files.pending:
        text = "A save did not finish, so its work is not in the log. Press v for details."
        notices.append(Notice(text, "task('Verify')"))
    if clock_is_behind:
        text = "The clock is behind the log. Set the clock. If it is correct, press k."
        notices.append(Notice(text, "task('Confirm clock')"))
    if reminder:
        notices.append(Notice(f"{reminder} Press b to back up.", "task('Back up')"))
    return notices
