"""`fastener strength seam`."""

import math
from typing import Literal

from fastener_tui.calculations.din_tables import (
    add_hole,
    add_length,
    rivet_holes,
    row_covering,
    standard_size,
)
from fastener_tui.calculations.fields import Strength
from fastener_tui.calculations.material_tables import Material, bearing_with, joint_materials, shear_in
from fastener_tui.calculations.pictures import capacity_bars
from fastener_tui.calculations.report import explain, judge
from fastener_tui.calculations.suspect_values import on_both_readings, use_cell
from fastener_tui.strength import Fastener, JointResult, SeamResult, Sheet, fasteners_for, joint, seam
from fastener_tui.strength._numbers import mm
from srm_data.core.questions import Question, option, required
from srm_data.core.readings import Load, Size
from srm_data.core.result import Result
from srm_data.core.sides import Side
from srm_data.errors import InputError, ReferError
from srm_data.tables import table
from srm_data.units import Length, Stress

_FEWEST_RIVETS = 2
_MOST_IN_LINE, _MOST_IN_LINE_ALTERNATING = 6, 5
_STRENGTH_FIELDS = ("material", "rivet", "shear", "bearing")


class SeamQuestion(Question):
    """Lay out a riveted steel seam by the DIN rules: rivet, hole, pitch and edge distances.

    A structural seam carries a load. If you give the load, its rivets are counted. A tight seam holds liquid
    at low pressure. A tank seam is a light lap seam from a table.

    For a pressure shell, use 'strength boiler'.
    """

    title = "Riveted DIN seam"
    examples = (
        "--units mm --kind structural --thickness 10 --load 180kN --material 'St 37' --rivet 'USt 36'",
        "--units mm --kind tank --thickness 5",
    )

    kind: Literal["structural", "tight", "tank"] = required("Kind of seam")
    thickness: Size = required("Thickness of the thinner plate, or of the plate between two straps")
    strap: Size | None = option("Thickness of each of two straps, for a butt seam")
    grip: Size | None = option("Total stack thickness (default: two plates, or plate and straps)")
    diameter: Size | None = option("Rivet diameter to check (default: chosen by the DIN rule)")
    load: Load | None = option("Load on the seam")
    material: str | None = option("Plate material, such as St 37 H")
    rivet: str | None = option("Rivet material, such as USt 36 H")
    shear: Strength | None = option("Allowable shear stress of the rivets")
    bearing: Strength | None = option("Allowable bearing stress")

    @on_both_readings
    def evaluate(self, result: Result) -> None:
        if self.kind == "tank":
            self._look_up_tank(result)
            return
        grip = self._grip(result)
        thinnest = min(self.thickness, self.strap or self.thickness)
        diameter = standard_size(self.diameter) if self.diameter else None
        layout = seam(thinnest, grip=grip, holes=rivet_holes(), tight=self.kind == "tight", diameter=diameter)
        _add_layout(layout, grip, result)
        if self.kind == "structural" and layout.pitch[0] > thinnest * 10:
            result.warn(
                "The minimum pitch is more than the usual limit of 10 plate thicknesses. "
                "A gap may open between the plates."
            )
        _judge_grip(layout, result)
        if self.load or any(map(self.given, _STRENGTH_FIELDS)):
            explain(result, layout, self._count_rivets(layout, result))
        else:
            explain(result, layout)
            result.values["not_checked"].insert(0, "strength: no load given")

    def _grip(self, result: Result) -> Length:
        plates = self.thickness + self.strap * 2 if self.strap else self.thickness * 2
        if self.grip and self.grip < plates:
            raise InputError(f"The plates alone are {plates} thick, more than the {self.grip} grip.", "grip")
        if not (self.grip or self.strap):
            result.assume("a lap seam of two equal plates")
        return self.grip or plates

    def _count_rivets(self, layout: SeamResult, result: Result) -> JointResult:
        load = self.need("load", self.load)
        rivet, metal = self._steels(result)
        shear, bearing = self._allowable_stresses(rivet, metal)
        # A driven rivet fills its hole, so it carries the load with the diameter of the hole.
        fastener = Fastener(diameter=layout.hole, shear=shear)
        plate = Sheet(thickness=self.thickness, bearing=bearing, name="plate")
        straps = Sheet(thickness=self.strap * 2, bearing=bearing, name="straps") if self.strap else None
        planes = 2 if straps else 1
        count = max(_FEWEST_RIVETS, fasteners_for(load, fastener, plate, straps, planes=planes))
        most_in_line = _most_in_line(rivet, metal)
        result["count"] = count
        result.add_minimum("lines_min", math.ceil(count / most_in_line))
        riveted = joint(fastener, plate, straps, count=count, planes=planes, load=load)
        if riveted.margin is not None:
            result.add_maximum("capacity", riveted.capacity)
            finding = f"{count} rivets can carry {riveted.capacity:max} in shear and bearing."
            judge(result, riveted.margin, finding)
            result.draw(capacity_bars(riveted, load))
        result.next_step(f"put at most {most_in_line} in a line along the load.")
        result.next_step("check the net section of the plate.")
        return riveted

    def _steels(self, result: Result) -> tuple[Material | None, Material | None]:
        """The materials of the rivet and of the plate."""
        rivet, metal, _ = joint_materials(result, self.rivet, self.material)
        for field, material in (("rivet", rivet), ("material", metal)):
            if material and material.aluminum:
                raise InputError(
                    f"These rules are for steel. For {material.name}, use 'strength joint'.", field
                )
        return rivet, metal

    def _allowable_stresses(
        self, rivet: Material | None, metal: Material | None
    ) -> tuple[Stress, Stress | None]:
        """In shear, and in bearing."""
        shear = self.need("shear", self.shear or (shear_in(rivet, metal) if rivet else None))
        bearing = self.need("bearing", self.bearing or (metal.bearing() if metal else None))
        return shear, bearing_with(rivet, bearing)

    def _look_up_tank(self, result: Result) -> None:
        for field in ("strap", "grip", "diameter", "load", *_STRENGTH_FIELDS):
            if self.given(field):
                raise InputError(f"A tank seam takes no {field}. It depends only on the thickness.", field)
        tanks = table("din-tank-seam")
        result.cite(tanks.source)
        if (row := row_covering(tanks, self.thickness)) is None:
            raise ReferError(f"{tanks.source} has no tank seam for a {self.thickness} plate.")
        for name in ("diameter", "pitch", "edge"):
            side = Side.MAX if name == "pitch" else Side.MIN
            result[name] = mm(use_cell(tanks.cell(row, name), side, result))
        result.say(f"Use {result.values['diameter']} rivets at a pitch of {result.values['pitch']}.")
        result["working"] = [f"Read from the table's column for plate up to {mm(row)}."]
        result["not_checked"] = ["strength: a tank under pressure or a tall one is designed as a boiler"]


def _add_layout(layout: SeamResult, grip: Length, result: Result) -> None:
    result["diameter"] = layout.diameter
    add_hole(result, layout.diameter)
    add_length(result, layout.diameter, grip)
    least_pitch, most_pitch = layout.pitch
    result.add_minimum("pitch_min", least_pitch)
    result.add_maximum("pitch_max", most_pitch)
    result.add_minimum("edge_min", layout.edge)
    result.add_minimum("side_min", layout.side)


def _judge_grip(layout: SeamResult, result: Result) -> None:
    [grip] = layout.checks
    if grip.usage > 1:
        result.reject(f"A {layout.diameter} rivet can clamp at most {grip.limit:max}, not {grip.actual}.")
    else:
        result.say(f"Use {layout.diameter} rivets in {layout.hole} holes.")


def _most_in_line(*materials: Material | None) -> int:
    if any(material and material.load_case == "alternating" for material in materials):
        return _MOST_IN_LINE_ALTERNATING
    return _MOST_IN_LINE
