"""A table as it stands on the page: each range in one column, and each suspect or changed cell marked."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from srm_data.core.sides import Side
from srm_data.tables import Cell, Erratum, Table
from srm_data.tables.model import Key
from srm_data.tables.reader import KINDS
from srm_data.units import Quantity
from srm_data.units._display import shown_system, unit_label

MARKS = {
    "?": "doubtful",
    "!": "cannot be right",
    "~": "missing",
    "*": "from a pack",
}
_FAULT_MARKS = {"doubtful": "?", "impossible": "!", "absent": "~"}


class Entry(NamedTuple):
    """One cell of the page: a value, or the two ends of a range."""

    text: str
    cells: tuple[Cell, ...] = ()

    @property
    def marks(self) -> str:
        return "".join(map(mark, self.cells))

    @property
    def explanations(self) -> list[str]:
        """Why it is marked. Evidence that both ends of a range share is given once."""
        texts = [text for text in map(explained, self.cells) if text]
        evidence = {cell.fault.evidence if cell.fault else None for cell in self.cells}
        if len(texts) == 2 and len(evidence) == 1 and (shared := evidence.pop()):
            texts[0] = texts[0].removesuffix(shared).rstrip()
        return texts


class Grid(NamedTuple):
    keys: int
    """How many columns at the left name the row."""
    headings: list[str]
    rows: list[list[Entry]]
    units: str
    """A sentence on the units; blank in a table of words."""

    @property
    def legend(self) -> str:
        used = "".join(entry.marks for row in self.rows for entry in row)
        return "   ".join(f"{sign} {meaning}" for sign, meaning in MARKS.items() if sign in used)


def grid_of(table: Table) -> Grid:
    """In the system of units that is being shown."""
    groups = list(_groups(table))
    units = {_unit(table, group[0]) for group in groups}
    usual = units - {""} if "number" not in table.units.values() else units
    headings = [
        _heading(table, group) + (f" ({unit})" if (unit := _unit(table, group[0])) and len(usual) > 1 else "")
        for group in groups
    ]
    rows = [
        [
            *map(Entry, row.labels),
            *(_entry(table, {each: row.cells[each] for each in group}) for group in groups),
        ]
        for row in table.rows.values()
    ]
    return Grid(len(table.key_headings), [*table.key_headings, *headings], rows, _units_said(usual))


def mark(cell: Cell) -> str:
    return (_FAULT_MARKS[cell.fault.kind] if cell.fault else "") + ("" if cell.was is None else "*")


def explained(cell: Cell) -> str:
    """Why the cell is marked; blank if it is not."""
    if cell.mark == "withdrawn":
        return f"{cell.place}: withdrawn by the pack {cell.pack}; we have {cell.was or 'no value'}."
    if cell.fault:
        return described(cell.fault)
    if cell.was is None:
        return ""
    if cell.was == cell.text:
        return f"{cell.place}: confirmed by the pack {cell.pack}."
    return f"{cell.place}: {cell.text} is from the pack {cell.pack}; we have {cell.was or 'no value'}."


def described(erratum: Erratum) -> str:
    """
    >>> described(Erratum("1/4", "max", "doubtful", "90", "95", "Fig. 19c has 95."))
    '1/4, max: doubtful. Printed 90; likely 95. Fig. 19c has 95.'
    """
    where = ", ".join(filter(None, (erratum.row, erratum.column))) or "The table"
    readings = [f"printed {erratum.printed}"] if erratum.printed else []
    if erratum.kind == "absent":
        readings = [f"lost: {erratum.printed}"] if erratum.printed else []
    elif erratum.likely:
        readings.append(f"{'read as' if erratum.repaired else 'likely'} {erratum.likely}")
    elif erratum.marks_cells:
        readings.append("no likely reading")
    reading = "; ".join(readings)
    sentences = (reading and f"{reading[0].upper()}{reading[1:]}.", erratum.evidence)
    return " ".join(filter(None, (f"{where}: {erratum.kind}.", *sentences)))


def _groups(table: Table) -> Iterator[tuple[Key, ...]]:
    for column in table.columns:
        end = table.other_end(column) if table.units[column] != "text" else None
        if end is None:
            yield (column,)
        elif column[-1] == "min":
            yield column, end


def _heading(table: Table, group: tuple[Key, ...]) -> str:
    heading = table.columns[group[0]]
    return heading if len(group) == 1 else heading.rpartition(" ")[0] or "range"


def _unit(table: Table, column: Key) -> str:
    unit = table.units[column]
    if unit in ("text", "number"):
        return ""
    return unit_label(KINDS[unit].units[shown_system()])


def _units_said(units: set[str]) -> str:
    named = ["inches" if unit == "in" else unit for unit in units if unit]
    sentences = [f"Values in {named[0]}."] if len(named) == len(units) == 1 else []
    if named and shown_system() == "mm":
        sentences.append("Limits are rounded inward. Headings and notes keep their printed units.")
    return " ".join(sentences)


def _entry(table: Table, cells: dict[Key, Cell]) -> Entry:
    texts = [_shown(cell, table.side(column)) + mark(cell) for column, cell in cells.items()]
    if len(texts) == 1 or not any(texts):
        text = texts[0]
    elif all(texts):
        plain = re.fullmatch(r"[0-9.]+ [0-9.]+\W*", " ".join(texts))
        text = ("-" if plain else " to ").join(texts)
    else:
        text = f"{texts[0]} min" if texts[0] else f"{texts[1]} max"
    return Entry(text, tuple(cells.values()))


def _shown(cell: Cell, side: Side | None) -> str:
    if isinstance(cell.value, Quantity) and shown_system() == "mm":
        return format(cell.value, f"bare {side or ''}")
    return cell.text
