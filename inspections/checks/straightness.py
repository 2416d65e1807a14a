from inspections.checks.check import Check
from inspections.checks.hole_condition import CLEAN_UP
from inspections.checks.measuring import covers
from srm_data.core.questions import YesNo, option
from srm_data.core.result import Result
from srm_data.lookups.pins import PinsLookup


class StraightnessCheck(Check, PinsLookup):
    """Judge the straightness of a 70° lead-in bolt's hole, with its go and no-go pins.

    Check the hole's diameter first. Find the largest go pin that slides through, then try its no-go pin.
    """

    title = "Hole straightness"
    examples = ("BACB30PT --diameter 1/4 --go-passes yes --no-go-enters no",)
    observations = ("go_passes", "no_go_enters")
    sketch = r"""
         │go │               │no-go│
    ════╗│   │╔════          └─────┘
        ║│   │║         ══════╗   ╔══════
    ════╝│   │╚════     ══════╝   ╚══════
    slides right through   stays outside"""[1:]

    go_passes: YesNo | None = option("Does one of the go pins slide freely right through the hole?")
    no_go_enters: YesNo | None = option(
        "Does the no-go pin paired with the largest such go pin enter the hole?"
    )

    def evaluate(self, result: Result) -> None:
        super().evaluate(result)
        if self.no_go_enters == "yes":
            result.reject("The no-go pin enters, so the hole is not straight enough.")
            result.next_step(CLEAN_UP)
        elif self.need("go_passes", self.go_passes) == "no":
            result.reject("No go pin passes, so the hole is undersize or crooked.")
            result.next_step("check the hole's diameter, ream it to size, and try the pins again.")
        else:
            self.need("no_go_enters", self.no_go_enters)
            result.accept("A go pin passes, and its no-go pin stays out: the hole is straight.")
        covers(result, "straightness, in a hole whose diameter has passed")
