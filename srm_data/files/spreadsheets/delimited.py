"""CSV files, in whatever encoding and with whatever separator they were saved."""

import codecs
import csv
import io
import locale
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from datetime import date
from itertools import islice
from typing import BinaryIO, TextIO

from srm_data.errors import InputError
from srm_data.files.spreadsheets.cells import SheetRow, Value, Written, escape, tidy

_SAMPLE = 1 << 16
_SEPARATORS = "\t;,|"
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF8: "utf-8-sig",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_SAVE_AGAIN = "Save it as 'CSV UTF-8' or XLSX."
_SEPARATOR_LINE = re.compile(r'"?sep=([^\w\r\n"])"?[,;\t ]*[\r\n]*', re.IGNORECASE)
_FORMULA = re.compile(r"'*[=+\-@]")
"""What a spreadsheet would run. Such text is written with one more apostrophe before it."""
_OTHER_ALPHABET = re.compile(r"[\xa1-\xff]{4}|[\xc0-\xff]{3}|[a-z][ŠŽŒŸ]")
"""What Greek, Cyrillic, Chinese or an old Mac's file looks like when read as Western European."""


class CsvReader:
    def __init__(self, file: BinaryIO, encoding: str | None) -> None:
        self.warnings: list[str] = []
        self._encoding = self._find_encoding(file, encoding)
        with self._text(file) as text:
            sample = text.read(_SAMPLE)
        if "\0" in sample or len(re.findall(r"[\x01-\x08\x0e-\x19]", sample)) > len(sample) / 50:
            raise InputError(f"it is not a CSV or XLSX file. {_SAVE_AGAIN}")
        if re.match(r"\s*(<[?!]|<html|<table|%PDF)", sample, re.IGNORECASE):
            raise InputError(f"it is a web page, XML or PDF, not a sheet. {_SAVE_AGAIN}")
        declared = _SEPARATOR_LINE.fullmatch(io.StringIO(sample, newline="").readline())
        self._declared = bool(declared)
        self.separator = declared[1] if declared else max(_SEPARATORS, key=lambda each: _fit(sample, each))

    def more_rows_than(self, file: BinaryIO, most: int) -> bool:
        filled = (cells for _, cells in self._records(file) if any(cells))
        return any(islice(filled, most, None))

    def rows(self, file: BinaryIO) -> Iterator[SheetRow]:
        for number, cells in self._records(file):
            yield SheetRow(number, [cell and _read(cell) for cell in cells])

    def _records(self, file: BinaryIO) -> Iterator[tuple[int, list[str]]]:
        number = 0
        with self._text(file) as text:
            if self._declared:
                text.readline()  # Spreadsheets hide this line, so it has no number.
            try:
                for number, cells in enumerate(_split(text, self.separator), 1):
                    yield number, cells
            except csv.Error as fault:
                cause = "a quotation mark that opens a cell does not close at the cell's end"
                if "limit" in str(fault):
                    cause = f"a cell is longer than {csv.field_size_limit():,} characters, or {cause}"
                raise InputError(f"row {number + 1}: {cause}.") from None

    @contextmanager
    def _text(self, file: BinaryIO) -> Iterator[TextIO]:
        file.seek(0)
        text = io.TextIOWrapper(file, self._encoding, newline="")
        try:
            yield text
        except UnicodeError:
            raise InputError(f"it is cut short, or is not all {self._encoding} text. {_SAVE_AGAIN}") from None
        finally:
            if not file.closed:
                text.detach()

    def _find_encoding(self, file: BinaryIO, given: str | None) -> str:
        file.seek(0)
        start = file.read(1000)
        for mark, encoding in _MARKS.items():
            if start.startswith(mark):
                return encoding
        if given:
            return _known(given)
        for encoding, high_bytes in (("utf-16-le", start[1::2]), ("utf-16-be", start[::2])):
            if high_bytes.count(0) > len(start) / 4 and b"\0\0\0" not in start:
                return encoding
        if b"\0" in start or _is_utf8(file):
            return "latin-1" if b"\0" in start else "utf-8"
        return self._code_page(file)

    def _code_page(self, file: BinaryIO) -> str:
        """A file that marks none is in this PC's own code page, or else Western European."""
        own = locale.getencoding().lower()
        page = own if re.fullmatch(r"cp(125[0-8]|874|9[345][0-9])", own) else "cp1252"
        example = ""
        file.seek(0)
        while block := file.read(_SAMPLE):
            text = block.decode(page, "replace")
            if page == "cp1252" and ("\ufffd" in text or _OTHER_ALPHABET.search(text) or _UTF8.search(block)):
                advice = f"{_SAVE_AGAIN} Or name it: cp1253 is Greek, cp1251 Cyrillic, mac-roman an old Mac's"
                raise InputError(f"its encoding is not marked, and is not Western. {advice}.", "encoding")
            if not example and (word := re.search(r"\w{0,12}[^\x00-\x7f]\w{0,12}", text)):
                example = word[0]
        self.warnings.append(f"it is not UTF-8, so it was read as {page}. Check that '{example}' is right.")
        return page


_UTF8 = re.compile(rb"\xc3[\x80-\xbf]|\xc2[\xa0-\xbf]|\xe2\x80[\x80-\xbf]")
"""UTF-8 in a file that is not all UTF-8: two files were joined, and no one encoding reads both."""


def _known(encoding: str) -> str:
    try:
        "".encode(encoding)
    except (LookupError, ValueError):
        raise InputError(f"'{encoding}' is not an encoding. Type one such as cp1253.", "encoding") from None
    return encoding


def _is_utf8(file: BinaryIO) -> bool:
    decoder = codecs.getincrementaldecoder("utf-8")()
    file.seek(0)
    try:
        while block := file.read(_SAMPLE):
            decoder.decode(block)
        decoder.decode(b"", final=True)
    except UnicodeDecodeError:
        return False
    return True


def _split(lines: Iterable[str], separator: str) -> Iterator[list[str]]:
    return csv.reader(lines, delimiter=separator, skipinitialspace=separator != " ", strict=True)


def _fit(sample: str, separator: str) -> tuple[int, int]:
    """The right separator splits the most rows, and into the same number of cells."""
    widths: Counter[int] = Counter()
    try:
        for cells in _split(io.StringIO(sample, newline=""), separator):
            widths[len(cells)] += 1
    except csv.Error:
        pass  # The sample may end inside a quoted cell; the rows before it count.
    del widths[0], widths[1]
    count, width = max(((count, width) for width, count in widths.items()), default=(0, 0))
    return widths.total() + count, width or separator == ","


def _read(cell: str) -> Value:
    if cell[0] == "'" and _FORMULA.match(cell):
        cell = cell[1:]
    return tidy(cell)


def _written(cell: Written) -> str:
    if isinstance(cell, str):
        return ("'" if _FORMULA.match(cell) else "") + escape(cell)
    return "" if cell is None else cell.isoformat() if isinstance(cell, date) else str(cell)


def write_csv(file: BinaryIO, rows: Iterable[Sequence[Written]]) -> None:
    """UTF-8 with the mark that Excel needs. A row that holds another separator is quoted throughout."""
    text = codecs.getwriter("utf-8-sig")(file)
    plain, quoted = csv.writer(text), csv.writer(text, quoting=csv.QUOTE_ALL)
    for row in rows:
        cells = [_written(cell) for cell in row]
        (quoted if re.search("[;|]|^sep=", "".join(cells), re.IGNORECASE) else plain).writerow(cells)
