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
    CellValue,
    SizeLimits,
    SpreadsheetRow,
    Unreadable,
    WritableValue,
    column_letters,
    escape,
    tidy,
)

LONGEST_CELL = 32_767
_FORMULA = re.compile(rb"[<:]f[ >/]")
_ROW_END = re.compile(rb"</(?:\w+:)?row>")
_MERGE = re.compile(rb"""mergeCell ref=["']([A-Z]{1,3})([0-9]{1,7}):[A-Z]{1,3}([0-9]{1,7})["']""")
_HIDDEN = re.compile(rb"""<(?:\w+:)?sheet [^>]*state=["'](?:hidden|veryHidden)""")
_NEVER_CALCULATED = re.compile(rb"""fullCalcOnLoad=["'](1|true)""")
_NO_RESULT = Unreadable(
    "it is a formula with no saved result. Type the value, or open and save the workbook."
)

# openpyxl warns about each feature of a workbook that it skips. None of them changes the values.
warnings.filterwarnings("ignore", category=UserWarning, module=r"openpyxl\.")


class XlsxReader:
    separator = ""

    def __init__(self, file: BinaryIO, limits: SizeLimits) -> None:
        self.warnings: list[str] = []
        self._has_formulas = False
        self._merges: dict[str, dict[int, dict[int, int]]] = defaultdict(dict)
        """The last row of each cell that is merged downward, by worksheet file, first row and column."""
        with _damage_as_input_error(), zipfile.ZipFile(file) as archive:
            parts = archive.infolist()
            if "xl/workbook.xml" not in archive.namelist():
                raise InputError("it is not an XLSX workbook. Save it as XLSX or CSV.")
            self._worksheet_parts = [
                part for part in parts if re.fullmatch(r"xl/worksheets/[^/]+", part.filename)
            ]
            unpacked = sum(part.file_size for part in parts)
            held_in_memory = unpacked - sum(part.file_size for part in self._worksheet_parts)
            for size, limit in ((unpacked, limits.unpacked_megabytes), (held_in_memory, limits.megabytes)):
                if size > limit * MEGABYTE:
                    raise InputError(
                        f"it unpacks to more than the limit of {limit} MB. Split it into smaller files."
                    )
            contents = archive.read("xl/workbook.xml")
        self._results_saved = not _NEVER_CALCULATED.search(contents)
        if _HIDDEN.search(contents):
            self.warnings.append("a hidden worksheet was not read. To read it, unhide it first.")

    def more_rows_than(self, file: BinaryIO, limit: int) -> bool:
        """Searches the raw XML, which is much quicker than parsing it. It also notes formulas and merges."""
        rows = 0
        with _damage_as_input_error(), zipfile.ZipFile(file) as archive:
            for part in self._worksheet_parts:
                with archive.open(part) as worksheet:
                    tail = b""
                    while rows <= limit and (block := worksheet.read(MEGABYTE)):
                        rows += len(_ROW_END.findall(block))
                        self._has_formulas = self._has_formulas or bool(_FORMULA.search(tail + block))
                        self._note_merges(part.filename, tail + block)
                        tail = block[-50:]
        return rows > limit

    def _note_merges(self, part: str, xml: bytes) -> None:
        for letters, first, last in _MERGE.findall(xml):
            if int(last) > int(first):
                index = column_index_from_string(letters.decode()) - 1
                self._merges[part].setdefault(int(first), {})[index] = int(last)

    def rows(self, file: BinaryIO) -> Iterator[SpreadsheetRow]:
        """openpyxl gives a formula or its result, so a workbook with formulas is read twice, side by side."""
        with _damage_as_input_error(), ExitStack() as stack:
            results = stack.enter_context(_open_workbook(file, results=True))
            formulas = None
            if self._has_formulas:
                formulas = stack.enter_context(_open_workbook(file, results=False))
            for worksheet in results.worksheets:
                if worksheet.sheet_state != "visible":
                    continue
                formula_rows = _all_rows(formulas[worksheet.title]) if formulas else repeat(())
                rows = self._rows_of(worksheet, formula_rows)
                yield from _unmerged(rows, self._merges[worksheet._worksheet_path])

    def _rows_of(self, worksheet: Any, formula_rows: Iterable[Any]) -> Iterator[SpreadsheetRow]:
        for number, (row, formula_row) in enumerate(zip(_all_rows(worksheet), formula_rows, strict=False), 1):
            cells = [_read_cell(cell) for cell in row]
            for index, cell in enumerate(formula_row):
                if cell.data_type == "f" and not self._has_result(row[index]):
                    cells[index] = _NO_RESULT
            yield SpreadsheetRow(number, cells, worksheet.title)

    def _has_result(self, cell: Any) -> bool:
        """A program that does not calculate its formulas leaves a blank, or a 0 and a flag in the file."""
        if cell.value is None:
            return bool(cell.data_type == "str")
        return self._results_saved or cell.value != 0


def _open_workbook(file: BinaryIO, *, results: bool) -> closing[Any]:
    return closing(openpyxl.load_workbook(file, read_only=True, data_only=results, keep_links=False))


@contextmanager
def _damage_as_input_error() -> Iterator[None]:
    try:
        yield
    except InputError:
        raise
    except Exception as error:  # A damaged workbook can fail anywhere in zipfile, the XML parser or openpyxl.
        cause = f"{type(error).__name__}: {str(error)[:80]}"
        raise InputError(f"the workbook is damaged or incomplete ({cause}). Save it again.") from None


def _unmerged(
    rows: Iterable[SpreadsheetRow], merges: Mapping[int, Mapping[int, int]]
) -> Iterator[SpreadsheetRow]:
    """Copy a cell that is merged down several rows into each of those rows that has a value of its own."""
    spans: dict[int, tuple[int, CellValue]] = {}
    for row in rows:
        cells = row.cells
        spans = {index: span for index, span in spans.items() if span[0] >= row.number}
        if spans and any(cell != "" for index, cell in enumerate(cells) if index not in spans):
            cells += [""] * (max(spans) + 1 - len(cells))
            for index, (_, value) in spans.items():
                cells[index] = value
            row = row._replace(merged=tuple(spans))
        for index, last in merges.get(row.number, {}).items():
            if index < len(cells):
                spans[index] = last, cells[index]
        yield row


def _all_rows(worksheet: Any) -> Any:
    worksheet.reset_dimensions()  # Some programs record too small a range, and openpyxl would stop at it.
    return worksheet.iter_rows()


def _read_cell(cell: Any) -> CellValue:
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
        return _number_text(value, cell.number_format)
    if isinstance(value, datetime) and value.time() == time():
        return value.date()
    return value if isinstance(value, date) else str(value)


def _number_text(value: float, number_format: str) -> str:
    """The number to the 15 digits that a spreadsheet keeps, with any meaning that its format adds.

    >>> _number_text(0.1 + 0.2, "General"), _number_text(0.4, "0%")
    ('0.3', '40%')
    >>> _number_text(4.8, '0.00" mm"'), _number_text(42, "0000")
    ('4.8 mm', '0042')
    """
    number = Decimal(value if isinstance(value, int) else f"{value:.15g}")
    scale, width, suffix = _read_number_format(number_format)
    return f"{(number * scale).normalize():f}".zfill(width) + suffix


@lru_cache(maxsize=256)
def _read_number_format(number_format: str) -> tuple[int, int, str]:
    """What a number format says beyond rounding: a scale, zeros in front, and a unit behind."""
    number_format = number_format.partition(";")[0]
    literal = r'"[^"]*"|\\.'
    if "%" in re.sub(literal, "", number_format):
        return 100, 0, "%"
    ending = re.search(rf"(?:[0#?]|General)((?:{literal}| )+)$", number_format)
    literals = re.findall(literal, ending[1]) if ending else []
    unit = "".join(part[1:-1] if part[0] == '"' else part[1] for part in literals).strip()
    width = len(number_format) if set(number_format) == {"0"} else 0
    return 1, width, f" {unit}" if unit else ""


def write_xlsx(
    file: BinaryIO, worksheets: Mapping[str, Iterable[Sequence[WritableValue]]], header: bool
) -> None:
    """With `header`, the first row is bold and stays in view. Without, every cell is formatted as text."""
    workbook = openpyxl.Workbook(write_only=True)
    try:
        for title, rows in worksheets.items():
            worksheet = workbook.create_sheet(_unique_title(title, workbook.sheetnames))
            _fill_worksheet(worksheet, iter(rows), header)
    except BaseException:
        for worksheet in workbook.worksheets:
            with suppress(Exception):
                worksheet.close()
        raise
    workbook.save(file)


def _unique_title(wanted: str, taken: list[str]) -> str:
    title = re.sub(r"[^\w .-]", " ", wanted)[:31]
    return f"{title[:26]} {len(taken) + 1}" if title.lower() in map(str.lower, taken) else title


def _fill_worksheet(worksheet: Any, rows: Iterator[Sequence[WritableValue]], header: bool) -> None:
    first_rows = list(islice(rows, 100))
    for index in range(max(map(len, first_rows), default=0)):
        longest = max(len(str(row[index])) for row in first_rows if index < len(row))
        column = worksheet.column_dimensions[column_letters(index)]
        column.width = min(max(longest + 2, 10), 40 if header else 22)
        if not header:
            column.number_format = "@"
    if header:
        worksheet.freeze_panes = "A2"
    for number, row in enumerate(chain(first_rows, rows), 1):
        is_header = header and number == 1
        worksheet.append([_cell_to_write(worksheet, cell, bold=is_header, text=not header) for cell in row])


def _cell_to_write(worksheet: Any, value: WritableValue, *, bold: bool, text: bool) -> Any:
    if isinstance(value, datetime) and value.tzinfo:
        value = value.isoformat()  # A workbook's dates have no time zone.
    if not isinstance(value, str) or not value:
        return None if value == "" else value
    value = escape(value)
    if len(value) > LONGEST_CELL:
        raise InputError(
            f"'{value[:20]}...' is longer than the {LONGEST_CELL:,} characters that a cell holds. Use CSV."
        )
    looks_like_formula = value[0] in "=+-@#'"
    if not (looks_like_formula or bold or text):
        return value
    cell: Any = WriteOnlyCell(worksheet, value)
    cell.data_type = "s"
    if looks_like_formula:
        cell.quotePrefix = True
    if bold:
        cell.font = Font(name="Calibri", size=11, bold=True)
    if text:
        cell.number_format = "@"
    return cell
