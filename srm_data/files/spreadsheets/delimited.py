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
from srm_data.files.spreadsheets.cells import CellValue, SpreadsheetRow, WritableValue, escape, tidy

_SAMPLE_SIZE = 1 << 16
_SEPARATORS = "\t;,|"
_BYTE_ORDER_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF8: "utf-8-sig",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_SAVE_AGAIN = "Save it as 'CSV UTF-8' or XLSX."
_SEPARATOR_LINE = re.compile(r'"?sep=([^\w\r\n"])"?[,;\t ]*[\r\n]*', re.IGNORECASE)
_FORMULA = re.compile(r"'*[=+\-@]")
"""Text that a spreadsheet program would run as a formula. It is written with an apostrophe before it."""
_OTHER_ALPHABET = re.compile(r"[\xa1-\xff]{4}|[\xc0-\xff]{3}|[a-z][ŠŽŒŸ]")
"""What Greek, Cyrillic, Chinese or an old Mac's file looks like when read as Western European."""
_UTF8 = re.compile(rb"\xc3[\x80-\xbf]|\xc2[\xa0-\xbf]|\xe2\x80[\x80-\xbf]")
"""UTF-8 in a file that is not all UTF-8. Two files were joined, and no single encoding reads both."""


class CsvReader:
    def __init__(self, file: BinaryIO, encoding: str | None) -> None:
        self.warnings: list[str] = []
        self._encoding = self._find_encoding(file, encoding)
        with self._text(file) as text:
            sample = text.read(_SAMPLE_SIZE)
        _refuse_other_formats(sample)
        declaration = _SEPARATOR_LINE.fullmatch(io.StringIO(sample, newline="").readline())
        self._has_separator_line = bool(declaration)
        if declaration:
            self.separator = declaration[1]
        else:
            self.separator = max(_SEPARATORS, key=lambda separator: _separator_score(sample, separator))

    def more_rows_than(self, file: BinaryIO, limit: int) -> bool:
        filled = (cells for _, cells in self._records(file) if any(cells))
        return any(islice(filled, limit, None))

    def rows(self, file: BinaryIO) -> Iterator[SpreadsheetRow]:
        for number, cells in self._records(file):
            yield SpreadsheetRow(number, [cell and _read_cell(cell) for cell in cells])

    def _records(self, file: BinaryIO) -> Iterator[tuple[int, list[str]]]:
        number = 0
        with self._text(file) as text:
            if self._has_separator_line:
                text.readline()  # Spreadsheets hide this line, so it has no number.
            try:
                for number, cells in enumerate(_split(text, self.separator), 1):
                    yield number, cells
            except csv.Error as error:
                cause = "a quotation mark opens a cell, but none closes it at the end of the cell"
                if "limit" in str(error):
                    cause = f"a cell is longer than {csv.field_size_limit():,} characters, or {cause}"
                raise InputError(f"row {number + 1}: {cause}.") from None

    @contextmanager
    def _text(self, file: BinaryIO) -> Iterator[TextIO]:
        file.seek(0)
        text = io.TextIOWrapper(file, self._encoding, newline="")
        try:
            yield text
        except UnicodeError:
            raise InputError(f"it is incomplete, or not all {self._encoding} text. {_SAVE_AGAIN}") from None
        finally:
            if not file.closed:
                text.detach()

    def _find_encoding(self, file: BinaryIO, given: str | None) -> str:
        file.seek(0)
        start = file.read(1000)
        for mark, encoding in _BYTE_ORDER_MARKS.items():
            if start.startswith(mark):
                return encoding
        if given:
            return _known_encoding(given)
        for encoding, high_bytes in (("utf-16-le", start[1::2]), ("utf-16-be", start[::2])):
            if high_bytes.count(0) > len(start) / 4 and b"\0\0\0" not in start:
                return encoding
        if b"\0" in start:
            return "latin-1"  # This is not text. Latin-1 reads any bytes, and the sample is then refused.
        if _is_utf8(file):
            return "utf-8"
        return self._code_page(file)

    def _code_page(self, file: BinaryIO) -> str:
        """A file that is not Unicode is read in this PC's code page, or else as Western European."""
        local = locale.getencoding().lower()
        code_page = local if re.fullmatch(r"cp(125[0-8]|874|9[345][0-9])", local) else "cp1252"
        example = ""
        file.seek(0)
        while block := file.read(_SAMPLE_SIZE):
            text = block.decode(code_page, "replace")
            if code_page == "cp1252" and not _looks_western(block, text):
                raise InputError(
                    f"its encoding is not marked, and is not Western European. {_SAVE_AGAIN} Or give the "
                    "encoding: cp1253 for Greek, cp1251 for Cyrillic, or mac-roman for an old Mac.",
                    "encoding",
                )
            if not example and (word := re.search(r"\w{0,12}[^\x00-\x7f]\w{0,12}", text)):
                example = word[0]
        self.warnings.append(
            f"it is not UTF-8, so it was read as {code_page}. Check that '{example}' is correct."
        )
        return code_page


def _refuse_other_formats(sample: str) -> None:
    control_count = len(re.findall(r"[\x01-\x08\x0e-\x19]", sample))
    if "\0" in sample or control_count > len(sample) / 50:
        raise InputError(f"it is not a CSV or XLSX file. {_SAVE_AGAIN}")
    if re.match(r"\s*(<[?!]|<html|<table|%PDF)", sample, re.IGNORECASE):
        raise InputError(f"it is a web page, XML or PDF, not a spreadsheet. {_SAVE_AGAIN}")


def _looks_western(block: bytes, text: str) -> bool:
    return not ("\ufffd" in text or _OTHER_ALPHABET.search(text) or _UTF8.search(block))


def _known_encoding(encoding: str) -> str:
    try:
        "".encode(encoding)
    except (LookupError, ValueError):
        raise InputError(
            f"'{encoding}' is not an encoding. Type an encoding such as cp1253.", "encoding"
        ) from None
    return encoding


def _is_utf8(file: BinaryIO) -> bool:
    decoder = codecs.getincrementaldecoder("utf-8")()
    file.seek(0)
    try:
        while block := file.read(_SAMPLE_SIZE):
            decoder.decode(block)
        decoder.decode(b"", final=True)
    except UnicodeDecodeError:
        return False
    return True


def _split(lines: Iterable[str], separator: str) -> Iterator[list[str]]:
    return csv.reader(lines, delimiter=separator, skipinitialspace=separator != " ", strict=True)


def _separator_score(sample: str, separator: str) -> tuple[int, int]:
    """The correct separator splits the most rows, and into the same number of cells."""
    widths: Counter[int] = Counter()
    try:
        for cells in _split(io.StringIO(sample, newline=""), separator):
            widths[len(cells)] += 1
    except csv.Error:
        pass  # The sample may end inside a quoted cell; the rows before it count.
    del widths[0], widths[1]
    count, width = max(((count, width) for width, count in widths.items()), default=(0, 0))
    if not width and separator == ",":
        return 0, 1  # If no separator splits any row, the comma is chosen.
    return widths.total() + count, width


def _read_cell(cell: str) -> CellValue:
    if cell[0] == "'" and _FORMULA.match(cell):
        cell = cell[1:]
    return tidy(cell)


def _cell_text(cell: WritableValue) -> str:
    if isinstance(cell, str):
        return ("'" if _FORMULA.match(cell) else "") + escape(cell)
    if isinstance(cell, date):
        return cell.isoformat()
    return "" if cell is None else str(cell)


def write_csv(file: BinaryIO, rows: Iterable[Sequence[WritableValue]]) -> None:
    """UTF-8 with the byte order mark that Excel needs. A row with another separator in it is all quoted."""
    text = codecs.getwriter("utf-8-sig")(file)
    plain, quoted = csv.writer(text), csv.writer(text, quoting=csv.QUOTE_ALL)
    for row in rows:
        cells = [_cell_text(cell) for cell in row]
        if re.search("[;|]|^sep=", "".join(cells), re.IGNORECASE):
            quoted.writerow(cells)
        else:
            plain.writerow(cells)
