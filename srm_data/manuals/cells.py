"""Reading cells that are not plain limits: a tool's number, a size with a tolerance, a table's remarks."""

from typing import Any

from srm_data.core.limits import Band, Limit
from srm_data.core.result import Result
from srm_data.core.sides import Side
from srm_data.errors import ReferError
from srm_data.tables import Cell, Table


def usable_limit(cell: Cell, side: Side) -> Limit:
    """The limit in a cell that the rest of the answer depends on. `ReferError` if it cannot be used."""
    limit = cell.limit(side)
    if not limit.usable:
        raise ReferError(limit.doubt)
    return limit


def cell_text(cell: Cell, result: Result) -> str:
    """A text cell as printed, with a warning if it is doubtful."""
    result.cite(cell.source)
    if doubt := usable_limit(cell, Side.MAX).doubt:
        result.warn(doubt)
    return cell.text


def add_nominal(name: str, cell: Cell, result: Result) -> None:
    """A size that is not a limit. If it is doubtful, add it as printed, and warn of the likely value."""
    limit = cell.limit(Side.MAX)
    result.add_limit(name, limit._replace(readings=limit.readings[:1]))
    result.sides.pop(name, None)


def add_dimension(name: str, sizes: Table, row: object, column: str, result: Result) -> None:
    """A nominal size, or its range where the table's heading has a `tolerance <column>` row."""
    cell, tolerance = sizes.cell(row, column), sizes.facts.get(f"tolerance {column}".lower())
    if tolerance is None:
        add_nominal(name, cell, result)
        return

    def shifted(by: str) -> Any:
        return lambda size: size + type(size).parse(by, "in")

    low, high = cell.limit(Side.MIN), cell.limit(Side.MAX)
    result.add_band(name, Band(low.map(shifted(tolerance[0])), high.map(shifted(tolerance[1]))))


def missing_from(table: Table) -> list[str]:
    """A sentence for each part of the table that is missing from our copy."""
    return [
        erratum.evidence for erratum in table.errata if erratum.kind == "absent" and not erratum.marks_cells
    ]
