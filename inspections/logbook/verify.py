"""Checking every line of the log against its hash, its neighbor and its anchor."""

from inspections.logbook.dates import shown
from inspections.logbook.logbook import RESTORE_STEP, Logbook
from inspections.logbook.records import FileRepair
from srm_data.core.answers import Answer
from srm_data.core.words import counted


def verify(book: Logbook) -> Answer:
    """REJECT if anything was changed, reordered or removed."""
    warnings, entries = [], 0
    with book.files.locked():
        names = book.files.names()
        for name in names:
            if book.files.read(name).torn:
                warnings.append(f"{name} ends in an unfinished line. Its next save will set that aside.")
        warnings += book.unfinished_saves()
        for group in book.groups():
            found = book.entries_of(group)
            entries += len(found)
            warnings += [conflict(each.id, *each.rivals) for each in found if each.rivals]
        for repair in book.shop_records(FileRepair):
            warnings.append(f"{repair.file} was {repair.action} on {shown(repair.saved)}.")
    if aside := list(book.files.aside.glob("[!.]*")):
        warnings.append(f"{counted(len(aside), 'unfinished or damaged file')} kept in {book.files.aside}.")
    values, faults = {"entries": entries, "files": len(names)}, book.damage()
    if pending := sum(len(left.splitlines()) for left in book.files.pending.values()):
        values["pending"] = pending
    warned = tuple(dict.fromkeys(warnings))
    if faults:
        return Answer(
            status="reject", values=values, reasons=tuple(faults), next_steps=(RESTORE_STEP,), warnings=warned
        )
    if pending:
        reason = f"{counted(pending, 'line')} left pending. No other entry was changed, reordered or removed."
    else:
        reason = "No entry was changed, reordered or removed." if names else book.no_log()
    return Answer(values=values, reasons=(reason,), warnings=warned)


def conflict(*ids: str) -> str:
    return f"Corrections {' and '.join(sorted(ids))} are in conflict. Amend the right one to settle it."
