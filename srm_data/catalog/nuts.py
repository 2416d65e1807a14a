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
"""Its letters come before its size. So a number with a size and no letters has no code."""


class Nut(NamedTuple):
    series: str
    code: str = ""
    """Its material and finish letters. A dash means that it has none. A blank means that they are unknown."""
    thin: bool = False
    fixed: bool = False
    """It cannot be turned, like a nutplate."""
    seals: bool = False

    def __str__(self) -> str:
        return f"{'thin ' if self.thin else ''}{self.series}"


def decode_nut(text: str, bolt: Length) -> Nut:
    """The nut that `text` names, which must fit a bolt of that diameter.

    >>> str(decode_nut("bacn10jd104", Length(0.25)))
    'thin BACN10JD'
    """
    series, rest = _split_nut_series(text)
    fields = _REST.fullmatch(rest)
    if fields is None:
        raise InputError(f"'{text}' is not a valid {series} number. Type its size in 16ths.", "nut")
    size = fields["size"] or ""
    thin = series == _TWO_STYLES and _is_thin(size)
    diameter = _diameter(str(int(size) - 100) if thin else size)
    if diameter not in (None, bolt):
        raise InputError(
            f"{tidy(text)} is a {diameter:size} in nut, and does not fit a {bolt:size} in bolt.", "nut"
        )
    code = fields["before"] + (fields["after"] or "")
    if series == _CODE_FIRST and size and not code:
        code = "-"
    kind = table("nuts").cell(series, "kind").text
    return Nut(series, code, thin, fixed=kind == "fixed", seals=kind == "seal")


def _split_nut_series(text: str) -> tuple[str, str]:
    """The series, as the table names it, and the rest of the number."""
    names = {tidy(row.labels[0]).replace("-", ""): row.labels[0] for row in table("nuts").rows.values()}
    number = tidy(text)
    without_dashes = number.replace("-", "")
    split = split_series(without_dashes if without_dashes.isalpha() else number, names)
    if split is None:
        similar = [names[name] for name in nearest(number, names)]
        hint = suggestion(similar, "Type a part number such as BACN10JC4, or nutplate.")
        raise InputError(f"'{text}' is not a known nut.{hint}", "nut")
    name, _, rest = split
    return names[name], rest


def _is_thin(size: str) -> bool:
    """For the series that has two styles."""
    if not size:
        raise InputError(
            f"Type the size after {_TWO_STYLES}. It shows if the nut is thick (4) or thin (104).", "nut"
        )
    return len(size) == 3 and size.startswith("1")


def _diameter(size: str) -> Length | None:
    if size.startswith("0") and int(size) in NUMBER_SIZES:
        return NUMBER_SIZES[int(size)]
    return Length(Fraction(int(size), 16)) if size else None
