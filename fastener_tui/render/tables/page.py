"""A table as lines of text. One that is too wide is split into blocks of columns, each with the row names."""

import textwrap
from collections.abc import Iterator, Sequence
from itertools import zip_longest

from fastener_tui.render.tables.grid import Grid, described, explained, grid_of, mark
from srm_data.core.answers import PICTURE_WIDTH
from srm_data.tables import Table

_GAP = "  "
_WIDEST_KEY, _WIDEST_TEXT = 24, 30


def page(table: Table, width: int = PICTURE_WIDTH) -> Iterator[str]:
    grid = grid_of(table)
    yield from wrapped(f"{table.figure}: {table.title} ({table.name})", width)
    yield from wrapped(grid.units, width, hanging=0)
    for block in blocks(grid, width):
        yield ""
        yield from _block(grid, block)
    if not grid.rows:
        yield "It has no rows."
    yield from ("", *wrapped(grid.legend, width)) if grid.legend else ()
    yield from notes_page(table, width)


def notes_page(table: Table, width: int = PICTURE_WIDTH) -> Iterator[str]:
    for heading, texts in small_print(table).items():
        yield from ("", heading)
        yield from (line for text in texts for line in wrapped(text, width, indent=2))


def small_print(table: Table) -> dict[str, list[str]]:
    """What stands under the grid, by heading."""
    changed = (cell for _, _, cell in table.all_cells() if "*" in mark(cell))
    added = [cell for _, _, cell in table.all_cells() if cell.was == "" and not cell.fault]
    parts = {
        "Suspect": [described(each) for each in table.errata if not each.repaired],
        "From packs": [
            *(explained(cell) for cell in changed if cell.was or cell.mark == "withdrawn"),
            *(
                f"Added by the pack {pack}: the other cells marked *."
                for pack in dict.fromkeys(cell.pack for cell in added)
            ),
        ],
        "Applies to": [f"{word}: {', '.join(values) or 'none'}" for word, values in table.facts.items()],
        "Notes": list(table.notes),
        "Repaired": [described(each) for each in table.errata if each.repaired],
    }
    return {heading: texts for heading, texts in parts.items() if texts}


def wrapped(text: str, width: int = PICTURE_WIDTH, indent: int = 0, hanging: int = 2) -> list[str]:
    first, rest = " " * indent, " " * (indent + hanging)
    return textwrap.wrap(text, width, initial_indent=first, subsequent_indent=rest, break_on_hyphens=False)


def _column_widths(grid: Grid) -> list[int]:
    """What each column needs: its longest value, or the longest word of its heading."""
    return [
        max(1, *map(len, heading.split()), *(len(row[place].text) for row in grid.rows))
        for place, heading in enumerate(grid.headings)
    ]


def blocks(grid: Grid, width: int) -> Iterator[dict[int, int]]:
    """The columns of each block, with their widths. Long text wraps, and takes any room that is left."""
    wanted = _column_widths(grid)
    keys = {place: min(wanted[place], _WIDEST_KEY, width // 2 // grid.keys) for place in range(grid.keys)}
    found = [dict(keys)]
    for place in range(grid.keys, len(wanted)):
        least = min(wanted[place], _WIDEST_TEXT)
        if len(found[-1]) > grid.keys and _length(found[-1]) + len(_GAP) + least > width:
            found.append(dict(keys))
        found[-1][place] = least
    for block in found:
        while (short := [each for each in block if block[each] < wanted[each]]) and _length(block) < width:
            block[min(short, key=lambda each: wanted[each] - block[each])] += 1
        roomy = {place: max(room, len(grid.headings[place])) for place, room in block.items()}
        yield roomy if _length(roomy) <= width else block


def _length(block: dict[int, int]) -> int:
    return sum(block.values()) + len(_GAP) * (len(block) - 1)


def _block(grid: Grid, block: dict[int, int]) -> Iterator[str]:
    """A row with no value in the block is left out."""
    widths = list(block.values())
    yield from _lines([grid.headings[place] for place in block], widths)
    yield _GAP.join("-" * width for width in widths)
    for row in grid.rows:
        texts = [row[place].text for place in block]
        if any(texts[grid.keys :]) or (
            grid.keys in block and not any(each.text for each in row[grid.keys :])
        ):
            yield from _lines(texts, widths)


def _lines(texts: Sequence[str], widths: Sequence[int]) -> Iterator[str]:
    cells = (wrapped(text, width, hanging=0) for text, width in zip(texts, widths, strict=True))
    for parts in zip_longest(*cells, fillvalue=""):
        yield _GAP.join(part.ljust(width) for part, width in zip(parts, widths, strict=True)).rstrip()
