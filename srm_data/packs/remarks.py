"""What a shop writes beside a table, which no answer reads."""

import re
from collections.abc import Iterable, Iterator

from srm_data.errors import InputError
from srm_data.packs.names import columns_of, misspelling_of
from srm_data.tables.model import Key, Table, key
from srm_data.tables.reader import Line, Sections
from srm_data.units._grammar import read_quantity

_HEADING = re.compile("#.*|remarks?|comments?|notes?", re.IGNORECASE)


def drop_remarks(sections: Sections, peers: list[Table]) -> list[str]:
    """Remove the columns of remarks from the right of the grid.

    Returns a warning for each removed column whose heading does not say that it has remarks.
    """
    grid = sections["[grid]"]
    (_, headings), *body = grid
    known = columns_of(peers)
    warnings = []
    while len(headings) > 1 and key(headings[-1]) not in known:
        heading = headings[-1]
        last = len(headings) - 1
        texts = _texts_from(last, body)
        is_empty = not heading and not texts
        if not (is_empty or _HEADING.fullmatch(heading)):
            if not _has_only_words(heading, texts, sections, known):
                break
            warnings.append(f"The column '{heading}' has no numbers, so it was left out as a remark.")
        for _, cells in grid:
            del cells[last:]
    grid[1:] = [line for line in body if any(line[1])]
    return warnings


def _texts_from(column: int, rows: list[Line]) -> list[str]:
    """The text of each filled cell in this column, or to the right of it."""
    return [text for _, cells in rows for text in cells[column:] if text]


def _has_only_words(heading: str, texts: list[str], sections: Sections, known: dict[Key, str]) -> bool:
    """Whether a new column that must have numbers has only words, and so is a remark."""
    if not (heading and texts and known) or misspelling_of(heading, known.values()):
        return False
    return _takes_numbers(heading, sections) and not any(map(_is_value, texts))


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


def unknown_name_warnings(table: Table, peers: list[Table]) -> Iterator[str]:
    """A warning for each column and heading row with a name of the shop's own. It may correct nothing."""
    if not peers:
        return
    yield from _unknown_names("column", table.columns.values(), columns_of(peers).values())
    yield from _unknown_names("heading row", table.facts, (word for peer in peers for word in peer.facts))


def _unknown_names(kind: str, names: Iterable[str], known_names: Iterable[str]) -> Iterator[str]:
    known = set(map(_without_sizes, known_names))
    for name in names:
        if _without_sizes(name) not in known:
            yield f"We have no {kind} like '{name}', so answers may not read it. Check its name."


def _without_sizes(name: str) -> tuple[str, ...]:
    """Answers read a new size if its words are those of a built-in name."""
    return tuple(word for word in key(name) if isinstance(word, str))
