from typing import ClassVar

from srm_data.core.result import Result
from srm_data.lookups.part_question import PartQuestion


class PinsLookup(PartQuestion):
    """Look up the go and no-go pins that show if the hole for a 70° lead-in bolt is straight."""

    title = "Straightness pins"
    examples: ClassVar[tuple[str, ...]] = (
        "BACB30PT --diameter 1/4",
        "BACB30PT --diameter 3/8 --oversize first",
    )

    def evaluate(self, result: Result) -> None:
        self.manual.add_pins(self.fastener(result), result)
