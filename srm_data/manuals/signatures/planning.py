"""The rules for choosing, substituting and rating a fastener."""

# mypy: disable-error-code="empty-body"

from srm_data.catalog import Part, Structure
from srm_data.core.citations import Citation
from srm_data.core.result import Result
from srm_data.core.rule_outcomes import RuleOutcome
from srm_data.manuals.joint import Joint
from srm_data.manuals.loading import optional_rule, rule
from srm_data.manuals.returns import Approval, Hole, StockLine
from srm_data.manuals.signatures.lookups import LookupRules
from srm_data.manuals.strength_column import Column
from srm_data.materials.sheet_materials import SheetMaterial, sheet_material


class PlanningRules(LookupRules):
    @optional_rule("hole")
    def planned_hole(self, part: Part, joint: Joint, result: Result) -> Hole:
        """The hole for a part that is only being considered. The joint's gage is its thinnest sheet."""
        return self.hole(part, joint, result)

    @optional_rule("oversizes")
    def oversize_to_order(self, part: Part, larger: Part) -> Part:
        """`larger`, with any code that the oversize of `part` is ordered by."""
        return larger

    @rule("placement", "the areas that a fastener is barred from")
    def barred_areas(self, part: Part) -> list[str]:
        """The areas of the aircraft where the part must not go."""

    @rule("placement", "the areas that a fastener is barred from")
    def area_rule(self, part: Part, area: str | None) -> RuleOutcome:
        """Whether the part may go in an area. An area that is not known breaks no rule."""

    @rule("placement", "fasteners in tension")
    def loading_rule(self, part: Part, joint: Joint) -> RuleOutcome:
        """Whether the part is made for the joint's shear or tension."""

    @rule("placement", "blind fasteners")
    def is_blind(self, part: Part) -> bool:
        """Whether the part is installed from one side."""

    @rule("placement", "blind fasteners")
    def access_rule(self, part: Part, joint: Joint) -> RuleOutcome:
        """Whether the part suits the sides of the joint that can be reached."""

    @rule("placement", "fluid-tight joints")
    def sealing_rule(self, part: Part) -> RuleOutcome:
        """Whether the part can be made fluid-tight, and how."""

    @optional_rule("placement")
    def metal_advice(self, part: Part, structure: str) -> str:
        """A reason to prefer another metal, although this one is allowed."""
        return ""

    @rule("stock", "choosing a fastener")
    def selection_sources(self) -> list[Citation]:
        """Where the manual says how to choose a fastener."""

    @rule("stock", "choosing a fastener")
    def stock(self, head: str) -> list[StockLine]:
        """The fasteners to choose from with this head style, the preferred first."""

    @optional_rule("stock")
    def usual_nut(self, part: Part) -> str:
        """The part number of the nut that usually goes with the part, if it is known."""
        return ""

    @rule("substitution", "substitution")
    def substitution_source(self) -> Citation:
        """Where the manual's rules for a substitute are."""

    @rule("substitution", "the head of a substitute")
    def head_rule(self, original: Part, candidate: Part) -> RuleOutcome: ...

    @rule("substitution", "the nut or collar of a substitute")
    def mate_rule(self, original: Part, candidate: Part) -> RuleOutcome: ...

    @rule("substitution", "approved substitutes")
    def approval(self, original: Part, candidate: Part) -> Approval | None:
        """What approves `candidate` in place of `original`. Without one, a substitute is REFER."""

    @rule("substitution", "approved substitutes")
    def why_not_approved(self, original: Part) -> str:
        """Where an approval was looked for."""

    @rule("strength", "the strength of a fastener")
    def sheet_materials(self) -> list[str]:
        """The sheet materials that the strength tables name."""

    @rule("strength", "the strength of a fastener")
    def structure_of(self, material: SheetMaterial) -> Structure:
        """The material's metal, as the hole and edge rules name it."""

    @rule("strength", "the strength of a fastener")
    def strength_column(self, part: Part, material: SheetMaterial) -> Column:
        """The part's column in this material. `NoTableError` says what to look up in its place."""

    @rule("strength", "the strength of a fastener")
    def strength_columns(self, part: Part) -> list[Column]:
        """The part's column in each table that has one."""

    @rule("strength", "the strength of a fastener")
    def columns_of_same_alloy(self, part: Part, material: SheetMaterial) -> list[Column]:
        """The columns for other solid rivets of this alloy and size in this material."""

    @rule("strength", "the strength of a fastener")
    def tabulated_materials(self, part: Part) -> list[str]:
        """The sheet materials in which the part has a strength table."""

    @rule("strength", "the strength of a fastener")
    def tabulated_series(self, family: Part, material: SheetMaterial, result: Result) -> dict[str, Part]:
        """Each series of the family that has a column in this material. `ReferError` if none has."""

    @optional_rule("strength")
    def add_tension(self, column: Column, result: Result) -> None:
        """Add the part's allowable load in tension, where its column has one."""

    def sheet_material(self, typed: str) -> SheetMaterial:
        """The one of `sheet_materials` that a user typed. Any other is bad input."""
        return sheet_material(typed, self.sheet_materials())
