"""The go and no-go pins that show a 70° lead-in bolt's hole to be straight (Fig. 13)."""

from typing import Any

from srm_data.catalog import Part
from srm_data.core.result import Result
from srm_data.errors import InputError, ReferError
from srm_data.manuals.cells import add_nominal
from srm_data.manuals.measuring import CLEAN_UP, covers
from srm_data.manuals.observations import PinTrial
from srm_data.tables import Row, fact_numbers, table
from srm_data.tables.model import key
from srm_data.units import Length


def add_pins(part: Part, result: Result) -> None:
    if part.family != "radius-lead-in":
        raise InputError(f"Straightness pins are for 70° lead-in bolts. This is a {part.noun}.", "part")
    pins = table("straightness-pins")
    result.cite(pins.source)
    pairs = pins.rows_under(part.diameter)
    if not pairs or key(part.oversize_name, "go") not in pins.columns:
        raise ReferError(f"{pins.source} has no pins for a {part.description}.")
    if not part.oversize:
        result.assume("standard size, not oversize")
    result["pins"] = [_pair(row, part.oversize_name, result) for row in pairs]
    result.add_maximum("straightness_max", Length(fact_numbers(pins.name, "straightness")[0]))
    result["method"] = list(pins.notes)
    for fault in pins.errata:
        if fault.kind == "doubtful" and not fault.marks_cells:
            result.warn(
                f"Section 3.6 prints {fault.printed}. The likely value is {fault.likely}. {fault.evidence}"
            )


def judge_straightness(part: Part, seen: PinTrial, result: Result) -> None:
    add_pins(part, result)
    if seen.no_go_enters == "yes":
        result.reject("The no-go pin enters, so the hole is not straight enough.")
        result.next_step(CLEAN_UP)
    elif seen.need("go_passes", seen.go_passes) == "no":
        result.reject("No go pin passes, so the hole is undersize or crooked.")
        result.next_step("measure the hole. Ream it to size, and try the pins again.")
    else:
        seen.need("no_go_enters", seen.no_go_enters)
        result.accept("The hole is straight. A go pin passes, and its no-go pin does not enter.")
    covers(result, "straightness only. The hole's diameter must also be in limits")


def _pair(row: Row, size: str, result: Result) -> dict[str, Any]:
    """A go pin and its no-go pin. `result` keeps their sources and warnings, but not their sizes."""
    add_nominal("go", row.cells[key(size, "go")], result)
    add_nominal("no_go", row.cells[key(size, "no-go")], result)
    return {pin: result.values.pop(pin, None) for pin in ("go", "no_go")}
