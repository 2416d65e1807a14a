"""A table as the manual prints it: each range in one column, with a mark on each suspect or changed cell."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from fastener_tui.render.text_table import Block, column_blocks
from srm_data.core.sides import Side
from srm_data.tables import Cell, Erratum, Table
from srm_data.tables.model import Key
from srm_data.tables.reader import KINDS
from srm_data.units import Quantity
from srm_data.units._display import shown_system, unit_label

_MEANING_OF_MARK = {
    "?": "doubtful",
    "!": "cannot be right",
    "~": "missing",
    "*": "from a pack",
}
_FAULT_MARKS = {"doubtful": "?", "impossible": "!", "absent": "~"}


class GridCell(NamedTuple):
    """One cell as it is shown. It holds one cell of the table, or the two ends of a range."""

    text: str
    cells: tuple[Cell, ...] = ()

    @property
    def marks(self) -> str:
        return "".join(map(_marks_of, self.cells))

    @property
    def explanations(self) -> list[str]:
        """Why the cell is marked. Evidence that both ends of a range share is given once."""
        texts = [text for text in map(explain_mark, self.cells) if text]
        evidence = {cell.fault.evidence if cell.fault else None for cell in self.cells}
        if len(texts) == 2 and len(evidence) == 1 and (shared := evidence.pop()):
            texts[0] = texts[0].removesuffix(shared).rstrip()
        return texts


class Grid(NamedTuple):
    key_count: int
    """How many columns at the left name the row."""
    headings: list[str]
    rows: list[list[GridCell]]
    units: str
    """A sentence about the units. It is blank for a table of words."""

    @property
    def legend(self) -> str:
        used_marks = "".join(cell.marks for row in self.rows for cell in row)
        return "   ".join(f"{mark} {text}" for mark, text in _MEANING_OF_MARK.items() if mark in used_marks)

    def blocks(self, width: int) -> list[Block]:
        """The columns, in groups that each fit in `width`."""
        texts = [[cell.text for cell in row] for row in self.rows]
        return column_blocks(self.headings, texts, self.key_count, width)


def grid_of(table: Table) -> Grid:
    """The table's grid, in the system of units that is being shown."""
    groups = list(_column_groups(table))
    units = {_unit(table, group[0]) for group in groups}
    if "number" not in table.units.values():
        # A column of words needs no unit. A column of plain numbers must differ from those with a unit.
        units.discard("")
    headings = [_heading(table, group, with_unit=len(units) > 1) for group in groups]
    rows = []
    for row in table.rows.values():
        values = [_grid_cell(table, {column: row.cells[column] for column in group}) for group in groups]
        rows.append([*map(GridCell, row.labels), *values])
    return Grid(len(table.key_headings), [*table.key_headings, *headings], rows, _units_sentence(units))


def explain_mark(cell: Cell) -> str:
    """Why the cell is marked. It is blank if the cell has no mark."""
    built_in = f"The built-in value is {cell.was}." if cell.was else "There is no built-in value."
    if cell.mark == "withdrawn":
        return f"{cell.place}: withdrawn by the pack {cell.pack}. {built_in}"
    if cell.fault:
        return describe_erratum(cell.fault)
    if cell.was is None:
        return ""
    if cell.was == cell.text:
        return f"{cell.place}: confirmed by the pack {cell.pack}."
    return f"{cell.place}: {cell.text} is from the pack {cell.pack}. {built_in}"


def describe_erratum(erratum: Erratum) -> str:
    """
    >>> describe_erratum(Erratum("1/4", "max", "doubtful", "90", "95", "Fig. 19c has 95."))
    '1/4, max: doubtful. Printed 90; likely 95. Fig. 19c has 95.'
    """
    place = ", ".join(filter(None, (erratum.row, erratum.column))) or "The table"
    sentences = [f"{place}: {erratum.kind}."]
    if readings := "; ".join(_readings(erratum)):
        sentences.append(f"{readings[0].upper()}{readings[1:]}.")
    if erratum.evidence:
        sentences.append(erratum.evidence)
    return " ".join(sentences)


def _readings(erratum: Erratum) -> Iterator[str]:
    """What the manual prints, and what it probably means."""
    if erratum.kind == "absent":
        if erratum.printed:
            yield f"missing from our copy: {erratum.printed}"
        return
    if erratum.printed:
        yield f"printed {erratum.printed}"
    if erratum.likely and erratum.repaired:
        yield f"read as {erratum.likely}"
    elif erratum.likely:
        yield f"likely {erratum.likely}"
    elif erratum.marks_cells:
        yield "the correct value is not known"


def _marks_of(cell: Cell) -> str:
    marks = _FAULT_MARKS[cell.fault.kind] if cell.fault else ""
    return marks if cell.was is None else f"{marks}*"


def _column_groups(table: Table) -> Iterator[tuple[Key, ...]]:
    """The table's columns. A minimum and its maximum make one group."""
    for column in table.columns:
        other_end = table.other_end(column) if table.units[column] != "text" else None
        if other_end is None:
            yield (column,)
        elif column[-1] == "min":
            yield column, other_end


def _heading(table: Table, group: tuple[Key, ...], *, with_unit: bool) -> str:
    heading = table.columns[group[0]]
    if len(group) > 1:
        heading = heading.rpartition(" ")[0] or "range"
    unit = _unit(table, group[0])
    return f"{heading} ({unit})" if with_unit and unit else heading


def _unit(table: Table, column: Key) -> str:
    unit = table.units[column]
    if unit in ("text", "number"):
        return ""
    return unit_label(KINDS[unit].units[shown_system()])


def _units_sentence(units: set[str]) -> str:
    names = ["inches" if unit == "in" else unit for unit in units if unit]
    sentences = []
    if len(names) == len(units) == 1:
        sentences.append(f"Values are in {names[0]}.")
    if names and shown_system() == "mm":
        sentences.append("Limits are rounded inward. Headings and notes keep their printed units.")
    return " ".join(sentences)


def _grid_cell(table: Table, cells: dict[Key, Cell]) -> GridCell:
    texts = [_cell_text(cell, table.side(column)) + _marks_of(cell) for column, cell in cells.items()]
    text = texts[0] if len(texts) == 1 else _range_text(*texts)
    return GridCell(text, tuple(cells.values()))


def _range_text(low: str, high: str) -> str:
    if low and high:
        are_plain_numbers = re.fullmatch(r"[0-9.]+ [0-9.]+\W*", f"{low} {high}")
        return f"{low}-{high}" if are_plain_numbers else f"{low} to {high}"
    if low:
        return f"{low} min"
    if high:
        return f"{high} max"
    return ""


def _cell_text(cell: Cell, side: Side | None) -> str:
    if isinstance(cell.value, Quantity) and shown_system() == "mm":
        return format(cell.value, f"bare {side or ''}")
    return cell.text
