"""Putting a result of the strength core on a worksheet: its verdict and its working."""

from fractions import Fraction

from fastener_tui.calculations.pictures import usage_bars
from fastener_tui.strength._working import Calculation, CheckedCalculation
from srm_data.core.result import Result
from srm_data.units._display import digits, shown_system


def explain(result: Result, *calculated: Calculation) -> None:
    """Give the working and what was not checked. Call it last, so that they follow the other values."""
    result["working"] = [step.show(shown_system()) for each in calculated for step in each.working]
    result["not_checked"] = list(dict.fromkeys(text for each in calculated for text in each.not_checked))


def judge(result: Result, margin: Fraction, finding: str) -> None:
    """ACCEPT at a margin of zero or more, else REJECT. `finding` opens the reason."""
    result.add_maximum("margin", margin)
    (result.accept if margin >= 0 else result.reject)(f"{finding}: margin of safety {signed(margin)}.")


def judge_checks(result: Result, checked: CheckedCalculation) -> None:
    """Judge a result by the worst of its checks, and draw them all if there are several."""
    worst = checked.governs
    if worst is None or worst.margin is None:
        return
    result["governs"] = worst.title if len(checked.checks) > 1 else None
    judge(result, worst.margin, f"{worst.title.capitalize()}, {worst.actual:min} against {worst.limit:max}")
    if len(checked.checks) > 1:
        result.draw(usage_bars(checked.checks, worst))


def rounded_down(number: Fraction) -> str:
    """A factor that never shows as more than it is.

    >>> rounded_down(Fraction("0.9999"))
    '0.999'
    """
    return digits(number, side="max")


def signed(margin: Fraction) -> str:
    return f"{'+' if margin > 0 else ''}{rounded_down(margin)}"
