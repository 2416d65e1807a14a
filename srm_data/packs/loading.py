"""Loading a pack, whole or not at all, and removing one."""

import datetime
import re
from collections.abc import Iterator, Sequence
from pathlib import Path

from srm_data.core.answers import Answer
from srm_data.core.consultation import consulting
from srm_data.errors import InputError, StorageError
from srm_data.packs import reports
from srm_data.packs.incoming import Draft, read_drafts
from srm_data.packs.table_validators import misreadings, unknown_series
from srm_data.packs.validation import breaches_in, faults_of
from srm_data.tables import store
from srm_data.tables.audit import breaches
from srm_data.tables.library import Shelf
from srm_data.tables.merge import same_value
from srm_data.tables.store import Pack
from srm_data.tables.writer import cell_text, lines_of

MOST_FAULTS = 20


def load_pack(
    paths: Sequence[Path],
    name: str,
    revision: str,
    date: str,
    *,
    dry_run: bool = False,
    encoding: str | None = None,
) -> Answer:
    """Validate the tables in `paths` and store them, in place of any pack of this name.

    A bad pack raises `InputError`, a line for each fault, and changes nothing.
    """
    now = datetime.datetime.now(datetime.UTC).isoformat(timespec="microseconds")
    pack = Pack(_words(name, "name", 40), _words(revision, "revision", 20), _date(date), now, {})
    others = _all_but(pack.name)
    drafts, faults, warnings = read_drafts(paths, others, encoding)
    _refuse([*faults, *(fault for draft in drafts.values() for fault in faults_of(draft))])
    pack = pack._replace(tables={each: lines_of(draft.table) for each, draft in drafts.items()})
    trial = Shelf([*others.packs, pack])
    with consulting(trial):
        _refuse(
            [fault for draft in drafts.values() for fault in _faults_in_force(draft, pack, others, trial)]
        )
        for draft in drafts.values():
            if unknown := unknown_series(draft.table, draft.peers):
                warnings.append(f"{draft.origin} lists {', '.join(unknown)}: add it to the series table too.")
    warnings += _replacing(pack)
    if not dry_run:
        store.write(pack)
    return reports.loaded(pack, others, warnings, dry_run=dry_run)


def remove_pack(name: str) -> Answer:
    """A damaged pack can be removed too."""
    path = reports.stored_path(name)
    try:
        label = store.read(path).label
        _check_leaving(store.read(path), _all_but(name))
    except StorageError:
        label = name
    try:
        path.unlink()
    except OSError as fault:
        raise StorageError(f"{path} cannot be removed: {fault.strerror}.") from None
    return Answer(reasons=(f"Removed the pack {label}.", "Log entries that used it keep their limits."))


def _all_but(name: str) -> Shelf:
    return Shelf(store.read(path) for path in store.paths() if path != store.path_of(name))


def _words(text: str, field: str, longest: int) -> str:
    text = " ".join(text.split())
    marks = "._-" if field == "name" else "._/+#-"
    if not re.fullmatch(rf"[^\W_][\w {marks}]*", text) or len(text) > longest:
        allowed = f"up to {longest} letters, digits, spaces and {' '.join(marks)}"
        raise InputError(f"'{text[:50]}' cannot be a pack's {field}. Use {allowed}", field)
    return text


def _date(text: str) -> str:
    try:
        date = datetime.date(*map(int, re.findall("[0-9]+", text)))
        if not re.fullmatch(r"[12][0-9]{3}([-/.])[0-9]{1,2}\1[0-9]{1,2}", text.strip()):
            raise ValueError
    except (TypeError, ValueError, OverflowError):
        raise InputError(f"'{text[:20]}' is not a date. Type it year first, as 2025-07-10.", "date") from None
    if date > datetime.date.today() + datetime.timedelta(days=1):
        raise InputError(f"{date} is still to come. Load a revision when it is in force.", "date")
    return date.isoformat()


def _refuse(faults: list[str]) -> None:
    if faults:
        shown = list(dict.fromkeys(faults))
        more = [f"... and {len(shown) - MOST_FAULTS} more."] if len(shown) > MOST_FAULTS else []
        raise InputError(
            "\n".join(["The pack was not loaded; nothing has changed.", *shown[:MOST_FAULTS], *more])
        )


def _faults_in_force(draft: Draft, pack: Pack, others: Shelf, trial: Shelf) -> Iterator[str]:
    name = draft.table.name
    yield from breaches_in(draft, trial.table(name), pack.label)
    yield from misreadings(draft)
    if name not in others.names():
        return
    for row, column, _ in draft.table.all_cells():
        before, after = (shelf.table(name).cell_or_blank(row.key, column) for shelf in (others, trial))
        if before.was is not None and after.was is None and (before.fault or not same_value(before, after)):
            yield (
                f"{draft.at(row, column)}: our {after.text} would undo the {cell_text(before)} of the pack "
                f"{before.pack}. Export the table afresh or, if you mean it, type (confirmed) after it."
            )


def _replacing(pack: Pack) -> list[str]:
    """Warnings on taking the place of an earlier load. What would lose a correction unseen is refused."""
    path = store.path_of(pack.name)
    if not path.exists():
        return []
    try:
        old = store.read(path)
    except StorageError:
        return ["It takes the place of a damaged pack of this name."]
    if old.date > pack.date:
        raise InputError(f"The pack {old.label} is later. To go back, remove it first.", "date")
    if dropped := [name for name in old.tables if name not in pack.tables]:
        raise InputError(
            f"The pack {old.label} also holds {', '.join(dropped)}, which this load would drop. Export the "
            "pack and give those tables too, or use another name, or remove it first."
        )
    if old.revision == pack.revision and old.tables != pack.tables:
        return [f"It takes the place of {old.label} with other values, under the same revision."]
    return (
        []
        if old.tables == pack.tables and old.label == pack.label
        else [f"It takes the place of {old.label}."]
    )


def _check_leaving(pack: Pack, others: Shelf) -> None:
    for name in pack.tables.keys() & {name for other in others.packs for name in other.tables}:
        for breach in breaches(others.table(name)):
            if not breach.explained:
                needy = " and ".join(dict.fromkeys(cell.pack for cell in breach.cells if cell.pack))
                raise InputError(
                    f"The pack {needy} needs this one: without it, in {name} {breach} Remove that first."
                )
