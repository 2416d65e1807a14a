"""Lining up text in columns. Answers, the manual's tables, the log's lists and requests all use this module.

A cell is plain text, never markup. All widths are in terminal columns.
"""

from collections.abc import Iterable, Sequence
from itertools import zip_longest

from fastener_tui.render.terminal_text import pad, safe, split_at, text_width, wrap

Row = Sequence[str]
Block = dict[int, int]
"""Columns that are shown together: the index of each, and its width."""

GAP = "  "

_NARROWEST_COLUMN = 6
_WIDEST_KEY_COLUMN = 24
_WIDEST_VALUE_COLUMN = 30


def column_widths(rows: Iterable[Row]) -> list[int]:
    """The width of the widest cell in each column."""
    return [max(text_width(safe(cell)) for cell in column) for column in zip(*rows, strict=True)]


def table_width(widths: Iterable[int]) -> int:
    """The width of these columns, with the gaps between them."""
    return sum(width + len(GAP) for width in widths) - len(GAP)


def narrow_to_fit(widths: Sequence[int], total_width: int) -> list[int]:
    """The widths, with the widest reduced until the table fits.

    >>> narrow_to_fit([4, 30, 50], 60)
    [4, 26, 26]
    """
    narrowed = [min(width, total_width) for width in widths]
    while table_width(narrowed) > total_width and max(narrowed) > _NARROWEST_COLUMN:
        narrowed[narrowed.index(max(narrowed))] -= 1
    return narrowed


def row_lines(cells: Row, widths: Sequence[int]) -> list[str]:
    """One row as one or more lines. A cell that is too wide wraps, and loses nothing.

    >>> row_lines(["STA 540 S-14L", "REJECT"], [8, 6])
    ['STA 540   REJECT', 'S-14L']
    """
    wrapped_cells = [wrap(cell, width) or [""] for cell, width in zip(cells, widths, strict=True)]
    return [GAP.join(map(pad, parts, widths)).rstrip() for parts in zip_longest(*wrapped_cells, fillvalue="")]


def rule_line(widths: Sequence[int]) -> str:
    """The line under the headings."""
    return GAP.join("-" * width for width in widths)


def one_line_cell(text: str, width: int) -> str:
    """The cell in exactly `width` columns. Long text loses its middle, because locations differ at the end.

    >>> one_line_cell("STA 540 S-14L hole 12", 12), one_line_cell("S-1", 4)
    ('STA 5…ole 12', 'S-1 ')
    """
    text = safe(text)
    if text_width(text) > width:
        start, rest = split_at(text, (width - 1) // 2)
        end = rest[-2 * width :]
        # The end must not start with an accent, which would land on the ellipsis.
        while end and (text_width(end) > width // 2 or not text_width(end[0])):
            end = end[1:]
        text = f"{start}…{end}"
    return pad(text, width)


def column_blocks(headings: Row, rows: Sequence[Row], key_count: int, total_width: int) -> list[Block]:
    """Split a wide table into blocks that fit. The first `key_count` columns are repeated in each block.

    >>> column_blocks(["size", "min", "max"], [["1/4", "0.247", "0.250"]], 1, 12)
    [{0: 4, 1: 5}, {0: 4, 2: 5}]
    """
    longest_heading_words = [max(heading.split(), key=text_width, default=" ") for heading in headings]
    wanted_widths = column_widths([longest_heading_words, *rows])
    widest_key = min(_WIDEST_KEY_COLUMN, total_width // 2 // key_count)
    key_columns = {column: min(wanted_widths[column], widest_key) for column in range(key_count)}
    blocks = [dict(key_columns)]
    for column in range(key_count, len(headings)):
        width = min(wanted_widths[column], _WIDEST_VALUE_COLUMN)
        has_values = len(blocks[-1]) > key_count
        if has_values and table_width([*blocks[-1].values(), width]) > total_width:
            blocks.append(dict(key_columns))
        blocks[-1][column] = width
    return [_widen(block, wanted_widths, headings, total_width) for block in blocks]


def _widen(block: Block, wanted_widths: Sequence[int], headings: Row, total_width: int) -> Block:
    """Give spare room to the cells that wrap. Then unwrap the headings, if all of them fit."""
    block = dict(block)
    while table_width(block.values()) < total_width:
        too_narrow = [column for column in block if block[column] < wanted_widths[column]]
        if not too_narrow:
            break
        block[min(too_narrow, key=lambda column: wanted_widths[column] - block[column])] += 1
    unwrapped = {column: max(width, text_width(headings[column])) for column, width in block.items()}
    return unwrapped if table_width(unwrapped.values()) <= total_width else block
