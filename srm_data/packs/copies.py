"""A new table that began as an export of another, and may still have the other's errata and values."""

from collections.abc import Iterator, Sequence

from srm_data.tables.merge import same_value
from srm_data.tables.model import Erratum, Key, Table, key
from srm_data.tables.reader import Sections, table_from


def identity(erratum: Sequence[str]) -> tuple[Key, ...]:
    """The parts of an erratum that stay the same when a spreadsheet saves it."""
    row, column, kind, _, _, evidence = (*erratum, *[""] * 6)[:6]
    return key(row), key(column), key(kind), () if row or column else key(evidence)


def drop_stale_errata(sections: Sections, peers: list[Table]) -> None:
    """Keep a copied erratum only if its cells are also copies. Its likely value is for the other table."""
    pack_table = table_from({**sections, "[errata]": []})
    stale = {
        (identity(erratum), key(erratum.evidence))
        for peer in peers
        for erratum in peer.errata
        if not _still_applies(erratum, peer, pack_table)
    }
    sections["[errata]"] = [
        (number, cells)
        for number, cells in sections["[errata]"]
        if (identity(cells), key(*cells[5:6])) not in stale
    ]


def _still_applies(erratum: Erratum, peer: Table, pack_table: Table) -> bool:
    marked = [(row.key, column, cell) for row, column, cell in peer.all_cells() if cell.fault == erratum]
    return bool(marked) and all(
        row in pack_table.rows
        and column in pack_table.columns
        and same_value(cell, pack_table.cell_or_blank(row, column))
        for row, column, cell in marked
    )


def copied_value_warnings(pack_table: Table, peers: list[Table]) -> Iterator[str]:
    """A warning if most values of a new table are still those of the table that it was copied from."""
    cells = [(row.key, column, cell) for row, column, cell in pack_table.all_cells() if not cell.blank]
    for peer in peers:
        same = sum(same_value(cell, peer.cell_or_blank(row, column)) for row, column, cell in cells)
        if peer.name != pack_table.name and same > len(cells) / 2:
            yield f"{same} of its {len(cells)} values are the same as in {peer.name}. Check them."
