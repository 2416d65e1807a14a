from inspections.checks.check import Check
from srm_data.core.questions import YesNo, option
from srm_data.core.result import Result
from srm_data.lookups.pins import PinsLookup
from srm_data.manuals.observations import PinTrial


class StraightnessCheck(Check, PinsLookup):
    """Use go and no-go pins to judge if the hole for a 70° lead-in bolt is straight.

    Check the hole's diameter first. Find the largest go pin that slides through. Then try its no-go pin.
    """

    title = "Hole straightness"
    examples = ("BACB30PT --diameter 1/4 --go-passes yes --no-go-enters no",)
    observations = ("go_passes", "no_go_enters")
    sketch = r"""
         │go │               │no-go│
    ════╗│   │╔════          └─────┘
        ║│   │║         ══════╗   ╔══════
    ════╝│   │╚════     ══════╝   ╚══════
    slides fully through   stays outside"""[1:]

    go_passes: YesNo | None = option("Does one of the go pins slide freely through the full hole?")
    no_go_enters: YesNo | None = option(
        "Take the largest go pin that passed. Does its no-go pin enter the hole?"
    )

    def evaluate(self, result: Result) -> None:
        self.manual.judge_straightness(self.fastener(result), PinTrial.from_question(self), result)
