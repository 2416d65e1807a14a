"""Finding a table by its name, its figure, or words of its title."""

import re

from srm_data.errors import InputError, suggestion
from srm_data.tables import Table, table, table_names

_FIGURE = re.compile(r"(?:fig(?:ure)?s?\.? ?)?([0-9]{1,2})([a-z]?)(?:,? (?:(?:table|detail) )?([ivx]+))?")
_CITED = re.compile(r"Figs?\. ([0-9]+)([a-z]?)(?:-([0-9]+)([a-z]?))?(?:, \w+ ([IVX]+))?")
_ROMAN = ("", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X")
_MOST_NAMED = 8
_LAST_FIGURE = 49


def search(query: str = "") -> list[Table]:
    """The tables that `query` fits, in the order of the figures. A blank fits them all."""
    tables = sorted(map(table, table_names()), key=_order)
    query = " ".join(query.lower().split())
    figure = _FIGURE.fullmatch(query)
    if figure and (query.startswith("fig") or int(figure[1]) <= _LAST_FIGURE):
        found = [each for each in tables if _is_in(each, figure)]
        # A sheet that holds only notes, such as 19d, is shown with the tables of its figure.
        return found or (search(figure[1]) if figure[2] and not figure[3] else [])
    found = [each for each in tables if all(word in _words(each) for word in query.split())]
    return sorted(found, key=lambda each: each.name != query)


def tables_called(query: str) -> list[Table]:
    """The one table that `query` names, or all those of a figure. Anything vaguer is an `InputError`."""
    name = "-".join(query.lower().split())
    if name in table_names():
        return [table(name)]
    found = search(query)
    figure = _FIGURE.fullmatch(" ".join(query.lower().split()))
    if len(found) == 1 or (found and figure and int(figure[1]) <= _LAST_FIGURE):
        return found
    if found:
        more = f" and {len(found) - _MOST_NAMED} more" if len(found) > _MOST_NAMED else ""
        names = ", ".join(each.name for each in found[:_MOST_NAMED])
        raise InputError(f"'{query}' fits {names}{more}. Name one.")
    if figure and int(figure[1]) <= _LAST_FIGURE:
        raise InputError(
            f"No table is called '{query}'. The manual's page on figures says where each one went."
        )
    from difflib import get_close_matches

    near = get_close_matches(name[:60], table_names())
    hint = suggestion(near, "Type a name from the list, or a figure such as 22d.")
    raise InputError(f"No table is called '{query[:60]}'.{hint}")


def _is_in(found: Table, figure: re.Match[str]) -> bool:
    cited = _CITED.match(found.figure)
    if not cited or (figure[3] and figure[3].upper() != cited[5]):
        return False
    first = int(cited[1]), cited[2]
    last = (int(cited[3]), cited[4]) if cited[3] else first
    if not figure[2]:
        return first[0] <= int(figure[1]) <= last[0]
    return first <= (int(figure[1]), figure[2]) <= (last[0], last[1] or "z")


def _words(found: Table) -> str:
    facts = (value for values in found.facts.values() for value in values)
    return " ".join((found.name, str(found.source), found.title, *facts)).lower()


def _order(found: Table) -> tuple[object, ...]:
    if cited := _CITED.match(found.figure):
        return 0, int(cited[1]), cited[2], _ROMAN.index(cited[5]) if cited[5] in _ROMAN else 0, found.name
    return (1, found.figure, found.name) if found.figure.startswith("Section") else (2, found.name)
