"""How far the center of a flush head may be below its rim."""

from fractions import Fraction

from srm_data.catalog import Part
from srm_data.catalog.part import METALS
from srm_data.core.limits import Band, either
from srm_data.core.sides import Side
from srm_data.errors import ReferError
from srm_data.tables import Table, table
from srm_data.tables.model import Key, key
from srm_data.units import Length

_ANY_OTHER = key("other all all")


def dishing(part: Part, pull_type: bool | None) -> Band:
    """If a lockbolt's type or metal is not known, the limit has a reading for each that is possible."""
    if part.family in ("hex-drive", "radius-lead-in", "taper-shank"):
        return table(f"dishing-{part.family}").at_most("all", "dishing")
    if part.family != "lockbolt":
        raise ReferError(f"The tables give no dishing limit for a {part.noun}.")
    limits = table("dishing-lockbolts")
    rows = _possible_rows(limits, part, pull_type)
    maximums = [limits.cell(row, "dishing max").limit(Side.MAX) for row in rows]
    largest = max((reading for limit in maximums for reading in limit.readings), default=Length(0))
    if not pull_type:
        deciding_facts = "type and metal"
    elif not part.material:
        deciding_facts = "metal"
    else:
        deciding_facts = "size"
    doubt = f"{limits.source} may allow up to {largest:max}. That depends on the lockbolt's {deciding_facts}."
    return Band(high=either(maximums, doubt))


def _possible_rows(limits: Table, lockbolt: Part, pull_type: bool | None) -> list[Key]:
    """`pull_type` is `None` if the type is not known."""
    rows = [] if pull_type else [_ANY_OTHER]
    if pull_type is not False and lockbolt.loading != "tension":
        metals = (lockbolt.material,) if lockbolt.material else METALS
        for metal in metals:
            rows += _pull_type_rows(limits, metal, lockbolt.diameter)
    return rows


def _pull_type_rows(limits: Table, metal: str, diameter: Length) -> list[Key]:
    """The last row also applies to larger sizes. A size with no row may count as any other lockbolt."""
    if (any_size := key("pull-type", metal, "all")) in limits.rows:
        return [any_size]
    rows = limits.rows_under("pull-type", metal)
    if not rows:
        return [_ANY_OTHER]
    if diameter.value >= Fraction(rows[-1].key[-1]):
        return [rows[-1].key]
    listed = [row.key for row in rows if row.key[-1] == diameter.value]
    return listed or [_ANY_OTHER, rows[0].key]
