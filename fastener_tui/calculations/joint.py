"""`fastener strength joint`."""

import math
from dataclasses import replace
from fractions import Fraction

from fastener_tui.calculations.fields import Strength
from fastener_tui.calculations.material_tables import Material, bearing_with, joint_materials, shear_in
from fastener_tui.calculations.pictures import capacity_bars
from fastener_tui.calculations.report import explain, judge
from fastener_tui.calculations.suspect_values import on_both_readings
from fastener_tui.strength import FailureMode, Fastener, JointResult, Sheet, fasteners_for, joint
from srm_data.core.missing_facts import MissingFactError
from srm_data.core.questions import Question, option, required
from srm_data.core.readings import Load, Size, refuse_millimeters
from srm_data.core.result import Result
from srm_data.core.words import counted
from srm_data.errors import InputError
from srm_data.units import Length, Stress

_STRENGTH_FIELDS = {"shear": "shear", "bearing": "bearing", "net": "tension", "tear-out": "sheet_shear"}
_MOST_IN_LINE = 6
_MOST_SHEAR_PER_TENSION = Fraction("0.8")
"""The rule for steel in the teaching texts."""
_LEAST_SHEAR_PER_TENSION, _LEAST_SHEAR_PER_BEARING = Fraction("0.57"), Fraction("0.3")
"""These ratios are a little lower than those of every sheet in the material tables."""


class JointQuestion(Question):
    """Check a riveted or bolted joint in shear, or count the fasteners for a load.

    It calculates fastener shear, bearing, net section and tear-out, if you give the sizes and strengths for
    them. In a butt joint, count the fasteners on one side. A strength that you give replaces the strength of
    the material.
    """

    title = "Riveted or bolted joint"
    examples = (
        "--count 4 --diameter 1/8 --thickness 0.040 --width 2.5 --edge 0.25 --material 2024-T3 --rivet AD "
        "--load 1200",
        "--units mm --diameter 18 --planes 2 --thickness 12 --strap 8 --shear 80 --bearing 160 --load 90kN",
    )

    diameter: Size = required("Fastener diameter")
    thickness: Size = required("Sheet thickness")
    count: int | None = option("Number of fasteners (default: calculated from the load)")
    load: Load | None = option("Load on the whole joint")
    material: str | None = option("Sheet material, such as 2024-T3")
    rivet: str | None = option("Rivet alloy, such as AD")
    width: Size | None = option("Sheet width")
    edge: Size | None = option("Edge margin: hole center to the loaded edge")
    hole: Size | None = option("Hole diameter (default: the fastener diameter)")
    in_row: int | None = option("Fasteners in one row across the load (default: all)")
    row: tuple[int, ...] = option("Fasteners in each row, from the side where the sheet is pulled", ())
    pitch: Size | None = option("Pitch within a row, for zigzag rows")
    stagger: Size | None = option("Distance along the load between zigzag rows")
    planes: int = option("Shear planes: 1 for a lap or one strap, 2 for two straps", 1)
    tension: Strength | None = option("Sheet tension strength")
    shear: Strength | None = option("Fastener shear strength")
    bearing: Strength | None = option("Sheet bearing strength")
    sheet_shear: Strength | None = option("Sheet shear strength, for tear-out")
    other_thickness: Size | None = option("Thickness of the second sheet of a lap joint")
    strap: Size | None = option("Thickness of each strap of a butt joint")
    other_material: str | None = option("Material of the second sheet or the straps, if it is different")

    @on_both_readings
    def evaluate(self, result: Result) -> None:
        self._refuse_millimeters_as_inches()
        rivet, metal, other_metal = joint_materials(result, self.rivet, self.material, self.other_material)
        shear = self.shear or (shear_in(rivet, metal, other_metal) if rivet else None)
        fastener = Fastener(diameter=self.diameter, hole=self.hole, shear=shear)
        first = self._sheet_with_given_strengths(self.thickness, metal, rivet, result)
        second = self._second_sheet(other_metal, metal, rivet, result)
        count, in_row = self._count_and_row(fastener, first, second, result)
        calculation = joint(
            fastener,
            first,
            second,
            count=count,
            in_row=in_row,
            rows=self.row,
            pitch=self.pitch,
            stagger=self.stagger,
            planes=self.planes,
            load=self.load,
        )
        self._note_unused_facts(result)
        _add_values(calculation, result)
        self._judge(calculation, result)
        if result.status == "accept":
            self._require_every_strength(calculation, result, has_material=bool(metal or other_metal))
        if result.status == "accept" and not (metal or self.sheet_shear):
            _check_estimated_shear(calculation, first, result, both_sheets=not other_metal)
        self._warn_of_many_rows(count, in_row, result)
        self._note_assumptions(count, result)
        explain(result, calculation)

    def _refuse_millimeters_as_inches(self) -> None:
        """That mistake makes a joint 25 times as strong."""
        thickest = max(Length(1), self.diameter * 5)
        largest_sizes = {
            "diameter": Length(2),
            "edge": self.diameter * 25,
            "thickness": thickest,
            "other_thickness": thickest,
            "strap": thickest,
        }
        for field, largest in largest_sizes.items():
            if size := getattr(self, field):
                refuse_millimeters(size, largest, "unusually large", field)

    def _sheet_of(self, thickness: Length, metal: Material | None) -> Sheet:
        if metal is None:
            return Sheet(thickness=thickness, width=self.width, edge=self.edge)
        return metal.sheet(thickness, self.diameter, edge=self.edge, width=self.width)

    def _sheet_with_given_strengths(
        self, thickness: Length, metal: Material | None, rivet: Material | None, result: Result
    ) -> Sheet:
        """A strength that the user gave replaces that of the material."""
        sheet = self._sheet_of(thickness, metal)
        if metal and not self.bearing:
            self._assume_edge_for_bearing(metal, result)
        shear = self.sheet_shear or sheet.shear
        if shear is None and metal is None:
            shear = self._estimated_sheet_shear(result)
        bearing = bearing_with(rivet, self.bearing or sheet.bearing)
        return replace(sheet, tension=self.tension or sheet.tension, bearing=bearing, shear=shear)

    def _assume_edge_for_bearing(self, metal: Material, result: Result) -> None:
        if not self.edge and "bearing" not in metal.strengths:
            result.assume("an edge margin of at least 1.5 diameters, for bearing")

    def _estimated_sheet_shear(self, result: Result) -> Stress | None:
        """Use the fastener's shear strength. That is correct if rivet and plate are the same steel."""
        if not (self.edge and self.shear):
            return None
        if self.tension and self.tension * _MOST_SHEAR_PER_TENSION < self.shear:
            shear = self.tension * _MOST_SHEAR_PER_TENSION
            origin = "0.8 of its tension strength"
        else:
            shear = self.shear
            origin = "the fastener's shear strength"
        result.warn(
            f"Tear-out uses {shear} as the sheet's shear strength. This is {origin}. "
            "If the sheet is weaker (such as aluminum with a steel bolt), give its shear strength."
        )
        return shear

    def _second_sheet(
        self, other_metal: Material | None, metal: Material | None, rivet: Material | None, result: Result
    ) -> Sheet | None:
        """The second sheet of a lap joint, or all the straps together."""
        gage = self._second_gage(other_metal)
        if gage is None:
            return None
        if other_metal:
            sheet = self._sheet_of(gage, other_metal)
            self._assume_edge_for_bearing(other_metal, result)
            sheet = replace(sheet, bearing=bearing_with(rivet, sheet.bearing))
        else:
            sheet = self._sheet_with_given_strengths(gage, metal, rivet, result)
        if not self.strap:
            return replace(sheet, name="second sheet")
        return replace(sheet, thickness=gage * self.planes, name="straps" if self.planes > 1 else "strap")

    def _second_gage(self, other_metal: Material | None) -> Length | None:
        if self.strap and self.other_thickness:
            raise InputError("A joint has straps or a second sheet, not both.", "strap")
        if self.strap and self.planes not in (1, 2):
            raise InputError("A joint with straps has one shear plane or two.", "planes")
        gage = self.strap or self.other_thickness
        if other_metal:
            return self.need("other_thickness", gage, "How thick is the second sheet, or each strap?")
        return gage

    def _count_and_row(
        self, fastener: Fastener, first: Sheet, second: Sheet | None, result: Result
    ) -> tuple[int | None, int | None]:
        """The number of fasteners, and the number in one row. With no count and no rows, the load decides."""
        count, in_row = self.count, self.in_row
        if count is not None or self.row:
            return count, in_row
        has_strength = fastener.shear or first.bearing
        load = self.need("count", self.load if has_strength else None, "How many fasteners are there?")
        count = fasteners_for(load, fastener, first, second, planes=self.planes)
        result["count"] = count
        result.say(f"{load} needs {counted(count, 'fastener')}.")
        if in_row:
            in_row = min(in_row, count)
        return count, in_row

    def _note_unused_facts(self, result: Result) -> None:
        if not self.edge:
            result.not_used("sheet_shear", "Tear-out also needs the edge margin.")
        if not (self.edge or self.width or self.pitch):
            for field in ("tension", "hole"):
                result.not_used(field, "The net section also needs the width.")

    def _judge(self, calculation: JointResult, result: Result) -> None:
        if calculation.governs is None or calculation.capacity is None:
            self.need("load", self.load, "Give a load for the stresses, or strengths for the capacity.")
            result.say("This answer shows only the stresses. For a verdict, give strengths or a material.")
            return
        result.draw(capacity_bars(calculation, self.load))
        finding = f"The joint can carry {calculation.capacity:max}, limited by {calculation.governs.title}."
        if calculation.margin is None:
            result.say(finding)
        else:
            judge(result, calculation.margin, finding)
        if calculation.skipped:
            skipped = ", ".join(calculation.skipped)
            result.say(f"This does not include {skipped}. The joint may fail there at a lower load.")

    def _require_every_strength(
        self, calculation: JointResult, result: Result, *, has_material: bool
    ) -> None:
        """One failed mode rejects a joint. But to accept it, every calculated stress needs its strength."""
        for mode in calculation.modes:
            if mode.stress is None or mode.capacity:
                continue
            if mode.name == "shear" or not has_material:
                raise MissingFactError(
                    f"The stress in {mode.title} is {mode.stress}. For a verdict, give the strength for it.",
                    _STRENGTH_FIELDS[mode.name],
                )
            edge_is_short = mode.name == "bearing" and self.edge and self.edge < self.diameter * 1.5
            where = " at an edge margin under 1.5 diameters" if edge_is_short else ""
            result.refer(f"We have no strength of this material for {mode.title}{where}.")
            result.next_step("give the missing strength from approved data, or ask engineering.")

    def _warn_of_many_rows(self, count: int | None, in_row: int | None, result: Result) -> None:
        if self.row:
            rows = len(self.row)
        elif count and in_row:
            rows = math.ceil(count / in_row)
        else:
            rows = 1
        if rows > _MOST_IN_LINE:
            result.warn(f"With more than {_MOST_IN_LINE} rows, the end rows carry more load than the others.")

    def _note_assumptions(self, count: int | None, result: Result) -> None:
        if not self.given("planes"):
            result.assume("single shear")
        if self.width and not self.hole:
            result.assume("holes the size of the fastener")
        if self.width and not (self.in_row or self.row) and count != 1:
            result.assume("all fasteners in one row")


def _add_values(calculation: JointResult, result: Result) -> None:
    """With two sheets, each mode shows the values of the worse sheet."""
    modes_by_name: dict[str, list[FailureMode]] = {}
    for mode in calculation.modes:
        modes_by_name.setdefault(mode.name.replace("-", "_"), []).append(mode)
    for name, modes in modes_by_name.items():
        result[f"{name}_stress"] = max((mode.stress for mode in modes if mode.stress), default=None)
    for name, modes in modes_by_name.items():
        capacity = min((mode.capacity for mode in modes if mode.capacity), default=None)
        result.add_maximum(f"{name}_capacity", capacity)
    result.add_maximum("capacity", calculation.capacity)
    result["governs"] = calculation.governs.name if calculation.governs else None
    result["efficiency"] = calculation.efficiency


def _check_estimated_shear(
    calculation: JointResult, first: Sheet, result: Result, *, both_sheets: bool
) -> None:
    """With an estimated shear strength, ACCEPT only if the weakest possible sheet would also pass."""
    stresses = [mode.stress for mode in calculation.modes if mode.name == "tear-out" and mode.stress]
    if not (stresses and first.bearing):
        return
    if first.tension:
        weakest = first.tension * _LEAST_SHEAR_PER_TENSION
    else:
        weakest = first.bearing * _LEAST_SHEAR_PER_BEARING
    needed = max(stresses) if both_sheets else stresses[0]
    if needed > weakest:
        result.refer(
            f"Tear-out needs a sheet shear strength of {needed:min}. The sheet may have only {weakest:max}."
        )
        result.next_step("give the shear strength of the sheet, or name its material.")
