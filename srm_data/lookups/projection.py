from srm_data.core.questions import option
from srm_data.core.result import Result
from srm_data.errors import InputError
from srm_data.lookups.part_question import PartQuestion


class ProjectionLookup(PartQuestion):
    """Look up how far a solid rivet must extend past the stack before you drive it."""

    title = "Rivet projection before driving"
    examples = ("MS20470AD4-6", "solid-rivet --diameter 3/16")

    fluid_tight: bool = option("The rivet is fluid-tight", False)

    def evaluate(self, result: Result) -> None:
        part = self.fastener(result)
        if part.family != "solid-rivet":
            raise InputError(f"Projection is for solid rivets, not a {part.noun}.", "part")
        self.manual.add_projection(part, self.joint, result)
