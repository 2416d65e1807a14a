"""Damage where a drill breaks out of a composite."""

from srm_data.core.limits import Band, either
from srm_data.core.result import Result
from srm_data.core.sides import Side
from srm_data.manuals.returns import BeyondSizesError
from srm_data.tables import table
from srm_data.units import Length


def breakout(diameter: Length, laminate: str, dimension: str, result: Result) -> Band:
    """Between two sizes, a reading has a verdict only where both rows agree."""
    limits = table("breakout")
    result.cite(limits.source)
    rows = limits.neighbors(diameter)
    if not rows:
        raise BeyondSizesError(f"{limits.source} has no limits for a hole of {diameter:size} in.")
    column = "aramid-250" if laminate == "fiberglass" else laminate
    sizes = " and ".join(row.labels[0] for row in rows)
    doubt = f"{diameter:size} is between the {sizes} rows of {limits.source}. Their {dimension}s differ."
    maximums = [limits.cell(row.key, (column, dimension, "max")).limit(Side.MAX) for row in rows]
    return Band(high=either(maximums, doubt))
