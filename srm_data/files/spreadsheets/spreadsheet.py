"""Reading and writing a spreadsheet file. This module chooses between the CSV and XLSX code."""

import os
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO, Protocol

from srm_data.errors import InputError
from srm_data.files.atomic import replacing
from srm_data.files.spreadsheets.cells import MEGABYTE, SizeLimits, SpreadsheetRow, WritableValue
from srm_data.files.spreadsheets.delimited import CsvReader, write_csv

SUFFIXES = (".csv", ".xlsx")
"""The formats that can be written. In reading, the contents decide and the suffix does not."""

_ARCHIVE = b"PK"
_OLD_EXCEL = b"\xd0\xcf\x11\xe0"
_DEFAULT_LIMITS = SizeLimits()


class _Reader(Protocol):
    warnings: list[str]
    separator: str

    def more_rows_than(self, file: BinaryIO, limit: int) -> bool: ...
    def rows(self, file: BinaryIO) -> Iterator[SpreadsheetRow]: ...


class Spreadsheet:
    """A CSV or XLSX file. Iterating streams its rows that are not blank, of each visible worksheet in turn.

    Every problem with the file is an `InputError` that names the file. `encoding` is for a CSV file that does
    not mark its encoding. `warnings` says if one was assumed. `progress` goes from 0 to 1 as rows are read.
    """

    def __init__(
        self, path: str | Path, limits: SizeLimits = _DEFAULT_LIMITS, encoding: str | None = None
    ) -> None:
        self.path = Path(path)
        self.progress = 0.0
        with self._opened() as file:
            self._size = os.fstat(file.fileno()).st_size
            if self._size > limits.megabytes * MEGABYTE:
                raise InputError(
                    f"it is larger than the limit of {limits.megabytes} MB. Split it into smaller files."
                )
            self._reader = _reader_for(file, limits, encoding)
            if self._reader.more_rows_than(file, limits.rows):
                raise InputError(
                    f"it has more than the limit of {limits.rows:,} rows. Split it into smaller files."
                )
        self.warnings = [f"{self.path.name}: {warning}" for warning in self._reader.warnings]
        self.separator = self._reader.separator
        """Blank in a workbook."""

    def __iter__(self) -> Iterator[SpreadsheetRow]:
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
        except InputError as error:
            raise InputError(f"{self.path}: {error}", error.field) from None
        except OSError as error:
            raise InputError(f"{self.path}: it cannot be read ({error.strerror or error}).") from None


def _reader_for(file: BinaryIO, limits: SizeLimits, encoding: str | None) -> _Reader:
    start = file.read(4)
    if not start:
        raise InputError("it is empty.")
    if start == _OLD_EXCEL:
        raise InputError(
            "it is an old .xls workbook, or it has a password. Save it as XLSX or CSV, without a password."
        )
    if start[:2] == _ARCHIVE and start[2:3] < b"\x09":
        from srm_data.files.spreadsheets.workbook import XlsxReader

        return XlsxReader(file, limits)
    return CsvReader(file, encoding)


def write_rows(path: str | Path, rows: Iterable[Sequence[WritableValue]], *, title: str = "Sheet") -> None:
    """Write one table whose first row is its header, whole or not at all. `title` names an XLSX worksheet."""
    write_worksheets(path, {title: rows}, header=True)


def write_worksheets(
    path: str | Path, worksheets: Mapping[str, Iterable[Sequence[WritableValue]]], *, header: bool = False
) -> None:
    """Write worksheets by title. `Spreadsheet` reads text back exactly, and no text runs as a formula."""
    path = Path(path)
    suffix = path.suffix.lower()
    if suffix not in SUFFIXES:
        raise InputError(f"{path}: the name must end in {' or '.join(SUFFIXES)}.")
    if not os.path.isdir(path.parent):
        raise InputError(f"{path}: the folder {path.parent} does not exist.")
    if suffix == ".csv" and len(worksheets) != 1:
        raise InputError(f"{path}: a CSV file holds one worksheet, not {len(worksheets)}. Use XLSX.")
    with replacing(path) as file:
        if suffix == ".csv":
            write_csv(file, *worksheets.values())
        else:
            from srm_data.files.spreadsheets.workbook import write_xlsx

            write_xlsx(file, worksheets, header)
