"""Finding from an aircraft's records which entries are superseded, signed, closed or in conflict.

The result does not depend on the order in which files arrived, so merged terminals always agree.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from datetime import datetime
from typing import Any

from inspections.logbook.cures import may_be_named_as_cure
from inspections.logbook.dates import wall_time
from inspections.logbook.entries import Entry
from inspections.logbook.format_1 import judge_old_accepts
from inspections.logbook.records import Closure, EntryRecord, Signature, Stored
from srm_data.core.answers import SEVERITY


def entries_in(records: Iterable[Stored[Any]]) -> list[Entry]:
    """Every entry, oldest first."""
    entries: dict[str, Entry] = {}
    duplicates: dict[str, list[Entry]] = {}
    events: list[Stored[Closure | Signature]] = []
    for stored in records:
        if isinstance(stored.record, EntryRecord):
            entry = Entry(stored)
            known = entries.setdefault(entry.id, entry)
            if known is not entry:
                # One spreadsheet was imported on two terminals. If their verdicts differ, keep the worse.
                duplicates.setdefault(entry.id, [known]).append(entry)
                entries[entry.id] = min(known, entry, key=_worst_then_first)
        elif isinstance(stored.record, Closure | Signature):
            events.append(stored)
    _apply_corrections(entries)
    events.sort(key=lambda stored: (wall_time(stored.log_time), stored.line_number, stored.record.id))
    for stored in events:
        _apply_event(stored.record, entries, duplicates)
    ordered = sorted(entries.values(), key=lambda entry: entry.order)
    judge_old_accepts(ordered)
    return ordered


def _worst_then_first(entry: Entry) -> tuple[int, datetime, bytes]:
    return -SEVERITY.index(entry.verdict), wall_time(entry.saved), entry.stored.line


def _apply_corrections(entries: Mapping[str, Entry]) -> None:
    """Set `first`, `superseded_by` and `rivals`."""
    corrections = [entry for entry in entries.values() if entry.supersedes]
    corrections.sort(key=lambda entry: (wall_time(entry.stored.log_time), entry.id))
    for correction in sorted(corrections, key=lambda entry: len(entry.supersedes)):
        correction.first = entries.get(correction.original)
        for earlier in filter(None, map(entries.get, correction.supersedes)):
            earlier.superseded_by = [*earlier.superseded_by, correction.id]
    current = defaultdict(list)
    for correction in corrections:
        if not correction.superseded_by:
            current[correction.original].append(correction)
    for versions in current.values():
        for version in versions:
            version.rivals = [other.id for other in versions if other is not version]


def _apply_event(
    event: Closure | Signature, entries: Mapping[str, Entry], duplicates: Mapping[str, list[Entry]]
) -> None:
    for entry in _named_entries(event, entries, duplicates):
        if isinstance(event, Signature):
            entry.signatures = [*entry.signatures, event]
        elif not entry.closed_by and _is_still_valid(event, entry, entries):
            entry.closed_by = event


def _named_entries(
    event: Closure | Signature, entries: Mapping[str, Entry], duplicates: Mapping[str, list[Entry]]
) -> Iterator[Entry]:
    """An event applies only to an entry with the hash that it names, or to a duplicate with its verdict."""
    for entry_id, named_hash in event.entries.items():
        if (entry := entries.get(entry_id)) is None:
            continue
        copies = duplicates.get(entry_id, [entry])
        if any(copy.hash == named_hash and copy.verdict == entry.verdict for copy in copies):
            yield entry


def _is_still_valid(closure: Closure, item: Entry, entries: Mapping[str, Entry]) -> bool:
    """A closure that names an ACCEPT as the cure is valid only while that ACCEPT is."""
    if not closure.cure:
        return True
    if (cure := entries.get(closure.cure)) is None:
        return False
    if cure.superseded_by:
        if closure.rework:
            return False  # Each correction is judged again, and gets its own closure if it cures the item.
        cure = entries[cure.superseded_by[-1]]
    return may_be_named_as_cure(cure, item)
