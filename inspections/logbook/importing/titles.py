"""What stands above a sheet's header. It is not read, so it must hold nothing that matters."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise

from inspections.logbook.importing.columns import NEEDED, Column, Headings
from srm_data.errors import InputError
from srm_data.files.spreadsheets import SpreadsheetRow

_UNIT = re.compile(r"(?i)\b(mm|millimet\w+|metric|thou|n\W?m|ft\W?lb\w*|lbf?\W?ft)\b")


def remarks_on_title(
    rows: Iterable[SpreadsheetRow], columns: Sequence[Column | None], headings: Headings
) -> list[str]:
    """Warnings. Raises `InputError` for an inspection, or a fact that no column gives."""
    names = [column and column.name for column in columns]
    faults, warnings = [], []
    for row in rows:
        cells = [str(cell) for cell in row.cells]
        faults += [f"{row.place}: {fault}" for fault in _faults(cells, names, headings)]
        if (unit := _UNIT.search(" ".join(cells))) and not any(column and column.unit for column in columns):
            warnings.append(f"The '{unit[0]}' in {row.place} was not read: a title gives no units.")
    if faults:
        raise InputError("\n".join(["Nothing was imported.", *faults]))
    return warnings


def _faults(cells: list[str], names: list[str | None], headings: Headings) -> Iterator[str]:
    row = dict(zip(names, cells, strict=False))
    if headings.is_check(row.get("check", "")) and sum(map(bool, cells)) >= len(NEEDED):
        yield "This inspection is above the header. Move it below."
        return
    for label, value in pairwise(filter(None, map(str.strip, re.split("[:=,;\n]", ";".join(cells))))):
        if (name := headings.fact(label, value)) and name not in names:
            yield f"A title cannot give the {name}. Give it a column."
