"""The rules that a table's values must obey: no minimum above its maximum, and those in its `rule` rows."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from srm_data.errors import InputError
from srm_data.tables.model import Cell, Key, Row, Table, amount, key

RULES = ("rises down", "falls down", "rises across", "falls across")
RANGE = "min <= max"


class Spot(NamedTuple):
    """The position of one cell."""

    row: Row
    column: Key

    @property
    def cell(self) -> Cell:
        return self.row.cells[self.column]


Run = tuple[str, list[Spot]]
"""A rule, and a line of cells that must be in the order of that rule."""


class Breach(NamedTuple):
    """Two cells that are out of order."""

    rule: str
    first: Spot
    second: Spot

    @property
    def cells(self) -> tuple[Cell, Cell]:
        return self.first.cell, self.second.cell

    @property
    def explained(self) -> bool:
        """Whether either cell is known to be suspect, or a shop has confirmed a break in the pattern."""
        return any(cell.fault or (cell.mark == "confirmed" and self.rule != RANGE) for cell in self.cells)

    def __str__(self) -> str:
        first, second = (f"{cell.text} ({cell.place})" for cell in self.cells)
        if self.rule == RANGE:
            return f"the minimum, {first}, is above the maximum, {second}."
        return f"{first} is followed by {second}, which breaks the table's rule '{self.rule}'."


def breaches(table: Table) -> list[Breach]:
    """Every breach, explained or not. Raises `InputError` for a rule that cannot be applied."""
    unique = {}
    for rule, run in (*_ranges(table), *_declared_runs(table)):
        for first, second in _pairs(run):
            if _out_of_order(rule, first.cell, second.cell):
                unique[rule, first.cell.place, second.cell.place] = Breach(rule, first, second)
    return list(unique.values())


def _numeric_columns(table: Table) -> list[Key]:
    return [column for column, unit in table.units.items() if unit != "text"]


def _ranges(table: Table) -> Iterator[Run]:
    """Each minimum with its maximum."""
    numeric = _numeric_columns(table)
    for low in numeric:
        high = table.other_end(low)
        if low[-1] == "min" and high is not None and high in numeric:
            for row in table.rows.values():
                yield RANGE, [Spot(row, low), Spot(row, high)]


def _declared_runs(table: Table) -> Iterator[Run]:
    """The rows or the columns that each `rule` row covers."""
    for declaration in filter(None, table.rules):
        rule, columns = _read_rule(declaration, _numeric_columns(table))
        if rule.endswith("across"):
            for row in table.rows.values():
                yield rule, [Spot(row, column) for column in columns]
        else:
            for rows in _row_groups(table):
                for column in columns:
                    yield rule, [Spot(row, column) for row in rows]


def _read_rule(declaration: tuple[str, ...], numeric: list[Key]) -> tuple[str, list[Key]]:
    """The rule and its columns. A rule that names no column covers all columns of numbers."""
    text, *names = declaration
    rule = " ".join(text.lower().split())
    if rule not in RULES:
        raise InputError(f"'{text}' is not a rule. Use one of: {', '.join(RULES)}.")
    for name in names:
        if key(name) not in numeric:
            raise InputError(f"The rule '{rule}' names '{name}', which is not a column of numbers.")
    return rule, [key(name) for name in names] or numeric


def _row_groups(table: Table) -> list[list[Row]]:
    """The rows, grouped by all their labels but the last. Values rise or fall only within a group."""

    def group_name(row: Row) -> str:
        return repr(key(row.labels[:-1]))

    return [list(rows) for _, rows in groupby(sorted(table.rows.values(), key=group_name), group_name)]


def _pairs(run: Sequence[Spot]) -> Iterator[tuple[Spot, Spot]]:
    """Each value with the one before it. After suspect values, also with the last trusted value."""
    previous = last_trusted = None
    for spot in run:
        if spot.cell.blank:
            continue
        if previous:
            yield previous, spot
        if not spot.cell.fault:
            if last_trusted and last_trusted is not previous:
                yield last_trusted, spot
            last_trusted = spot
        previous = spot


def _out_of_order(rule: str, first: Cell, second: Cell) -> bool:
    step = amount(second.value) - amount(first.value)
    return step > 0 if rule.startswith("falls") else step < 0
