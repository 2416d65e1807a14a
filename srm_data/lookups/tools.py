from srm_data.core.questions import option
from srm_data.core.readings import Size
from srm_data.core.result import Result
from srm_data.lookups.part_question import PartQuestion


class ToolsLookup(PartQuestion):
    """The special tools for a fastener, by number (Figs. 1b, 12, 17a, 22k and 22l).

    The SRM lists them for 70° lead-in bolts, taper shank bolts, hollow-ended rivets and BACR15FT rivets.
    """

    title = "Special tools"
    examples = (
        "BACB30PT --diameter 1/4",
        "BACB30KD --diameter 5/16 --stack 0.8",
        "BACR15GA6",
    )

    stack: Size | None = option("Total thickness of the stack (taper shanks)")

    def evaluate(self, result: Result) -> None:
        self.manual.add_tools(self.fastener(result), self.joint, result)
