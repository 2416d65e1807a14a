"""Rules of thumb where the SRM's tables are silent. Every answer that uses one cites it as such."""

import math
from fractions import Fraction

from srm_data.catalog.part import Part
from srm_data.catalog.sizes import shank
from srm_data.core.result import Result
from srm_data.core.sides import Side
from srm_data.errors import ReferError
from srm_data.tables import table
from srm_data.units import Length


def rule_of_thumb(name: str, result: Result) -> Fraction:
    cell = table("planning-practice").cell(name, "value")
    result.cite(cell.source)
    return Fraction(cell.limit(Side.MIN).strict)


def countersink_depth(part: Part, result: Result) -> Length | None:
    """About how deep a flush head sinks, to a thousandth; `None` for a head of no known shape."""
    if part.family == "solid-rivet":  # A rivet's head grows with its shank.
        part = part._replace(known_diameter=shank(part), oversize=0)
    depth = _by_the_manual(part, result) or _by_rule_of_thumb(part, result)
    return depth and Length(round(depth.value, 3))


def depth_of_cone(part: Part, width: Length) -> Length | None:
    """How deep a countersink of this width is, where the head's angle is known.

    depth = (width - diameter) / 2 / tan(angle / 2)
    """
    if part.family == "radius-lead-in":
        angle = 70
    elif part.style == "shear-head":
        angle = 100
    else:
        return None
    return (width - part.diameter) / 2 / math.tan(math.radians(angle / 2))


def _by_the_manual(part: Part, result: Result) -> Length | None:
    """The deepest countersink that Figs. 37 to 39 allow."""
    if part.style == "82-degree":
        return _greatest("countersink-modified", part, "A", result)
    if part.family == "radius-lead-in":
        widest = _greatest("countersink-radius-lead-in", part, part.oversize_name, result)
    elif part.series in table("countersink-shear-head").facts["series"]:
        widest = _greatest("countersink-shear-head", part, part.oversize_name, result)
    else:
        return None
    return widest and depth_of_cone(part, widest)


def _greatest(name: str, part: Part, column: str, result: Result) -> Length | None:
    try:
        limit = table(name).cell(part.diameter, (column, "max")).limit(Side.MAX)
    except ReferError:
        return None
    result.cite(limit.source)
    return limit.lenient if limit.usable else None


def _by_rule_of_thumb(part: Part, result: Result) -> Length | None:
    known_shape = part.series and part.style in ("", "shear-head", "reduced-head")
    if not known_shape or part.family in ("radius-lead-in", "hollow-ended"):
        return None
    if part.loading == "shear" and part.family != "blind-bolt":
        return part.diameter * rule_of_thumb("shear head depth", result)
    head = "rivet" if part.family.endswith("rivet") else "bolt"
    return part.diameter * rule_of_thumb(f"{head} head depth", result)
