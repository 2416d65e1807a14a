"""What every question about a part has in common."""

from dataclasses import replace
from typing import ClassVar

from srm_data.catalog import Structure
from srm_data.catalog.decode import decode
from srm_data.catalog.part import BOLTS, Head, Part
from srm_data.catalog.sizes import Diameter, oversize_steps
from srm_data.core.answers import Answer
from srm_data.core.questions import Question, option, required
from srm_data.core.result import Result
from srm_data.core.rule_outcomes import MET, RuleOutcome, refer_if_broken, warn_unless_met
from srm_data.core.unused import not_used_warning, only_validating
from srm_data.errors import InputError
from srm_data.lookups.manual_question import ManualQuestion
from srm_data.lookups.sheet_rules import knife_edge_rule, thick_sheet_rule
from srm_data.manuals.joint import thinnest_sheet
from srm_data.tables import fact
from srm_data.units._display import shown_in


class PartQuestion(ManualQuestion):
    arguments: ClassVar[tuple[str, ...]] = ("part",)
    refers_on_thin_sheet: ClassVar[bool] = False
    """Whether a `gage` that is too thin for the part is REFER. It is a warning where the answer is about
    something else, since the sheet may be neither the countersunk one nor the one on the blind side."""
    refers_on_thick_sheet: ClassVar[bool] = False
    """Whether a `gage` that is thicker than the part is long is REFER. If not, it is a warning."""

    part: str = required("Part number, series or family")
    diameter: Diameter | None = option("Nominal diameter, where the part number gives none: 3/16, #10")
    head: Head | None = option("Head style, where the part number gives none")
    oversize: str | None = option("Oversize, where the part number gives none: 1/64, 1/32, first")

    def answer(self) -> Answer:
        answer = super().answer()
        if self.oversize is None or not self._is_the_same_without_oversize(answer):
            return answer
        warning = not_used_warning(["oversize"], "The answer is that of the standard size.")
        return replace(answer, warnings=(*answer.warnings, warning), unused=(*answer.unused, "oversize"))

    def _is_the_same_without_oversize(self, answer: Answer) -> bool:
        """The oversize is read into the part at once, so only a second answer shows whether it was used."""
        with shown_in(self.units):
            if self._part_with_facts(Result()).oversize == decode(self.part).oversize:
                return False
        try:
            standard = Question.answer(self.model_copy(update={"oversize": None}))
        except InputError:
            return False
        says_how = any(each not in standard.assumptions for each in answer.assumptions)
        return not says_how and replace(answer, assumptions=()) == replace(standard, assumptions=())

    def fastener(self, result: Result) -> Part:
        """The part, with the facts given beside it, held to the rules that those facts can judge."""
        part = self._part_with_facts(result)
        self.apply_rules(part, result)
        return part

    def apply_rules(self, part: Part, result: Result) -> None:
        """Apply the rules of `sheet_rules` that this question has the facts for."""
        for outcome in self.thin_sheet_outcomes(part, result):
            if self.refers_on_thin_sheet:
                refer_if_broken(outcome, result)
            else:
                warn_unless_met(outcome, result)
        if self.refers_on_thick_sheet:
            refer_if_broken(self._thick_sheet_outcome(part), result)
        else:
            warn_unless_met(self._thick_sheet_outcome(part), result)

    def _thick_sheet_outcome(self, part: Part) -> RuleOutcome:
        """A thicker sheet often has an easier limit, so a slip in the gage could earn an ACCEPT."""
        if part.length is None or not self.given("gage") or self.given("stack"):
            return MET  # With a stack, the rule for the length says more.
        with only_validating():
            gage = getattr(self, "gage", None)
        if gage is None or gage <= part.length:
            return MET
        return thick_sheet_rule(part, getattr(self, "gage", gage))  # This read marks the gage as used.

    def thin_sheet_outcomes(self, part: Part, result: Result) -> list[RuleOutcome]:
        """What the knife edge and blind side rules say, in a question that has a `gage`."""
        if not self.given("gage") or part.known_diameter is None:
            return []
        flush, blind = part.known_head == "flush", self.manual.has_blind_side(part)
        gage = getattr(self, "gage", None) if flush or blind else None
        if gage is None:
            return []
        outcomes = []
        if blind:
            outcomes.append(
                self.manual.blind_side_rule(part, thinnest_sheet(gage, getattr(self, "stack", None)))
            )
        if flush:
            outcomes.append(knife_edge_rule(self.manual, part, gage, result))
        return outcomes

    def _part_with_facts(self, result: Result) -> Part:
        """A fact that contradicts the part's number is bad input."""
        part = decode(self.part)
        if part.series and part.source.packs:
            result.cite(part.source)
        if part.oversize and part.numbering == "ask":
            result.assume(f"the number's {' XY'[part.oversize]} means {part.oversize_name} oversize")
        elif part.oversize and part.number[-1] in "XY" and not part.takes_oversize_letters:
            _doubt_the_letter(part, result)
        if self.diameter and part.known_diameter not in (None, self.diameter):
            raise InputError(
                f"{part.number} is {part.diameter:size} in, not {self.diameter:size}.", "diameter"
            )
        if self.head and part.known_head not in (None, self.head):
            raise InputError(f"{part.number} has a {part.head} head, not a {self.head} one.", "head")
        oversize = oversize_steps(self.oversize, part, self.units) if self.oversize else part.oversize
        if part.oversize not in (0, oversize):
            raise InputError(
                f"{part.number} is {part.oversize_name} oversize, not {self.oversize}.", "oversize"
            )
        stops_short = part.family in BOLTS and part.numbering != "ask" and part.dash is None
        if stops_short and not (oversize or self.oversize):  # The oversize letter would have come last.
            result.assume("standard size, not oversize")
        return part._replace(
            known_diameter=part.known_diameter or self.diameter,
            known_head=part.known_head or self.head,
            oversize=oversize,
        )


class StructureQuestion(PartQuestion):
    structure: Structure = option(
        "What the fastener goes into; aramid with aluminum is fiberglass", "aluminum"
    )

    def apply_rules(self, part: Part, result: Result) -> None:
        super().apply_rules(part, result)
        with only_validating():
            structure = self.structure
        corrosion = self.manual.corrosion_rule(part, structure)
        if corrosion.verdict == "broken":
            self.joint.structure_stated(result)
            result.refer(corrosion.reason)
            result.cite(*corrosion.sources)
        elif corrosion.verdict == "unknown" and (warning := self.manual.corrosion_warning(structure)):
            self.joint.structure_stated(result)
            result.warn(warning)


def _doubt_the_letter(part: Part, result: Result) -> None:
    if part.series in fact("series", "no oversize letters"):
        result.refer(f"There is no {part.number}: the oversizes of {part.series} have series of their own.")
        result.next_step(
            f"check the number on the bag. For an oversize, give {part.number[:-1]} and the oversize "
            f"{part.oversize_name}."
        )
    else:
        result.warn(
            f"Our sources do not confirm that {part.series} takes an X or a Y. The letter is read as "
            f"{part.oversize_name} oversize. Confirm the part number on the bag."
        )
