"""What a pack's table must get right, judged against the tables that it changes or joins."""

from collections.abc import Iterator, Sequence
from fractions import Fraction

from srm_data.errors import InputError
from srm_data.packs.incoming import Draft
from srm_data.packs.names import OPEN_TOPICS, REFERENCE, slip_for
from srm_data.tables.audit import RANGE, breaches
from srm_data.tables.library import built_in, built_in_names
from srm_data.tables.merge import changed_facts, misfit_of, same_value
from srm_data.tables.model import Cell, Key, Table, amount, key, spell
from srm_data.tables.reader import cell_name

FURTHEST = 3
"""How many times larger or smaller than ours a value may be. A slip of unit or decimal point is more."""

_CONFIRM = "If your manual has it so, type (confirmed) after it."
_ALWAYS_POSITIVE = ("lbf", "lbf*in", "ksi")
_HEADING_WORDS = ("format", "table", "figure", "title", "keys", "unit", "rule", "note")


def faults_of(draft: Draft) -> Iterator[str]:
    """The faults of the table by itself."""
    if not draft.table.rows and not _needs_no_rows(draft):
        yield f"{draft.origin}: The table has no rows under its headings."
    if draft.peers and (misfit := misfit_of(draft.table, draft.peers[0])):
        yield f"{draft.origin}: {misfit}"
        return
    yield from (f"{draft.origin}: {fault}" for fault in _fact_faults(draft.table, draft.peers))
    yield from _label_faults(draft)
    for column in draft.table.columns:
        yield from _column_faults(draft, column)


def breaches_in(draft: Draft, whole: Table, pack: str) -> Iterator[str]:
    """The invariants that the pack's own cells break, once they stand in the `whole` table."""
    try:
        found = breaches(whole)
    except InputError as fault:
        yield f"{draft.origin}: {fault}"
        return
    for breach in found:
        held = [spot for spot in (breach.second, breach.first) if spot.cell.pack == pack]
        if held and not breach.explained:
            spot = min(held, key=lambda each: each.cell.was in (None, each.cell.text))
            where = draft.at(draft.table.rows[spot.row.key], spot.column)
            yield f"{where}: {breach}" + ("" if breach.rule == RANGE else f" {_CONFIRM}")


def _needs_no_rows(draft: Draft) -> bool:
    """Whether it is a table of ours that has none either, or whose heading the pack changes."""
    ours = next((peer for peer in draft.peers if peer.name == draft.table.name), None)
    return ours is not None and (not ours.rows or bool(changed_facts(draft.table, ours)))


def _column_faults(draft: Draft, column: Key) -> Iterator[str]:
    name, unit = draft.table.name, draft.table.units[column]
    known = _sound(draft.peers, unit, column)
    if not known and unit != "text":
        namesakes = _sound([built_in(each) for each in built_in_names()], unit, column) if draft.peers else []
        known = [*namesakes, *_sound(draft.peers, unit)]
    numbers = sorted(amount(cell.value) for cell in known if unit != "text")
    for row in draft.table.rows.values():
        cell = row.cells[column]
        ours = built_in(name).cell_or_blank(row.key, column) if name in built_in_names() else None
        if cell.mark == "withdrawn":
            fault = "" if _may_withdraw(name, unit) else "only a limit can be withdrawn. Type the value."
        elif ours and same_value(cell, ours):
            continue
        elif cell.blank:
            fault = _blanked(ours)
        elif unit == "text":
            fault = _unknown_word(cell, known)
        else:
            near = [amount(ours.value)] if ours and not ours.blank and not ours.fault else []
            fault = _implausible(cell, unit, near if near and near[0] > 0 else numbers)
        if fault:
            yield f"{draft.at(row, column)}: {fault}"


def _may_withdraw(name: str, unit: str) -> bool:
    """A rule, a factor or a material's property has no safe stand-in for a missing value."""
    if name == "approved-substitutes" or name.startswith(REFERENCE):
        return True
    return unit not in ("text", "number") and not name.startswith("material-")


def _sound(tables: Sequence[Table], unit: str, only: Key | None = None) -> list[Cell]:
    return [
        cell
        for table in tables
        for _, column, cell in table.all_cells()
        if table.units[column] == unit and only in (None, column) and not cell.blank and not cell.fault
    ]


def _blanked(ours: Cell | None) -> str:
    """A blank could mean "no change" or "no such value", and a guess either way could pass a bad part."""
    if ours is None or ours.blank:
        return ""
    return f"it is blank, where we have {ours.text}. Type the value, or (withdrawn) to take it away."


def _unknown_word(cell: Cell, known: list[Cell]) -> str:
    """A column that repeats a few words takes no other: an answer would not know what it meant."""
    words = list(dict.fromkeys(each.text for each in known))
    if words and set(words) <= set(built_in_names()) and cell.text not in built_in_names():
        return f"'{cell.text}' is no table's name."
    few = 0 < len(words) <= min(len(known) / 2, 12) and max(map(len, words)) <= 30
    if cell.mark or cell.text in words or not few:
        return ""
    return f"'{cell.text}' is none of this column's words: {', '.join(words)}."


def _implausible(cell: Cell, unit: str, known: Sequence[Fraction]) -> str:
    """`known` is in order: our own value for the cell, or else those of its column."""
    number = amount(cell.value)
    if number <= 0 and unit in _ALWAYS_POSITIVE:
        return f"{cell.text} must be more than zero."
    if cell.mark or (number == 0 and known and known[0] <= 0):
        return ""
    if number <= 0 and not (known and known[0] < 0):
        return f"{cell.text} must be more than zero. {_CONFIRM}"
    if far := _far_from(number, known):
        shown = "" if unit == "number" else f" {unit}"
        return (
            f"{cell.text} is not plausible beside our {far}{shown}: check the unit and the point. {_CONFIRM}"
        )
    return ""


def _far_from(number: Fraction, known: Sequence[Fraction], times: int = FURTHEST) -> str:
    """The span of `known`, if `number` lies far outside it."""
    sizes = [abs(each) for each in known if each]
    if not sizes or min(sizes) / times <= abs(number) <= max(sizes) * times:
        return ""
    return " to ".join(dict.fromkeys(f"{float(each):g}" for each in (min(known), max(known))))


def _label_faults(draft: Draft) -> Iterator[str]:
    """Where our rows and columns go by size, a new one must too."""
    for place, heading in enumerate(draft.table.key_headings):
        ours = [row.labels[place] for peer in draft.peers for row in peer.rows.values()]
        known = {key(text): text for text in ours}
        sizes = [word for word, *rest in filter(None, known) if isinstance(word, Fraction) and not rest]
        repeated = [text for text in known.values() if ours.count(text) > 2 and text.islower()]
        for row in draft.table.rows.values():
            text, where = row.labels[place], f"{draft.origin}: {cell_name(row.number, place)}"
            if key(text) in known:
                continue
            size = key(text)[0] if len(key(text)) == 1 else None
            if not text:
                yield f"{where}: the {heading} is blank."
            elif len(sizes) <= len(known) / 2:
                if meant := slip_for(text, repeated):
                    yield f"{where}: '{text}' looks like a slip for '{meant}'."
            elif not isinstance(size, Fraction) or size <= 0:
                yield f"{where}: '{text}' is no {heading}. Write it as we do: {spell((sizes[0],))}."
            elif far := _far_from(size, sizes, times=6):
                yield f"{where}: {text} is not a plausible {heading} beside our {far}."


def _fact_faults(table: Table, peers: list[Table]) -> Iterator[str]:
    if not peers:
        return
    is_new = peers[0].name != table.name
    needed = next((facts for topic, facts in OPEN_TOPICS.items() if table.name.startswith(topic)), ())
    if is_new:
        yield from (f"It needs a '{word}' row." for word in needed if word not in table.facts)
    for word, values in (table.facts if is_new else changed_facts(table, peers[0])).items():
        ours = [value for peer in peers for value in peer.facts.get(word, ())]
        numbers = [number for value in ours for number in key(value) if isinstance(number, Fraction)]
        if not any(word in peer.facts for peer in peers):
            known = [
                *_HEADING_WORDS,
                *(each for peer in peers for each in peer.facts if each not in table.facts),
            ]
            if meant := slip_for(word, known):
                yield f"The heading row '{word}' looks like a slip for '{meant}'."
        elif not values and (word in needed or numbers):
            yield f"The '{word}' row needs a value."
        elif ours and len(numbers) == len(ours):
            least = min([*numbers, Fraction(0)]) * FURTHEST
            if word.startswith("tolerance ") and len(values) != len(ours):
                yield f"The '{word}' row needs {len(ours)} numbers, such as {' and '.join(ours)}."
            for value in values:
                number, *rest = key(value)
                if rest or not isinstance(number, Fraction) or number < least or _far_from(number, numbers):
                    yield f"The '{word}' row needs a number such as {ours[0]}, not '{value}'."
