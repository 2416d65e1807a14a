import math
from contextlib import suppress
from fractions import Fraction
from typing import Any

from fastener_tui.calculations.material_tables import find_material
from fastener_tui.calculations.report import signed
from fastener_tui.planning.joint_question import FOR_ENGINEERING, state_thinnest
from fastener_tui.planning.ordering import mate_of, numbered
from fastener_tui.planning.pattern import Pattern, most_in_a_row
from fastener_tui.planning.rating import Rating, rate
from fastener_tui.strength import Fastener, Sheet, joint
from fastener_tui.strength._numbers import force_on, rectangle
from srm_data.catalog import Part, decode
from srm_data.core.missing_facts import UndecidedError
from srm_data.core.questions import option, required
from srm_data.core.readings import Load, Size, plausible, stack_thickness, thickness
from srm_data.core.result import Result
from srm_data.core.rule_outcomes import refer_if_broken
from srm_data.errors import InputError, ReferError
from srm_data.lookups.lengths import dash_for, stack_length_rule
from srm_data.lookups.part_question import PartQuestion
from srm_data.lookups.sheet_rules import knife_edge_rule, refuse_stack_thinner_than_gage
from srm_data.manuals.joint import AircraftArea, Joint, Shear, thinnest_sheet
from srm_data.manuals.manual import Manual
from srm_data.manuals.returns import BeyondLengthsError
from srm_data.materials.sheet_materials import SheetMaterial
from srm_data.practice.rules_of_thumb import rule_of_thumb
from srm_data.units import Force, Length, Stress

MOST_FASTENERS = 1000


class PlanQuestion(PartQuestion):
    """How many, and where? The fasteners for a load, or for the strength of the material cut out.

    Give the load on the whole joint, or the width cut out. With both, the width is the room for the rows.
    The count is for one side of a cut or splice. Pitch and rows are general practice, not from the SRM.
    """

    title = "Plan a repair joint"
    lists_alternatives = False
    examples = (
        "BACR15BB5AD6 --load 4000 --gage 0.063 --material 2024-T3",
        "BACB30MY6K3 --width 3 --gage 0.080 --material 2024-T3",
    )

    gage: Size = required("How thick is the thinnest sheet?")
    material: str = required("What is the sheet made of, such as 2024-T3?")
    load: Load | None = option("What is the ultimate load on the whole joint?")
    width: Size | None = option("Width cut out, across the load; with a load, the joint's width")
    stack: Size | None = option("How thick are all the sheets together? It gives the length")
    shear: Shear = option("Single or double shear", "single")
    area: AircraftArea | None = option("Where on the aircraft is the joint? (blind fasteners)")

    def evaluate(self, result: Result) -> None:
        part, material = self.fastener(result), self.manual.sheet_material(self.material)
        thickness(self.gage, "gage")
        refuse_stack_thinner_than_gage(self.gage, self.stack and stack_thickness(self.stack))
        state_thinnest(self.gage, self.stack, result)
        if self.width:
            plausible(self.width, Length(0.1), Length(200), "a width", "width")
        self.need("load", self.load or self.width, "What is the ultimate load? Or give the width cut out.")
        if not self.given("shear"):
            result.assume("single shear")
        if not self.manual.barred_areas(part):
            result.not_used("area", "Only blind fasteners are barred from some areas.")
        if (area := self.manual.area_rule(part, self.area)).verdict == "broken":
            result.reject(area.reason)
            result.next_step("choose another fastener (see select).")
            result.cite(*area.sources)
            return
        try:
            self._check_sheets(part, result)
            self._plan(self._in_its_length(part, result), material, result)
        except ReferError as reason:
            result.refer(str(reason))
        if result.status != "ok":
            result.next_step(FOR_ENGINEERING)
        result.warnings += self.manual.cautions(part, Joint(structure=self.manual.structure_of(material)))

    @property
    def thinnest(self) -> Length:
        """The gage, unless the stack proves that another sheet is thinner."""
        return thinnest_sheet(self.gage, self.stack)

    def apply_rules(self, part: Part, result: Result) -> None:
        """These rules need the diameter and the head, so `_check_sheets` applies them when it can ask."""

    def _check_sheets(self, part: Part, result: Result) -> None:
        if self.manual.barred_areas(part) and not self.area:
            result.assume(f"not a {' or '.join(self.manual.barred_areas(part))} area")
        refer_if_broken(self.manual.blind_side_rule(part, self.thinnest), result)
        if part.head == "flush":
            refer_if_broken(knife_edge_rule(self.manual, part, self.thinnest, result), result)

    def _in_its_length(self, part: Part, result: Result) -> Part:
        """A number with no length takes the stack's. The count does not need it, so a doubt warns."""
        if self.stack is None:
            if part.dash is None:
                result.warn(f"{part.number} gives no length: give the stack before ordering.")
            elif part.length and part.length <= self.gage:
                result.refer(f"{part.number} is too short for even one {self.gage} sheet: give the stack.")
            return part
        try:
            dash = dash_for(self.manual, part, self.stack, False, result)
        except BeyondLengthsError as gap:
            result.refer(f"No length of {part.number} is shown to suit the stack. {gap}")
            return part
        except ReferError as gap:
            if part.dash is None:
                result.warn(f"The length is not checked. {gap}")
            else:
                refer_if_broken(stack_length_rule(self.manual, part, self.stack, False, result), result)
            return part
        if part.dash not in (None, dash):
            result.refer(f"{part.number} is the wrong length: a {self.stack} stack takes a -{float(dash):g}.")
            return part
        if whole := numbered(part._replace(dash=dash)):
            return whole
        if part.dash is None:
            result.warn(f"Order {_name(part)} for a stack of {self.stack}: a -{float(dash):g}.")
        return part

    def _plan(self, part: Part, material: SheetMaterial, result: Result) -> None:
        rating = rate(self.manual, part, self.thinnest, material, result, self.shear)
        if rating.load is None:
            raise ReferError(rating.gap)
        if rating.limit is None:
            result.refer(f"This plan rests on an estimate. {rating.gap}")
        elif rating.limit.trust == "unconfirmed":
            result.refer(rating.limit.doubt)
        load = self.load or self._cut_out(material, result)
        count = math.ceil(load / rating.load)
        if count > MOST_FASTENERS:
            raise InputError(
                f"{load} needs more than {MOST_FASTENERS} of these. Check the figure and its unit.",
                "load" if self.load else "width",
            )
        result["count"] = count
        result.add_maximum("allowable" if rating.allowable else "estimate", rating.load)
        capacity, governs = rating.load * count, self._mode(rating)
        result.add_maximum("margin", capacity / load - 1)
        result["governs"] = governs
        each_side = " on each side of the cut" * (self.load is None)
        result.say(f"{load:min} takes {count} × {_name(part)}{each_side}, at {rating} each.")
        result.mark_stated("count", "allowable", "estimate")

        hole = self._hole(part, count, material, result)
        pattern, net = self._lay_out(part, count, hole, material, capacity, result)
        if net and net < capacity:
            result.add_maximum("margin", net / load - 1)
            result["governs"] = "net section"
        if net and net < load:
            result.reject(f"The sheet tears between the holes at {net:max}: margin {signed(net / load - 1)}.")
        if count == 1:
            result.warn("One fastener alone lets the parts turn. General practice is two or more.")
        result["parts"] = _parts_list(self.manual, part, count * (1 if self.load else 2))
        result.draw(pattern.sketch())

    def _cut_out(self, material: SheetMaterial, result: Result) -> Force:
        """The load that the missing material could carry. Bare sheet stands in for clad, which is weaker."""
        strength = self._tension(material, self.gage, result) or self._tension(
            SheetMaterial(material.alloy), self.gage, result
        )
        if strength is None:
            raise ReferError(f"We have no tensile strength of {self.gage} {material}: give the load.")
        width = self.need("width", self.width)
        load = result["load"] = force_on(rectangle(width, self.gage), strength)
        result.say(f"The material cut out carries {width} × {self.gage} × {strength} = {load:min}.")
        result.mark_stated("load")
        return load

    def _tension(self, material: SheetMaterial, gage: Length, result: Result) -> Stress | None:
        metal = find_material(str(material), "sheet")
        if not (metal and metal.basis == "ultimate" and metal.covers(gage)):
            return None
        if "tension" in metal.strengths:
            metal.add_notes(result)
        return metal.strengths.get("tension")

    def _mode(self, rating: Rating) -> str:
        if rating.column and rating.allowable:
            own = rating.column.own_readings(self.shear)
            return "fastener shear" if own and rating.allowable >= max(own) else "bearing"
        return rating.working.governs.title if rating.working and rating.working.governs else ""

    def _hole(self, part: Part, count: int, material: SheetMaterial, result: Result) -> Length:
        """The largest that the hole may be."""
        facts = Joint(
            structure=self.manual.structure_of(material),
            stack=self.stack,
            count=count if part.is_close_tolerance else None,
        )
        if part.family != "taper-shank":
            with suppress(UndecidedError):
                band = self.manual.hole(part, facts, result).band
                result.add_band("hole", band)
                return max((part.diameter, *band.limits[-1].readings))
        result.warn("The hole hangs on the sheets of the stack (see hole).")
        return part.diameter

    def _lay_out(
        self, part: Part, count: int, hole: Length, material: SheetMaterial, capacity: Force, result: Result
    ) -> tuple[Pattern, Force | None]:
        """The pattern, and the load that tears the sheet through its fullest row if that can be known."""
        facts = Joint(structure=self.manual.structure_of(material), gage=self.thinnest, shear=self.shear)
        edge = self.manual.edge_margin(part, facts, result)
        result.add_limit("edge_margin", edge.limit)
        if not edge.limit.usable:
            raise ReferError(edge.limit.doubt)
        if edge.to_accept is None:
            result.refer("The manual has no edge margin for this oversize.")
        least: Length = (edge.to_accept or edge.limit).strict
        pitch, spacing = (_spaced(part, rule, result) for rule in ("pitch", "row spacing"))
        strength = self._tension(material, self.thinnest, result) if self.load else None

        def net(pattern: Pattern) -> Force | None:
            if not (strength and self.width and self._holds(pattern)):
                return None
            member = Sheet(thickness=self.thinnest, width=self.width, tension=strength)
            return joint(Fastener(diameter=part.diameter, hole=hole), member, rows=pattern.rows).capacity

        patterns = [
            Pattern(count, in_row, least, pitch) for in_row in self._rows(count, least, pitch, result)
        ]
        sound = (each for each in patterns if (holds := net(each)) and self.load and holds >= self.load)
        pattern = next(sound, patterns[0])
        width = pattern.width
        if strength and not self.width:  # Wide enough that the sheet is as strong as its fasteners.
            gage = self.thinnest
            solid = gage * (capacity / force_on(rectangle(gage, gage), strength))
            width = max(width, _rounded_up(solid + hole * pattern.rows[0], 100))

        result.add_minimum("edge_margin", least)
        result["pitch"], result["rows"], result["in_row"] = pitch, len(pattern.rows), pattern.rows[0]
        result["row_spacing"] = spacing if len(pattern.rows) > 1 else None
        result.add_minimum("width_min", width)
        result.say("The pitch and the rows are general practice, not from the SRM.")
        if self.load is None:
            self._size_the_patch(pattern, hole, result)
        elif not self._holds(pattern):
            result.reject(f"A width of {self.width} leaves no room for two edge margins of {least:min}.")
        elif strength is None:
            result.warn(f"The net section is not checked: we have no tensile strength of this {material}.")
        return pattern, net(pattern)

    def _holds(self, pattern: Pattern) -> bool:
        return self.width is None or pattern.width <= self.width

    def _rows(self, count: int, edge: Length, pitch: Length, result: Result) -> list[int]:
        """How many may go in a row, the preferred first. Fewer holes in a row leave more net section."""
        if self.width:
            most = min(max(most_in_a_row(self.width, edge, pitch), 1), count)
            return list(range(most, max(math.ceil(most / 2), 1) - 1, -1))
        rows = int(rule_of_thumb("rows", result))
        return [math.ceil(count / max(min(rows, count // 2), 1))]

    def _size_the_patch(self, pattern: Pattern, hole: Length, result: Result) -> None:
        cut = self.need("width", self.width)
        left = max(cut, pattern.width) - hole * pattern.rows[0]
        gage = max(self.gage, self.gage * (cut / left))
        result.add_minimum("patch_gage_min", _rounded_up(gage, 1000))
        result.warn(
            "The patch's gage is for its own net section, in the same alloy. The new holes weaken the "
            "sheet around the cut too, and that is not checked."
        )


def _spaced(part: Part, rule: str, result: Result) -> Length:
    """So many diameters, up to the next hundredth of an inch."""
    return _rounded_up(part.diameter * rule_of_thumb(rule, result), 100)


def _rounded_up(length: Length, parts_of_inch: int) -> Length:
    return Length(Fraction(math.ceil(length.value * parts_of_inch), parts_of_inch))


def _name(part: Part) -> str:
    """Its number, unless that is the number of the standard size and an oversize is meant."""
    if part.oversize == decode(part.number).oversize:
        return part.number
    return part.order_number or f"the oversize of {part.number}"


def _parts_list(manual: Manual, part: Part, quantity: int) -> list[dict[str, Any]]:
    items = (f"{_name(part)}, {part.description}", mate_of(manual, part))
    return [{"quantity": quantity, "item": item} for item in items if item]
