from typing import ClassVar

from srm_data.core.result import Result
from srm_data.lookups.part_question import PartQuestion


class PinsLookup(PartQuestion):
    """The go and no-go pins that prove a 70° lead-in bolt's hole straight (Fig. 13)."""

    title = "Straightness pins"
    examples: ClassVar[tuple[str, ...]] = (
        "BACB30PT --diameter 1/4",
        "BACB30PT --diameter 3/8 --oversize first",
    )

    def evaluate(self, result: Result) -> None:
        self.manual.add_pins(self.fastener(result), result)
