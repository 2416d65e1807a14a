"""Telling what the packs hold, and what they change."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from srm_data.core.answers import Answer
from srm_data.core.words import counted
from srm_data.errors import InputError
from srm_data.tables import store
from srm_data.tables.library import Shelf, built_in, built_in_names, shelf
from srm_data.tables.merge import changed_facts, same_value
from srm_data.tables.model import Table
from srm_data.tables.store import Pack
from srm_data.tables.writer import cell_text

_MOST_NAMED = 6


def list_packs() -> Answer:
    """In the order in which they govern."""
    packs = [
        {"name": pack.name, "revision": pack.revision, "date": pack.date, "tables": list(pack.tables)}
        for pack in reversed(shelf().packs)
    ]
    if not packs:
        reason = "No pack is loaded: every answer comes from our copy of the tables."
    else:
        reason = "Where two packs hold one cell, the upper governs." if len(packs) > 1 else ""
    return Answer(values={"count": len(packs), "packs": packs}, reasons=(reason,) if reason else ())


def show_pack(name: str) -> Answer:
    pack = stored_pack(name)
    others = Shelf(each for each in shelf().packs if each != pack)
    return _account(pack, others, f"The pack {pack.label} was loaded on {pack.loaded[:10]} (UTC).", [])


def loaded(pack: Pack, others: Shelf, warnings: Sequence[str], *, dry_run: bool) -> Answer:
    done = "is sound, and was not loaded (dry run)" if dry_run else "is loaded"
    return _account(pack, others, f"The pack {pack.label} {done}.", warnings)


def stored_pack(name: str) -> Pack:
    return store.read(stored_path(name))


def stored_path(name: str) -> Path:
    paths = {store.name_of(path): path for path in store.paths()}
    found = paths.get(name) or paths.get("-".join(name.lower().split()))
    if found is None:
        raise InputError(f"No pack is called '{name}'. Loaded: {', '.join(paths) or 'none'}.")
    return found


def _account(pack: Pack, others: Shelf, reason: str, warnings: Sequence[str]) -> Answer:
    alone, together = Shelf([pack]), Shelf([*others.packs, pack])
    changes = [
        {"table": name, "where": where, "ours": ours, "pack": theirs}
        for name in pack.tables
        for where, ours, theirs in _changes(alone.table(name), pack.table(name))
    ]
    cautions = [caution for name in pack.tables for caution in _cautions(name, pack, others, together)]
    cautions += _still_suspect(pack, together)
    effect = "Check each change against your manual." if changes else "It changes no value of ours."
    return Answer(values={"changes": changes}, reasons=(reason, effect), warnings=(*warnings, *cautions))


def _changes(whole: Table, theirs: Table) -> Iterator[tuple[str, str, str]]:
    if whole.name not in built_in_names():
        yield "new table", "", f"{counted(len(whole.rows), 'row')}, {counted(len(whole.columns), 'column')}"
        return
    ours = built_in(whole.name)
    for word, values in changed_facts(theirs, ours).items():
        old = ours.facts.get(word, ())
        gone, new = ([each for each in a if each not in b] for a, b in ((old, values), (values, old)))
        yield f"heading: {word}", ", ".join(gone), ", ".join(new)
    for row in whole.rows.values():
        changed = [cell for cell in row.cells.values() if cell.was is not None]
        if row.key not in ours.rows:
            yield f"new row {' '.join(row.labels)}", "", ", ".join(map(cell_text, changed))
        else:
            yield from ((cell.place, cell.was or "", cell_text(cell)) for cell in changed)


def _cautions(name: str, pack: Pack, others: Shelf, together: Shelf) -> Iterator[str]:
    theirs, whole = pack.table(name), together.table(name)
    for row, column, cell in theirs.all_cells():
        now = whole.cell_or_blank(row.key, column)
        before = others.table(name).cell_or_blank(row.key, column) if name in others.names() else now
        where = f"{name} ({now.place}): its {cell_text(cell)}"
        if now.pack == pack.label and before.was is not None and not same_value(before, now):
            yield f"{where} overrides the {cell_text(before)} of the pack {before.pack}."
        elif now.pack not in ("", pack.label) and not cell.blank and not same_value(cell, now):
            yield f"{where} gives way to the {cell_text(now)} of the pack {now.pack}."
    for kind, left_out in (
        ("rows", [" ".join(row.labels) for row in whole.rows.values() if row.key not in theirs.rows]),
        ("columns", [text for column, text in whole.columns.items() if column not in theirs.columns]),
    ):
        if 0 < len(left_out) < len(theirs.rows if kind == "rows" else theirs.columns):
            yield f"The pack leaves out these {kind} of {name}, which stay in force: {_some(left_out)}."


def _still_suspect(pack: Pack, together: Shelf) -> list[str]:
    """By cell for a few tables. For many, by table, so as not to bury the other warnings."""
    suspect = {}
    for name in pack.tables:
        cells = (
            together.table(name).cell_or_blank(row.key, column)
            for row, column, _ in pack.table(name).all_cells()
        )
        if places := [cell.place for cell in cells if cell.fault and cell.mark != "withdrawn"]:
            suspect[name] = places
    mend = "Correct each, or type (confirmed) after it."
    if len(suspect) > _MOST_NAMED:
        count = sum(map(len, suspect.values()))
        return [f"Still suspect: {count} cells of {len(suspect)} tables, which 'tables audit' lists. {mend}"]
    return [f"Still suspect in {name}: {_some(places)}. {mend}" for name, places in suspect.items()]


def _some(names: Sequence[str]) -> str:
    more = len(names) - _MOST_NAMED
    return "; ".join(names[:_MOST_NAMED]) + (f"; and {more} more" if more > 0 else "")
