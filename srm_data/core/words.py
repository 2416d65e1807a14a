"""Grammar that messages share."""


def counted(number: int, noun: str) -> str:
    """
    >>> counted(1, "entry"), counted(1200, "entry"), counted(0, "row")
    ('1 entry', '1,200 entries', '0 rows')
    """
    plural = f"{noun[:-1]}ies" if noun.endswith("ry") else f"{noun}s"
    return f"{number:,} {noun if number == 1 else plural}"
