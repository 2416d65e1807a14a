"""What a shop writes beside a table, which no answer reads."""

import re
from collections.abc import Iterator

from srm_data.errors import InputError
from srm_data.packs.names import slip_for
from srm_data.tables.model import Table, key
from srm_data.tables.reader import Sections
from srm_data.units._grammar import read_quantity

_HEADING = re.compile("#.*|remarks?|comments?|notes?", re.IGNORECASE)


def drop_remarks(sections: Sections, peers: list[Table]) -> list[str]:
    """Take the columns of comments off the right of the grid. Gives a warning for each not headed as one."""
    grid = sections["[grid]"]
    headings, warnings = grid[0][1], []
    ours = {column: text for peer in peers for column, text in peer.columns.items()}
    while len(headings) > 1 and key(headings[-1]) not in ours:
        heading, width = headings[-1], len(headings) - 1
        texts = [text for _, cells in grid[1:] for text in cells[width:] if text]
        if heading and not _HEADING.fullmatch(heading):
            words_among_numbers = (
                texts and _takes_numbers(heading, sections) and not any(map(_is_value, texts))
            )
            if not (peers and words_among_numbers) or slip_for(heading, ours.values()):
                break
            warnings.append(f"The column '{heading}' holds no numbers, and was left out as a remark.")
        elif not heading and texts:
            break
        for _, cells in grid:
            del cells[width:]
    grid[:] = [grid[0], *(line for line in grid[1:] if any(line[1]))]
    return warnings


def _takes_numbers(heading: str, sections: Sections) -> bool:
    rows = [cells[1:] for _, cells in sections[""] if cells[0].lower() == "unit" and len(cells) > 1]
    units = [unit for unit, *names in rows if not names or key(heading) in map(key, names)]
    return bool(units) and units[-1].lower() != "text"


def _is_value(text: str) -> bool:
    try:
        read_quantity(text)
    except InputError:
        return bool(re.search("confirmed|withdrawn", text, re.IGNORECASE))
    return True


def unfamiliar(table: Table, peers: list[Table]) -> Iterator[str]:
    """A warning for each column and heading row under a name of the shop's own: it may correct nothing."""
    columns = {_shape(column) for peer in peers for column in peer.columns}
    facts = {_shape(key(word)) for peer in peers for word in peer.facts}
    for kind, names, known in (
        ("column", table.columns.values(), columns),
        ("heading row", table.facts, facts),
    ):
        for name in names if peers else ():
            if _shape(key(name)) not in known:
                yield f"We have no {kind} like '{name}', so answers may not read it. Is it misnamed?"


def _shape(address: tuple[object, ...]) -> tuple[str, ...]:
    """Another size under the same words is read like ours."""
    return tuple(word for word in address if isinstance(word, str))
