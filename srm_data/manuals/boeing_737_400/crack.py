"""Cracks in the driven head of a solid rivet (Fig. 5)."""

from fractions import Fraction

from srm_data.catalog import RIVETS, Part
from srm_data.core.limits import Band
from srm_data.core.readings import plausible
from srm_data.core.result import Result
from srm_data.core.sides import Side
from srm_data.core.unused import only_validating
from srm_data.errors import InputError, ReferError
from srm_data.manuals.measuring import replacement
from srm_data.manuals.observations import Crack
from srm_data.tables import Table, table
from srm_data.units import Length

_CRACKS = {
    "diagonal side level": "A diagonal crack on the side only, with no displacement,",
    "diagonal side displaced": "A displaced diagonal crack on the side only",
    "diagonal into-flat level": "A diagonal crack into the flat, with no displacement,",
    "diagonal into-flat displaced": "A displaced diagonal crack that runs into the flat",
    "diagonal crossing-on-flat": "A crack that crosses another on the flat",
    "vertical lap": "A vertical lap crack",
    "vertical overheat": "A vertical overheat crack, in either head,",
}
_ROW = 5


def judge_crack(part: Part, seen: Crack, result: Result) -> None:
    if part.family not in RIVETS:
        raise InputError(f"A {part.noun} has no driven head: the crack rules are for solid rivets.", "part")
    if part.family == "hollow-ended":
        _point_to_the_flare(part, seen, result)
        return
    if part.family != "solid-rivet":
        raise ReferError(f"The crack rules are for solid rivets, and there is none for a {part.noun}.")
    with only_validating():
        if seen.width:
            plausible(seen.width, Length(0.0001), Length(0.125), "a crack's width", "width")
    limits = table("crack-limits")
    crack = _crack(seen)
    detail = limits.cell(crack, "detail").text
    result.cite(limits.source._replace(place=f"{limits.figure}, Fig. 5, Detail {detail}"))
    _judge(seen, crack, limits, result)
    if result.status == "reject":
        result.next_step("remove the rivet, check the hole and drive a new one.")
    if crack == "vertical overheat":
        result.next_step("set the whole lot aside for scrap: it cannot be restored.")


def _point_to_the_flare(part: Part, seen: Crack, result: Result) -> None:
    if not (seen.orientation or seen.extent or seen.displaced or seen.cause or seen.width or seen.in_five):
        raise InputError(f"A {part.noun} has a flare, not a driven head: use the flare check.", "part")
    result.cite(table("flare-hollow-ended").source)
    result.reject(f"The flared end of a {part.noun} may show no crack of any kind.")
    result.next_step(replacement(part))
    result.next_step("judge the new one with the flare check.")


def _crack(seen: Crack) -> str:
    """The row of the table."""
    if seen.cause == "overheat":
        return "vertical overheat"
    if seen.extent == "crossing-on-flat":
        return "diagonal crossing-on-flat"
    if seen.need("orientation", seen.orientation) == "vertical":
        return f"vertical {seen.need('cause', seen.cause)}"
    if seen.cause:
        raise InputError("A lap runs straight up the head, but this crack is given as diagonal.", "cause")
    extent = seen.need("extent", seen.extent)
    level, displaced = f"diagonal {extent} level", f"diagonal {extent} displaced"
    too_many_either_way = (seen.in_five or 0) > max(map(_most_in_five, (level, displaced)))
    if too_many_either_way and not seen.displaced:
        return level
    return displaced if seen.need("displaced", seen.displaced) == "yes" else level


def _judge(seen: Crack, crack: str, limits: Table, result: Result) -> None:
    what, most = _CRACKS[crack], _most_in_five(crack)
    if not most:
        result.reject(f"{what} is never acceptable.")
        result.not_used("in_five")
        return
    if seen.in_five and seen.in_five > most:
        result.reject(f"{what} is allowed in {most} rivet of any five in a row, not {seen.in_five}.")
        return
    if crack == "vertical lap":
        _judge_lap(seen, limits.band(crack, "width"), result)
    elif seen.width:
        widest = limits.cell("vertical lap", "width max").limit(Side.MAX)
        if widest.verdict(seen.width) != "accept":
            result.refer(f"At {seen.width} it is wider than any crack that the rules describe.")
    if most >= _ROW:
        result.accept(f"{what} is acceptable in any number of rivets.")
        result.not_used("in_five")
    elif result.status != "reject":
        seen.need("in_five", seen.in_five)
        result.accept(f"{what} is acceptable in {most} rivet of any five in a row.")


def _judge_lap(seen: Crack, widths: Band, result: Result) -> None:
    result.add_band("width", widths)
    width = seen.need("width", seen.width)
    if widths.limits[0].verdict(width) == "reject":
        result.refer(f"{width} is narrower than the {widths} that the rule gives for a lap.")
    else:
        result.judge("width", [width], widths, "Its width of")
    if seen.displaced == "yes" or seen.extent == "into-flat":
        result.refer("The rule for laps does not cover one that is displaced or runs into the flat.")
    result.assume("a lap is smooth, dull and a few thousandths deep")


def _most_in_five(crack: str) -> Fraction:
    return Fraction(table("crack-limits").cell(crack, "in five max").limit(Side.MAX).strict)
