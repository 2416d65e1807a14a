"""One of the manual's tables as lines of text: its title, its grid, and the notes under it."""

from collections.abc import Iterator

from fastener_tui.render import text_table
from fastener_tui.render.tables.grid import Grid, describe_erratum, explain_mark, grid_of
from fastener_tui.render.terminal_text import wrap
from srm_data.core.answers import PICTURE_WIDTH
from srm_data.tables import Table


def table_lines(table: Table, width: int = PICTURE_WIDTH) -> Iterator[str]:
    """A table that is too wide is split into blocks of columns. Each block repeats the row names."""
    grid = grid_of(table)
    yield from wrap(f"{table.figure}: {table.title} ({table.name})", width, hanging=2)
    yield from wrap(grid.units, width)
    for block in grid.blocks(width):
        yield ""
        yield from _block_lines(grid, block)
    if not grid.rows:
        yield "This table has no rows."
    if grid.legend:
        yield ""
        yield from wrap(grid.legend, width, hanging=2)
    yield from note_lines(table, width)


def note_lines(table: Table, width: int = PICTURE_WIDTH) -> Iterator[str]:
    for heading, notes in notes_by_heading(table).items():
        yield ""
        yield heading
        for note in notes:
            yield from wrap(note, width, indent=2, hanging=2)


def notes_by_heading(table: Table) -> dict[str, list[str]]:
    """Everything that is shown under the grid. A heading with nothing under it is left out."""
    sections = {
        "Suspect": [describe_erratum(erratum) for erratum in table.errata if not erratum.repaired],
        "From packs": _pack_notes(table),
        "Applies to": [f"{name}: {', '.join(values) or 'none'}" for name, values in table.facts.items()],
        "Notes": list(table.notes),
        "Repaired": [describe_erratum(erratum) for erratum in table.errata if erratum.repaired],
    }
    return {heading: notes for heading, notes in sections.items() if notes}


def _pack_notes(table: Table) -> list[str]:
    """A note for each cell that a pack changed, and one for all the cells that a pack added."""
    cells = [cell for _, _, cell in table.all_cells() if cell.was is not None]
    notes = [explain_mark(cell) for cell in cells if cell.was or cell.mark == "withdrawn"]
    adding_packs = dict.fromkeys(cell.pack for cell in cells if not cell.was and not cell.fault)
    return notes + [f"Added by the pack {pack}: the other cells marked *." for pack in adding_packs]


def _block_lines(grid: Grid, block: text_table.Block) -> Iterator[str]:
    widths = list(block.values())
    is_first_block = grid.key_count in block
    yield from text_table.row_lines([grid.headings[column] for column in block], widths)
    yield text_table.rule_line(widths)
    for row in grid.rows:
        texts = [row[column].text for column in block]
        has_value_here = any(texts[grid.key_count :])
        has_value_anywhere = any(cell.text for cell in row[grid.key_count :])
        # A row is shown in the blocks where it has a value. An empty row is shown once.
        if has_value_here or (is_first_block and not has_value_anywhere):
            yield from text_table.row_lines(texts, widths)
