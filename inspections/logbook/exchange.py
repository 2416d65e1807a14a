"""Merge, backup and restore. A backup is a log like any other, so all three only add to it."""

from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import replace
from pathlib import Path

from inspections.logbook import dates
from inspections.logbook.ids import new_id
from inspections.logbook.logbook import RESTORE_STEP, Logbook
from inspections.logbook.pack_copies import PackReport, back_up_packs, restore_packs
from inspections.logbook.records import FileRepair
from inspections.logbook.storage.copying import Copied, copy_chains, mendable
from inspections.logbook.streams import SHOP, group_of
from inspections.logbook.verify import conflict
from srm_data.core.answers import Answer
from srm_data.core.words import counted
from srm_data.errors import InputError


def merge(book: Logbook, folder: Path) -> Answer:
    """Bring in what another terminal's home, or a backup, holds. The other log is left as it is."""
    other = _existing(folder)
    if _is_same(book, other):
        return Answer(values={"added": 0}, reasons=("That is this terminal's own log.",))
    with _both_locked(other, book):
        return _outcome(book, _bring(other, book), f"from {folder}")


def restore(book: Logbook, folder: Path) -> Answer:
    """Mend damaged and missing files and packs from a backup, and merge it. Newer entries stay."""
    other = _existing(folder)
    if _is_same(book, other):
        raise InputError(f"{folder} is this terminal's own log. Give the folder of a backup.", "folder")
    with _both_locked(other, book):
        before = _count(book)
        mended = _mend(other, book)
        copied = _bring(other, book)
        copied.entries = max(_count(book) - before, 0)
        answer = _outcome(book, copied, f"from {folder}", mended, book.damage())
        return _with_packs(answer, restore_packs(other.home, book.home))


def back_up(book: Logbook, folder: Path) -> Answer:
    """Bring the backup in `folder` up to date. Several terminals may share one."""
    if folder.resolve().is_relative_to(book.home.resolve()):
        raise InputError(f"{folder} is inside the log's own folder. Use another disk.", "folder")
    if not folder.is_dir() and (folder.exists() or not folder.resolve().parent.is_dir()):
        raise InputError(f"{folder} is not a folder. If it is on a USB stick, plug that in.", "folder")
    copy = Logbook(folder)
    with _both_locked(book, copy):
        is_new = not copy.exists()
        mended = _mend(book, copy)
        answer = _outcome(copy, copy_chains(book.files, copy.files), f"to the backup in {folder}", mended)
        packs = back_up_packs(book.home, folder, book.files.anchors.terminal)
        if packs.count:
            packs.said.append(f"The backup holds this terminal's {counted(packs.count, 'pack')}.")
        answer = _with_packs(answer, packs)
        reasons, warnings = [*answer.reasons], [*answer.warnings]
        if not book.exists():
            reasons.append(book.no_log())
        if is_new:
            warnings.append(
                f"{folder} held no backup, so a new one was started there. If you meant an earlier backup, "
                "check the name and the USB stick."
            )
        warnings += [f"The backup has a damaged file. {fault}" for fault in copy.damage()]
        if answer.status == "ok":
            book.backups.note_whole_backup(folder)
        else:
            reasons.append("This backup is not whole, so the reminder stays.")
        return replace(answer, reasons=tuple(reasons), warnings=tuple(warnings))


def _with_packs(answer: Answer, packs: PackReport) -> Answer:
    return replace(
        answer,
        status="reject" if packs.faults else answer.status,
        values={**answer.values, "packs": packs.count} if packs.count else answer.values,
        reasons=(*packs.faults, *answer.reasons, *packs.said),
        warnings=(*answer.warnings, *packs.warnings),
    )


def _existing(folder: Path) -> Logbook:
    for candidate in (folder, folder.parent) if folder.name.lower() == "log" else (folder,):
        if (candidate / "log").is_dir():
            other = Logbook(candidate)
            if any(any(other.files.path.glob(name)) for name in ("*.jsonl", "anchors", "lock")):
                return other
    state = "holds no log" if folder.is_dir() else "is not a folder"
    raise InputError(f"{folder} {state}. Give a backup, or another terminal's FASTENER_HOME.", "folder")


def _is_same(one: Logbook, other: Logbook) -> bool:
    return one.files.path.is_dir() and one.files.path.samefile(other.files.path)


@contextmanager
def _both_locked(source: Logbook, target: Logbook) -> Iterator[None]:
    """Always in one order, so that two terminals can merge each other at once."""
    with ExitStack() as locks:
        for book in sorted((source, target), key=lambda each: each.files.path.resolve()):
            locks.enter_context(book.files.locked(writing=book is target))
        with target.files.locked(writing=True):
            yield


def _bring(source: Logbook, target: Logbook) -> Copied:
    copied = copy_chains(source.files, target.files)
    if copied.streams:
        target.backups.note_new_work()
    return copied


def _mend(source: Logbook, target: Logbook) -> list[str]:
    """Each repair goes on record, where `verify` will always show it."""
    repairs = []
    for name, lines, proven in mendable(source.files, target.files):
        action = "restored to its anchor" if proven else "given a new anchor, its own being lost"
        target.files.replace(name, lines)
        repairs.append(FileRepair(new_id(), dates.now(), by="", file=name, action=action))
    if repairs:
        target.add(SHOP, repairs)
    return [f"{repair.file} was {repair.action}." for repair in repairs]


def _count(book: Logbook) -> int:
    book.shop_records(FileRepair)  # So that any damage in the shop's files is also noted.
    return sum(len(book.entries_of(group)) for group in book.groups())


def _outcome(
    target: Logbook,
    copied: Copied,
    where: str,
    mended: list[str] | None = None,
    unmended: list[str] | None = None,
) -> Answer:
    conflicts = {
        conflict(entry.id, *entry.rivals)
        for group in set(map(group_of, copied.streams)) - {SHOP}
        for entry in target.entries_of(group)
        if entry.rivals
    }
    faults = [
        *(f"Not copied: {fault}" for fault in copied.refused),
        *(f"Not mended, as the backup lacks what was lost: {fault}" for fault in unmended or ()),
    ]
    return Answer(
        status="reject" if faults else "ok",
        values={"added": copied.entries, "conflicts": len(conflicts)},
        reasons=(*faults, *(mended or ()), f"{counted(copied.entries, 'entry')} added {where}."),
        next_steps=(f"verify the log that was refused; {RESTORE_STEP}",) if copied.refused else (),
        warnings=tuple(sorted(conflicts)),
    )
