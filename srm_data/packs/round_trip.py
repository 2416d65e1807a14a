"""Protecting sizes from a spreadsheet, which would read 3/16 as March 16."""

import re

from srm_data.errors import InputError
from srm_data.tables.model import key, spell
from srm_data.units._grammar import read_quantity

_FRACTION = r"(?:[0-9]+-)?[0-9]+/[0-9]+"
_LIKE_A_DATE = re.compile(r"[0-9]{1,4}(?:[-/][0-9]{1,4}){1,2}|0[0-9]+")
_MONTH = "(?:jan|feb|m[aä]r|mrz|apr|ma[yi]|ju[nl]|aug|sept?|o[ck]t|nov|de[cz])[.]?"
_NAMED_DATE = re.compile(rf"[0-9]{{1,2}}[-. ]+{_MONTH}(?:[-. ]+[0-9]+)?|{_MONTH}[-. ]+[0-9]+", re.IGNORECASE)
_NUMBERED_DATE = re.compile(r"[0-9]{1,4}([-/.])[0-9]{1,2}\1[0-9]{1,4}(?:[ T].*)?")
_WITH_COMMA = re.compile(r"[-+]?[0-9]*,[0-9]+(?: ?[(a-z][^,0-9]*)?", re.IGNORECASE)
_WITH_POINT = re.compile(r"[0-9]*\.[0-9]+")
"""With no sign: an export guards a negative number as text, so it keeps its point."""
_LIKE_THOUSANDS = re.compile(r"[-+]?[1-9][0-9]{0,2},[0-9]{3}(?![0-9])")


def guarded(text: str, *, as_csv: bool, is_size: bool = True) -> str:
    """A cell's text, written so that a spreadsheet keeps it as text.

    >>> guarded("1-1/8", as_csv=True), guarded("10-32", as_csv=True), guarded("10-32", as_csv=False)
    ('1-1/8 in', "'10-32", '10-32')
    """
    fraction = re.fullmatch(_FRACTION, text)
    if fraction and is_size:
        return f"{text} in"
    return f"'{text}" if as_csv and (fraction or _LIKE_A_DATE.fullmatch(text)) else text


def unguarded(text: str) -> str:
    """The reverse of `guarded`."""
    if re.fullmatch(f"{_FRACTION} in", text):
        return text.removesuffix(" in")
    return text[1:] if re.match("'[0-9]", text) else text


def restore_points(rows: list[list[str]]) -> None:
    """Change one table's decimal commas to points. 1,250 changes only if other numbers have such commas.

    >>> rows = [["0,19", "1,250"]]
    >>> restore_points(rows)
    >>> rows
    [['0.19', '1.250']]
    """
    texts = [text for cells in rows for text in cells]
    commas = {text for text in texts if _WITH_COMMA.fullmatch(text)}
    certain = {text for text in commas if not _LIKE_THOUSANDS.match(text)}
    to_change = commas if certain and not any(map(_WITH_POINT.fullmatch, texts)) else certain
    for cells in rows:
        cells[:] = [text.replace(",", ".") if text in to_change else text for text in cells]


def became_a_date(text: str, *, is_label: bool) -> bool:
    """Whether a CSV file's cell is what a spreadsheet makes of a fraction: 16-Mar, or 3/16/2026."""
    return bool(_NAMED_DATE.fullmatch(text) or (is_label and _NUMBERED_DATE.fullmatch(text)))


def label(text: str) -> str:
    """A row's or column's heading, with a size in it written as the tables write it.

    >>> label('1 1/8"'), label("0,063"), label("single 3/16")
    ('1-1/8', '0.063', 'single 3/16')
    """
    if re.fullmatch(r"[0-9]*,[0-9]+", text):
        return text.replace(",", ".")
    try:
        number, _, unit = read_quantity(text)
    except InputError:
        return text
    if unit not in (None, "in") or (unit is None and key(text) == (number,)):
        return text
    return spell((number,)) if 10**6 % number.denominator == 0 else text
