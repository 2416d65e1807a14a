from typing import Literal

from inspections.checks.check import Check
from inspections.checks.measuring import Dimension, covers, measure
from srm_data.catalog import RIVETS, Part
from srm_data.core.questions import option
from srm_data.core.result import Result
from srm_data.core.words import counted
from srm_data.errors import InputError, ReferError
from srm_data.lookups.part_question import StructureQuestion
from srm_data.lookups.washers import Collar, corrosion_washers
from srm_data.manuals.boeing_737_400.installed import locknut_washer
from srm_data.tables import table
from srm_data.tables.model import key

_FEWER = "take washers out, and fit a bolt of shorter grip if need be (see grip)."


class WashersCheck(Check, StructureQuestion):
    """Judge how many washers a lockbolt, hex-drive bolt or plain bolt has.

    Some collars and structures must have a corrosion washer between them.
    """

    title = "Washer count"
    examples = (
        "BACB30MY8K6 --under-head 0 --under-nut 2",
        "BACB30MY8K6 --collar aluminum --structure steel --under-head 0 --under-nut 1",
    )
    observations = ("under_nut", "under_head")
    sketch = r"""
          ┌──────┐  head
        ──┴──────┴──  ◄ under the head
    ════════════════════
        ──┬──────┬──  ◄ under the nut or collar
          └──────┘"""[1:]

    under_nut: int | None = option("How many washers are under the nut or collar?", ge=0, le=20)
    under_head: int | None = option("How many washers are under the head?", ge=0, le=20)
    collar: Collar | None = option(
        "What is the collar or nut made of? Steel is cad plated; cres and monel are not."
    )
    turn: Literal["nut", "head"] = option("What the wrench turns (plain bolts)", "nut")
    locknut: bool = option("A locknut in place of the collar (hex-drive bolts)", False)

    def evaluate(self, result: Result) -> None:
        part, limits = self.fastener(result), table("washer-count")
        if part.family in (*RIVETS, "blind-bolt"):
            raise InputError(f"A {part.noun} takes no washers.", "part")
        if key(part.family) not in limits.rows:
            raise ReferError(
                f"The washers of a {part.noun} go by its nut and seal, not by count (see washers)."
            )
        flush = part.known_head == "flush"
        if flush and self.under_head:
            result.refer("No rule puts a washer under a flush head.")
        self._judge_the_least(part, result)
        counts = {"nut": self.under_nut} | (
            {} if flush and not self.under_head else {"head": self.under_head}
        )
        dimensions = [
            Dimension(
                f"under_{place}",
                f"Washers under the {place}:",
                limits.at_most(part.family, place),
                () if count is None else (count,),
                _FEWER,
                self.options()[f"under-{place}"].help,
                field=f"under-{place}",
            )
            for place, count in counts.items()
        ]
        measure(result, *dimensions)
        total = ((self.under_nut or 0) + (self.under_head or 0),)
        if result.status != "reject":
            Dimension("total", "In all:", limits.at_most(part.family, "total"), total, _FEWER).judge(result)
        if result.status != "reject":
            self._judge_corrosion(part, result)
        covers(result, "their number, and not their kind or order (see washers)")

    def _judge_corrosion(self, part: Part, result: Result) -> None:
        fitted = self.need("under_nut", self.under_nut)
        needed = corrosion_washers(part, self.collar, self.structure_stated(result), result)
        if fitted < min(needed):
            washers = "a corrosion washer" if min(needed) == 1 else f"{min(needed)} corrosion washers"
            result.reject(f"On {self.structure}, this collar or nut must have {washers} under it.")
            result.next_step("fit the corrosion washers that are called for (see washers).")
        elif fitted < max(needed):
            self.need("collar", self.collar)
        elif self.collar:
            called_for = counted(max(needed), "corrosion washer")
            result.say(f"On {self.structure}, this collar or nut needs {called_for} under it.")

    def _judge_the_least(self, part: Part, result: Result) -> None:
        if part.family == "bolt":
            if not self.given("turn"):
                result.assume("turning the nut")
            bare = (
                self.under_nut == 0 if self.turn == "nut" else self.under_head == 0 and part.head != "flush"
            )
            if bare:
                result.reject(f"The {self.turn} is turned, so it needs a washer under it.")
                result.next_step(f"fit a washer under the {self.turn}.")
            elif self.turn == "head":
                result.say("The head is turned, so the nut needs no washer for that.")
        elif part.family == "hex-drive" and not self.locknut:
            result.assume("a collar, not a locknut")
        elif part.family == "hex-drive" and self.under_nut == 0:
            result.reject("A locknut needs a washer under it.")
            result.next_step(f"fit one. {locknut_washer()}")
        elif part.family == "hex-drive":
            result.say(locknut_washer())
