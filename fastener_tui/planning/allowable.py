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
    """The ultimate shear load that one fastener carries in a sheet, from the manual's tables.

    Between two gages, the lower value applies. If there is no table, the answer is REFER with a calculated
    estimate. An estimate is not an approval.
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
            if not part.series:
                part = self._only_series(part, gage, material, result)
            self._add_allowable(part, gage, material, result)
        elif gage:
            raise self._ask_for_material(part, gage, result)
        else:
            raise self._ask_for_gage(part, self.need("material", material), result)

    def _add_allowable(self, part: Part, gage: Length, material: SheetMaterial, result: Result) -> None:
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
                f"The table ends at a gage of {max(gages)}. Its last value also applies to thicker sheet."
            )
        elif gage not in gages:
            result.say(f"{gage} is between two gages of the table, so the lower allowable applies.")
        result.assume("the hole and the edge margin are in limits")

    def _only_series(self, family: Part, gage: Length, material: SheetMaterial, result: Result) -> Part:
        """The series of a 70° bolt, which has only one. For other families, list the value of each series."""
        family = as_oversize(family._replace(known_diameter=family.diameter))
        listed = self.manual.tabulated_series(family, material, result)
        if len(listed) == 1 and family.family == "radius-lead-in":
            ((name, part),) = listed.items()
            result.assume(f"the {family.noun} is {name}")
            return part
        rows: dict[str, dict[str, Any]] = {}
        for name, part in listed.items():
            row = alternative("", partial(self._add_allowable_only, part, gage, material), result)
            outcome = str(row.get("refer") or row["allowable"].value)
            if outcome in rows:  # Series with the same outcome share a row.
                rows[outcome]["when"] += f", {name}"
            else:
                rows[outcome] = {**row, "when": name}
        prompt = f"Enter the series of the {family.noun} as the part. The allowable depends on it."
        raise undecided(prompt, "part", list(rows.values()))

    def _ask_for_material(self, part: Part, gage: Length, result: Result) -> UndecidedError:
        names = self.manual.tabulated_materials(part)
        self.need("material", names or None)

        def fill(name: str, scratch: Result) -> None:
            self._add_allowable_only(part, gage, self.manual.sheet_material(name), scratch)

        rows = alternatives({name: name for name in names}, fill, result)
        return UndecidedError("Enter the sheet material. Our tables have only these.", "material", rows)

    def _ask_for_gage(self, part: Part, material: SheetMaterial, result: Result) -> UndecidedError:
        try:
            gages = list(self.manual.strength_column(as_oversize(part), material).cells(self.shear))
        except ReferError:
            gages = []
        self.need("gage", gages or None)

        def fill(gage: Length, scratch: Result) -> None:
            self._add_allowable_only(part, gage, material, scratch)

        cases = {f"gage {gage:min}": gage for gage in gages[:-1]}
        cases[f"gage {gages[-1]:min} and up"] = gages[-1]
        prompt = "Enter the gage of the thinnest sheet. The allowable depends on it."
        return UndecidedError(prompt, "gage", alternatives(cases, fill, result))

    def _add_allowable_only(self, part: Part, gage: Length, material: SheetMaterial, result: Result) -> None:
        rating = rate(self.manual, part, gage, material, result, self.shear)
        if not rating.allowable:
            raise ReferError(rating.gap)
        result.add_maximum("allowable", rating.allowable)


def _add_estimate(rating: Rating, result: Result) -> None:
    if rating.estimate and rating.working:
        result["estimate"] = rating.estimate
        result.say(f"The calculated estimate is {rating.estimate:max}. It is not an allowable.")
        result.mark_stated("estimate")
        explain(result, rating.working)
