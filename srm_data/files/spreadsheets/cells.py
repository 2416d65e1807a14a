"""The rows and cells of a spreadsheet, and the escaping that keeps their text unchanged."""

import re
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from typing import NamedTuple

MEGABYTE = 1_000_000


class SizeLimits(NamedTuple):
    """The largest file that will be read."""

    megabytes: int = 150
    unpacked_megabytes: int = 600
    """An XLSX file is an archive, and may unpack to a thousand times its size."""
    rows: int = 250_000


@dataclass(frozen=True)
class Unreadable:
    """A cell that has no usable value. Its `str()` says why, and what to do."""

    reason: str

    def __str__(self) -> str:
        return self.reason


CellValue = str | date | Unreadable
"""A cell as read. Numbers are text, and a `date` with a time of day is a `datetime`."""

WritableValue = str | int | float | Decimal | date | None


class SpreadsheetRow(NamedTuple):
    number: int
    """As a spreadsheet shows it, from 1."""
    cells: list[CellValue]
    """Trimmed. A blank is "", and the blanks at the right are removed."""
    worksheet: str = ""
    """The worksheet's name; blank in a CSV file."""
    merged: tuple[int, ...] = ()
    """The indexes of the cells that are merged with the cell above. They repeat its value."""

    @property
    def place(self) -> str:
        """Such as "row 4 of 'May'". The log stores this text and reads it again, so keep its form."""
        if self.worksheet:
            return f"row {self.number} of '{self.worksheet}'"
        return f"row {self.number}"


_SPACES = "\u00a0\u2007\u2009\u202f"
_INVISIBLE = "\u200b\u200e\u200f\u2060\ufeff"
_PLAIN = str.maketrans({**dict.fromkeys(_SPACES, " "), **dict.fromkeys(_INVISIBLE)})
_ESCAPED = re.compile(r"_x([0-9A-Fa-f]{4})_")
_UNSAFE = re.compile(
    rf"[\x00-\x09\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff{_SPACES}{_INVISIBLE}]|_(?=x[0-9A-Fa-f]{{4}})|^\s|\s\Z"
)


def escape(text: str) -> str:
    r"""Use the XLSX escape for each character that a file cannot hold, or that `tidy` would remove.

    >>> escape("bell\a "), tidy("bell_x0007__x0020_")
    ('bell_x0007__x0020_', 'bell\x07 ')
    """
    return _UNSAFE.sub(lambda match: f"_x{ord(match[0]):04X}_", text)


def tidy(text: str) -> str:
    """A cell's text without the extra spacing that editors add, and with `escape` undone."""
    if not text.isascii():
        text = text.translate(_PLAIN)
    if "\r" in text:
        text = text.replace("\r\n", "\n").replace("\r", "\n")
    text = text.strip()
    return _ESCAPED.sub(lambda match: chr(int(match[1], 16)), text) if "_x" in text else text


def column_letters(index: int) -> str:
    """A spreadsheet's name for a column, counted from 0.

    >>> column_letters(0), column_letters(27)
    ('A', 'AB')
    """
    before, last = divmod(index, 26)
    return (column_letters(before - 1) if before else "") + chr(ord("A") + last)
