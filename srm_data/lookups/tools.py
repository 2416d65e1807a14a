from srm_data.core.questions import option
from srm_data.core.readings import Size
from srm_data.core.result import Result
from srm_data.lookups.part_question import PartQuestion


class ToolsLookup(PartQuestion):
    """Look up the numbers of the special tools for a fastener.

    The manual may list tools for only some fasteners.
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
