"""The facts of a joint, and what the look-ups say of any fastener put into it."""

from typing import Any, Literal

from fastener_tui.planning.rating import Rating, rate
from srm_data.catalog import Part, Structure
from srm_data.catalog.joint_rules import refuse_a_stack_under_its_gage, thinnest_sheet
from srm_data.core.missing_facts import UndecidedError
from srm_data.core.questions import Question, option
from srm_data.core.readings import Load, Size, stack_thickness, thickness
from srm_data.core.result import Result
from srm_data.errors import ReferError
from srm_data.lookups.edge import EdgeLookup, Margin
from srm_data.lookups.hole import HoleLookup
from srm_data.manuals.boeing_737_400.hole_tables import Hole, transition_limits
from srm_data.materials.sheet_materials import sheet_material
from srm_data.units import Length

AircraftArea = Literal["general", "hinge", "wing-attachment", "landing-gear", "high-stress", "air-intake"]

FOR_ENGINEERING = "ask engineering (see request, which prints this as one page)."


def fields_of(part: Part) -> dict[str, Any]:
    """The fields that put `part` to another question."""
    fields = {"part": part.number, "diameter": part.known_diameter, "head": part.known_head}
    stepped = {"oversize": part.oversize_name} if part.oversize else {}
    return {name: fact for name, fact in {**fields, **stepped}.items() if fact}


def state_thinnest(gage: Length, stack: Length | None, result: Result) -> None:
    """Say so where the stack does not agree that `gage` is its thinnest sheet."""
    thinnest = thinnest_sheet(gage, stack)
    if thinnest < gage:
        result.warn(f"The rest of the stack is only {thinnest}, so that is taken as the gage.")
    if gage == stack:
        result.warn("The stack is no thicker than one sheet. The length needs all the sheets together.")


class JobQuestion(Question):
    """A fact that decides safety has no default: a rule asks for it when it needs it."""

    lists_alternatives = False

    gage: Size | None = option("How thick is the thinnest sheet?")
    stack: Size | None = option("How thick are all the sheets together?")
    material: str | None = option("What is the sheet made of, such as 2024-T3?")
    load: Load | None = option("What is the ultimate load on one fastener?")
    loading: Literal["shear", "tension"] | None = option("Is the fastener loaded in shear or in tension?")
    access: Literal["both", "one-side"] | None = option("Can you reach both sides, or only one?")
    area: AircraftArea | None = option("Where on the aircraft is the joint?")
    structure: Structure = option("What the fastener goes into", "aluminum")
    fluid_tight: bool = option("The joint must hold fuel or pressure", False)

    def state(self, result: Result) -> None:
        """Refuse facts that cannot be, and state the defaults."""
        gage = self.gage and thickness(self.gage, "gage")
        stack = self.stack and stack_thickness(self.stack)
        refuse_a_stack_under_its_gage(gage, stack)
        metal = sheet_material(self.material).structure if self.material else "aluminum"
        if metal != "aluminum" and not self.given("structure"):
            raise self._missing("structure", f"{self.material} is {metal}, so give the structure too.")
        if not self.given("structure"):
            result.assume("aluminum structure")
        if not self.fluid_tight:
            result.assume("not fluid-tight")
        result.assume("single shear")
        if gage:
            state_thinnest(gage, stack, result)

    @property
    def thinnest(self) -> Length:
        """The gage, or what is left of the stack beside it if that is less."""
        return thinnest_sheet(self.need("gage", self.gage), self.stack)

    @property
    def fasteners_in_joint(self) -> int | None:
        """`None` if it is not known."""
        return None

    def rating(self, part: Part, result: Result) -> Rating:
        metal = sheet_material(self.material).structure if self.material else "aluminum"
        if self.structure != metal:
            return Rating(gap=f"No strength table covers {self.structure} structure.")
        gage, material = self.thinnest, sheet_material(self.need("material", self.material))
        return rate(part, gage, material, result)

    def hole(self, part: Part, result: Result) -> Hole:
        """`ReferError` unless both limits can be used."""
        if part.family == "taper-shank":
            raise ReferError("A tapered hole takes only a taper shank bolt of its own group (Fig. 22h).")
        collar_sheet = None
        if (part.family, self.structure) == ("lockbolt", "aluminum"):
            collar_sheet = self.thinnest
            if collar_sheet < transition_limits(part)[0]:
                raise ReferError("A lockbolt's hole hangs on which sheet is under its collar (Fig. 22a).")
        facts = self._stated(
            fluid_tight=part.family == "solid-rivet" and self.fluid_tight,
            count=self.fasteners_in_joint if part.family == "bolt" else None,
            stack=self.stack,
            collar_sheet=collar_sheet,
        )
        try:
            hole = HoleLookup(**fields_of(part), **facts).hole(part, result)
        except UndecidedError as undecided:
            if undecided.field != "count":
                raise
            raise ReferError(
                f"{part.number} is a close-tolerance bolt, so its hole depends on the count of fasteners in "
                "the joint (Fig. 22b)."
            ) from None
        hole.give(result)
        if doubts := [limit.doubt for limit in hole.band.limits if not limit.usable]:
            raise ReferError(doubts[0])
        return hole

    def margin(self, part: Part, result: Result) -> Margin:
        """`ReferError` unless the limit can be used."""
        margin = EdgeLookup(**fields_of(part), **self.edge_facts).margin(part, result)
        if not margin.limit.usable:
            raise ReferError(margin.limit.doubt)
        result.add_limit("edge_margin", margin.limit)
        return margin

    @property
    def edge_facts(self) -> dict[str, Any]:
        return self._stated(gage=self.gage and self.thinnest)

    def _stated(self, **facts: Any) -> dict[str, Any]:
        return {"units": self.units, "structure": self.structure, **facts}
