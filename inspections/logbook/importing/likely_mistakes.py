"""Slips that leave a row readable, but saying something else than its writer meant."""

import re
from collections.abc import Mapping
from itertools import pairwise

from inspections.logbook.details import refuse_false_names
from inspections.logbook.importing.columns import NEEDED, OWN, Headings
from inspections.logbook.importing.rows import Row
from srm_data.errors import InputError

_DITTO = re.compile(r"""(?i)-? ?(["“”„〃]|''|,,|//|\|\|) ?-?|ditto|do\.|idem|same( as above)?|as above""")


def refuse_slips(row: Row, own: Mapping[str, str], headings: Headings, separator: str) -> None:
    for name in ("aircraft", "location", "number", "by", "work-order", "tool"):
        if _DITTO.fullmatch(own.get(name, "")):
            raise InputError(f"'{own[name]}' points to another row. Write it out.", name)
    refuse_false_names({name: text for name, text in own.items() if name != "number"})
    merged = {
        column.name for place, column in enumerate(row.columns) if column and place in row.source.merged
    }
    has_own_number = "number" in own and not merged & {"number", "item"}
    if merged >= {"location", "check"} and not has_own_number:
        # As rows of their own, the readings of one fastener would be logged as several fasteners.
        raise InputError(
            "It is merged with the inspection above. Put its readings in one cell, with ; between."
        )
    if separator:
        _refuse_swallowed_rows(row, headings, separator)
    if separator == "," and own.get("note", "").isdigit():
        _refuse_split_number(row)


def _refuse_swallowed_rows(row: Row, headings: Headings, separator: str) -> None:
    """A quotation mark that is never closed runs on to the next inch mark, rows further down."""
    for cell in row.source.cells:
        for line in str(cell).split("\n")[1:]:
            cells = line.split(separator)
            if len(cells) >= len(NEEDED) and any(map(headings.is_check, cells)):
                raise InputError("A quotation mark opens a cell here, and takes in the next row. Close it.")


def _refuse_split_number(row: Row) -> None:
    for (left, whole), (right, decimals) in pairwise(
        zip(row.columns, map(str, row.source.cells), strict=False)
    ):
        if left and right and left.name not in ("", *OWN) and right.name == "note" and whole.isdigit():
            fault = f"'{whole},{decimals}' may be one number that its comma has split."
            raise InputError(f"{fault} Quote it, or put a word in the note.", left.name)
