"""XLSX workbooks, through openpyxl. Import this only for a workbook: openpyxl is slow to load."""

import re
import warnings
import zipfile
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import ExitStack, closing, contextmanager, suppress
from datetime import date, datetime, time
from decimal import Decimal
from functools import lru_cache
from itertools import chain, islice, repeat
from typing import Any, BinaryIO

import openpyxl
from openpyxl.cell import WriteOnlyCell
from openpyxl.styles import Font
from openpyxl.utils import column_index_from_string

from srm_data.errors import InputError
from srm_data.files.spreadsheets.cells import (
    MEGABYTE,
    Limits,
    SheetRow,
    Unreadable,
    Value,
    Written,
    column_letters,
    escape,
    tidy,
)

LONGEST_CELL = 32_767
_FORMULA = re.compile(rb"[<:]f[ >/]")
_ROW_END = re.compile(rb"</(?:\w+:)?row>")
_MERGE = re.compile(rb"""mergeCell ref=["']([A-Z]{1,3})([0-9]{1,7}):[A-Z]{1,3}([0-9]{1,7})["']""")
_HIDDEN = re.compile(rb"""<(?:\w+:)?sheet [^>]*state=["'](?:hidden|veryHidden)""")
_NEVER_WORKED_OUT = re.compile(rb"""fullCalcOnLoad=["'](1|true)""")
_NO_RESULT = Unreadable(
    "it is a formula with no saved result. Type the value, or open and save the workbook."
)

# openpyxl remarks on each feature of a workbook that it skips. None bears on the values.
warnings.filterwarnings("ignore", category=UserWarning, module=r"openpyxl\.")


class XlsxReader:
    separator = ""

    def __init__(self, file: BinaryIO, limits: Limits) -> None:
        self.warnings: list[str] = []
        self._has_formulas = False
        self._merges: dict[str, dict[int, dict[int, int]]] = defaultdict(dict)
        """By worksheet's file, first row and column: the last row of each cell that is merged downward."""
        with _damage_named(), zipfile.ZipFile(file) as archive:
            parts = archive.infolist()
            if "xl/workbook.xml" not in archive.namelist():
                raise InputError("it is not an XLSX workbook. Save it as XLSX or CSV.")
            self._sheets = [part for part in parts if re.fullmatch(r"xl/worksheets/[^/]+", part.filename)]
            unpacked = sum(part.file_size for part in parts)
            held_in_memory = unpacked - sum(part.file_size for part in self._sheets)
            for size, most in ((unpacked, limits.unpacked_megabytes), (held_in_memory, limits.megabytes)):
                if size > most * MEGABYTE:
                    raise InputError(f"it unpacks to more than the limit of {most} MB. Split it.")
            contents = archive.read("xl/workbook.xml")
        self._results_saved = not _NEVER_WORKED_OUT.search(contents)
        if _HIDDEN.search(contents):
            self.warnings.append("a hidden worksheet was left out. Unhide it to have it read.")

    def more_rows_than(self, file: BinaryIO, most: int) -> bool:
        """Skims the raw sheets, which is far quicker than parsing them, and notes formulas and merges."""
        rows = 0
        with _damage_named(), zipfile.ZipFile(file) as archive:
            for part in self._sheets:
                with archive.open(part) as sheet:
                    tail = b""
                    while rows <= most and (block := sheet.read(MEGABYTE)):
                        rows += len(_ROW_END.findall(block))
                        self._has_formulas = self._has_formulas or bool(_FORMULA.search(tail + block))
                        self._note_merges(part.filename, tail + block)
                        tail = block[-50:]
        return rows > most

    def _note_merges(self, part: str, xml: bytes) -> None:
        for letters, first, last in _MERGE.findall(xml):
            if int(last) > int(first):
                place = column_index_from_string(letters.decode()) - 1
                self._merges[part].setdefault(int(first), {})[place] = int(last)

    def rows(self, file: BinaryIO) -> Iterator[SheetRow]:
        """openpyxl gives a formula or its result, so a workbook with formulas is read twice, in step."""
        with _damage_named(), ExitStack() as stack:

            def book(*, results: bool) -> Any:
                loaded = openpyxl.load_workbook(file, read_only=True, data_only=results, keep_links=False)
                return stack.enter_context(closing(loaded))

            values = book(results=True)
            formulas = book(results=False) if self._has_formulas else None
            for sheet in values.worksheets:
                if sheet.sheet_state != "visible":
                    continue
                twins = _all_rows(formulas[sheet.title]) if formulas else repeat(())
                yield from _unmerged(self._rows_of(sheet, twins), self._merges[sheet._worksheet_path])

    def _rows_of(self, sheet: Any, twins: Iterable[Any]) -> Iterator[SheetRow]:
        for number, (row, twin) in enumerate(zip(_all_rows(sheet), twins, strict=False), 1):
            cells = [_read(cell) for cell in row]
            for place, cell in enumerate(twin):
                if cell.data_type == "f" and not self._has_result(row[place]):
                    cells[place] = _NO_RESULT
            yield SheetRow(number, cells, sheet.title)

    def _has_result(self, cell: Any) -> bool:
        """Programs that write formulas without working them out leave a blank, or a 0 and a mark."""
        if cell.value is None:
            return bool(cell.data_type == "str")
        return self._results_saved or cell.value != 0


@contextmanager
def _damage_named() -> Iterator[None]:
    try:
        yield
    except InputError:
        raise
    except Exception as fault:  # A damaged workbook can fail anywhere in zipfile, the XML parser or openpyxl.
        cause = f"{type(fault).__name__}: {str(fault)[:80]}"
        raise InputError(f"the workbook is damaged or cut short ({cause}). Save it again.") from None


def _unmerged(rows: Iterable[SheetRow], merges: Mapping[int, Mapping[int, int]]) -> Iterator[SheetRow]:
    """A cell that is merged down several rows holds for each of them that has anything of its own."""
    spans: dict[int, tuple[int, Value]] = {}
    for row in rows:
        cells = row.cells
        spans = {place: span for place, span in spans.items() if span[0] >= row.number}
        if spans and any(cell != "" for place, cell in enumerate(cells) if place not in spans):
            cells += [""] * (max(spans) + 1 - len(cells))
            for place, (_, value) in spans.items():
                cells[place] = value
            row = row._replace(merged=tuple(spans))
        for place, last in merges.get(row.number, {}).items():
            if place < len(cells):
                spans[place] = last, cells[place]
        yield row


def _all_rows(sheet: Any) -> Any:
    sheet.reset_dimensions()  # Some programs record too small a range, and openpyxl would stop at it.
    return sheet.iter_rows()


def _read(cell: Any) -> Value:
    value = cell.value
    if value is None:
        return ""
    if cell.data_type == "e":
        return Unreadable(f"it shows the error {value}. Type the value.")
    if isinstance(value, str):
        return tidy(value)
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, int | float):
        return _number(value, cell.number_format)
    if isinstance(value, datetime) and value.time() == time():
        return value.date()
    return value if isinstance(value, date) else str(value)


def _number(value: float, style: str) -> str:
    """The number to the 15 digits that a spreadsheet keeps, with any meaning that its format adds.

    >>> _number(0.1 + 0.2, "General"), _number(0.4, "0%"), _number(4.8, '0.00" mm"'), _number(42, "0000")
    ('0.3', '40%', '4.8 mm', '0042')
    """
    number = Decimal(value if isinstance(value, int) else f"{value:.15g}")
    scale, width, suffix = _meaning(style)
    return f"{(number * scale).normalize():f}".zfill(width) + suffix


@lru_cache(maxsize=256)
def _meaning(style: str) -> tuple[int, int, str]:
    """What a number format says beyond rounding: a scale, zeros in front, and a unit behind."""
    style = style.partition(";")[0]
    literal = r'"[^"]*"|\\.'
    if "%" in re.sub(literal, "", style):
        return 100, 0, "%"
    ending = re.search(rf"(?:[0#?]|General)((?:{literal}| )+)$", style)
    unit = "".join(
        part[1:-1] if part[0] == '"' else part[1] for part in re.findall(literal, ending[1] if ending else "")
    )
    return 1, len(style) if set(style) == {"0"} else 0, f" {unit.strip()}".rstrip()


def write_xlsx(file: BinaryIO, sheets: Mapping[str, Iterable[Sequence[Written]]], header: bool) -> None:
    """With `header`, the first row is bold and stays in view. Without, every cell is formatted as text."""
    book = openpyxl.Workbook(write_only=True)
    try:
        for title, rows in sheets.items():
            _fill(book.create_sheet(_title(title, book.sheetnames)), iter(rows), header)
    except BaseException:
        for sheet in book.worksheets:
            with suppress(Exception):
                sheet.close()
        raise
    book.save(file)


def _title(wanted: str, taken: list[str]) -> str:
    title = re.sub(r"[^\w .-]", " ", wanted)[:31]
    return f"{title[:26]} {len(taken) + 1}" if title.lower() in map(str.lower, taken) else title


def _fill(sheet: Any, rows: Iterator[Sequence[Written]], header: bool) -> None:
    first = list(islice(rows, 100))
    for place in range(max(map(len, first), default=0)):
        longest = max(len(str(row[place])) for row in first if place < len(row))
        column = sheet.column_dimensions[column_letters(place)]
        column.width = min(max(longest + 2, 10), 40 if header else 22)
        if not header:
            column.number_format = "@"
    if header:
        sheet.freeze_panes = "A2"
    for number, row in enumerate(chain(first, rows), 1):
        sheet.append([_written(sheet, cell, bold=header and number == 1, text=not header) for cell in row])


def _written(sheet: Any, value: Written, *, bold: bool, text: bool) -> Any:
    if isinstance(value, datetime) and value.tzinfo:
        value = value.isoformat()  # A workbook's dates have no time zone.
    if not isinstance(value, str) or not value:
        return None if value == "" else value
    value = escape(value)
    if len(value) > LONGEST_CELL:
        raise InputError(
            f"'{value[:20]}...' is longer than a workbook's {LONGEST_CELL:,} characters. Use CSV."
        )
    risky = value[0] in "=+-@#'"
    if not (risky or bold or text):
        return value
    cell: Any = WriteOnlyCell(sheet, value)
    cell.data_type = "s"
    if risky:
        cell.quotePrefix = True
    if bold:
        cell.font = Font(name="Calibri", size=11, bold=True)
    if text:
        cell.number_format = "@"
    return cell
