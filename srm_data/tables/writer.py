"""A table as the rows of its file: the reverse of the reader."""

from collections import Counter
from collections.abc import Iterator

from srm_data.tables.model import Cell, Erratum, Table
from srm_data.tables.reader import FORMAT

ERRATA_HEADINGS = ["class" if field == "kind" else field for field in Erratum._fields]


def lines_of(table: Table) -> list[list[str]]:
    lines = [*_heading(table), [], ["[grid]"], [*table.key_headings, *table.columns.values()]]
    lines += [[*row.labels, *map(cell_text, row.cells.values())] for row in table.rows.values()]
    if table.errata:
        lines += [[], ["[errata]"], ERRATA_HEADINGS, *map(list, table.errata)]
    return lines


def cell_text(cell: Cell) -> str:
    return f"{cell.text} ({cell.mark})".lstrip() if cell.mark else cell.text


def _heading(table: Table) -> Iterator[list[str]]:
    yield ["format", FORMAT]
    yield ["table", table.name]
    yield ["figure", table.figure]
    yield ["title", table.title]
    yield ["keys", str(len(table.key_headings))]
    usual, *others = (unit for unit, _ in Counter(table.units.values()).most_common())
    yield ["unit", usual]
    for unit in others:
        yield ["unit", unit, *(name for column, name in table.columns.items() if table.units[column] == unit)]
    yield from (["rule", *rule] for rule in table.rules)
    yield from ([word, *values] for word, values in table.facts.items())
    yield from (["note", note] for note in table.notes)
