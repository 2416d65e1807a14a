from collections.abc import Iterator
from typing import ClassVar

from srm_data.catalog import COLLARED, COMPOSITES, Part
from srm_data.catalog.joint_rules import refuse_a_stack_under_its_gage, thin_stack_outcomes
from srm_data.catalog.oversizes import larger_parts
from srm_data.catalog.sizes import as_oversize
from srm_data.core.missing_facts import UndecidedError
from srm_data.core.questions import option
from srm_data.core.readings import Size, stack_thickness, thickness
from srm_data.core.result import Result, alternatives, undecided
from srm_data.core.unused import only_validating
from srm_data.errors import InputError, ReferError
from srm_data.lookups.lengths import is_one_length_long, length_in
from srm_data.lookups.part_question import StructureQuestion, assume_standard_size
from srm_data.manuals.boeing_737_400.citing import srm
from srm_data.manuals.boeing_737_400.hole_tables import (
    CLOSE_REAMED,
    Hole,
    either_bolt_hole,
    in_composite,
    in_metal,
    small_joint,
    transition_limits,
)
from srm_data.tables import table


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

    def keep_rules(self, part: Part, result: Result) -> None:
        super().keep_rules(part, result)
        if self.given("stack") or self.given("collar_sheet"):
            self._refuse_an_impossible_stack()
            self.keep_length(part, result)
            self._refer_a_thin_stack(part, result)
        if part.is_close_tolerance:
            result.not_used("close_tolerance", "The part number already shows a close-tolerance bolt.")

    def keep_length(self, part: Part, result: Result) -> None:
        """A part whose length or grip does not suit the stack is REFER, whatever its hole is.

        A solid rivet that is only one length too long gets a warning: its driven head has a check of its own.
        """
        if part.dash is None or part.known_diameter is None or self.stack is None:
            return
        fluid_tight = part.family == "solid-rivet" and self.fluid_tight
        outcome = length_in(part, self.stack, fluid_tight, Result())
        if outcome.verdict == "broken" and is_one_length_long(part, self.stack, fluid_tight):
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
        for outcome in thin_stack_outcomes(part, stack, Result()):
            result.refer(f"The whole stack is only {self.stack}. {outcome.reason}")

    def evaluate(self, result: Result) -> None:
        self.give_hole(self.fastener(result), result)

    def give_hole(self, part: Part, result: Result) -> None:
        if part.family == "taper-shank" and self.structure not in COMPOSITES:
            from srm_data.manuals.boeing_737_400.taper_holes import taper_hole

            taper_hole(part, self.stack, result)
        else:
            self.hole(part, result).give(result)

    def hole(self, part: Part, result: Result) -> Hole:
        """The straight hole for `part` on this job."""
        structure = self.structure_stated(result)
        assume_standard_size(as_oversize(part), result)
        if part.family in ("blind-rivet", "hollow-ended") and self.fluid_tight:
            raise ReferError(
                f"The tables give a fluid-tight hole for a solid rivet, and none for a {part.noun}."
            )
        if structure not in COMPOSITES and part.family == "bolt":
            return self._bolt_hole(part, result)
        if structure not in COMPOSITES:
            return in_metal(self._rule(part, result), part, result)
        if part.family == "solid-rivet" and self.fluid_tight:
            raise ReferError("Fig. 26 gives no hole for a fluid-tight rivet in composites.")
        return in_composite(part, structure, result)

    def oversizes(self, part: Part) -> Iterator[tuple[Part, Hole]]:
        """Each larger replacement that the tables give a hole for, smallest first."""
        for larger in larger_parts(as_oversize(part)):
            try:
                yield larger, self.hole(larger, Result())
            except ReferError:
                continue

    def _refuse_an_impossible_stack(self) -> None:
        with only_validating():
            stack = self.stack and stack_thickness(self.stack)
            sheet = self.collar_sheet and thickness(self.collar_sheet, "collar_sheet")
            gage = getattr(self, "gage", None)  # The job card and `oversize` have one.
        refuse_a_stack_under_its_gage(gage and thickness(gage, "gage"), stack)
        if stack and sheet and sheet > stack:
            raise InputError(f"The sheet at the collar, {sheet}, is thicker than the stack.", "collar_sheet")

    def _rule(self, part: Part, result: Result) -> str:
        """The row of Fig. 22b."""
        if part.family == "solid-rivet":
            return self._rivet_rule(part, result)
        if part.family not in COLLARED:
            return part.family
        if self.structure == "cres":
            result.assume("CRES counts as steel in Fig. 22b")
        rule = f"{part.family} in {'steel' if self.structure == 'cres' else self.structure}"
        return self._lockbolt_rule(rule, part, result) if rule == "lockbolt in aluminum" else rule

    def _rivet_rule(self, part: Part, result: Result) -> str:
        if self.fluid_tight:
            return "fluid-tight rivet"
        result.assume("not fluid-tight")
        if part.style == "shear-head":
            return "shear-head rivet"
        if part.material not in ("", "aluminum"):
            raise ReferError(
                f"{table('hole-solid-rivet').source} is for aluminum rivets, not {part.material}."
            )
        if not part.series:
            result.assume("a standard aluminum rivet, not a shear-head one")
        return "solid rivet"

    def _bolt_hole(self, part: Part, result: Result) -> Hole:
        """Fig. 22b: only a close-tolerance bolt in a small joint takes a close reamed hole."""
        close = self.close_tolerance or part.is_close_tolerance
        if self.standard_bolt and close:
            raise InputError(f"{part.number} is a close-tolerance bolt, not a standard one.", "standard_bolt")
        if self.standard_bolt:
            result.assume("a standard bolt, which takes a Class I hole in any joint")
            return in_metal("bolt", part, result)
        if self.count is None and close:
            return self.hole_without_count(part, result)
        if self.count is None:
            result.assume("not a close-tolerance bolt")
            return in_metal("bolt", part, result)
        if self.count > small_joint():
            result.say(f"With over {small_joint()} fasteners in the joint, every bolt takes a Class I hole.")
            return in_metal("bolt", part, result)
        if close:
            return in_metal(CLOSE_REAMED, part, result)
        return either_bolt_hole(part, f"We do not know whether {part.number} is of close tolerance.", result)

    def hole_without_count(self, part: Part, result: Result) -> Hole:
        """The hole of a close-tolerance bolt in a joint of unknown size. A look-up lists both."""
        cases = {f"up to {small_joint()} in the joint": CLOSE_REAMED, f"{small_joint() + 1} or more": "bolt"}
        ask = "This is a close-tolerance bolt. How many fasteners does the joint have?"
        raise _undecided(ask, "count", cases, part, result)

    def _lockbolt_rule(self, usual: str, part: Part, result: Result) -> str:
        """Fig. 22a, note B: a thin sheet at the collar or a deep stack takes a Class I hole."""
        (thinnest, deepest), loose = transition_limits(part), f"{usual} by note B"
        if (self.collar_sheet and self.collar_sheet < thinnest) or (self.stack and self.stack > deepest):
            result.say(f"Class I: the collar sheet is under {thinnest}, or the stack over {deepest}.")
            result.cite(srm("Fig. 22a, note B"))
            return loose
        if self.stack and self.collar_sheet:
            return usual
        cases = {f"a stack to {deepest:max}, collar sheet from {thinnest:min}": usual, "any other": loose}
        field, what = ("collar_sheet", "sheet under the collar") if self.stack else ("stack", "whole stack")
        raise _undecided(f"How thick is the {what}?", field, cases, part, result)


def _undecided(
    ask: str, field: str, cases: dict[str, str], part: Part, result: Result
) -> UndecidedError | ReferError:
    rows = alternatives(cases, lambda rule, scratch: in_metal(rule, part, scratch).give(scratch), result)
    return undecided(f"{ask} The hole size depends on it.", field, rows)
