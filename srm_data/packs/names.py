"""The names in a pack. A misspelt one would add something that no answer reads, and correct nothing."""

import re
from collections.abc import Iterable
from difflib import get_close_matches
from fractions import Fraction

from srm_data.errors import InputError, suggestion
from srm_data.tables.library import Shelf, built_in, built_in_names
from srm_data.tables.model import Key, Table, key
from srm_data.tables.reader import Line, cell_name

OPEN_TOPICS = {"strength-": ("material", "series"), "material-": ("use", "basis")}
"""The names under which answers look for new tables, and the facts by which they choose among them."""
REFERENCE = "shop-"
"""Tables that can be browsed, and that no answer reads."""


def peers_of(name: str, shelf: Shelf) -> list[Table]:
    """The table of this name, or for a new one, ours of the same kind."""
    if name in shelf.names():
        return [shelf.table(name)]
    if not re.fullmatch(r"[a-z0-9][a-z0-9.-]{0,59}", name):
        raise InputError(f"'{name[:60]}' cannot name a table. Use up to 60 letters, digits and dashes.")
    if name.startswith(REFERENCE):
        return []
    for topic, facts in OPEN_TOPICS.items():
        if name.startswith(topic):
            kind = (built_in(each) for each in built_in_names() if each.startswith(topic))
            return [each for each in kind if each.facts.keys() >= set(facts)]
    if name.endswith("-castings") and name.removesuffix("-castings") in built_in_names():
        return [built_in(each) for each in built_in_names() if each.endswith("-castings")]
    near = get_close_matches(name, shelf.names())
    raise InputError(
        f"'{name}' is no table of ours, so no answer would read it.{suggestion(near)} "
        f"A new table's name starts with {' or '.join(OPEN_TOPICS)} (or {REFERENCE}, for one only to read)."
    )


def check_headings(name: str, line: Line, peers: list[Table]) -> None:
    """The grid's first row: the key columns as we have them, and no column that is a slip for one of ours."""
    if not peers:
        return
    number, headings = line
    keys = peers[0].key_headings
    faults = [
        f"{cell_name(number, place)}: the heading must be '{wanted}'."
        for place, wanted in enumerate(keys)
        if key(headings[place] if place < len(headings) else "") != key(wanted)
    ]
    known = {column: text for peer in peers for column, text in peer.columns.items()}
    left_out = [text for column, text in known.items() if column not in map(key, headings)]
    all_sizes = all(isinstance(column[-1], Fraction) for column in known)
    for place, text in list(enumerate(headings))[len(keys) :]:
        if not text or key(text) in known:
            continue
        where = cell_name(number, place)
        if all_sizes and not isinstance(key(text)[-1], Fraction):
            faults.append(f"{where}: '{text}' must end in a size in inches, as ours do.")
        elif not (all_sizes and name != peers[0].name) and (meant := slip_for(text, left_out)):
            faults.append(
                f"{where}: '{text}' looks like a slip for '{meant}'. If it is new, keep both columns."
            )
    if faults:
        raise InputError("\n".join(faults))


def slip_for(text: str, names: Iterable[str]) -> str | None:
    """The name that `text` nearly spells. Another size is another name.

    >>> slip_for("tension mx", ["tension min", "tension max"]), slip_for("1/32 max", ["1/64 max"])
    ('tension max', None)
    """
    sizes, words = _split(key(text))
    alike = {_split(key(name))[1]: name for name in names if _split(key(name))[0] == sizes}
    return next((alike[each] for each in get_close_matches(words, alike, 1, 0.8)), None)


def _split(address: Key) -> tuple[Key, str]:
    sizes = tuple(word for word in address if isinstance(word, Fraction))
    return sizes, " ".join(word for word in address if isinstance(word, str))
