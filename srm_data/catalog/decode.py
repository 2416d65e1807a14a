"""Reading a fastener's part number."""

import re
from collections.abc import Iterable
from fractions import Fraction
from functools import lru_cache
from typing import cast

from srm_data.catalog.numbering import NUMBERINGS
from srm_data.catalog.part import FAMILIES, OVERSIZE_AMOUNTS, OVERSIZE_LETTERS, RIVETS, Family, Head, Part
from srm_data.errors import InputError, suggestion
from srm_data.tables import Row, table
from srm_data.tables.model import key
from srm_data.units import Length

_DASHES = str.maketrans(dict.fromkeys("\u2010\u2011\u2012\u2013\u2014\u2212_", "-"))
_SLEEVES = {"B": "aluminum", "D": "aluminum", "E": "aluminum", "M": "monel", "C": "cres"}
_LARGEST_RIVET, _LARGEST_BOLT = Length(Fraction(1, 2)), Length(2)
_LONGEST_DASH = 12 * 16


def decode(text: str, field: str = "part") -> Part:
    """The part that `text` names: a part number, a series or a family.

    >>> decode("bacb30my 8k6x").description
    '1/4 in titanium hex-drive bolt, protruding shear head, 1/64 oversize'
    """
    family = "-".join(text.lower().translate(_DASHES).split())
    if family in FAMILIES:
        return Part(family, family, known_head="flush" if family == "radius-lead-in" else None)
    number = tidy(text)
    rows = {row.labels[0].upper(): row for row in table("series").rows.values()}
    split = split_series(number, rows)
    if split is None:
        similar = nearest(number, [*rows, *FAMILIES])
        hint = suggestion(similar, "Type a part number or a family such as hex-drive.")
        raise InputError(f"'{text}' is not a known fastener.{hint}", field)
    name, member, rest = split
    return _with_size(_of_series(number, rows[name], field), member, rest, field)


def decode_listed(text: str) -> Part:
    """A part as a table lists it, where a star may separate the series from its alloy or finish code.

    >>> decode_listed("MS20470*D").material
    'aluminum'
    """
    number, _, code = text.upper().partition("*")
    return with_code(decode(number), code) if code else decode(number)


def tidy(text: str) -> str:
    """Upper case and no spaces. A space between digits becomes a dash, so that `4 6` is never 46."""
    return "".join(re.sub(r"(?<=[0-9])\s+(?=[0-9])", "-", text.upper().translate(_DASHES)).split())


def split_series(number: str, names: Iterable[str]) -> tuple[str, str, str] | None:
    """The longest of `names` that `number` starts with. Returns that name, the start, and the rest.

    >>> split_series("NAS6604-8", ["NAS660", "NAS6603-NAS6620"])
    ('NAS6603-NAS6620', 'NAS6604', '-8')
    """
    return _split_series(number, tuple(names))


@lru_cache(maxsize=1024)
def _split_series(number: str, names: tuple[str, ...]) -> tuple[str, str, str] | None:
    """The names are part of the key and no cell is read here, so no pack can make a result stale."""
    matches = []
    for name in names:
        first, _, last = name.partition("-")
        start, rest = number[: len(first)], number[len(first) :]
        is_in_range = last and first <= start <= last and _shape(start) == _shape(first)
        continues_name = rest and first[-1].isdigit() == rest[0].isdigit() and rest[0].isalnum()
        if number.startswith(name) and not number[len(name) :][:1].isalnum():
            matches.append((name, name, number[len(name) :]))
        elif (start == name or is_in_range) and not continues_name:
            matches.append((name, start, rest))
    return max(matches, key=lambda match: len(match[1]), default=None)


def nearest(number: str, names: Iterable[str]) -> list[str]:
    """Up to three series that `number` may be a typing mistake for."""
    from difflib import SequenceMatcher

    def similarity(name: str) -> float:
        first = name.upper() if name in FAMILIES else name.partition("-")[0]
        return SequenceMatcher(None, number[: len(first)].replace("O", "0"), first.replace("O", "0")).ratio()

    ranked = sorted(((similarity(name), name) for name in names), key=lambda pair: -pair[0])
    return [name for score, name in ranked[:3] if score >= max(0.6, ranked[0][0] - 0.1)]


def _shape(text: str) -> str:
    return re.sub("[0-9]", "0", text)


def _of_series(number: str, row: Row, field: str) -> Part:
    def fact(column: str) -> str:
        return row.cells[key(column)].text.lower()

    if fact("oversize") not in OVERSIZE_AMOUNTS:
        raise InputError(
            f"The series table gives {row.labels[0]} an oversize of '{fact('oversize')}'. "
            "It must be 1/64, 1/32 or 3/64.",
            field,
        )
    return Part(
        number=number,
        family=cast(Family, fact("family")),
        series=(fact("same as") or row.labels[0]).upper(),
        known_head=cast(Head, fact("head")) or None,
        oversize=OVERSIZE_AMOUNTS[fact("oversize")],
        material=fact("material"),
        loading=fact("loading"),
        style=fact("style"),
        numbering=fact("numbering") or "ask",
        source=max((cell.source for cell in row.cells.values()), key=lambda source: len(source.packs)),
    )


def _with_size(part: Part, member: str, rest: str, field: str) -> Part:
    numbering = NUMBERINGS[part.numbering]
    fields = numbering.match(rest)
    unreadable = f"'{part.number}' is not a valid {member} number. After the series, type {numbering.hint}."
    if fields is None:
        raise InputError(unreadable, field)
    has_size_in_series = part.numbering == "nas-bolt" and "-" not in member
    size = member[-2:] if has_size_in_series else fields.get("size")
    diameter = Length(Fraction(int(size), numbering.parts_of_inch)) if size else None
    largest = _LARGEST_RIVET if part.family in RIVETS else _LARGEST_BOLT
    if diameter and diameter > largest:
        raise InputError(
            f"{unreadable} No {part.noun} has a diameter of {diameter:size} in. Is a dash missing?", field
        )
    if int(fields.get("dash", 0)) > _LONGEST_DASH:
        raise InputError(f"{unreadable} No {part.noun} is {int(fields['dash']) // 16} in long.", field)
    letter = fields.get("oversize", "")
    if part.oversize and letter:
        raise InputError(f"{member} is {part.oversize_name} oversize already. Leave off the {letter}.", field)
    code = fields.get("code", "")
    return part._replace(
        known_diameter=diameter,
        dash=_dash(fields),
        oversize=OVERSIZE_LETTERS.get(letter, part.oversize),
        oversize_letter=letter,
        code=code,
        tail=fields.get("tail", ""),
        material=_material(part, code, field) if code else part.material,
    )


def _dash(fields: dict[str, str]) -> Fraction | None:
    if "dash" not in fields:
        return None
    dash = Fraction(int(fields["dash"]))
    return dash + Fraction(1, 2) if "half" in fields else dash


def with_code(part: Part, code: str) -> Part:
    """The same series in one alloy or finish."""
    return part._replace(code=code, material=_material(part, code, "part") if code else part.material)


def _material(part: Part, code: str, field: str) -> str:
    if part.numbering == "nas-blind-rivet":
        if code[0] not in _SLEEVES:
            raise InputError(f"'{code}' is not an alloy code of {part.series}.", field)
        return _SLEEVES[code[0]]
    if part.family != "solid-rivet":
        return part.material
    alloys = table("rivet-alloys")
    material = alloys.cell(code, "material").text
    if not material or part.material not in ("", material):
        codes = (row.labels[0] for row in alloys.rows.values())
        valid = [other for other in codes if part.material in ("", alloys.cell(other, "material").text)]
        raise InputError(
            f"'{code}' is not an alloy code of {part.series}. Known codes: {', '.join(valid)}.", field
        )
    return material


def completions(start: str) -> list[str]:
    """The series and families that begin with `start`."""
    series = (row.labels[0].partition("-")[0] for row in table("series").rows.values())
    return [name for name in (*series, *FAMILIES) if name.upper().startswith(start.upper())]
