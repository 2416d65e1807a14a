"""Judging how many washers a fastener has."""

from srm_data.catalog import RIVETS, Part
from srm_data.core.result import Result
from srm_data.core.words import counted
from srm_data.errors import InputError, ReferError
from srm_data.manuals.boeing_737_400.washers import corrosion_washers, locknut_washer
from srm_data.manuals.joint import Joint
from srm_data.manuals.measuring import Dimension, covers, measure
from srm_data.manuals.observations import WasherCount
from srm_data.tables import table
from srm_data.tables.model import key

_FEWER = "take washers out, and fit a bolt of shorter grip if need be (see grip)."


def judge_washers(part: Part, joint: Joint, seen: WasherCount, result: Result) -> None:
    limits = table("washer-count")
    if part.family in (*RIVETS, "blind-bolt"):
        raise InputError(f"A {part.noun} takes no washers.", "part")
    if key(part.family) not in limits.rows:
        raise ReferError(f"The washers of a {part.noun} go by its nut and seal, not by count (see washers).")
    flush = part.known_head == "flush"
    if flush and seen.under_head:
        result.refer("No rule puts a washer under a flush head.")
    _judge_the_least(part, joint, seen, result)
    counts = {"nut": seen.under_nut} | ({} if flush and not seen.under_head else {"head": seen.under_head})
    dimensions = [
        Dimension(
            f"under_{place}",
            f"Washers under the {place}:",
            limits.at_most(part.family, place),
            () if count is None else (count,),
            _FEWER,
            seen.prompt(f"under-{place}"),
            field=f"under-{place}",
        )
        for place, count in counts.items()
    ]
    measure(result, *dimensions)
    total = ((seen.under_nut or 0) + (seen.under_head or 0),)
    if result.status != "reject":
        Dimension("total", "In all:", limits.at_most(part.family, "total"), total, _FEWER).judge(result)
    if result.status != "reject":
        _judge_corrosion(part, joint, seen, result)
    covers(result, "their number, and not their kind or order (see washers)")


def _judge_corrosion(part: Part, joint: Joint, seen: WasherCount, result: Result) -> None:
    fitted = seen.need("under_nut", seen.under_nut)
    needed = corrosion_washers(part, joint.collar, joint.structure_stated(result), result)
    if fitted < min(needed):
        washers = "a corrosion washer" if min(needed) == 1 else f"{min(needed)} corrosion washers"
        result.reject(f"On {joint.structure}, this collar or nut must have {washers} under it.")
        result.next_step("fit the corrosion washers that are called for (see washers).")
    elif fitted < max(needed):
        joint.need("collar", joint.collar)
    elif joint.collar:
        called_for = counted(max(needed), "corrosion washer")
        result.say(f"On {joint.structure}, this collar or nut needs {called_for} under it.")


def _judge_the_least(part: Part, joint: Joint, seen: WasherCount, result: Result) -> None:
    if part.family == "bolt":
        if not joint.given("turn"):
            result.assume("turning the nut")
        bare = seen.under_nut == 0 if joint.turn == "nut" else seen.under_head == 0 and part.head != "flush"
        if bare:
            result.reject(f"The {joint.turn} is turned, so it needs a washer under it.")
            result.next_step(f"fit a washer under the {joint.turn}.")
        elif joint.turn == "head":
            result.say("The head is turned, so the nut needs no washer for that.")
    elif part.family == "hex-drive" and not joint.locknut:
        result.assume("a collar, not a locknut")
    elif part.family == "hex-drive" and seen.under_nut == 0:
        result.reject("A locknut needs a washer under it.")
        result.next_step(f"fit one. {locknut_washer()}")
    elif part.family == "hex-drive":
        result.say(locknut_washer())
