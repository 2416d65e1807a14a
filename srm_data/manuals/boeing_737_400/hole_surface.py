"""The wall of a hole: its angle, roughness and scratches (Figs. 22b and 25)."""

from srm_data.core.limits import Band
from srm_data.core.missing_facts import MissingFactError
from srm_data.core.readings import plausible, thickness
from srm_data.core.result import Result
from srm_data.core.sides import Side
from srm_data.errors import InputError
from srm_data.manuals.measuring import CLEAN_UP, Dimension, squareness
from srm_data.manuals.observations import HoleWall
from srm_data.tables import table
from srm_data.units import Length


def hole_tilt() -> Band:
    return table("perpendicularity").at_most("any", "tilt")


def judge_hole_wall(seen: HoleWall, result: Result) -> None:
    result.cite(table("surface-scratches").source)
    if seen.roughness:
        band = table("surface-roughness").at_most("hole wall", "roughness")
        Dimension("roughness", "Roughness (microinches)", band, seen.roughness, CLEAN_UP).judge(result)
    if seen.tilt:
        squareness(hole_tilt(), seen.tilt, "tilt").judge(result)
    scratch_given = seen.scratch or seen.from_surface or seen.length
    if scratch_given or not (seen.roughness or seen.tilt):
        try:
            _judge_scratch(seen, result)
        except MissingFactError:  # After a REJECT, the missing fact cannot change the verdict.
            if result.status != "reject":
                raise


def _judge_scratch(seen: HoleWall, result: Result) -> None:
    if seen.scratch == "none":
        if seen.from_surface or seen.length:
            raise InputError(
                "You entered no scratch, but also a measurement of a scratch. Check both.", "scratch"
            )
        result.accept("No scratch, nick or cut was found.")
        return
    if seen.from_surface == Length(0):
        result.reject("The scratch reaches a surface of the part, which is not allowed.")
        result.next_step(CLEAN_UP)
        return
    kind = seen.need("scratch", seen.scratch)
    depth = thickness(seen.need("thickness", seen.thickness), "thickness", bare_up_to=2)
    if kind == "longitudinal":
        _length(seen, depth).judge(result)
    clearance = _clearance(kind, depth)
    result.add_band("from_surface", clearance)
    nearest = (_nearest(seen, depth, result),)
    Dimension("from_surface", "Distance from the surface", clearance, nearest, CLEAN_UP).judge(result)
    if kind == "longitudinal":
        seen.need("length", seen.length)


def _length(seen: HoleWall, depth: Length) -> Dimension:
    percent = table("surface-scratches").cell("longitudinal", "length percent").limit(Side.MAX)
    band = Band(high=percent.map(lambda share: depth * (share / 100)))
    readings = (seen.length,) if seen.length else ()
    span = (Length(0), depth)
    return Dimension("length", "Scratch length", band, readings, CLEAN_UP, span=span, field="length")


def _nearest(seen: HoleWall, depth: Length, result: Result) -> Length:
    """The scratch's distance from the nearer surface, which may not be the surface that was measured."""
    near = seen.need("from_surface", seen.from_surface)
    plausible(near, Length(0), depth, f"a scratch in a part {depth} thick", "from-surface")
    far = depth - near - (seen.length or Length(0))
    # With no length, the other end of a spiral scratch could be anywhere beyond the end measured.
    ends_known = seen.scratch != "spiral" or seen.length is not None
    if far >= near or (far >= Length(0) and ends_known):
        return min(near, far)
    if result.status == "reject":
        return max(far, Length(0))
    raise InputError(
        f"That distance does not fit in a part {depth} thick. Measure from the nearer surface.",
        "from-surface",
    )


def _clearance(kind: str, depth: Length) -> Band:
    """The lesser of a fixed distance and a share of the thickness."""
    limits = table("surface-scratches")
    fixed = limits.cell(kind, "clearance").limit(Side.MIN)
    percent = limits.cell(kind, "clearance percent").limit(Side.MIN)
    shares = [depth * (share / 100) for share in percent.readings]
    lesser = tuple(min(distance, share) for distance in fixed.readings for share in shares)
    return Band(fixed._replace(readings=lesser).doubted(percent.trust, percent.doubt))
