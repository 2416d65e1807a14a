from collections.abc import Iterator
from typing import ClassVar

from srm_data.catalog import Part
from srm_data.core.questions import option
from srm_data.core.readings import Size, stack_thickness, thickness
from srm_data.core.result import Result
from srm_data.core.unused import only_validating
from srm_data.errors import InputError, ReferError
from srm_data.lookups.lengths import is_one_length_long, stack_length_rule
from srm_data.lookups.part_question import StructureQuestion
from srm_data.lookups.sheet_rules import refuse_stack_thinner_than_gage, thin_stack_outcomes
from srm_data.manuals.returns import Hole


class HoleLookup(StructureQuestion):
    """The hole that a fastener takes, by Fig. 22 in metal and Fig. 26 in composites.

    The drawing or the repair figure overrides these tables.
    """

    title = "Hole size"
    examples: ClassVar[tuple[str, ...]] = (
        "BACB30MY6K5",
        "BACB30MY8K6X --structure steel",
        "lockbolt --diameter 1/4 --stack 0.5 --collar-sheet 0.1",
    )

    stack: Size | None = option("Total thickness of the stack (lockbolts, taper shanks)")
    collar_sheet: Size | None = option("Thickness of the sheet under the collar (lockbolts)")
    close_tolerance: bool = option("A close-tolerance bolt", False)
    count: int | None = option("How many fasteners the joint has (close-tolerance bolts)", ge=1, le=100_000)
    fluid_tight: bool = option("A fluid-tight rivet", False)
    standard_bolt: bool = option("The bolt is not a close-tolerance one", False)

    def apply_rules(self, part: Part, result: Result) -> None:
        super().apply_rules(part, result)
        if self.given("stack") or self.given("collar_sheet"):
            self._refuse_an_impossible_stack()
            self.apply_length_rule(part, result)
            self._refer_a_thin_stack(part, result)
        if part.is_close_tolerance:
            result.not_used("close_tolerance", "The part number already shows a close-tolerance bolt.")

    def apply_length_rule(self, part: Part, result: Result) -> None:
        """A part whose length or grip does not suit the stack is REFER, whatever its hole is.

        A solid rivet that is only one length too long gets a warning: its driven head has a check of its own.
        """
        if part.dash is None or part.known_diameter is None or self.stack is None:
            return
        fluid_tight = part.family == "solid-rivet" and self.fluid_tight
        outcome = stack_length_rule(self.manual, part, self.stack, fluid_tight, Result())
        if outcome.verdict == "broken" and is_one_length_long(self.manual, part, self.stack, fluid_tight):
            result.warn(f"{part.number} does not suit the stack. {outcome.reason} The hole is the same.")
        elif outcome.verdict == "broken":
            result.refer(f"{part.number} does not suit the stack. {outcome.reason}")
            result.next_step("measure the stack again, and choose the length for it (see grip).")
        elif outcome.verdict == "unknown":
            result.warn(outcome.reason)

    def _refer_a_thin_stack(self, part: Part, result: Result) -> None:
        with only_validating():
            stack = self.stack
        if stack is None or self.given("gage"):
            return
        for outcome in thin_stack_outcomes(self.manual, part, stack, Result()):
            result.refer(f"The whole stack is only {self.stack}. {outcome.reason}")

    def evaluate(self, result: Result) -> None:
        self.manual.add_hole(self.fastener(result), self.joint, result)

    def _refuse_an_impossible_stack(self) -> None:
        with only_validating():
            stack = self.stack and stack_thickness(self.stack)
            sheet = self.collar_sheet and thickness(self.collar_sheet, "collar_sheet")
            gage = getattr(self, "gage", None)  # The job card and `oversize` have one.
        refuse_stack_thinner_than_gage(gage and thickness(gage, "gage"), stack)
        if stack and sheet and sheet > stack:
            raise InputError(f"The sheet at the collar, {sheet}, is thicker than the stack.", "collar_sheet")

    def oversizes(self, part: Part) -> Iterator[tuple[Part, Hole]]:
        """Each larger replacement that the manual gives a hole for, smallest first."""
        for larger in self.manual.oversizes(part):
            try:
                yield larger, self.manual.hole(larger, self.joint, Result())
            except ReferError:
                continue
