"""Which oversize bolts may take a seal nut or a seal washer."""

from srm_data.catalog import Part
from srm_data.core.result import Result
from srm_data.manuals.boeing_737_400.citing import srm
from srm_data.tables import fact_numbers
from srm_data.units import Length

SEAL_FIGURES = {"radius-lead-in": "Fig. 14b", "taper-shank": "Fig. 16b"}


def judge_seal_nut_size(part: Part, result: Result) -> None:
    if not part.oversize:
        result.assume("standard size, not oversize")
        return
    sizes = [
        Length(size)
        for size in fact_numbers(f"protrusion-{part.family}", "first oversizes that take a seal nut")
    ]
    if part.oversize > 1 or part.diameter not in sizes:
        listed = " and ".join(", ".join(f"{size:size}" for size in sizes).rsplit(", ", 1))
        result.refer(
            f"{SEAL_FIGURES[part.family]} allows a seal nut on no oversize but the first, in {listed}."
        )


def judge_seal_washer_size(part: Part, result: Result) -> None:
    if part.family != "radius-lead-in":
        return
    if part.oversize:
        result.reject("An oversize 70° lead-in bolt must not have a seal washer.")
        result.next_step("take the seal washer off, and use sealant and a seal cover.")
        result.cite(srm(SEAL_FIGURES[part.family]))
    else:
        result.assume("standard size, not oversize")
