"""A new table that began as an export of another, and may still have the other's errata and values."""

from collections.abc import Iterator, Sequence

from srm_data.tables.earlier_wording import is_earlier_wording
from srm_data.tables.merge import same_value
from srm_data.tables.model import Erratum, Key, Table, key
from srm_data.tables.reader import Sections, table_from


def repeats_built_in(cells: Sequence[str], table: Table) -> bool:
    """Whether a row of a pack's errata repeats an erratum of the built-in table.

    An erratum for a cell repeats ours whatever its evidence says. A remark has only its evidence to match.
    """
    copy = _as_erratum(cells)
    is_remark = not (copy.row or copy.column)
    return any(
        _is_copy(copy, erratum, table) if is_remark else _address(copy) == _address(erratum)
        for erratum in table.errata
    )


def drop_stale_errata(sections: Sections, peers: list[Table]) -> None:
    """Keep a copied erratum only if its cells are also copies. Its likely value is for the other table."""
    pack_table = table_from({**sections, "[errata]": []})
    stale = [
        (erratum, peer)
        for peer in peers
        for erratum in peer.errata
        if not _still_applies(erratum, peer, pack_table)
    ]
    sections["[errata]"] = [
        (number, cells)
        for number, cells in sections["[errata]"]
        if not any(_is_copy(_as_erratum(cells), erratum, peer) for erratum, peer in stale)
    ]


def _as_erratum(cells: Sequence[str]) -> Erratum:
    """A row of a pack's errata, not yet validated."""
    return Erratum._make((*cells, *[""] * 6)[:6])


def _address(erratum: Erratum) -> tuple[Key, Key, Key]:
    """The row, column and class, in a form that stays the same when a spreadsheet saves them."""
    return key(erratum.row), key(erratum.column), key(erratum.kind)


def _is_copy(copy: Erratum, original: Erratum, table: Table) -> bool:
    """Whether `copy` was exported from `original` in `table`, by this release or by an earlier one."""
    if _address(copy) != _address(original):
        return False
    same_evidence = key(copy.evidence) == key(original.evidence)
    return same_evidence or is_earlier_wording(table.name, copy.kind, copy.evidence)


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
