from srm_data.core.questions import option
from srm_data.core.result import Result
from srm_data.lookups.part_question import StructureQuestion
from srm_data.manuals.joint import Collar


class WashersLookup(StructureQuestion):
    """Which washers go with a fastener: materials, part numbers and stacking rules (Figs. 9, 10, 14 and 16).

    The materials hang on the collar or nut, and on the structure.
    """

    title = "Washers"
    examples = (
        "BACB30FM8-6 --collar aluminum --structure steel",
        "lockbolt --collar steel --structure titanium --oversize 1/64",
        "BACB30KD",
    )

    collar: Collar | None = option(
        "What the collar or nut is made of; steel is cad plated, cres and monel are not"
    )

    def evaluate(self, result: Result) -> None:
        self.manual.add_washers(self.fastener(result), self.joint, result)
