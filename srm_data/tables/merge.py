"""Laying packs over a table, cell by cell."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from fractions import Fraction

from srm_data.core.citations import Citation
from srm_data.core.publications import DEFAULT_MANUAL
from srm_data.tables.model import Cell, Erratum, Key, Row, Table, key
from srm_data.tables.store import Pack

_BLANK = Cell("", None, Citation(""), "")


def merged(name: str, ours: Table | None, packs: Sequence[Pack], on_read: Callable[[Cell], None]) -> Table:
    """`ours` under `packs`, each of which holds the table; the last governs.

    `on_read` is told of a cell that a pack bears on, each time that the cell is read.
    """
    layers = [(pack, pack.table(name)) for pack in packs]
    ours = ours or _empty_like(layers[0][1])
    table = ours
    held: dict[tuple[Key, Key], Cell] = {}
    scoping: list[str] = []
    for pack, theirs in layers:
        if misfit := misfit_of(theirs, table):
            raise pack.unusable(f"its table {name} no longer fits. {misfit}")
        facts = changed_facts(theirs, ours)
        scoping += [pack.label] if facts else []
        table = _widened(table, theirs)._replace(facts={**table.facts, **facts})
        held |= _held_cells(ours, theirs, pack.label)

    def cell_at(row: Row, column: Key) -> Cell:
        cell = held.get((row.key, column)) or _cell(ours, row.key, column)
        place = f"{' '.join(filter(None, row.labels))}, {table.columns[column]}"
        source = ours.source._replace(place=cell.source.place or ours.figure)
        return cell._replace(source=source.under([cell.pack, *scoping]), place=place)

    rows = {
        address: row._replace(
            cells=_Watched({column: cell_at(row, column) for column in table.columns}, on_read, bool(scoping))
        )
        for address, row in table.rows.items()
    }
    labels = tuple(pack.label for pack in packs)
    table = table._replace(rows=rows, packs=labels, source=ours.source.under(labels))
    return table._replace(errata=_standing(table))


def misfit_of(theirs: Table, ours: Table) -> str:
    """Why a pack's table cannot be laid over another; blank if it can."""
    if len(theirs.key_headings) != len(ours.key_headings):
        return f"'keys' must be {len(ours.key_headings)}: {', '.join(ours.key_headings)}."
    for column, unit in theirs.units.items():
        if ours.units.get(column, unit) != unit:
            return f"The unit of '{theirs.columns[column]}' must be {ours.units[column]}, not {unit}."
    return ""


def changed_facts(theirs: Table, ours: Table) -> dict[str, tuple[str, ...]]:
    return {
        word: values
        for word, values in theirs.facts.items()
        if word not in ours.facts or list(map(key, values)) != list(map(key, ours.facts[word]))
    }


def same_value(one: Cell, other: Cell) -> bool:
    """Text counts as the same in another letter case, or with its numbers written another way."""
    return key(one.text) == key(other.text) if isinstance(one.value, str) else bool(one.value == other.value)


def _empty_like(new: Table) -> Table:
    """What stands under a table that only a pack has. A pack is for the default manual."""
    is_material = new.name.startswith("material-")
    source = Citation(new.figure, "" if is_material else DEFAULT_MANUAL)
    return new._replace(source=source, rows={}, errata=(), facts={})


def _cell(table: Table, row: Key, column: Key) -> Cell:
    return table.rows[row].cells.get(column, _BLANK) if row in table.rows else _BLANK


def _held_cells(ours: Table, theirs: Table, pack: str) -> dict[tuple[Key, Key], Cell]:
    """The cells that a pack answers for. A blank is none, nor is a suspect value left as printed."""
    held = {}
    for row, column, cell in theirs.all_cells():
        own = _cell(ours, row.key, column)
        if cell.mark == "withdrawn":
            cell = cell._replace(fault=Erratum("", "", "absent", own.text, "", ""), likely=(), was=own.text)
        elif cell.mark == "confirmed":
            cell = cell._replace(fault=None, likely=(), was=own.text)
        elif cell.blank and not cell.fault:
            continue
        elif cell.fault or not same_value(cell, own) or _range_corrected(ours, theirs, row.key, column):
            cell = cell._replace(was=own.text)
        elif own.fault:
            continue
        else:
            cell = cell._replace(text=own.text, value=own.value)
        held[row.key, column] = cell._replace(pack=pack)
    return held


def _range_corrected(ours: Table, theirs: Table, row: Key, column: Key) -> bool:
    """Whether a range such as 1300-1150, whose ends share one impossible fault, has its other end changed."""
    end = theirs.other_end(column)
    if end is None:
        return False
    faults = _cell(ours, row, column).fault, _cell(ours, row, end).fault
    shared = all(fault and fault.kind == "impossible" for fault in faults)
    other = _cell(theirs, row, end)
    return shared and not other.blank and not same_value(other, _cell(ours, row, end))


def _widened(table: Table, theirs: Table) -> Table:
    """`table` with the rows, columns, notes, rules and errata that a pack adds to it."""
    columns, rows = {**theirs.columns, **table.columns}, {**theirs.rows, **table.rows}
    order = _in_order(table.columns, theirs.columns)
    units = {**theirs.units, **table.units}
    known = {key(note) for note in table.notes}
    return table._replace(
        columns={column: columns[column] for column in order},
        units={column: units[column] for column in order},
        rows={address: rows[address] for address in _in_order(table.rows, theirs.rows)},
        notes=(*table.notes, *(note for note in theirs.notes if key(note) not in known)),
        rules=tuple(dict.fromkeys((*table.rules, *theirs.rules))),
        errata=tuple(dict.fromkeys((*table.errata, *theirs.errata))),
    )


def _in_order(old: Iterable[Key], new: Iterable[Key]) -> list[Key]:
    """`old` as it stands, with each new size put before the first larger one of its kind."""
    order = list(old)
    sizes = {address: _size(address) for address in order}
    groups: dict[Key, list[Key]] = {}
    for address in order:
        groups.setdefault(sizes[address][0], []).append(address)
    for address in new:
        if address in sizes:
            continue
        kind, size = sizes[address] = _size(address)
        group = groups.setdefault(kind, [])
        falling = len(group) > 1 and sizes[group[0]][1] > sizes[group[-1]][1]
        later = (each for each in group if sizes[each][1] != size and (sizes[each][1] < size) == falling)
        if following := next(later, None):
            order.insert(order.index(following), address)
            group.insert(group.index(following), address)
        else:
            order.insert(order.index(group[-1]) + 1 if group else len(order), address)
            group.append(address)
    return order


def _size(address: Key) -> tuple[Key, Fraction]:
    """The words before an address's last number, and that number."""
    for place, word in reversed(list(enumerate(address))):
        if isinstance(word, Fraction):
            return address[:place], word
    return address, Fraction(0)


def _standing(table: Table) -> tuple[Erratum, ...]:
    """The errata that no pack has settled."""
    faults = {cell.fault for _, _, cell in table.all_cells()}
    return tuple(each for each in table.errata if each in faults or not each.marks_cells)


class _Watched(Mapping[Key, Cell]):
    """A row's cells. It tells of each that a pack bears on, so that no answer can use one unnamed."""

    def __init__(self, cells: dict[Key, Cell], on_read: Callable[[Cell], None], all_bear: bool) -> None:
        self._cells, self._on_read, self._all_bear = cells, on_read, all_bear

    def __getitem__(self, column: Key) -> Cell:
        cell = self._cells[column]
        if self._all_bear or cell.was is not None:
            self._on_read(cell)
        return cell

    def __iter__(self) -> Iterator[Key]:
        return iter(self._cells)

    def __len__(self) -> int:
        return len(self._cells)
