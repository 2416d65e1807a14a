"""Words and grammar that messages share."""

from collections.abc import Sequence

FOR_ENGINEERING = "ask engineering (see request, which prints this on one page)."


def counted(number: int, noun: str) -> str:
    """
    >>> counted(1, "entry"), counted(1200, "entry"), counted(0, "row")
    ('1 entry', '1,200 entries', '0 rows')
    """
    plural = f"{noun[:-1]}ies" if noun.endswith("ry") else f"{noun}s"
    return f"{number:,} {noun if number == 1 else plural}"


def listed(items: Sequence[str], conjunction: str) -> str:
    """
    >>> listed(["gage", "stack", "load"], "and")
    'gage, stack and load'
    """
    if len(items) < 2:
        return "".join(items)
    return f"{', '.join(items[:-1])} {conjunction} {items[-1]}"
