"""Judging how far a pin, thread, stem, collar or head stands out."""

from fractions import Fraction
from typing import Literal

from srm_data.catalog import Part
from srm_data.catalog.nuts import decode_nut
from srm_data.core.limits import Band
from srm_data.core.result import Result
from srm_data.errors import InputError, ReferError
from srm_data.manuals.boeing_737_400 import protrusion_limits
from srm_data.manuals.boeing_737_400.rivets import hollow_end
from srm_data.manuals.boeing_737_400.seals import judge_seal_nut_size, judge_seal_washer_size
from srm_data.manuals.joint import Joint
from srm_data.manuals.measuring import Dimension, covers, inch_span, measure, replacement
from srm_data.manuals.observations import Protrusion
from srm_data.units import Length

_BLIND = ("stem", "collar", "collar-over-stem")
_LIMITED = {
    "blind-rivet": _BLIND,
    "blind-bolt": ("stem", "collar"),
    "hex-drive": ("pin",),
    "bolt": ("thread",),
    "radius-lead-in": ("thread", "head"),
    "taper-shank": ("head", "thread"),
    "hollow-ended": ("end",),
}
"""What each family has limits for."""
_ALSO_CALLED = {
    "blind-rivet": {"pin": "stem"},
    "blind-bolt": {"pin": "stem"},
    "hollow-ended": {"head": "end"},
    **{family: {"pin": "thread"} for family in ("radius-lead-in", "taper-shank")},
}
"""Other words for a feature, where both words mean a measurement from the same place."""
_MEASURED_ELSEWHERE = {
    ("hex-drive", "thread"): "Measure its pin, from the sheet or the top washer to the end.",
    ("bolt", "pin"): "Measure its thread, from the nut to the end.",
}
"""A reading of one of these would pass as the other, though it starts from another place."""
_UNLIMITED = {
    "lockbolt": ("pin", "collar"),
    "hex-drive": ("collar",),
    "blind-bolt": ("collar-over-stem",),
}
"""What a family has, besides a head, but the tables give no limit for."""
_THREADED_WITHOUT_A_CHAMFER_RULE = ("hex-drive", "radius-lead-in", "taper-shank")
_NEAR_FLUSH, _STANDING_OUT = inch_span(-0.15, 0.15), inch_span(0.03, 2.5)
_MOST_THREAD_IN_DIAMETERS = Fraction(5, 4)
_SHORTEST_CHAMFER = Length(0.010)
_USUAL_SMALLEST_BOLT = Length(Fraction(3, 16))
_SIGNED = "Type a minus if it is below."
_REGRIP = "check the grip against the stack (see grip), and change the bolt or its washers."


def judge_protrusion(part: Part, joint: Joint, seen: Protrusion, result: Result) -> None:
    feature = _feature(part, seen)
    if part.family in _THREADED_WITHOUT_A_CHAMFER_RULE:
        _doubt_the_chamfer(part, seen, result)
    if part.family in ("blind-rivet", "blind-bolt"):
        _blind(part, seen, feature, result)
    elif part.family == "hex-drive":
        _hex_drive(part, joint, seen, result)
    elif part.family == "bolt":
        _bolt(part, seen, result)
    elif part.family == "radius-lead-in":
        _lead_in(part, joint, seen, feature, result)
    elif part.family == "taper-shank":
        _taper_shank(part, joint, seen, feature, result)
    else:
        _hollow_ended(part, seen, result)


def _doubt_the_chamfer(part: Part, seen: Protrusion, result: Result) -> None:
    if seen.chamfer_clear == "no":
        result.refer(
            "The chamfer does not stand clear of the nut or collar, so some threads may not be engaged. "
            f"The tables have no rule for that on a {part.noun}."
        )


def _feature(part: Part, seen: Protrusion) -> str:
    """What was measured, in the family's own word, if the tables have a limit for it."""
    limited = _LIMITED.get(part.family, ())
    listed = " or ".join(limited)
    prompt = f"What are you measuring? A {part.noun} has limits for its {listed}." if limited else ""
    given = seen.need("of", seen.of, prompt)
    feature = _ALSO_CALLED.get(part.family, {}).get(given, given)
    if feature in limited:
        return feature
    if instead := _MEASURED_ELSEWHERE.get((part.family, feature)):
        raise ReferError(f"The tables give no limit for the {feature} of a {part.noun}. {instead}")
    if feature != "head" and feature not in _UNLIMITED.get(part.family, ()):
        hint = f" It has limits for its {listed}." if limited else ""
        raise InputError(f"A {part.noun} has no {feature} to measure.{hint}", "of")
    where = " Flushness is in SRM 51-10-01, which our copy lacks." if feature == "head" else ""
    raise ReferError(f"The tables give no limit for the {feature} of a {part.noun}.{where}")


def _reading(
    seen: Protrusion,
    what: str,
    band: Band,
    remedy: str,
    prompt: str,
    span: tuple[Length, Length],
    if_low: str = "",
) -> Dimension:
    return Dimension("protrusion", what, band, seen.measured, remedy, prompt, span, remedy_if_low=if_low)


def _blind(part: Part, seen: Protrusion, feature: str, result: Result) -> None:
    letters: dict[str, tuple[Literal["A", "B", "C"], str, str]] = {
        "collar": ("A", "locking collar", "the head"),
        "collar-over-stem": ("B", "locking collar", "the land on the stem"),
        "stem": ("C", "land on the stem", "the head"),
    }
    letter, upper, lower = letters[feature]
    band = protrusion_limits.blind_protrusion(part, letter, result)
    what = f"{feature.replace('-', ' ').capitalize()} protrusion"
    prompt = f"How far is the {upper} above {lower}? {_SIGNED}"
    remedy = f"check the grip and the hole, and {replacement(part)}"
    measure(result, _reading(seen, what, band, remedy, prompt, _NEAR_FLUSH))
    if letter == "B":
        collar, stem = (protrusion_limits.blind_protrusion(part, each, result) for each in ("A", "C"))
        if min(seen.measured) < collar.limits[0].lenient - stem.limits[-1].lenient:
            result.reject("With the collar so far below the stem's land, one of them is out of its limits.")
            result.next_step(remedy)
    others = " and ".join(each for each in _LIMITED[part.family] if each != feature)
    covers(result, f"dimension {letter} only. Check the {others} too, before any shaving")


def _hex_drive(part: Part, joint: Joint, seen: Protrusion, result: Result) -> None:
    band = protrusion_limits.hex_drive_pin(part, joint.lightweight, result)
    prompt = "How far is the end of the pin above the sheet, or above the top washer?"
    measure(result, _reading(seen, "Pin protrusion", band, _REGRIP, prompt, _STANDING_OUT))
    covers(result, "the pin's protrusion, and not gaps or dishing")


def _bolt(part: Part, seen: Protrusion, result: Result) -> None:
    band = protrusion_limits.bolt_thread()
    result.cite(band.limits[0].source)
    prompt = "How far does the end of the bolt stand past the nut?"
    flat = _reading(seen, "Thread protrusion", band, _REGRIP, prompt, inch_span(-0.25, 0.5))
    if seen.chamfer_clear and seen.end == "flat":
        raise InputError("A flat-ended bolt has no chamfer to stand clear.", "chamfer-clear")
    if seen.end == "flat":
        measure(result, flat)
    elif seen.chamfer_clear == "no" or any(each <= Length(0) for each in seen.measured):
        flat.refuse_implausible()
        result.reject("The end of the bolt, with the whole of any chamfer, must stand clear of the nut.")
        result.next_step(_REGRIP)
    else:
        flat.refuse_implausible()
        seen.need("end", seen.end or seen.chamfer_clear)
        seen.need("chamfer_clear", seen.chamfer_clear)
        result.accept("The whole chamfer stands clear of the nut, so all its threads are engaged.")
    if seen.measured and result.status == "accept":
        _doubt_the_thread(part, seen, result)
    covers(result, "the least protrusion. It does not show that the grip suits the stack")


def _doubt_the_thread(part: Part, seen: Protrusion, result: Result) -> None:
    """Section 3.7 sets no greatest protrusion, and no least for a chamfered end."""
    most = (part.known_diameter or _USUAL_SMALLEST_BOLT) * _MOST_THREAD_IN_DIAMETERS
    if max(seen.measured) > most:
        result.refer(
            f"With more than {most:max} of thread past it, the nut may have reached the end of the "
            "thread, and may not clamp the stack. This threshold is ours, and not the manual's."
        )
        result.next_step(_REGRIP if part.known_diameter else "give the bolt's diameter, and ask again.")
    if min(seen.measured) < _SHORTEST_CHAMFER:
        result.refer(
            f"A whole chamfer is not likely to fit in less than {_SHORTEST_CHAMFER:min}. "
            "This threshold is ours, and not the manual's."
        )
        result.next_step("look at the chamfer, and measure again.")


def _lead_in(part: Part, joint: Joint, seen: Protrusion, feature: str, result: Result) -> None:
    if feature == "head":
        result.assume("the drawing sets no flushness of its own")
        prompt = f"How far is the head above the surface? {_SIGNED}"
        again = "drive the bolt further home, torque its nut again, and measure again."
        sunk = "ask engineering: the countersink is too deep for this bolt."
        band = protrusion_limits.lead_in_head()
        measure(result, _reading(seen, "Head protrusion", band, again, prompt, _NEAR_FLUSH, sunk))
        covers(result, "the head's flushness, and not its dishing or gaps")
        return
    if joint.seal_washer:
        judge_seal_washer_size(part, result)
    if joint.nut and decode_nut(joint.nut, part.diameter).seals:
        judge_seal_nut_size(part, result)
    else:
        result.not_used("nut", f"A {part.noun} has the same limits with any nut.")
    _threaded_end(seen, protrusion_limits.lead_in_shank(part), result)


def _taper_shank(part: Part, joint: Joint, seen: Protrusion, feature: str, result: Result) -> None:
    if feature == "head":
        prompt = "With the bolt finger tight in a clean hole, how far does its head stand out?"
        tight = "the hole is tight: check the reamer and its depth setting, and ream again."
        loose = "the hole is loose: ream it for the next oversize bolt (see oversize)."
        band = protrusion_limits.taper_head(part)
        measure(result, _reading(seen, "Head protrusion", band, tight, prompt, inch_span(0, 1.5), loose))
        result.assume("before driving: finger pressure (about 10 lbf), no sealant or primer")
        covers(result, "the fit before driving, and not the flushness after it")
        return
    prompt = f"Which nut is fitted? The table has {', '.join(protrusion_limits.taper_nuts())}."
    nut = decode_nut(joint.need("nut", joint.nut, prompt), part.diameter)
    if nut.seals:
        judge_seal_nut_size(part, result)
    _threaded_end(seen, protrusion_limits.taper_thread(part, nut.series, joint.seal_washer, result), result)


def _threaded_end(seen: Protrusion, band: Band, result: Result) -> None:
    result.assume("measured from the structure, as the drawing is lost")
    prompt = "How far does the threaded end stand above the structure?"
    measure(result, _reading(seen, "Thread protrusion", band, _REGRIP, prompt, _STANDING_OUT))
    covers(result, "the threaded end, and not the head, gaps or torque")


def _hollow_ended(part: Part, seen: Protrusion, result: Result) -> None:
    prompt = f"How far does each end stand above its surface? {_SIGNED}"
    band, shave = hollow_end(), "trim the end to within the limits, and measure again."
    measure(result, _reading(seen, "End protrusion", band, shave, prompt, _NEAR_FLUSH, replacement(part)))
    covers(result, "the ends measured. Both ends must pass, and the flare has a check of its own")
