from inspections.checks.check import Check
from srm_data.core.questions import YesNo, option
from srm_data.core.result import Result
from srm_data.lookups.pins import PinsLookup
from srm_data.manuals.observations import PinTrial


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
        self.manual.judge_straightness(self.fastener(result), PinTrial.from_question(self), result)
