"""A sheet's rows as inspections: each cell under its column, with dates and decimal commas settled."""

import re
from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from datetime import date
from functools import cached_property, partial
from typing import Any, Literal, NamedTuple, get_args

from inspections.logbook.dates import AmbiguousDateError, DateOrder, read_moment
from inspections.logbook.importing.columns import NEEDED, NOTHING, OWN, Column, Headings, unit_of
from inspections.logbook.importing.titles import remarks_on_title
from inspections.logbook.text import LONGEST_NAME
from srm_data.core.options import Option
from srm_data.core.questions import Question
from srm_data.errors import InputError
from srm_data.files.spreadsheets import CellValue, Spreadsheet, SpreadsheetRow, Unreadable, column_letters
from srm_data.units._display import System

Decimal = Literal["comma", "point"]

GUIDE = "Columns"
"""The worksheet of the template that explains it."""

_HEADER_WITHIN = 50
_COUNTERS = ([Column("")], [Column("item")], [Column("number")])
_TOTAL = re.compile(r"(?i)(grand |sub)?totals?:?")
_YEAR_LAST = re.compile(r"[0-9]{1,2}[./-][0-9]{1,2}[./-][0-9]{2}")
_TICKS = {**dict.fromkeys("✓✔☑", "yes"), "☐": "no"}
_NO = ("no", "n", "false", "0")
_FULL_WIDTH = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)}
_BARE = re.compile(r"[-+]?[0-9.,/ eE½¼¾⅛⅜⅝⅞-]+")
_EITHER_WAY = re.compile(r"(?<![0-9.,])([1-9][0-9]{0,2}),([0-9]{3})(?![0-9.,])")
_ONLY_DECIMAL = re.compile(r"(?<![0-9.,])(?:0?([.,])[0-9]+|[0-9]+([.,])(?:[0-9]{1,2}|[0-9]{4,}))(?![0-9.,])")


class Row(NamedTuple):
    source: SpreadsheetRow
    columns: list[Column | None]

    @property
    def place(self) -> str:
        return self.source.place

    def cells(self) -> Iterator[tuple[Column, str]]:
        """The filled cells, as text."""
        for place, cell in enumerate(self.source.cells):
            column = self.columns[place] if place < len(self.columns) else None
            if cell == "" or (column and not column.name):
                continue
            if column is None:
                fault = f"'{str(cell)[:40]}' is in column {column_letters(place)}, which has no heading."
                raise InputError(f"{fault} Give it one, or quote a value that a comma has split.")
            if isinstance(cell, Unreadable):
                raise InputError(f"{cell}", column.name)
            if isinstance(cell, date) and column.name not in OWN:
                raise InputError(f"The spreadsheet made this a date, {cell}. Type it as text.", column.name)
            yield column, cell if isinstance(cell, str) else cell.isoformat()

    def is_blank(self, name: str) -> bool:
        cells = zip(self.columns, self.source.cells, strict=False)
        return not any(cell for column, cell in cells if column and column.name == name)

    def day(self) -> CellValue:
        cells = zip(self.columns, self.source.cells, strict=False)
        return next((cell for column, cell in cells if column and column.name == "date"), "")

    def is_unused(self) -> bool:
        """A form's spare row, with no more than its number and what is merged down the form."""
        return all(
            cell == "" or place in self.source.merged or self.columns[place : place + 1] in _COUNTERS
            for place, cell in enumerate(self.source.cells)
        )

    def is_total(self) -> bool:
        """A row that says "Total" and sums the numbers above it. It is no inspection."""
        first = next(filter(None, self.source.cells))
        if not (isinstance(first, str) and _TOTAL.fullmatch(first)):
            return False
        return all(_BARE.fullmatch(str(cell)) for cell in self.source.cells if cell and cell is not first)

    def own(self) -> dict[str, str]:
        """The cells that are not a check's options."""
        found: dict[str, str] = {}
        for (name, _), text in self.cells():
            if name == "id" and text.isdigit():
                continue  # The sheet's own count of its rows. Our ids start with a letter.
            if name in ("item", "number") and (text.lower() in NOTHING or not any(map(str.isalnum, text))):
                continue
            if name == "note" and name in found:
                found[name] += f"\n{text}"
            elif name == "item" and found.get(name, text) != text:
                found[name] += f" / {text}"
            elif name in OWN and found.setdefault(name, text) != text:
                raise InputError(f"Two columns give it, as '{found[name][:40]}' and '{text[:40]}'.", name)
        item = found.pop("item", "")
        if item and Column("number") not in self.columns:
            found["number"] = item[:LONGEST_NAME]
        return found


class Rows:
    """The rows under each worksheet's header. What one cell leaves in doubt, others may settle."""

    def __init__(
        self, sheet: Spreadsheet, headings: Headings, dates: DateOrder | None, decimal: Decimal | None
    ) -> None:
        self._sheet, self._headings = sheet, headings
        self._dates, self._decimal = dates, decimal
        self._date_kinds: set[str] = set()
        self.warnings = list(sheet.warnings)

    def __iter__(self) -> Iterator[Row]:
        headers: dict[str, Row] = {}
        passed: dict[str, list[SpreadsheetRow]] = defaultdict(list)
        before = None
        for row in self._sheet:
            header = headers.get(row.worksheet)
            under_header, before = header and header.source is before, row
            if header and under_header and (columns := self._headings.with_units(header.columns, row)):
                headers[row.worksheet] = Row(header.source, columns)
            elif header and (found := Row(row, header.columns)).is_total():
                self.warnings.append(f"A total was left out: {found.place}.")
            elif header and (row.cells == header.source.cells or found.is_unused()):
                continue
            elif header and self._starts_anew(found):
                headers[row.worksheet] = self._header(row)
            elif header:
                self._note_date(found.day())
                yield found
            elif row.worksheet != GUIDE and len(above := passed[row.worksheet]) < _HEADER_WITHIN:
                if self._headings.is_header(row):
                    headers[row.worksheet] = header = self._header(row)
                    self.warnings += remarks_on_title(above, header.columns, self._headings)
                above.append(row)
        if not headers:
            raise InputError(f"No header row was found. It needs the columns {', '.join(NEEDED)} and part.")
        self.warnings += [
            f"'{name}' has no header row, and was left out." for name in passed if name not in headers
        ]

    def _header(self, row: SpreadsheetRow) -> Row:
        return Row(row, self._headings.columns(row, partial(self._is_filled, row)))

    def _is_filled(self, header: SpreadsheetRow, place: int) -> bool:
        below = (
            row for row in self._sheet if row.worksheet == header.worksheet and row.number > header.number
        )
        return any(row.cells[place : place + 1] not in ([], [""], [header.cells[place]]) for row in below)

    def _starts_anew(self, row: Row) -> bool:
        """Whether this is the header of another table, further down the same sheet."""
        return not any(map(str.isdigit, str(row.day()))) and self._headings.is_header(row.source)

    def doubts(self) -> list[str]:
        """A spreadsheet makes a date of 01/02/2026 in its own order, and leaves 13/02/2026 as text."""
        doubt = "Some dates are text and some are date cells, whose day and month may have been swapped."
        return [doubt] if self._date_kinds == {"text", "cell"} else []

    def _note_date(self, cell: CellValue) -> None:
        if isinstance(cell, date) and cell.month != cell.day <= 12:
            self._date_kinds.add("cell")
        elif isinstance(cell, str) and _YEAR_LAST.match(cell):
            self._date_kinds.add("text")

    def moment(self, typed: str) -> str:
        try:
            return read_moment(typed, self._dates)
        except AmbiguousDateError:
            if self._date_order is None:
                raise
            return read_moment(typed, self._date_order)

    def inputs(self, row: Row, model: type[Question]) -> dict[str, Any]:
        """What the row gives its check, by option name."""
        options = model.options()
        typed: dict[str, str] = {}
        cells = [(column, text) for column, text in row.cells() if column.name not in OWN]
        for (name, unit), text in _with_unit_of_row(cells):
            option = options.get(name)
            text = text if text.isascii() else _TICKS.get(text) or text.translate(_FULL_WIDTH)
            unset = _NO if name in self._headings.flags else ("no", "false")
            if text.lower() in NOTHING or (not option and text.lower() in unset):
                continue
            if name in self._headings.flags and text.lower() == "x":
                raise InputError("A cross may mean yes or no. Write the word.", name)
            if option and (option.flag or option.choices):
                text = text.removesuffix(".") or text
            elif option:
                text = self._numbers(text, option, unit)
            if option and option.many and name in typed:
                typed[name] += f";{text}"
            elif typed.setdefault(name, text) != text:
                raise InputError(f"Two columns give it, as '{typed[name][:40]}' and '{text[:40]}'.", name)
        return typed

    def _numbers(self, text: str, option: Option, unit: str) -> str:
        if _EITHER_WAY.search(text) and (mark := self._decimal or self._decimal_mark):
            text = _EITHER_WAY.sub(r"\1.\2" if mark == "comma" else r"\1\2", text)
        values = (each.strip() for each in (re.split("[;\n]", text) if option.many else [text]))
        return ";".join(f"{each} {unit}" if unit and _BARE.fullmatch(each) else each for each in values)

    @cached_property
    def _date_order(self) -> DateOrder | None:
        """The one order in which every date of the sheet is a date."""
        orders: set[DateOrder] = set(get_args(DateOrder))
        for text in {text for name, text in self._all_cells() if name == "date"}:
            fitting = {order for order in get_args(DateOrder) if _is_date(text, order)}
            orders &= fitting or orders
        if len(orders) != 1:
            return None
        (order,) = orders
        self.warnings.append(f"Dates were read {order}, as some in the sheet can only be.")
        return order

    @cached_property
    def _decimal_mark(self) -> Decimal | None:
        """A comma, if other numbers show it to be the decimal mark and none shows a point."""
        numbers = (text for name, text in self._all_cells() if name not in (*OWN, "part", "nut", "candidate"))
        if {found[1] or found[2] for text in numbers for found in _ONLY_DECIMAL.finditer(text)} != {","}:
            return None
        self.warnings.append("Each comma in a number was read as its decimal mark, as some can only be.")
        return "comma"

    def _all_cells(self) -> Iterator[tuple[str, str]]:
        for row in self:
            with suppress(InputError):
                yield from ((column.name, text) for column, text in row.cells())


def _with_unit_of_row(cells: list[tuple[Column, str]]) -> list[tuple[Column, str]]:
    """A `units` cell names a system, in or mm, or else the unit of the row's reading: Nm."""
    given = [text for column, text in cells if column.name == "units"]
    if len(given) != 1 or given[0].lower() in get_args(System):
        return cells
    readings = {column for column, _ in cells if column.name in ("measured", "roughness")}
    units = {column: unit_of(column.name, given[0]) for column in readings}
    if not units or None in units.values():
        return cells
    if other := next((column.unit for column in readings if column.unit not in ("", units[column])), None):
        raise InputError(f"The row says {given[0]}, and the reading's heading says {other}.", "units")
    return [
        (column._replace(unit=units.get(column) or column.unit), text)
        for column, text in cells
        if column.name != "units"
    ]


def _is_date(text: str, order: DateOrder) -> bool:
    try:
        read_moment(text, order)
    except InputError:
        return False
    return True
