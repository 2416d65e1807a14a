"""The working that every result carries: formula, numbers put in, result."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction
from typing import TypeVar

from srm_data.units import Quantity
from srm_data.units._display import System, digits, shown_in

Amount = Quantity | Fraction | int
A = TypeVar("A", bound=Amount)

_SYMBOL = re.compile(r"\{(\w+)\}([²³⁴]?)")


@dataclass(frozen=True)
class Step:
    """One line of working. In `formula`, each key of `inputs` stands in braces."""

    name: str
    formula: str
    inputs: Mapping[str, Amount]
    result: Amount

    def show(self, units: System = "in") -> str:
        """The line in words and numbers, in "in" or "mm".

        >>> from srm_data.units import Area, Length
        >>> Step("Area", "{a}²", {"a": Length(2)}, Area(4)).show("mm")
        'Area = a² = (50.80 mm)² = 2580.64 mm²'
        """
        with shown_in(units):
            symbols = _SYMBOL.sub(r"\1\2", self.formula)
            numbers = _SYMBOL.sub(lambda found: _operand(self.inputs[found[1]], found[2]), self.formula)
            # A safety factor is never flattered, here or in the verdict.
            result = _written(self.result, "max" if self.name.endswith(" factor") else "")
            return " = ".join(dict.fromkeys((self.name, symbols, numbers, result)))


@dataclass(frozen=True, kw_only=True)
class Calculation:
    """What every calculation returns beside its own values."""

    working: tuple[Step, ...]
    not_checked: tuple[str, ...]


@dataclass(frozen=True)
class LimitCheck:
    """A stress or a force beside the most that it may be."""

    title: str
    actual: Quantity
    limit: Quantity

    @property
    def usage(self) -> Fraction:
        return self.actual / self.limit

    @property
    def margin(self) -> Fraction | None:
        """limit / actual - 1; `None` where there is nothing to carry."""
        return 1 / self.usage - 1 if self.usage else None


@dataclass(frozen=True, kw_only=True)
class CheckedCalculation(Calculation):
    """A result that holds stresses or forces against limits."""

    checks: tuple[LimitCheck, ...]

    @property
    def governs(self) -> LimitCheck | None:
        return max(self.checks, key=lambda check: check.usage, default=None)

    @property
    def margin(self) -> Fraction | None:
        return self.governs.margin if self.governs else None


class Working:
    """Collects the steps of one calculation, and remembers what each symbol stands for."""

    def __init__(self, **symbols: Amount | None) -> None:
        self._symbols: dict[str, Amount] = {}
        self.steps: tuple[Step, ...] = ()
        self.let(**symbols)

    def let(self, **symbols: Amount | None) -> None:
        self._symbols |= {symbol: amount for symbol, amount in symbols.items() if amount is not None}

    def step(self, name: str, formula: str, result: A, symbol: str = "") -> A:
        """Record `result` and return it. Later formulas know it as `symbol`."""
        inputs = {each: self._symbols[each] for each, _ in _SYMBOL.findall(formula)}
        self.steps += (Step(f"{name} {symbol}".strip(), formula, inputs, result),)
        if symbol:
            self._symbols[symbol] = result
        return result


def _written(amount: Amount, side: str = "") -> str:
    return str(amount) if isinstance(amount, Quantity) else digits(Fraction(amount), side=side)


def _operand(amount: Amount, power: str) -> str:
    text = _written(amount)
    return f"({text}){power}" if text.startswith("-") or (power and " " in text) else text + power
