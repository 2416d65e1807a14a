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
    """For a lockbolt whose type or metal is not known, a limit that holds every one that it could have."""
    if part.family in ("hex-drive", "radius-lead-in", "taper-shank"):
        return table(f"dishing-{part.family}").at_most("all", "dishing")
    if part.family != "lockbolt":
        raise ReferError(f"The tables give no dishing limit for a {part.noun}.")
    limits = table("dishing-lockbolts")
    rows = [] if pull_type else [_ANY_OTHER]
    if pull_type is not False and part.loading != "tension":
        metals = (part.material,) if part.material else METALS
        rows += [row for metal in metals for row in _pull_type_rows(limits, metal, part.diameter)]
    found = [limits.cell(row, "dishing max").limit(Side.MAX) for row in rows]
    facts = "size" if pull_type and part.material else "metal" if pull_type else "type and metal"
    most = max((reading for limit in found for reading in limit.readings), default=Length(0))
    doubt = f"{limits.source} may allow up to {most:max}: that hangs on the lockbolt's {facts}."
    return Band(high=either(found, doubt))


def _pull_type_rows(limits: Table, metal: str, diameter: Length) -> list[Key]:
    """The last size serves all larger ones. A size that is left out may count as any other lockbolt."""
    if (any_size := key("pull-type", metal, "all")) in limits.rows:
        return [any_size]
    rows = limits.rows_under("pull-type", metal)
    if not rows:
        return [_ANY_OTHER]
    if diameter.value >= Fraction(rows[-1].key[-1]):
        return [rows[-1].key]
    listed = [row.key for row in rows if row.key[-1] == diameter.value]
    return listed or [_ANY_OTHER, rows[0].key]
