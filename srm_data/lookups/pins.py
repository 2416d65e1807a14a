from typing import Any, ClassVar

from srm_data.core.result import Result
from srm_data.errors import InputError, ReferError
from srm_data.lookups.part_question import PartQuestion
from srm_data.manuals.cells import give_nominal
from srm_data.tables import Row, fact_numbers, table
from srm_data.tables.model import key
from srm_data.units import Length


class PinsLookup(PartQuestion):
    """The go and no-go pins that prove a 70° lead-in bolt's hole straight (Fig. 13)."""

    title = "Straightness pins"
    examples: ClassVar[tuple[str, ...]] = (
        "BACB30PT --diameter 1/4",
        "BACB30PT --diameter 3/8 --oversize first",
    )

    def evaluate(self, result: Result) -> None:
        part = self.fastener(result)
        if part.family != "radius-lead-in":
            raise InputError(
                f"Straightness pins are for 70° lead-in bolts, and {part.number} is a {part.noun}.", "part"
            )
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
                result.warn(f"Section 3.6 prints {fault.printed}; likely {fault.likely}. {fault.evidence}")


def _pair(row: Row, size: str, result: Result) -> dict[str, Any]:
    for pin in ("go", "no_go"):
        give_nominal(pin, row.cells[key(size, pin.replace("_", "-"))], result)
    return {pin: result.values.pop(pin, None) for pin in ("go", "no_go")}
