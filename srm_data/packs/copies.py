"""A new table that began as an export of another, and may still carry its errata and its values."""

from collections.abc import Iterator, Sequence

from srm_data.tables.merge import same_value
from srm_data.tables.model import Erratum, Key, Table, key
from srm_data.tables.reader import Sections, table_from


def identity(erratum: Sequence[str]) -> tuple[Key, ...]:
    """What stays the same in an erratum that has been through a spreadsheet."""
    row, column, kind, _, _, evidence = (*erratum, *[""] * 6)[:6]
    return key(row), key(column), key(kind), () if row or column else key(evidence)


def drop_stale_errata(sections: Sections, peers: list[Table]) -> None:
    """A copied erratum holds only while its cells are copies too: its likely reading is another table's."""
    theirs = table_from({**sections, "[errata]": []})
    stale = {
        (identity(each), key(each.evidence))
        for peer in peers
        for each in peer.errata
        if not _still_applies(each, peer, theirs)
    }
    sections["[errata]"] = [
        (number, cells)
        for number, cells in sections["[errata]"]
        if (identity(cells), key(*cells[5:6])) not in stale
    ]


def _still_applies(erratum: Erratum, peer: Table, theirs: Table) -> bool:
    marked = [(row.key, column, cell) for row, column, cell in peer.all_cells() if cell.fault == erratum]
    return bool(marked) and all(
        row in theirs.rows
        and column in theirs.columns
        and same_value(cell, theirs.cell_or_blank(row, column))
        for row, column, cell in marked
    )


def values_left_in(theirs: Table, peers: list[Table]) -> Iterator[str]:
    """A warning where most of a new table's values are still those of the one that it was made from."""
    cells = [(row.key, column, cell) for row, column, cell in theirs.all_cells() if not cell.blank]
    for peer in peers:
        same = sum(same_value(cell, peer.cell_or_blank(row, column)) for row, column, cell in cells)
        if peer.name != theirs.name and same > len(cells) / 2:
            yield f"{same} of its {len(cells)} values are those of {peer.name}. Are they meant?"
