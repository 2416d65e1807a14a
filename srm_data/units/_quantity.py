"""Quantities: an exact number of one kind's inch-pound unit."""

from __future__ import annotations

import math
from fractions import Fraction
from functools import total_ordering
from typing import TYPE_CHECKING, Any, ClassVar, Self, overload

from srm_data.errors import InputError
from srm_data.units._display import System, digits, fraction, shown_system, unit_label
from srm_data.units._grammar import find_unit, read_quantity
from srm_data.units._registry import factor

if TYPE_CHECKING:
    from pydantic_core import CoreSchema, core_schema

Number = Fraction | int | float


def exact(number: Number) -> Fraction:
    """A float counts as the decimal that it prints as, so 0.19 is exactly 19/100."""
    if not isinstance(number, float):
        return Fraction(number)
    if not math.isfinite(number):
        raise InputError(f"{number} is not a finite number.")
    return Fraction(str(number))


@total_ordering
class Quantity:
    """An exact amount. Quantities of one kind add and compare; any other mix is a `TypeError`.

    Formats: `{q}` with its unit; `{q:min}` and `{q:max}` round a limit inward; `{q:bare}` (also
    `{q:bare min}`) leaves the unit off; `{q:size}` writes a nominal size as a fraction of an inch.
    """

    __slots__ = ("_value", "bare", "typed")

    kind: ClassVar[str]
    units: ClassVar[dict[System, str]]

    def __init__(self, value: Number, *, typed: str = "", bare: bool = False) -> None:
        self._value = exact(value)
        self.typed = typed
        self.bare = bare

    @property
    def value(self) -> Fraction:
        """The amount in in, lbf, lbf·in, ksi, in² or degrees."""
        return self._value

    @classmethod
    def of(cls, number: Number, unit: str) -> Self:
        """`number` of `unit`, such as `Force.of(6000, "kp")`."""
        return cls(exact(number) * factor(cls._unit(unit), cls.units["in"]))

    @classmethod
    def parse(cls, text: str, system: System | None = None) -> Self:
        """Read `text` as people type it. A number with no unit needs `system`, "in" or "mm"."""
        if system is not None and system not in cls.units:
            raise InputError(f"'{system}' is not a system of units: use 'in' or 'mm'.")
        number, kind, unit = read_quantity(text)
        if unit is None and system is None:
            raise InputError(f"'{text}' needs a unit, such as {cls._examples()}.")
        if kind not in (None, cls.kind):
            raise InputError(f"'{text}' is {_a(kind)}, but {_a(cls.kind)} is needed: use {cls._examples()}.")
        value = number * factor(unit or cls.units[system or "in"], cls.units["in"])
        return cls(value, typed=text.strip(), bare=unit is None)

    def to(self, unit: str) -> Fraction:
        """The exact amount in `unit`."""
        if unit == self.units["in"]:
            return self._value
        return self._value * factor(self.units["in"], self._unit(unit))

    @classmethod
    def _unit(cls, spelling: str) -> str:
        found = find_unit(spelling)
        if not found or found[0] != cls.kind:
            raise InputError(f"'{spelling}' is not a unit of {cls.kind}: use {cls._examples()}.")
        return found[1]

    @classmethod
    def _examples(cls) -> str:
        return " or ".join(dict.fromkeys(map(unit_label, cls.units.values())))

    def __format__(self, spec: str) -> str:
        if spec == "size":
            return fraction(self._value)
        unit = self.units[shown_system()]
        text = digits(self.to(unit), unit, spec.removeprefix("bare").strip())
        return text if spec.startswith("bare") else f"{text} {unit_label(unit)}"

    def __str__(self) -> str:
        return format(self)

    def __repr__(self) -> str:
        return f"{type(self).__name__}.of({float(self._value):.10g}, {self.units['in']!r})"

    def __eq__(self, other: object) -> bool:
        return isinstance(other, type(self)) and self._value == other._value

    def __hash__(self) -> int:
        return hash((self.kind, self._value))

    def __bool__(self) -> bool:
        return True

    def __lt__(self, other: Self) -> bool:
        return self._value < self._alike(other)

    def __le__(self, other: Self) -> bool:
        return self._value <= self._alike(other)

    def __add__(self, other: Self) -> Self:
        return type(self)(self._value + self._alike(other))

    def __sub__(self, other: Self) -> Self:
        return type(self)(self._value - self._alike(other))

    def __neg__(self) -> Self:
        return type(self)(-self._value)

    def __abs__(self) -> Self:
        return type(self)(abs(self._value))

    def __mul__(self, scale: Number) -> Self:
        return type(self)(self._value * exact(scale))

    __rmul__ = __mul__

    @overload
    def __truediv__(self, other: Self) -> Fraction: ...
    @overload
    def __truediv__(self, other: Number) -> Self: ...
    def __truediv__(self, other: Self | Number) -> Self | Fraction:
        if isinstance(other, Quantity):
            return self._value / self._alike(other)
        return type(self)(self._value / exact(other))

    def _alike(self, other: object) -> Fraction:
        if not isinstance(other, type(self)):
            raise TypeError(f"{other!r} is not {_a(self.kind)}")
        return other._value

    @classmethod
    def __get_pydantic_core_schema__(cls, _source: Any, _handler: Any) -> CoreSchema:
        from pydantic_core import core_schema

        return core_schema.with_info_plain_validator_function(cls._validate)

    @classmethod
    def _validate(cls, given: object, info: core_schema.ValidationInfo) -> Self:
        """A field of a question reads a bare number in that question's `units`."""
        if isinstance(given, cls):
            return given
        if isinstance(given, Quantity):
            raise InputError(f"{given} is {_a(given.kind)}, but {_a(cls.kind)} is needed.")
        return cls.parse(str(given), (info.data or {}).get("units", "in"))


def _a(kind: str | None) -> str:
    return f"an {kind}" if kind in ("area", "angle") else f"a {kind}"


class Length(Quantity):
    kind = "length"
    units: ClassVar = {"in": "in", "mm": "mm"}


class Force(Quantity):
    kind = "force"
    units: ClassVar = {"in": "lbf", "mm": "N"}


class Torque(Quantity):
    kind = "torque"
    units: ClassVar = {"in": "lbf*in", "mm": "N*m"}


class Stress(Quantity):
    kind = "stress"
    units: ClassVar = {"in": "ksi", "mm": "MPa"}


class Area(Quantity):
    kind = "area"
    units: ClassVar = {"in": "in**2", "mm": "mm**2"}


class Angle(Quantity):
    kind = "angle"
    units: ClassVar = {"in": "deg", "mm": "deg"}
