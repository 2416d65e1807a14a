"""Wording that several planning questions share."""

from collections.abc import Sequence

FOR_ENGINEERING = "ask engineering (see request, which prints this on one page)."


def listed(items: Sequence[str], conjunction: str) -> str:
    """
    >>> listed(["gage", "stack", "load"], "and")
    'gage, stack and load'
    """
    if len(items) < 2:
        return "".join(items)
    return f"{', '.join(items[:-1])} {conjunction} {items[-1]}"
