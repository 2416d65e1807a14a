"""Seal nuts and seal washers, on 70° lead-in and taper shank bolts (Figs. 14b and 16b)."""

from srm_data.catalog import Part
from srm_data.core.limits import Band
from srm_data.core.result import Result
from srm_data.manuals.boeing_737_400.citing import srm
from srm_data.manuals.measuring import covers, only_for
from srm_data.manuals.observations import SealNut
from srm_data.tables import fact_numbers, table
from srm_data.units import Length

SEAL_FIGURES = {"radius-lead-in": "Fig. 14b", "taper-shank": "Fig. 16b"}


def judge_seal_nut(part: Part, seen: SealNut, result: Result) -> None:
    only_for(part, tuple(SEAL_FIGURES), "The seal nut rules are for 70° lead-in and taper shank bolts")
    result.cite(srm(SEAL_FIGURES[part.family]))
    if seen.extruded == "yes":
        result.reject("The seal must not squeeze out past the nut's base.")
    if seen.reused == "yes":
        result.reject("A seal nut must never be reused.")
    if result.status == "reject":
        result.next_step("scrap the nut, and install a new one.")
        return
    seen.need("extruded", seen.extruded)
    seen.need("reused", seen.reused)
    result.accept("The nut is new, and its seal stays within its base.")
    judge_seal_nut_size(part, result)
    covers(result, "the seal only, not the torque or the thread's protrusion")


def seal_washer_offset(part: Part, result: Result) -> Band:
    only_for(part, tuple(SEAL_FIGURES), "Seal washer limits are for 70° lead-in and taper shank bolts")
    judge_seal_washer_size(part, result)
    return washer_offset_limit(part)


def washer_offset_limit(part: Part) -> Band:
    return table(f"protrusion-{part.family}").at_most(part.diameter, "concentricity")


def judge_seal_nut_size(part: Part, result: Result) -> None:
    if not part.oversize:
        result.assume("standard size, not oversize")
        return
    sizes = [
        Length(size)
        for size in fact_numbers(f"protrusion-{part.family}", "first oversizes that take a seal nut")
    ]
    if part.oversize > 1 or part.diameter not in sizes:
        listed = ", ".join(f"{size:size}" for size in sizes)
        result.refer(
            f"On oversize bolts, {SEAL_FIGURES[part.family]} allows a seal nut only for the first oversize "
            f"of these diameters: {listed}."
        )


def judge_seal_washer_size(part: Part, result: Result) -> None:
    if part.family != "radius-lead-in":
        return
    if part.oversize:
        result.reject("An oversize 70° lead-in bolt must not have a seal washer.")
        result.next_step("remove the seal washer. Use sealant and a seal cover.")
        result.cite(srm(SEAL_FIGURES[part.family]))
    else:
        result.assume("standard size, not oversize")
