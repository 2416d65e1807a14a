"""Validation of the heading rows of a pack's table, and of the labels of its grid rows."""

from collections.abc import Iterator
from fractions import Fraction

from srm_data.packs.incoming import IncomingTable
from srm_data.packs.names import OPEN_TOPICS, misspelling_of
from srm_data.packs.plausibility import MOST_RATIO, is_far_from, range_text
from srm_data.tables.merge import changed_facts
from srm_data.tables.model import Table, key, spell
from srm_data.tables.reader import cell_name

_HEADING_WORDS = ("format", "table", "figure", "title", "keys", "unit", "rule", "note")
_MOST_SIZE_RATIO = 6
"""How many times larger or smaller than the built-in sizes a new size can be."""


def heading_faults(table: Table, peers: list[Table]) -> Iterator[str]:
    """The faults of the facts that the pack adds to the heading, or changes."""
    if not peers:
        return
    required = _required_facts(table.name)
    if peers[0].name == table.name:
        facts = changed_facts(table, peers[0])
    else:
        facts = dict(table.facts)
        yield from (f"The table needs a '{word}' row." for word in required if word not in facts)
    for word, values in facts.items():
        if any(word in peer.facts for peer in peers):
            known_values = [value for peer in peers for value in peer.facts.get(word, ())]
            yield from _value_faults(word, values, known_values, is_required=word in required)
        elif intended := misspelling_of(word, _unused_heading_words(table, peers)):
            yield f"The heading row '{word}' looks like a misspelling of '{intended}'."


def _required_facts(table_name: str) -> tuple[str, ...]:
    for topic, facts in OPEN_TOPICS.items():
        if table_name.startswith(topic):
            return facts
    return ()


def _unused_heading_words(table: Table, peers: list[Table]) -> list[str]:
    return [*_HEADING_WORDS, *(word for peer in peers for word in peer.facts if word not in table.facts)]


def _value_faults(
    word: str, values: tuple[str, ...], known_values: list[str], *, is_required: bool
) -> Iterator[str]:
    known_numbers = [part for value in known_values for part in key(value) if isinstance(part, Fraction)]
    if not values and (is_required or known_numbers):
        yield f"The '{word}' row needs a value."
        return
    takes_numbers = bool(known_values) and len(known_numbers) == len(known_values)
    if not takes_numbers:
        return
    if word.startswith("tolerance ") and len(values) != len(known_values):
        yield f"The '{word}' row needs {len(known_values)} numbers, such as {' and '.join(known_values)}."
    for value in values:
        if not _is_plausible_number(value, known_numbers):
            yield f"The '{word}' row needs a number such as {known_values[0]}, not '{value}'."


def _is_plausible_number(text: str, known_numbers: list[Fraction]) -> bool:
    """A number can be negative only if a built-in one is."""
    number = _single_number(text)
    lowest = min(*known_numbers, Fraction(0)) * MOST_RATIO
    return number is not None and number >= lowest and not is_far_from(number, known_numbers)


def _single_number(text: str) -> Fraction | None:
    parts = key(text)
    return parts[0] if len(parts) == 1 and isinstance(parts[0], Fraction) else None


def label_faults(incoming: IncomingTable) -> Iterator[str]:
    """The faults of the labels that the built-in tables do not have."""
    for place, heading in enumerate(incoming.table.key_headings):
        known_labels = [row.labels[place] for peer in incoming.peers for row in peer.rows.values()]
        known_keys = set(map(key, known_labels))
        for row in incoming.table.rows.values():
            label = row.labels[place]
            if key(label) not in known_keys and (fault := _new_label_fault(label, heading, known_labels)):
                yield f"{incoming.origin}: {cell_name(row.number, place)}: {fault}"


def _new_label_fault(label: str, heading: str, known_labels: list[str]) -> str:
    """If most built-in labels are sizes, a new label must be a size too. Otherwise it can be a new word."""
    if not label:
        return f"the {heading} is blank."
    distinct = list({key(text): text for text in known_labels}.values())
    sizes = [size for size in map(_single_number, distinct) if size is not None]
    if len(sizes) > len(distinct) / 2:
        return _size_fault(label, heading, sizes)
    keywords = [text for text in distinct if text.islower() and known_labels.count(text) > 2]
    if intended := misspelling_of(label, keywords):
        return f"'{label}' looks like a misspelling of '{intended}'."
    return ""


def _size_fault(label: str, heading: str, sizes: list[Fraction]) -> str:
    size = _single_number(label)
    if size is None or size <= 0:
        return f"'{label}' is not a valid {heading}. Write it like this: {spell((sizes[0],))}."
    if is_far_from(size, sizes, _MOST_SIZE_RATIO):
        return f"{label} is not a plausible {heading}, because we have {range_text(sizes)}."
    return ""
