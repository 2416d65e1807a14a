"""Writing tables out for a shop to correct."""

import os
from collections.abc import Iterator, Sequence
from pathlib import Path

from srm_data.core.answers import Answer
from srm_data.core.words import counted
from srm_data.errors import InputError
from srm_data.files.spreadsheets import SUFFIXES, write_worksheets
from srm_data.packs.reports import stored_pack
from srm_data.packs.round_trip import guarded
from srm_data.tables import Table
from srm_data.tables.writer import lines_of

_HELP = (
    "# Correct or add values under [grid]. Rows and columns that you delete keep their present values.",
    "# To keep a suspect value that your manual also prints, type (confirmed) after it.",
    "# To take a limit away, type (withdrawn) in its place. Type a fraction as 3/16 in.",
)


def export_tables(tables: Sequence[Table], target: Path, *, overwrite: bool = False) -> Answer:
    """To a CSV file, to a workbook with a worksheet each, or to a folder with a CSV file each."""
    if os.path.isdir(target):
        files = {target / f"{each.name}.csv": [each] for each in tables}
    elif target.suffix.lower() in SUFFIXES:
        files = {target: list(tables)}
    else:
        raise InputError(
            f"{target}: give a name that ends in .csv or .xlsx, or a folder that exists.", "file"
        )
    for path in files:
        if os.path.exists(path) and not overwrite:
            raise InputError(
                f"{path} exists, and may hold your edits. Pick another name, or overwrite it.", "overwrite"
            )
    for path, held in files.items():
        as_csv = path.suffix.lower() == ".csv"
        write_worksheets(path, {each.name: _rows(each, as_csv) for each in held})
    return Answer(
        values={"count": len(tables), "file": str(target)},
        reasons=(f"Exported {tables[0].name if len(tables) == 1 else counted(len(tables), 'table')}.",),
        next_steps=("edit it in a spreadsheet, then load it as a pack.",),
        citations=(tables[0].source,) if len(tables) == 1 else (),
    )


def export_pack(name: str, target: Path, *, overwrite: bool = False) -> Answer:
    """A pack's own tables as they were loaded, to revise them or to carry them to another terminal."""
    pack = stored_pack(name)
    return export_tables([pack.table(each) for each in pack.tables], target, overwrite=overwrite)


def _rows(table: Table, as_csv: bool) -> Iterator[list[str]]:
    lines = lines_of(table)
    grid = lines.index(["[grid]"])
    body = range(grid + 2, grid + 2 + len(table.rows))
    sizes = [True] * len(table.key_headings) + [unit in ("in", "text") for unit in table.units.values()]
    for number, line in enumerate(lines):
        if number == grid - 1:
            yield from ([text] for text in _HELP)
        yield [
            guarded(text, as_csv=as_csv, is_size=number not in body or sizes[place])
            for place, text in enumerate(line)
        ]
