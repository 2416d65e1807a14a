"""A table's invariants: no minimum above its maximum, and whatever its `rule` rows declare."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from srm_data.errors import InputError
from srm_data.tables.model import Cell, Key, Row, Table, amount, key

RULES = ("rises down", "falls down", "rises across", "falls across")
RANGE = "min <= max"


class Spot(NamedTuple):
    row: Row
    column: Key

    @property
    def cell(self) -> Cell:
        return self.row.cells[self.column]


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
        """Whether either cell is known to be suspect, or a shop vouches for a break in the pattern."""
        return any(cell.fault or (cell.mark == "confirmed" and self.rule != RANGE) for cell in self.cells)

    def __str__(self) -> str:
        first, second = (f"{cell.text} ({cell.place})" for cell in self.cells)
        if self.rule == RANGE:
            return f"the minimum, {first}, is above the maximum, {second}."
        return f"the table {self.rule}, but {first} is followed by {second}."


def breaches(table: Table) -> list[Breach]:
    """Every breach, explained or not. Raises `InputError` for a rule that cannot be applied."""
    found = [
        Breach(rule, first, second)
        for rule, run in _runs(table)
        for first, second in _pairs(run)
        if _out_of_order(rule, first.cell, second.cell)
    ]
    return list({(each.rule, *(cell.place for cell in each.cells)): each for each in found}.values())


def _runs(table: Table) -> Iterator[tuple[str, list[Spot]]]:
    """Each line of cells that must be in order, with its rule."""
    numeric = [column for column, unit in table.units.items() if unit != "text"]
    for low in numeric:
        if low[-1] == "min" and (high := table.other_end(low)) in numeric:
            assert high is not None
            yield from ((RANGE, [Spot(row, low), Spot(row, high)]) for row in table.rows.values())
    for written, *names in filter(None, table.rules):
        rule = " ".join(written.lower().split())
        if rule not in RULES:
            raise InputError(f"'{written}' is not a rule. Use one of: {', '.join(RULES)}.")
        if unknown := [name for name in names if key(name) not in numeric]:
            raise InputError(f"The rule '{rule}' names '{unknown[0]}', which is no column of numbers.")
        columns = [key(name) for name in names] or numeric
        if rule.endswith("across"):
            yield from ((rule, [Spot(row, column) for column in columns]) for row in table.rows.values())
        else:
            for _, group in groupby(sorted(table.rows.values(), key=_group), _group):
                rows = list(group)
                yield from ((rule, [Spot(row, column) for row in rows]) for column in columns)


def _group(row: Row) -> str:
    return repr(key(row.labels[:-1]))


def _pairs(run: Sequence[Spot]) -> Iterator[tuple[Spot, Spot]]:
    """Each value with the one before it, and across any suspect ones with the last that is sound."""
    previous = sound = None
    for spot in run:
        if spot.cell.blank:
            continue
        if previous:
            yield previous, spot
        if not spot.cell.fault:
            if sound and sound is not previous:
                yield sound, spot
            sound = spot
        previous = spot


def _out_of_order(rule: str, first: Cell, second: Cell) -> bool:
    step = amount(second.value) - amount(first.value)
    return step > 0 if rule.startswith("falls") else step < 0
