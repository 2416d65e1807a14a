"""Validation of the inputs. Each error names the parameter that caused it."""

from fractions import Fraction

from srm_data.errors import InputError
from srm_data.units import Quantity
from srm_data.units._quantity import Number, exact

MOST_FASTENERS, MOST_FACTOR, MOST_KT = 10_000, 1000, 100
_NAMES_IN_MESSAGES = {
    "in_row": "number of fasteners in a row",
    "row": "number of fasteners in a row",
    "count": "number of fasteners",
    "planes": "number of shear planes",
    "yield_": "yield strength",
    "tensile": "tensile strength",
    "compressive": "compressive strength",
    "kt": "stress concentration factor",
    "factor": "safety factor",
}


def of_kind(kind: type[Quantity], **given: object) -> None:
    """Refuse any of `given` that is neither `None` nor a `kind`."""
    for name, value in given.items():
        if value is not None and not isinstance(value, kind):
            raise InputError(f"The {_in_words(name)} must be given as {kind.__name__}, not {value!r}.", name)


def above_zero(kind: type[Quantity], **given: Quantity | None) -> None:
    """Like `of_kind`, but also refuse zero or less."""
    of_kind(kind, **given)
    for name, value in given.items():
        if value is not None and value.value <= 0:
            raise InputError(f"The {_in_words(name)} must be more than zero, not {value}.", name)


def not_negative(kind: type[Quantity], **given: Quantity | None) -> None:
    of_kind(kind, **given)
    for name, value in given.items():
        if value is not None and value.value < 0:
            raise InputError(f"The {_in_words(name)} cannot be negative: {value}.", name)


def within(name: str, number: Number, low: Number, high: Number) -> Fraction:
    """`number` as an exact fraction, if it is from `low` to `high`."""
    if not (isinstance(number, Number) and exact(low) <= exact(number) <= exact(high)):
        shown = f"{float(number):g}" if isinstance(number, Number) else repr(number)
        raise InputError(f"The {_in_words(name)} must be from {low} to {high}, not {shown}.", name)
    return exact(number)


def whole_number(name: str, number: int, most: int = MOST_FASTENERS) -> int:
    """`number`, if it is a whole number from 1 to `most`."""
    if not (isinstance(number, int) and 1 <= number <= most):
        raise InputError(f"The {_in_words(name)} must be a whole number from 1 to {most}.", name)
    return number


def _in_words(name: str) -> str:
    return _NAMES_IN_MESSAGES.get(name, name.replace("_", " "))
