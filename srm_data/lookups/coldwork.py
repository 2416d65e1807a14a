from typing import ClassVar, Literal

from srm_data.catalog.sizes import Diameter
from srm_data.core.questions import option, required
from srm_data.core.result import Result
from srm_data.lookups.manual_question import ManualQuestion
from srm_data.manuals.joint import ColdWork, Process


class ColdworkLookup(ManualQuestion):
    """The starting and final holes, mandrel, gage pin and tools for cold working a hole (Figs. 43 to 46).

    The diameter is that of the fastener to be fitted, with its oversize: a 1/4 bolt, 1/64 oversize, is 17/64.
    The low interference process has separate sizes for bolts, lockbolts and rivets.
    """

    title = "Cold working"
    examples: ClassVar[tuple[str, ...]] = (
        "--diameter 3/16 --process high",
        "--diameter 1/4 --process alternate",
        "--diameter 5/16 --process low --fastener rivet",
    )

    diameter: Diameter = required("Diameter of the fastener to be fitted, with any oversize")
    process: Process | None = option("High, alternate high or low interference, or sleeveless")
    fastener: Literal["bolt", "open-hole", "lockbolt", "hex-drive", "rivet"] | None = option(
        "What goes in the hole (low interference)"
    )
    special_sleeve: bool = option("A special sleeve is used (high interference, 1 in and larger)", False)

    def evaluate(self, result: Result) -> None:
        self.manual.add_cold_working(ColdWork.from_question(self), result)
