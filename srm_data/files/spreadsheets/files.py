"""Telling what kind of file a sheet is, and handing it to the reader or writer of that kind."""

import os
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO, Protocol

from srm_data.errors import InputError
from srm_data.files.atomic import replacing
from srm_data.files.spreadsheets.cells import MEGABYTE, Limits, SheetRow, Written
from srm_data.files.spreadsheets.delimited import CsvReader, write_csv

SUFFIXES = (".csv", ".xlsx")
"""The formats that can be written. In reading, the contents decide and the suffix does not."""

_ARCHIVE = b"PK"
_OLD_EXCEL = b"\xd0\xcf\x11\xe0"
_USUAL_LIMITS = Limits()


class _Reader(Protocol):
    warnings: list[str]
    separator: str

    def more_rows_than(self, file: BinaryIO, most: int) -> bool: ...
    def rows(self, file: BinaryIO) -> Iterator[SheetRow]: ...


class Spreadsheet:
    """A CSV or XLSX file. Iterating streams its rows that are not blank, of each visible worksheet in turn.

    Every fault of the file is an `InputError` that names it. `encoding` settles a CSV file that does not mark
    its own; `warnings` says when one had to be assumed. `progress` runs from 0 to 1 as the rows go by.
    """

    def __init__(self, path: str | Path, limits: Limits = _USUAL_LIMITS, encoding: str | None = None) -> None:
        self.path = Path(path)
        self.progress = 0.0
        with self._opened() as file:
            self._size = os.fstat(file.fileno()).st_size
            if self._size > limits.megabytes * MEGABYTE:
                raise InputError(f"it is larger than the limit of {limits.megabytes} MB. Split it.")
            self._reader = _reader_for(file, limits, encoding)
            if self._reader.more_rows_than(file, limits.rows):
                raise InputError(f"it has more than the limit of {limits.rows:,} rows. Split it.")
        self.warnings = [f"{self.path.name}: {warning}" for warning in self._reader.warnings]
        self.separator = self._reader.separator
        """Blank in a workbook."""

    def __iter__(self) -> Iterator[SheetRow]:
        count = 0
        with self._opened() as file:
            for row in self._reader.rows(file):
                while row.cells and row.cells[-1] == "":
                    row.cells.pop()
                if row.cells:
                    count += 1
                    if count % 100 == 0:
                        self.progress = max(self.progress, file.tell() / self._size)
                    yield row
            if not count:
                raise InputError("it is empty.")
        self.progress = 1.0

    @contextmanager
    def _opened(self) -> Iterator[BinaryIO]:
        try:
            if not self.path.is_file():
                state = "is not a file" if self.path.exists() else "does not exist"
                raise InputError(f"it {state}. Give the path of a CSV or XLSX file.")
            with self.path.open("rb") as file:
                yield file
        except InputError as fault:
            raise InputError(f"{self.path}: {fault}", fault.field) from None
        except OSError as fault:
            raise InputError(f"{self.path}: it cannot be read ({fault.strerror or fault}).") from None


def _reader_for(file: BinaryIO, limits: Limits, encoding: str | None) -> _Reader:
    start = file.read(4)
    if not start:
        raise InputError("it is empty.")
    if start == _OLD_EXCEL:
        raise InputError("it is an old .xls workbook, or has a password. Save it as XLSX or CSV, with none.")
    if start[:2] == _ARCHIVE and start[2:3] < b"\x09":
        from srm_data.files.spreadsheets.workbook import XlsxReader

        return XlsxReader(file, limits)
    return CsvReader(file, encoding)


def write_rows(path: str | Path, rows: Iterable[Sequence[Written]], *, title: str = "Sheet") -> None:
    """Write one sheet whose first row is its header, whole or not at all. `title` names an XLSX worksheet."""
    write_sheets(path, {title: rows}, header=True)


def write_sheets(
    path: str | Path, sheets: Mapping[str, Iterable[Sequence[Written]]], *, header: bool = False
) -> None:
    """Write worksheets by title. `Spreadsheet` reads each text back exactly, and none runs as a formula."""
    path = Path(path)
    suffix = path.suffix.lower()
    if suffix not in SUFFIXES:
        raise InputError(f"{path}: the name must end in {' or '.join(SUFFIXES)}.")
    if not os.path.isdir(path.parent):
        raise InputError(f"{path}: the folder {path.parent} does not exist.")
    if suffix == ".csv" and len(sheets) != 1:
        raise InputError(f"{path}: a CSV file holds one sheet, not {len(sheets)}. Use XLSX.")
    with replacing(path) as file:
        if suffix == ".csv":
            write_csv(file, *sheets.values())
        else:
            from srm_data.files.spreadsheets.workbook import write_xlsx

            write_xlsx(file, sheets, header)
