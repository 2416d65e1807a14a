import math
from dataclasses import replace
from fractions import Fraction

from fastener_tui.calculations.fields import Strength
from fastener_tui.calculations.material_tables import Material, joint_materials, shear_in
from fastener_tui.calculations.pictures import capacity_bars
from fastener_tui.calculations.report import explain, judge
from fastener_tui.calculations.suspect_values import on_both_readings
from fastener_tui.strength import Fastener, JointResult, Sheet, fasteners_for, joint
from srm_data.core.missing_facts import MissingFactError
from srm_data.core.questions import Question, option, required
from srm_data.core.readings import Load, Size, refuse_millimetres
from srm_data.core.result import Result
from srm_data.errors import InputError
from srm_data.units import Length, Stress

_STRENGTH_FIELDS = {"shear": "shear", "bearing": "bearing", "net": "tension", "tear-out": "sheet_shear"}
_MOST_IN_LINE = 6
_MOST_SHEAR_PER_TENSION = Fraction("0.8")
"""The teaching texts' rule for steel."""
_LEAST_SHEAR_PER_TENSION, _LEAST_SHEAR_PER_BEARING = Fraction("0.57"), Fraction("0.3")
"""Just under those of every sheet in the material tables."""


class JointQuestion(Question):
    """Check a riveted or bolted joint in shear, or count the fasteners for a load.

    It works out fastener shear, bearing, net section and tear-out, as far as the sizes and strengths that
    you give allow. In a butt joint, count the fasteners on one side. A strength that you give takes the place
    of the material's.
    """

    title = "Riveted or bolted joint"
    examples = (
        "--count 4 --diameter 1/8 --thickness 0.040 --width 2.5 --edge 0.25 --material 2024-T3 --rivet AD "
        "--load 1200",
        "--units mm --diameter 18 --planes 2 --thickness 12 --strap 8 --shear 80 --bearing 160 --load 90kN",
    )

    diameter: Size = required("Fastener diameter")
    thickness: Size = required("Sheet thickness")
    count: int | None = option("Number of fasteners; leave off to count them for the load")
    load: Load | None = option("Load on the whole joint")
    material: str | None = option("Sheet material, such as 2024-T3")
    rivet: str | None = option("Rivet alloy, such as AD")
    width: Size | None = option("Sheet width")
    edge: Size | None = option("Edge margin: hole center to the loaded edge")
    hole: Size | None = option("Hole diameter (default: the fastener's)")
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
    other_material: str | None = option("Material of the second sheet or the straps, if it differs")

    @on_both_readings
    def evaluate(self, result: Result) -> None:
        self._refuse_millimetres_as_inches()
        rivet, metal, other_metal = joint_materials(result, self.rivet, self.material, self.other_material)
        shear = self.shear or (shear_in(rivet, metal, other_metal) if rivet else None)
        fastener = Fastener(diameter=self.diameter, hole=self.hole, shear=shear)
        first = self._member(self.thickness, metal, rivet, result)
        second = self._second(other_metal, metal, rivet, result)
        count, in_row = self.count, self.in_row
        if count is None and not self.row:
            load = self.need("count", self.load if shear or first.bearing else None, "How many fasteners?")
            count = result["count"] = fasteners_for(load, fastener, first, second, planes=self.planes)
            in_row = in_row and min(in_row, count)
            result.say(f"{load} needs {count} fastener{'s' * (count > 1)}.")
        found = joint(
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
        if not self.edge:
            result.not_used("sheet_shear", "Tear-out needs the edge margin too.")
        if not (self.edge or self.width or self.pitch):
            for field in ("tension", "hole"):
                result.not_used(field, "The net section needs the width too.")
        self._give(found, result)
        self._conclude(found, result, named=bool(metal or other_metal))
        if result.status == "accept" and not (metal or self.sheet_shear):
            self._doubt_borrowed_shear(found, first, result, both=not other_metal)
        if (len(self.row) or math.ceil((count or 1) / (in_row or count or 1))) > _MOST_IN_LINE:
            result.warn(f"Past {_MOST_IN_LINE} rows along the load, the end rows take more than their share.")
        if not self.given("planes"):
            result.assume("single shear")
        if self.width and not self.hole:
            result.assume("holes the size of the fastener")
        if self.width and not (self.in_row or self.row) and count != 1:
            result.assume("all fasteners in one row")
        explain(result, found)

    def _refuse_millimetres_as_inches(self) -> None:
        """Such a slip makes a joint 25 times as strong."""
        ply = max(Length(1), self.diameter * 5)
        most = dict.fromkeys(("thickness", "other_thickness", "strap"), ply)
        for field, limit in {"diameter": Length(2), "edge": self.diameter * 25, **most}.items():
            if size := getattr(self, field):
                refuse_millimetres(size, limit, "unusually large", field)

    def _member(
        self,
        thickness: Length,
        metal: Material | None,
        rivet: Material | None,
        result: Result,
        typed: bool = True,
    ) -> Sheet:
        """One sheet, with the `typed` strengths over its material's."""
        member = Sheet(thickness=thickness, width=self.width, edge=self.edge)
        if metal:
            member = metal.sheet(thickness, self.diameter, edge=self.edge, width=self.width)
            if not (self.edge or (typed and self.bearing) or "bearing" in metal.strengths):
                result.assume("an edge margin of at least 1.5 diameters, for bearing")
        if typed:
            member = replace(
                member,
                tension=self.tension or member.tension,
                bearing=self.bearing or member.bearing,
                shear=self.sheet_shear or member.shear or (None if metal else self._borrowed_shear(result)),
            )
        if member.bearing and rivet and (limit := rivet.bearing()):
            member = replace(member, bearing=min(member.bearing, limit))
        return member

    def _borrowed_shear(self, result: Result) -> Stress | None:
        """The one shear strength given serves for tear-out too, as where rivet and plate are of one steel."""
        if not (self.edge and self.shear):
            return None
        shear = min(self.shear, self.tension * _MOST_SHEAR_PER_TENSION) if self.tension else self.shear
        origin = "the fastener's" if shear == self.shear else "0.8 of its tension strength"
        result.warn(
            f"Tear-out takes {shear} as the sheet's shear strength: {origin}. "
            "If the sheet is weaker, as aluminum is under a steel bolt, give its own."
        )
        return shear

    def _doubt_borrowed_shear(self, found: JointResult, first: Sheet, result: Result, *, both: bool) -> None:
        """A borrowed strength earns an ACCEPT only where the least that such a sheet has would do too."""
        stresses = [mode.stress for mode in found.modes if mode.name == "tear-out" and mode.stress]
        if not (stresses and first.bearing):
            return
        least = (
            first.tension * _LEAST_SHEAR_PER_TENSION
            if first.tension
            else first.bearing * _LEAST_SHEAR_PER_BEARING
        )
        if (needed := max(stresses) if both else stresses[0]) > least:
            result.refer(
                f"Tear-out needs a sheet shear strength of {needed:min}, and it may have only {least:max}."
            )
            result.next_step("give the sheet's own shear strength, or name its material.")

    def _second(
        self, own: Material | None, first: Material | None, rivet: Material | None, result: Result
    ) -> Sheet | None:
        if self.strap and self.other_thickness:
            raise InputError("A joint has straps or a second sheet, not both.", "strap")
        if self.strap and self.planes not in (1, 2):
            raise InputError("Straps make one shear plane or two.", "planes")
        gage = self.strap or self.other_thickness
        if own:
            gage = self.need("other_thickness", gage, "How thick is the second sheet, or each strap?")
        if gage is None:
            return None
        member = self._member(gage, own or first, rivet, result, typed=not own)
        if self.strap:
            return replace(
                member, thickness=gage * self.planes, name="straps" if self.planes > 1 else "strap"
            )
        return replace(member, name="second sheet")

    def _give(self, found: JointResult, result: Result) -> None:
        """Each mode's values are those of its worse member."""
        names = {mode.name: mode.name.replace("-", "_") for mode in found.modes}
        for name, spelling in names.items():
            stresses = [mode.stress for mode in found.modes if mode.name == name and mode.stress]
            result[f"{spelling}_stress"] = max(stresses, default=None)
        for name, spelling in names.items():
            capacities = [mode.capacity for mode in found.modes if mode.name == name and mode.capacity]
            result.add_maximum(f"{spelling}_capacity", min(capacities, default=None))
        result.add_maximum("capacity", found.capacity)
        result["governs"] = found.governs.name if found.governs else None
        result["efficiency"] = found.efficiency

    def _conclude(self, found: JointResult, result: Result, *, named: bool) -> None:
        if found.governs is None or found.capacity is None:
            self.need("load", self.load, "Give a load for the stresses, or strengths for the capacity.")
            result.say("Stresses only: give strengths or a material for a verdict.")
            return
        rated = [(mode.title, mode.capacity) for mode in found.modes if mode.capacity]
        result.draw(capacity_bars(rated, found.governs.title, self.load))
        finding = f"The joint carries {found.capacity:max}, limited by {found.governs.title}"
        if found.margin is None:
            result.say(f"{finding}.")
        else:
            judge(result, found.margin, finding)
        if found.skipped:
            result.say(f"This leaves out {', '.join(found.skipped)}. The joint may fail sooner there.")
        if result.status == "accept":
            self._withhold_acceptance(found, result, named=named)

    def _withhold_acceptance(self, found: JointResult, result: Result, *, named: bool) -> None:
        """One failed mode rejects a joint, but to accept it every stress worked out needs its strength."""
        for mode in found.modes:
            if mode.stress is None or mode.capacity:
                continue
            if mode.name == "shear" or not named:
                raise MissingFactError(
                    f"The stress in {mode.title} is {mode.stress}. Give its strength for a verdict.",
                    _STRENGTH_FIELDS[mode.name],
                )
            close = mode.name == "bearing" and self.edge and self.edge < self.diameter * 1.5
            where = " at an edge margin under 1.5 diameters" if close else ""
            result.refer(f"We have no strength of this material for {mode.title}{where}.")
            result.next_step("give the missing strength from approved data, or ask engineering.")
