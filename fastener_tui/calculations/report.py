"""Adding a calculation from the `strength` package to an answer: its verdict and its steps."""

from fractions import Fraction

from fastener_tui.calculations.pictures import usage_bars
from fastener_tui.strength._working import Calculation, CheckedCalculation
from srm_data.core.result import Result
from srm_data.units._display import digits, shown_system


def explain(result: Result, *calculations: Calculation) -> None:
    """Add the steps and what was not checked. Call it last, so that they follow the other values."""
    result["working"] = [step.show(shown_system()) for part in calculations for step in part.working]
    result["not_checked"] = list(dict.fromkeys(text for part in calculations for text in part.not_checked))


def judge(result: Result, margin: Fraction, finding: str) -> None:
    """ACCEPT at a margin of zero or more, else REJECT. `finding` is the first sentence of the reason."""
    result.add_maximum("margin", margin)
    reason = f"{finding} The margin of safety is {signed(margin)}."
    if margin >= 0:
        result.accept(reason)
    else:
        result.reject(reason)


def judge_checks(result: Result, checked: CheckedCalculation) -> None:
    """Judge a result by the worst of its checks, and draw them all if there are several."""
    worst = checked.governs
    if worst is None or worst.margin is None:
        return
    result["governs"] = worst.title if len(checked.checks) > 1 else None
    finding = f"{worst.title.capitalize()}: {worst.actual:min}. The limit is {worst.limit:max}."
    judge(result, worst.margin, finding)
    if len(checked.checks) > 1:
        result.draw(usage_bars(checked.checks, worst))


def rounded_down(number: Fraction) -> str:
    """A factor that never shows as more than it is.

    >>> rounded_down(Fraction("0.9999"))
    '0.999'
    """
    return digits(number, side="max")


def signed(margin: Fraction) -> str:
    """A margin of safety with its sign, rounded down."""
    return f"{'+' if margin > 0 else ''}{rounded_down(margin)}"
