"""The parts that all results share: the steps of the calculation, and the checks against limits."""

import re
from collections.abc import Mapping
from dataclasses import KW_ONLY, dataclass
from fractions import Fraction
from typing import TypeVar

from srm_data.units import Quantity
from srm_data.units._display import System, digits, shown_in

Amount = Quantity | Fraction | int
A = TypeVar("A", bound=Amount)

_SYMBOL = re.compile(r"\{(\w+)\}([²³⁴]?)")


@dataclass(frozen=True)
class Step:
    """One line of a calculation: a formula, the numbers that go into it, and its result.

    Attributes
    ----------
    name
        What the step calculates, and its symbol if a later step uses it.
    formula
        The formula. Each key of `inputs` is in braces.
    inputs
        The value of each symbol: a quantity, or a number with no unit.
    result
        A quantity, or a number with no unit.
    rounds_down
        Whether `show` rounds the result down. A safety factor must never show as more than it is.
    """

    name: str
    formula: str
    inputs: Mapping[str, Amount]
    result: Amount
    _: KW_ONLY
    rounds_down: bool = False

    def show(self, units: System = "in") -> str:
        """Write the step as one line: name = formula = formula with numbers = result.

        Parameters
        ----------
        units
            "in" for in, lbf, lbf·in and ksi, or "mm" for mm, N, N·m and MPa.

        Examples
        --------
        By hand: 2 in is 50.8 mm, and 50.8² is 2580.64.

        >>> from srm_data.units import Area, Length
        >>> Step("Area", "{a}²", {"a": Length.of(2, "in")}, Area.of(4, "in2")).show("mm")
        'Area = a² = (50.80 mm)² = 2580.64 mm²'
        """
        with shown_in(units):
            symbols = _SYMBOL.sub(r"\1\2", self.formula)
            numbers = _SYMBOL.sub(lambda match: _operand(self.inputs[match[1]], match[2]), self.formula)
            result = _as_text(self.result, "max" if self.rounds_down else "")
            return " = ".join(dict.fromkeys((self.name, symbols, numbers, result)))


@dataclass(frozen=True, kw_only=True)
class Calculation:
    """What every result has in addition to its own values.

    Attributes
    ----------
    working
        The steps of the calculation, in order.
    not_checked
        The ways to fail that the calculation does not cover.
    """

    working: tuple[Step, ...]
    not_checked: tuple[str, ...]


@dataclass(frozen=True)
class LimitCheck:
    """A stress, a force or a length, and the maximum that is allowed for it.

    Attributes
    ----------
    title
        What is checked, such as "hoop stress".
    actual
        The calculated value.
    limit
        The maximum, a quantity of the same kind.
    """

    title: str
    actual: Quantity
    limit: Quantity

    @property
    def usage(self) -> Fraction:
        """The part of the limit that is used, actual / limit. It has no unit, and above 1 the check fails."""
        return self.actual / self.limit

    @property
    def margin(self) -> Fraction | None:
        """The margin of safety, limit / actual - 1. It has no unit, and is `None` if `actual` is zero."""
        return 1 / self.usage - 1 if self.usage else None


@dataclass(frozen=True, kw_only=True)
class CheckedCalculation(Calculation):
    """A result that compares its values with limits.

    Attributes
    ----------
    checks
        One check for each limit that was given.
    """

    checks: tuple[LimitCheck, ...]

    @property
    def governs(self) -> LimitCheck | None:
        """The check with the highest `usage`, or `None` if there are no checks."""
        return max(self.checks, key=lambda check: check.usage, default=None)

    @property
    def margin(self) -> Fraction | None:
        """The lowest margin of safety of the checks, limit / actual - 1. `None` with no check or no load."""
        return self.governs.margin if self.governs else None


class Working:
    """Collects the steps of one calculation, and remembers what each symbol stands for."""

    def __init__(self, **symbols: Amount | None) -> None:
        self._symbols: dict[str, Amount] = {}
        self.steps: tuple[Step, ...] = ()
        self.let(**symbols)

    def let(self, **symbols: Amount | None) -> None:
        """Give symbols their values for later formulas. `None` is ignored."""
        self._symbols |= {symbol: amount for symbol, amount in symbols.items() if amount is not None}

    def step(self, name: str, formula: str, result: A, symbol: str = "", *, rounds_down: bool = False) -> A:
        """Record `result` and return it. Later formulas know it as `symbol`."""
        inputs = {used: self._symbols[used] for used, _ in _SYMBOL.findall(formula)}
        self.steps += (Step(f"{name} {symbol}".strip(), formula, inputs, result, rounds_down=rounds_down),)
        if symbol:
            self._symbols[symbol] = result
        return result


def _as_text(amount: Amount, side: str = "") -> str:
    return format(amount, side) if isinstance(amount, Quantity) else digits(Fraction(amount), side=side)


def _operand(amount: Amount, power: str) -> str:
    text = _as_text(amount)
    has_unit = " " in text
    if text.startswith("-") or (power and has_unit):
        return f"({text}){power}"
    return text + power
