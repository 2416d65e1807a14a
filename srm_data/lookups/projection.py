from srm_data.core.questions import option
from srm_data.core.result import Result
from srm_data.errors import InputError
from srm_data.lookups.part_question import PartQuestion


class ProjectionLookup(PartQuestion):
    """How far a solid rivet should stand out of the stack before it is driven (Fig. 2)."""

    title = "Rivet projection before driving"
    examples = ("MS20470AD4-6", "solid-rivet --diameter 3/16")

    fluid_tight: bool = option("A fluid-tight rivet", False)

    def evaluate(self, result: Result) -> None:
        part = self.fastener(result)
        if part.family != "solid-rivet":
            raise InputError(f"Projection is for solid rivets, and {part.number} is a {part.noun}.", "part")
        self.manual.add_projection(part, self.joint, result)
