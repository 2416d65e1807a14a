import math
from typing import Literal

from fastener_tui.calculations.din_tables import (
    give_length,
    give_rivet,
    rivet_holes,
    row_covering,
    standard_size,
)
from fastener_tui.calculations.fields import Strength
from fastener_tui.calculations.material_tables import joint_materials, shear_in
from fastener_tui.calculations.pictures import capacity_bars
from fastener_tui.calculations.report import explain, judge
from fastener_tui.calculations.suspect_values import on_both_readings, read
from fastener_tui.strength import Fastener, JointResult, SeamResult, Sheet, fasteners_for, joint, seam
from fastener_tui.strength._numbers import mm
from srm_data.core.questions import Question, option, required
from srm_data.core.readings import Load, Size
from srm_data.core.result import Result
from srm_data.core.sides import Side
from srm_data.errors import InputError, ReferError
from srm_data.tables import table

_FEWEST_RIVETS, _MOST_IN_LINE, _MOST_IN_LINE_ALTERNATING = 2, 6, 5
_STRENGTH_FIELDS = ("material", "rivet", "shear", "bearing")


class SeamQuestion(Question):
    """Lay out a riveted steel seam by the DIN rules: rivet, hole, pitch and edge distances.

    A structural seam carries load, and with a load its rivets are counted. A tight seam holds liquid at low
    pressure. A tank seam is a light lap seam from a table. For a pressure shell, use `strength boiler`.
    """

    title = "Riveted DIN seam"
    examples = (
        "--units mm --kind structural --thickness 10 --load 180kN --material 'St 37' --rivet 'USt 36'",
        "--units mm --kind tank --thickness 5",
    )

    kind: Literal["structural", "tight", "tank"] = required("Kind of seam")
    thickness: Size = required("Thickness of the thinner plate; of the middle plate between two straps")
    strap: Size | None = option("Thickness of each of two straps, for a butt seam")
    grip: Size | None = option("Thickness of the whole stack (default: two plates, or plate and straps)")
    diameter: Size | None = option("Rivet to check, in place of the rule's")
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
        plies = [self.thickness, *([self.strap] * 2 if self.strap else [self.thickness])]
        stack = sum(plies[1:], plies[0])
        if self.grip and self.grip < stack:
            raise InputError(f"The plates alone are {stack} thick, more than the {self.grip} grip.", "grip")
        if not (self.grip or self.strap):
            result.assume("a lap seam of two equal plates")
        grip, diameter = self.grip or stack, self.diameter and standard_size(self.diameter)
        found = seam(
            min(plies), grip=grip, holes=rivet_holes(), tight=self.kind == "tight", diameter=diameter
        )
        result["diameter"] = found.diameter
        give_rivet(result, found.diameter)
        give_length(result, found.diameter, grip)
        least_pitch, most_pitch = found.pitch
        result.add_minimum("pitch_min", least_pitch)
        result.add_maximum("pitch_max", most_pitch)
        result.add_minimum("edge_min", found.edge)
        result.add_minimum("side_min", found.side)
        if self.kind == "structural" and found.pitch[0] > min(plies) * 10:
            result.warn("Even the least pitch is over the usual 10 plate thicknesses: the plate may gape.")
        if (clamping := found.checks[0]).usage > 1:
            result.reject(f"A {found.diameter} rivet clamps at most {clamping.limit:max}, not {grip}.")
        else:
            result.say(f"Use {found.diameter} rivets in {found.hole} holes.")
        if self.load or any(map(self.given, _STRENGTH_FIELDS)):
            explain(result, found, self._count(found, result))
        else:
            explain(result, found)
            result.values["not_checked"].insert(0, "strength: no load given")

    def _count(self, found: SeamResult, result: Result) -> JointResult:
        """A driven rivet fills its hole, so the hole's diameter carries the load."""
        load = self.need("load", self.load)
        rivet, metal, _ = joint_materials(result, self.rivet, self.material)
        for field, each in (("rivet", rivet), ("material", metal)):
            if each and each.aluminum:
                raise InputError(f"These rules are for steel. Work out {each.name} as a joint.", field)
        alternating = any(each and each.load_case == "alternating" for each in (rivet, metal))
        in_line = _MOST_IN_LINE_ALTERNATING if alternating else _MOST_IN_LINE
        shear = self.need("shear", self.shear or (shear_in(rivet, metal) if rivet else None))
        bearing = self.need("bearing", self.bearing or (metal.bearing() if metal else None))
        bearing = min(bearing, (rivet.bearing() if rivet else None) or bearing)
        fastener = Fastener(diameter=found.hole, shear=shear)
        plate = Sheet(thickness=self.thickness, bearing=bearing, name="plate")
        straps = Sheet(thickness=self.strap * 2, bearing=bearing, name="straps") if self.strap else None
        planes = 2 if straps else 1
        count = result["count"] = max(
            _FEWEST_RIVETS, fasteners_for(load, fastener, plate, straps, planes=planes)
        )
        result.add_minimum("lines_min", math.ceil(count / in_line))
        riveted = joint(fastener, plate, straps, count=count, planes=planes, load=load)
        if riveted.margin is not None and riveted.governs:
            result.add_maximum("capacity", riveted.capacity)
            judge(result, riveted.margin, f"{count} rivets carry {riveted.capacity:max} in shear and bearing")
            rated = [(mode.title, mode.capacity) for mode in riveted.modes if mode.capacity]
            result.draw(capacity_bars(rated, riveted.governs.title, load))
        result.next_step(
            f"Set at most {in_line} in a line along the load, then check the plate's net section."
        )
        return riveted

    def _look_up_tank(self, result: Result) -> None:
        for field in ("strap", "grip", "diameter", "load", *_STRENGTH_FIELDS):
            if self.given(field):
                raise InputError(f"A tank seam follows from the plate alone, and takes no {field}.", field)
        tanks = table("din-tank-seam")
        result.cite(tanks.source)
        if (row := row_covering(tanks, self.thickness)) is None:
            raise ReferError(f"{tanks.source} has no tank seam for a {self.thickness} plate.")
        for name in ("diameter", "pitch", "edge"):
            side = Side.MAX if name == "pitch" else Side.MIN
            result[name] = mm(read(tanks.cell(row, name), side, result))
        result.say(f"Use {result.values['diameter']} rivets at a pitch of {result.values['pitch']}.")
        result["working"] = [f"Read from the table's column for plate up to {mm(row)}."]
        result["not_checked"] = ["strength: a tank under pressure or a tall one is designed as a boiler"]
