from functools import partial
from typing import Any

from fastener_tui.calculations.report import explain
from fastener_tui.planning.rating import Rating, rate
from srm_data.catalog import Part
from srm_data.catalog.sizes import as_oversize
from srm_data.core.missing_facts import UndecidedError
from srm_data.core.questions import option
from srm_data.core.readings import Size, thickness
from srm_data.core.result import Result, alternative, alternatives, undecided
from srm_data.errors import ReferError
from srm_data.lookups.part_question import PartQuestion
from srm_data.manuals.joint import Shear
from srm_data.materials.sheet_materials import SheetMaterial
from srm_data.units import Length


class AllowableQuestion(PartQuestion):
    """The ultimate shear load that one fastener carries in a sheet, by Figs. 29 to 35.

    Between two gages, the lower value holds. Where there is no table the answer is REFER, with a calculated
    estimate that is no approval.
    """

    title = "Allowable load"
    examples = (
        "MS20470D5 --gage 0.040 --material 2024-T3",
        "BACR15BB6AD7 --gage 0.100 --material 2024-T3 --shear double",
        "MS20470D5 --gage 0.063 --material 7075-T6",
    )

    gage: Size | None = option("How thick is the thinnest sheet?")
    material: str | None = option("What is the sheet made of, such as 2024-T3?")
    shear: Shear = option("Single or double shear", "single")

    def evaluate(self, result: Result) -> None:
        part = self.fastener(result)
        gage = self.gage and thickness(self.gage, "gage")
        material = self.manual.sheet_material(self.material) if self.material else None
        if not self.given("shear"):
            result.assume("single shear")
        if gage and material:
            self._add(
                part if part.series else self._series(part, gage, material, result), gage, material, result
            )
        elif gage:
            raise self._by_material(part, gage, result)
        else:
            raise self._by_gage(part, self.need("material", material), result)

    def _add(self, part: Part, gage: Length, material: SheetMaterial, result: Result) -> None:
        rating = rate(self.manual, part, gage, material, result, self.shear)
        if not (rating.allowable and rating.column):
            result.refer(rating.gap)
            _add_estimate(rating, result)
            return
        result.add_maximum("allowable", rating.allowable)
        result["fastener_shear"] = rating.column.value(self.shear, "fastener")
        self.manual.add_tension(rating.column, result)
        gages = rating.column.cells(self.shear)
        if gage > max(gages):
            result.say(
                f"The column ends at a gage of {max(gages)}, and its last value holds for thicker sheet."
            )
        elif gage not in gages:
            result.say(f"{gage} lies between two gages of the table, so the lower value holds.")
        result.assume("the hole and the edge margin are in limits")

    def _series(self, family: Part, gage: Length, material: SheetMaterial, result: Result) -> Part:
        """The tables go by series, so a family lists those that it may be. 70° bolts have only one."""
        family = as_oversize(family._replace(known_diameter=family.diameter))
        listed = self.manual.tabulated_series(family, material, result)
        if len(listed) == 1 and family.family == "radius-lead-in":
            ((name, only),) = listed.items()
            result.assume(f"the {family.noun} is {name}")
            return only
        rows: dict[str, dict[str, Any]] = {}
        for name, part in listed.items():
            row = alternative("", partial(self._add_briefly, part, gage, material), result)
            alike = rows.setdefault(str(row.get("refer") or row["allowable"].value), row)
            alike["when"] = f"{alike['when']}, {name}".removeprefix(", ")
        ask = f"The allowable hangs on the {family.noun}'s series: type it as the part."
        raise undecided(ask, "part", list(rows.values()))

    def _by_material(self, part: Part, gage: Length, result: Result) -> UndecidedError:
        names = self.manual.tabulated_materials(part)
        self.need("material", names or None)

        def give(name: str, scratch: Result) -> None:
            self._add_briefly(part, gage, self.manual.sheet_material(name), scratch)

        rows = alternatives({name: name for name in names}, give, result)
        return UndecidedError("What is the sheet made of? Our tables cover only these.", "material", rows)

    def _by_gage(self, part: Part, material: SheetMaterial, result: Result) -> UndecidedError:
        try:
            gages = list(self.manual.strength_column(as_oversize(part), material).cells(self.shear))
        except ReferError:
            gages = []
        self.need("gage", gages or None)

        def give(gage: Length, scratch: Result) -> None:
            self._add_briefly(part, gage, material, scratch)

        cases = {f"gage {gage:min}{' and up' * (gage == gages[-1])}": gage for gage in gages}
        ask = "How thick is the thinnest sheet? The allowable hangs on it."
        return UndecidedError(ask, "gage", alternatives(cases, give, result))

    def _add_briefly(self, part: Part, gage: Length, material: SheetMaterial, result: Result) -> None:
        rating = rate(self.manual, part, gage, material, result, self.shear)
        if not rating.allowable:
            raise ReferError(rating.gap)
        result.add_maximum("allowable", rating.allowable)


def _add_estimate(rating: Rating, result: Result) -> None:
    if rating.estimate and rating.working:
        result["estimate"] = rating.estimate
        result.say(f"Calculation gives an estimate of {rating.estimate:max}. It is not an allowable.")
        result.mark_stated("estimate")
        explain(result, rating.working)
