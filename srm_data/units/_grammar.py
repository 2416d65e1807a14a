"""The grammar of typed numbers and units. Pint's own parser misreads `1 1/8 in`, `4,8 mm` and `Nm`."""

import re
from fractions import Fraction
from functools import lru_cache

from srm_data.errors import InputError

LONGEST = 60
"""Characters in one typed quantity."""

_LARGEST = 10**15
_POUND = ("lb", "lbs", "lbf", "pound", "pounds")
_INCH = ("in", "inch", "inches")
_FOOT = ("ft", "foot", "feet")
_KILOPOND = ("kp", "kgf", "kg")
_NEWTON = ("n", "newton", "newtons")
_METER = ("m", "meter", "meters", "metre", "metres")


def _products(forces: tuple[str, ...], lengths: tuple[str, ...]) -> tuple[str, ...]:
    """Each spelling of a torque: in either order, and also with the slash that many people write."""
    pairs = [(force, length) for force in forces for length in lengths]
    pairs += [(length, force) for force, length in pairs]
    return tuple(f"{first}{separator}{second}" for first, second in pairs for separator in ("", "/"))


# Spellings are in lower case, with the separators between their words removed.
_SPELLINGS: dict[str, dict[str, tuple[str, ...]]] = {
    "length": {
        "in": (*_INCH, '"', "''", "″", "”", "“"),
        "thou": ("thou", "mil", "mils", "thousandths"),
        "ft": _FOOT,
        "mm": ("mm", "millimeter", "millimeters", "millimetre", "millimetres"),
        "cm": ("cm",),
        "m": ("m",),
    },
    "force": {
        "lbf": _POUND,
        "kip": ("kip", "kips"),
        "N": _NEWTON,
        "daN": ("dan",),
        "kN": ("kn",),
        "kp": _KILOPOND,
        "tf": ("tf",),
    },
    "torque": {
        "lbf*in": _products(_POUND, (*_INCH, "ins", '"')),
        "lbf*ft": _products(_POUND, _FOOT),
        "ozf*in": _products(("oz", "ozf", "ounce", "ounces"), _INCH),
        "kip*in": _products(("kip",), _INCH),
        "N*m": _products(_NEWTON, _METER),
        "N*cm": (*_products(("n",), ("cm",)), "cnm"),
        "N*mm": ("nmm",),
        "daN*m": _products(("dan",), _METER),
        "daN*cm": _products(("dan",), ("cm",)),
        "kN*m": ("knm",),
        "kp*m": _products(_KILOPOND, _METER),
        "kp*cm": _products(_KILOPOND, ("cm",)),
        "kp*mm": _products(_KILOPOND, ("mm",)),
    },
    "stress": {
        "ksi": ("ksi",),
        "psi": ("psi", "lb/in2", "lbf/in2"),
        "Pa": ("pa", "n/m2"),
        "kPa": ("kpa",),
        "bar": ("bar",),
        "MPa": ("mpa", "n/mm2"),
        "GPa": ("gpa",),
        "N/cm**2": ("n/cm2",),
        "kN/cm**2": ("kn/cm2",),
        "daN/cm**2": ("dan/cm2",),
        "daN/mm**2": ("dan/mm2",),
        "kp/cm**2": ("at", *(f"{force}/cm2" for force in _KILOPOND)),
        "kp/mm**2": tuple(f"{force}/mm2" for force in _KILOPOND),
    },
    "area": {"in**2": ("in2", "sqin"), "mm**2": ("mm2",), "cm**2": ("cm2",), "m**2": ("m2",)},
    "angle": {"deg": ("deg", "degree", "degrees", "°", "º")},
}
_UNITS = {
    spelling: (kind, unit)
    for kind, units in _SPELLINGS.items()
    for unit, spellings in units.items()
    for spelling in spellings
}
_UNIT_NOISE = str.maketrans({"²": "2", **dict.fromkeys(" -–−·⋅∙•*×.^_")})
_AMBIGUOUS = {
    "mn": "a meter-newton or a millinewton. For a torque, type Nm",
    "dnm": "a decinewton-meter, or a mistake for daN·m, which is 100 times more. Type the value in Nm",
}
"""Spellings with two meanings, in lower case. With a separator, "m.N" has only one."""
_VULGAR = {"½": "1/2", "¼": "1/4", "¾": "3/4", "⅛": "1/8", "⅜": "3/8", "⅝": "5/8", "⅞": "7/8"}
_LOOKALIKES = str.maketrans({"−": "-", "–": "-", "\u2044": "/", **{k: f" {v}" for k, v in _VULGAR.items()}})
_NUMBER = re.compile(
    r"(?P<sign>[-+]?) ?(?:(?:(?P<whole>[0-9]+)[ -])?(?P<top>[0-9]+)/(?P<bottom>[0-9]+)"
    r"|(?P<digits>[0-9.,]*[0-9]\.?)(?:[eE](?P<power>[-+]?[0-9]{1,2}))?)(?P<rest>.*)"
)


@lru_cache(maxsize=1024)
def read_quantity(text: str) -> tuple[Fraction, str | None, str | None]:
    """The number in `text`, and the kind and name of its unit if it has one.

    >>> read_quantity('1-1/8"'), read_quantity("0,063")
    ((Fraction(9, 8), 'length', 'in'), (Fraction(63, 1000), None, None))
    """
    number, rest = _split(text)
    if not rest:
        return number, None, None
    if kind_and_unit := find_unit(rest):
        return number, *kind_and_unit
    if alternatives := _AMBIGUOUS.get(rest.lower().translate(_UNIT_NOISE)):
        raise InputError(f"'{text}' is not clear. '{rest}' could be {alternatives}.")
    if any(character.isdigit() for character in rest.rstrip("2")) or rest[0].isdigit():
        raise InputError(f"'{text}' is not a number. Type a number such as 0.190, 3/16 or 4.8 mm.")
    raise InputError(
        f"'{text}' has an unknown unit, '{rest}'. Use a unit such as in, mm, lbf, N, in-lb or Nm."
    )


def read_number(text: str) -> Fraction:
    """A number that takes no unit."""
    number, rest = _split(text)
    if rest:
        raise InputError(f"'{text}' is not a plain number. Type it without a unit.")
    return number


def find_unit(spelling: str) -> tuple[str, str] | None:
    """The kind and name of a unit as people spell it.

    >>> find_unit("ft·lbf"), find_unit("in/lbs"), find_unit("mN")
    (('torque', 'lbf*ft'), ('torque', 'lbf*in'), None)
    """
    if spelling.lower().strip(" .") in _AMBIGUOUS:
        return None
    return _UNITS.get(spelling.lower().translate(_UNIT_NOISE))


def _split(text: str) -> tuple[Fraction, str]:
    if len(text) > LONGEST:
        raise InputError(f"'{text[:20]}...' is longer than the {LONGEST} characters that a number may have.")
    match = _NUMBER.fullmatch(" ".join(text.translate(_LOOKALIKES).split()))
    if not match:
        raise InputError(f"'{text}' is not a number. Type a number such as 0.190, 3/16 or 4.8 mm.")
    if match["digits"]:
        number = _decimal(match["digits"]) * Fraction(10) ** int(match["power"] or 0)
    else:
        number = _fraction(text, match["whole"], int(match["top"]), int(match["bottom"]))
    if number and not Fraction(1, _LARGEST) <= number <= _LARGEST:
        raise InputError(f"'{text}' is out of range. A number must be 0, or from 1e-15 to 1e15.")
    return -number if match["sign"] == "-" else number, match["rest"].strip()


def _fraction(text: str, whole: str | None, top: int, bottom: int) -> Fraction:
    if bottom == 0 or (whole and top >= bottom):
        raise InputError(f"'{text}' is not a proper fraction. Type a fraction such as 3/16 or 1 1/8.")
    return int(whole or 0) + Fraction(top, bottom)


def _decimal(digits: str) -> Fraction:
    if re.fullmatch(r"[1-9][0-9]{0,2},[0-9]{3}", digits):
        as_decimal, as_thousands = digits.replace(",", "."), digits.replace(",", "")
        raise InputError(f"'{digits}' could be {as_decimal} or {as_thousands}. Type it without the comma.")
    if re.fullmatch(r"[0-9]*[.,]?[0-9]*", digits):
        return Fraction(digits.replace(",", "."))
    if re.fullmatch(r"[1-9][0-9]{0,2}(,[0-9]{3})+(\.[0-9]*)?", digits):
        return Fraction(digits.replace(",", ""))
    if re.fullmatch(r"[1-9][0-9]{0,2}(\.[0-9]{3})+,[0-9]+", digits):
        return Fraction(digits.replace(".", "").replace(",", "."))
    raise InputError(f"'{digits}' is not a number. It has too many points or commas.")
