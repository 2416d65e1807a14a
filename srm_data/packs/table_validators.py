"""The checks of tables whose words mean something to the code that reads them."""

import re
from collections.abc import Iterator
from typing import get_args

from srm_data.catalog import FAMILIES, decode_listed
from srm_data.catalog.numbering import NUMBERINGS
from srm_data.catalog.part import Head
from srm_data.catalog.sizes import nominal
from srm_data.errors import InputError
from srm_data.packs.incoming import Draft
from srm_data.packs.names import OPEN_TOPICS
from srm_data.tables import Row, Table, table, table_names
from srm_data.tables.library import built_in, built_in_names
from srm_data.tables.model import key
from srm_data.units import Length


def misreadings(draft: Draft) -> Iterator[str]:
    """Call this with the pack on trial, so that `table` gives what would be in force."""
    name = draft.table.name
    if name == "series":
        yield from _series(draft)
    elif name == "approved-substitutes":
        yield from _approvals(draft)
    elif name == "planning-stock":
        yield from _stock(draft)
    elif name.startswith("strength-") and "material" in table(name).facts:
        yield from (f"{draft.origin}: {fault}" for fault in _strengths(draft.table, draft.peers))
    elif name.startswith("material-"):
        yield from (f"{draft.origin}: {fault}" for fault in _materials(draft.table))


def unknown_series(table_: Table, peers: list[Table]) -> list[str]:
    """The series that the heading newly lists, but that no part number would be read as."""
    known = {row.labels[0].upper() for name in ("series", "nuts") for row in table(name).rows.values()}
    ours = {value.upper() for peer in peers for values in peer.facts.values() for value in values}
    lists = (values for word, values in table_.facts.items() if word.endswith(("series", "bolts", "nuts")))
    listed = dict.fromkeys(value.upper() for values in lists for value in values)
    return [each for each in listed if each not in ours and each.partition("*")[0] not in known]


def _series(draft: Draft) -> Iterator[str]:
    whole = table("series")
    allowed = {
        "family": FAMILIES,
        "head": ("", *get_args(Head)),
        "loading": ("", "shear", "tension"),
        "numbering": ("", *NUMBERINGS),
    }
    for row in draft.table.rows.values():
        name = row.labels[0].upper()
        facts = {column: whole.cell(row.key, column).text.lower() for column in (*allowed, "same as")}
        faults = {
            column: f"the {column} must be one of: {', '.join(filter(None, words))}."
            for column, words in allowed.items()
            if facts[column] not in words
        }
        if facts["same as"] and key(facts["same as"]) not in whole.rows:
            faults["same as"] = f"'{facts['same as'].upper()}' is no series of the table."
        if facts["numbering"] == "nas-bolt" and not name[-2:].isdigit():
            faults["numbering"] = "a nas-bolt series ends in two digits, its size."
        if not re.fullmatch("[A-Z][A-Z0-9]+(-[A-Z0-9]+)?", name):
            faults["name"] = f"'{name}' cannot name a series. Use letters and digits, such as BACB30MY."
        for column, fault in faults.items():
            yield f"{draft.at(row, key(column) if key(column) in row.cells else None)}: {fault}"


def _unknown_parts(draft: Draft, row: Row) -> Iterator[str]:
    for written in filter(None, row.labels):
        try:
            if not decode_listed(written).series:
                raise InputError(f"'{written}' is a whole family. Name a series or a part number.")
        except InputError as fault:
            yield f"{draft.at(row)}: {fault}"


def _approvals(draft: Draft) -> Iterator[str]:
    for row in draft.table.rows.values():
        yield from _unknown_parts(draft, row)
        reference = table(draft.table.name).cell(row.key, "reference")
        if reference.blank and reference.mark != "withdrawn":
            where = draft.at(row, key("reference") if key("reference") in row.cells else None)
            yield f"{where}: an approval needs its reference, such as the number of an engineering order."


def _stock(draft: Draft) -> Iterator[str]:
    for row in draft.table.rows.values():
        yield from _unknown_parts(draft, row)
        for written in draft.table.cell(row.key, "diameters").text.split():
            try:
                nominal(Length.parse(written, "in"))
            except InputError as fault:
                yield f"{draft.at(row, key('diameters'))}: {fault}"


def _strengths(theirs: Table, peers: list[Table]) -> Iterator[str]:
    whole = table(theirs.name)
    if set(whole.units.values()) - {"lbf", "text"}:
        yield "The unit of a strength table is lbf."
    for word in theirs.facts:
        try:
            if word.startswith("up to "):
                Length.parse(word.removeprefix("up to "), "in")
        except InputError as fault:
            yield f"The heading row '{word}': {fault}"
    if peers[0].name == theirs.name:
        if "material" in theirs.facts and not _listed(peers[0], "material") <= _listed(theirs, "material"):
            material = ", ".join(peers[0].facts["material"])
            yield f"{theirs.name} is for {material}. For another material, give the 'table' row a new name."
        return
    for other in map(table, table_names("strength-")):
        if other.name != theirs.name and _overlap(other, theirs):
            yield (
                f"{other.name} already covers this series and material. To correct that table, put its "
                "name in the 'table' row; for a new one, change the 'material' or 'series' row."
            )


def _overlap(one: Table, other: Table) -> bool:
    """Whether both strength tables could answer one question."""
    shared = (_listed(one, word) & _listed(other, word) for word in OPEN_TOPICS["strength-"])
    same_structure = _listed(one, "structure") == _listed(other, "structure")
    return all(shared) and same_structure and not one.columns.keys().isdisjoint(other.columns)


def _materials(theirs: Table) -> Iterator[str]:
    ours = [built_in(name) for name in built_in_names() if name.startswith("material-")]
    for word in OPEN_TOPICS["material-"]:
        known = sorted({value for each in ours for value in each.facts[word]})
        given = theirs.facts.get(word)
        if given is not None and (len(given) != 1 or given[0] not in known):
            yield f"The '{word}' row must be one of: {', '.join(known)}."


def _listed(table_: Table, fact: str) -> set[str]:
    return {value.upper() for value in table_.facts.get(fact, ())}
