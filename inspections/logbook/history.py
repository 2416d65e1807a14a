"""Working out, from an aircraft's records, which entries stand, and which are signed, closed or in conflict.

Nothing here hangs on the order in which files arrived, so merged terminals always agree.
"""

from collections import defaultdict
from collections.abc import Iterable

from inspections.logbook.cures import may_be_named_as_cure
from inspections.logbook.entries import Entry
from inspections.logbook.format_1 import judge_old_accepts
from inspections.logbook.order import with_log_time
from inspections.logbook.storage.chain import hash_of
from inspections.logbook.storage.database import Record
from srm_data.core.answers import SEVERITY


def entries_in(records: Iterable[Record]) -> list[Entry]:
    """Every entry, oldest first."""
    entries: dict[str, Entry] = {}
    copies: dict[str, list[Record]] = {}
    events = []
    for record, log_time in with_log_time(records):
        if record["kind"] != "entry":
            events.append((log_time, record["n"], record["id"], record))
        elif (known := entries.get(record["id"])) is None:
            entries[record["id"]] = Entry(record, log_time)
        else:
            # One sheet was imported on two terminals. Should their tables differ, the worse verdict stands.
            copies.setdefault(known.id, [known.record]).append(record)
            if _worst_then_first(record) < _worst_then_first(known.record):
                entries[known.id] = Entry(record, log_time)
    corrections = [entry for entry in entries.values() if "supersedes" in entry.record]
    _supersede(entries, sorted(corrections, key=lambda entry: (entry.log_time, entry.id)))
    for *_, event in sorted(events, key=lambda each: each[:3]):
        _apply(event, entries, copies)
    ordered = sorted(entries.values(), key=lambda entry: entry.order)
    judge_old_accepts(ordered)
    return ordered


def _worst_then_first(record: Record) -> tuple[int, str, bytes]:
    return -SEVERITY.index(record["verdict"]), record["saved"], record["line"]


def _supersede(entries: dict[str, Entry], corrections: list[Entry]) -> None:
    for correction in sorted(corrections, key=lambda entry: len(entry.supersedes)):
        correction.first = entries.get(correction.original)
        for earlier in filter(None, map(entries.get, correction.supersedes)):
            earlier.superseded_by = [*earlier.superseded_by, correction.id]
    standing = defaultdict(list)
    for correction in corrections:
        if not correction.superseded_by:
            standing[correction.original].append(correction)
    for versions in standing.values():
        for version in versions:
            version.rivals = [other.id for other in versions if other is not version]


def _apply(event: Record, entries: dict[str, Entry], copies: dict[str, list[Record]]) -> None:
    """A signature or a closure names each entry with its hash, and holds for nothing but that."""
    for entry_id, named_hash in event.get("entries", {}).items():
        if (entry := entries.get(entry_id)) is None:
            continue
        alike = (each for each in copies.get(entry_id, [entry.record]) if each["verdict"] == entry.verdict)
        if named_hash not in (hash_of(each["line"]) for each in alike):
            continue
        if event["kind"] == "signature":
            entry.signatures = [*entry.signatures, event]
        elif event["kind"] == "closure" and _still_holds(event, entry, entries):
            entry.closed_by = entry.closed_by or event


def _still_holds(closure: Record, item: Entry, entries: dict[str, Entry]) -> bool:
    """A closure that names an ACCEPT as the cure holds only while that ACCEPT does."""
    if "cure" not in closure:
        return True
    if (cure := entries.get(closure["cure"])) is None:
        return False
    if cure.superseded_by:
        if closure.get("rework"):
            return False  # Each correction is judged anew, and gets its own closure if it earns one.
        cure = entries[cure.superseded_by[-1]]
    return may_be_named_as_cure(cure, item)
