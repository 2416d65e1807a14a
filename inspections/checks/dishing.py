from inspections.checks.check import Check
from srm_data.catalog import Part
from srm_data.catalog.part import Metal
from srm_data.core.questions import option
from srm_data.core.result import Result
from srm_data.errors import InputError, ReferError
from srm_data.lookups.part_question import PartQuestion
from srm_data.manuals.loading import NoRuleError
from srm_data.manuals.measuring import Dimension, covers, inch_span, measure, replacement
from srm_data.units import Length

_COVERED = "dishing, and not the head's flushness or gaps"


class DishingCheck(Check, PartQuestion):
    """Judge how far the center of a flush head has sunk below its rim.

    A lockbolt's limit hangs on its type and metal. Without them, only a reading that every type would
    accept, or every type reject, gets that verdict.
    """

    title = "Head dishing"
    examples = (
        "lockbolt --diameter 1/4 --head flush --measured 0.004",
        "lockbolt --diameter 1/4 --head flush --pull-type --made-of alloy-steel --measured 0.010",
    )
    observations = ("measured",)
    sketch = r"""
         ───────────────── ─┬─  a straightedge across the rim
    ═════\‾‾--..___..--‾‾/══╧═  dishing: down to the head's center
          \             /
           │   shank   │"""[1:]

    pull_type: bool = option("A pull-type lockbolt with a shear head", False)
    other_type: bool = option("A lockbolt known not to be a pull type with a shear head", False)
    made_of: Metal | None = option("What is the lockbolt made of? CRES means A286.")
    measured: tuple[Length, ...] = option("How far the head's center lies below its rim; 0 for none", ())

    def evaluate(self, result: Result) -> None:
        part = self._with_type_and_metal(self.fastener(result))
        if not part.known_head:
            result.assume("a flush head")
            part = part._replace(known_head="flush")
        if part.head != "flush":
            raise InputError("Dishing limits are for flush heads, and this head protrudes.", "part")
        self._note_facts_with_no_bearing(part, result)
        known_type = self.pull_type if self.pull_type or self.other_type else None
        try:
            band = self.manual.dishing(part, known_type)
        except NoRuleError:
            raise
        except ReferError:
            if set(self.measured) != {Length(0)}:
                raise
            result.accept(
                f"The head is not dished, so it needs no limit. The tables have none for a {part.noun}."
            )
            covers(result, _COVERED)
            return
        prompt = "How far does the center of the head lie below its rim? 0 for none."
        measure(
            result,
            Dimension(
                "dishing", "Dishing", band, self.measured, replacement(part), prompt, inch_span(0, 0.1)
            ),
        )
        if result.status == "refer" and part.family == "lockbolt":
            if known_type is None:
                result.next_step(
                    "give its type (pull-type or other-type) and what it is made of, or ask engineering."
                )
            elif known_type:
                self.need("made_of", part.material or None)
        covers(result, _COVERED)

    def _note_facts_with_no_bearing(self, part: Part, result: Result) -> None:
        why = "Type and metal change the limit only for a pull-type lockbolt with a shear head."
        if part.family != "lockbolt" or part.loading == "tension":
            result.not_used("other_type", why)
            result.not_used("made_of", why)
        elif self.other_type:
            result.not_used("made_of", why)

    def _with_type_and_metal(self, part: Part) -> Part:
        if self.pull_type and (self.other_type or part.family != "lockbolt" or part.loading == "tension"):
            raise InputError("Only a shear head lockbolt of no other type is a pull type.", "pull-type")
        return part.made_of(self.made_of)
