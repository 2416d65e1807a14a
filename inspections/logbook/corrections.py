"""Amending an entry, and closing an open item. Both add a record; neither changes one."""

from collections.abc import Callable, Iterable, Mapping
from typing import Any

from inspections.logbook.closures import Outcome, closure, must_be_open, must_stand
from inspections.logbook.cures import may_be_named_as_cure
from inspections.logbook.dates import is_future, read_moment
from inspections.logbook.details import DETAILS, Details, refuse_false_names
from inspections.logbook.drafts import draft, event, facts_of, heeding
from inspections.logbook.entries import Entry
from inspections.logbook.findings import FINDING, Finding
from inspections.logbook.logbook import Logbook, Recorded
from inspections.logbook.streams import group_for
from inspections.logbook.text import cleaned, stamp
from srm_data.core.questions import Question
from srm_data.errors import InputError, option_name
from srm_data.units import Quantity
from srm_data.units._display import System, unit_label

Resolver = Callable[[str], type[Question]]
"""Finds a question by its command, such as "check hole"."""


def amend(
    book: Logbook,
    typed_id: str,
    changes: Mapping[str, Any],
    resolve: Resolver,
    *,
    by: str | None,
    reason: str | None,
    units: System = "in",
    dry_run: bool = False,
) -> Recorded:
    """Judge an entry anew with `changes`, by option name, and save that in its place.

    A blank takes an option away. `units` is the system of the bare numbers in `changes`. The correction also
    supersedes any rival, which is how a conflict is settled.
    """
    by, reason = stamp(by), cleaned("reason", reason, "Give the reason for the correction.")
    changes = {option_name(name): value for name, value in changes.items()}
    with book.files.locked(writing=book.exists()):
        entry, versions = book.versions(typed_id)
        must_stand(entry, versions)
        refuse_false_names({name: text for name, text in changes.items() if text != entry.record.get(name)})
        kept = {field: changes.pop(option_name(field), getattr(entry, field)) for field in DETAILS}
        details = Details(**kept | {"by": by})
        when = read_moment(day) if (day := changes.pop("date", "")) else entry.when
        if when != entry.when and is_future(when):
            raise InputError(f"{when[:10]} is in the future.", "date")
        command = entry.detail["command"]
        question = _corrected(model_of(entry, resolve), entry.detail["inputs"], changes, units)
        answer, written = heeding(question.answer(), _still_written(entry, question))
        day_measured = entry.moment if when == entry.when else when
        answer = book.tools().judged(answer, details.tool, day_measured[:10])
        record = draft(
            command,
            question,
            answer,
            details,
            when,
            written,
            reason=reason,
            supersedes=_once(name for each in versions for name in (*each.supersedes, each.id)),
            earlier_by=_once(name for each in versions for name in (*each.earlier_by, each.by)),
        )
        corrected = (
            Recorded(Entry.unsaved(record), Outcome()) if dry_run else _save(book, record, entry, versions)
        )
    corrected.entry.answer = answer
    return corrected


def model_of(entry: Entry, resolve: Resolver) -> type[Question]:
    command = entry.detail["command"]
    return Finding if command == FINDING else resolve(command)


def close(book: Logbook, typed_id: str, *, by: str | None, reason: str | None, cure: str = "") -> Entry:
    """End an open item on a person's word: an engineering disposition, a replaced part.

    `cure` is the id of the ACCEPT that shows the repair, if there is one.
    """
    by = stamp(by)
    reason = cleaned("reason", reason, "Give the reason: what was done, and on what authority.")
    with book.files.locked(writing=book.exists()):
        item, versions = book.versions(typed_id)
        must_be_open(item, versions)
        accept = book.entry(cure) if cure else None
        if accept and (accept.superseded_by or not may_be_named_as_cure(accept, item)):
            raise InputError(f"{accept.id} is no longer an ACCEPT at {item.place}.", "id")
        item.closed_by = closure(item, by, reason, accept)
        book.add(book.stream_for(item.aircraft), [item.closed_by])
    return item


def link(book: Logbook, stream: str, others: Iterable[str], by: str) -> None:
    """Tie aircraft together after a corrected registration, so that reading one finds every version."""
    for other in sorted(set(others) - {stream}):
        book.add(stream, [event("link", by, to=other)])
        book.add(other, [event("link", by, to=stream)])


def _save(book: Logbook, record: Mapping[str, Any], old: Entry, versions: list[Entry]) -> Recorded:
    """A closure names a sealed line, so it is saved second. A kill between the two leaves the item open."""
    version_ids = {each.id for each in versions}
    closed_before = [each for each in book.entries_of(group_for(old.aircraft)) if each.closed_by]
    cures_before = {each.original: each.closed_by.get("cure") for each in closed_before if each.closed_by}
    stream = book.stream_for(record["aircraft"])
    with book.transaction():
        book.add(stream, [record])
        link(book, stream, (book.stream_for(each.aircraft) for each in versions), record["by"])
    location = book.location(record["aircraft"], record["location"])
    corrected = next(each for each in location.entries if each.id == record["id"])
    outcome = Outcome()
    if corrected.verdict == "accept":
        for item in location.open_items():
            was_its_cure = cures_before.get(item.original) in version_ids and corrected.when == old.when
            outcome.weigh(corrected, item, location, known_later=was_its_cure)
    for accept in location.entries:
        if corrected.is_open and accept.verdict == "accept" and not accept.superseded_by:
            was_its_cure = cures_before.get(corrected.original) == accept.id and corrected.when == old.when
            ruling = location.rule(accept, corrected, known_later=was_its_cure)
            if ruling.cures:
                outcome.close(corrected, closure(corrected, accept.by, ruling.why, accept, rework=True))
    book.add(stream, outcome.closures())
    now_open = (each for each in [*book.entries_of(group_for(old.aircraft)), corrected] if each.is_open)
    outcome.reopened = list({each.id: each for each in now_open if each.original in cures_before}.values())
    return Recorded(corrected, outcome)


def _still_written(entry: Entry, question: Question) -> str:
    """A failure written on a sheet holds until what was checked is corrected, not just a note or a place."""
    written = entry.detail.get("written", "")
    return (
        written if written and facts_of(question) == facts_of(question.read(entry.detail["inputs"])) else ""
    )


def _corrected(
    model: type[Question], inputs: Mapping[str, Any], changes: Mapping[str, Any], units: System
) -> Question:
    """Old bare numbers keep the unit that they were read in, whatever `units` is now."""
    options, old_units = model.options(), inputs.get("units", "in")
    if unknown := [name for name in changes if name not in options]:
        taken = ", ".join(name for name in options if name != "units")
        raise InputError(f"A {model.name()} entry has no {unknown[0]}. It takes {taken}.", unknown[0])
    if units == old_units or not changes:
        return model.read({**inputs, **changes})
    old = model.read(inputs)
    pinned = {
        name: _pinned(getattr(old, options[name].field), each, old_units) for name, each in inputs.items()
    }
    return model.read({**pinned, **changes, "units": units})


def _pinned(value: Any, typed: Any, units: System) -> Any:
    if isinstance(value, tuple):
        return [_pinned(each, text, units) for each, text in zip(value, typed, strict=True)]
    return (
        f"{typed} {unit_label(value.units[units])}" if isinstance(value, Quantity) and value.bare else typed
    )


def _once(names: Iterable[str]) -> list[str]:
    return list(dict.fromkeys(names))
