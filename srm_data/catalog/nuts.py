"""Reading a nut's part number."""

import re
from fractions import Fraction
from typing import NamedTuple

from srm_data.catalog.decode import nearest, split_series, tidy
from srm_data.catalog.sizes import NUMBER_SIZES
from srm_data.errors import InputError, suggestion
from srm_data.tables import table
from srm_data.units import Length

_REST = re.compile(r"-?(?P<before>[A-Z]{0,2})-?(?:(?P<size>[0-9]{1,3})-?(?P<after>[A-Z]{0,3}))?")
_TWO_STYLES = "BACN10JD"
"""Thick, or thin with 100 added to the size."""
_CODE_FIRST = "MS21042"
"""Its letters come before its size, so a number that reaches the size without any has none."""


class Nut(NamedTuple):
    series: str
    code: str = ""
    """Its material and finish letters: a dash if it has none, and blank if they were left off."""
    thin: bool = False
    fixed: bool = False
    """A nutplate or the like, which cannot be turned."""
    seals: bool = False

    def __str__(self) -> str:
        return f"{'thin ' if self.thin else ''}{self.series}"


def decode_nut(text: str, bolt: Length) -> Nut:
    """The nut that `text` names, which must fit a bolt of that diameter.

    >>> str(decode_nut("bacn10jd104", Length(0.25)))
    'thin BACN10JD'
    """
    nuts = table("nuts")
    names = {tidy(row.labels[0]).replace("-", ""): row.labels[0] for row in nuts.rows.values()}
    number = tidy(text)
    words = number.replace("-", "")
    found = split_series(words if words.isalpha() else number, names)
    if found is None:
        near = [names[name] for name in nearest(number, names)]
        hint = suggestion(near, "Type one such as BACN10JC4, or nutplate.")
        raise InputError(f"'{text}' is not a known nut.{hint}", "nut")
    series = names[found[0]]
    read = _REST.fullmatch(found[2])
    if read is None:
        raise InputError(f"'{text}' does not read as a {series} number, whose size is in 16ths.", "nut")
    size = read["size"] or ""
    if series == _TWO_STYLES and not size:
        raise InputError(f"{series} comes thick (4) or thin (104). Type its size too.", "nut")
    thin = series == _TWO_STYLES and len(size) == 3 and size[0] == "1"
    diameter = _diameter(str(int(size) - 100) if thin else size)
    if diameter not in (None, bolt):
        raise InputError(
            f"{number} is a {diameter:size} in nut, and does not fit a {bolt:size} in bolt.", "nut"
        )
    code = read["before"] + (read["after"] or "")
    if series == _CODE_FIRST and size and not code:
        code = "-"
    kind = nuts.cell(series, "kind").text
    return Nut(series, code, thin, fixed=kind == "fixed", seals=kind == "seal")


def _diameter(size: str) -> Length | None:
    if size.startswith("0") and int(size) in NUMBER_SIZES:
        return NUMBER_SIZES[int(size)]
    return Length(Fraction(int(size), 16)) if size else None
