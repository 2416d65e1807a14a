"""The limits of an installed fastener. The checks judge by them, and the procedures quote them."""

from fractions import Fraction
from typing import Literal

from srm_data.catalog import Part
from srm_data.catalog.part import METALS
from srm_data.catalog.sizes import shank
from srm_data.core.limits import Band, either
from srm_data.core.result import Result
from srm_data.core.sides import Side
from srm_data.errors import ReferError
from srm_data.tables import Table, fact, table
from srm_data.tables.model import Key, key
from srm_data.units import Length

_ANY_OTHER = key("other all all")


def covering(limits: Table, part: Part) -> Table:
    """`limits`, unless the part is of a series that the table does not list."""
    series = limits.facts["series"]
    if part.series and part.series not in series:
        raise ReferError(f"{limits.source} covers {', '.join(series)}, and not {part.series}.")
    return limits


def driven_heads(fluid_tight: bool) -> Table:
    return table("driven-head-fluid-tight" if fluid_tight else "driven-head-standard")


def driven_diameter(part: Part, fluid_tight: bool) -> Band:
    return driven_heads(fluid_tight).at_least(shank(part), "head diameter")


def driven_height(part: Part, fluid_tight: bool) -> Band:
    return driven_heads(fluid_tight).band(shank(part), "head height")


def blind_protrusion(part: Part, dimension: Literal["A", "B", "C"], result: Result) -> Band:
    """Fig. 6: A is collar against head, B collar against stem, and C stem against head."""
    limits, size = covering(table(f"protrusion-{part.family}s"), part), part.diameter
    if not part.series:
        result.assume(f"one of {', '.join(limits.facts['series'])}")
    return limits.at_most(size, "B") if dimension == "B" else limits.band(size, dimension)


def hex_drive_pin(part: Part, lightweight: bool, result: Result) -> Band:
    band = table("protrusion-hex-drive").band(part.diameter, "lightweight" if lightweight else "standard")
    if not lightweight:
        result.assume("a standard bolt, not a lightweight one")
    return band


def lead_in_shank(part: Part) -> Band:
    if key(part.oversize_name, "go") not in table("straightness-pins").columns:
        raise ReferError(f"The tables have no {part.oversize_name} oversize of a {part.noun}.")
    return covering(table("protrusion-radius-lead-in"), part).band(part.diameter, "shank")


def lead_in_head() -> Band:
    return table("protrusion-radius-lead-in-head").band("all", "head")


def bolt_thread() -> Band:
    """Past the nut, for a bolt with a flat end."""
    return table("protrusion-bolts").at_least("flat", "thread")


def taper_head(part: Part) -> Band:
    """Before driving."""
    return table("protrusion-taper-shank-head").band(part.diameter, "head")


def taper_nuts() -> list[str]:
    """The series of nut that Fig. 16b has a thread protrusion for."""
    limits = table("protrusion-taper-shank")
    first, *others = (
        name.split()[0].upper() for column, name in limits.columns.items() if column[-1] == "min"
    )
    return list(dict.fromkeys((first, *fact(limits.name, "same as bacn10hy"), *others)))


def taper_thread(part: Part, nut: str, seal_washer: bool, result: Result) -> Band:
    """`nut` is a series, such as BACN10HY."""
    limits = table("protrusion-taper-shank")
    if nut not in taper_nuts():
        raise ReferError(f"{limits.source} covers {', '.join(taper_nuts())} nuts, and not {nut}.")
    column = "BACN10HY" if nut in limits.facts["same as bacn10hy"] else nut
    if nut == "BACN10MT":
        column += " oversize" if part.oversize > 1 else " standard"
        if not part.oversize:
            result.assume("standard size, not oversize")
    band = limits.band(part.diameter, column)
    if not seal_washer:
        result.assume("no seal washer")
        return band
    added = table("protrusion-taper-shank-seal-washer").cell("seal", "added")
    return Band(*(limit.plus(added.limit(limit.side)) for limit in band.limits))


def seal_washer_offset(part: Part) -> Band:
    return table(f"protrusion-{part.family}").at_most(part.diameter, "concentricity")


def dishing(part: Part, pull_type: bool | None = None) -> Band:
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


def hollow_end() -> Band:
    return table("flare-hollow-ended").band("all", "end")


def flare_offset() -> Band:
    return table("flare-hollow-ended").at_most("all", "off center")


def hole_tilt() -> Band:
    return table("perpendicularity").at_most("any", "tilt")


def locknut_washer() -> str:
    """The rule for a hex-drive bolt, as a sentence."""
    return table("washer-rules-hex-drive").cell("locknut", "rule").text
