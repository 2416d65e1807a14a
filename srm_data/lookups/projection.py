from srm_data.catalog.sizes import shank
from srm_data.core.questions import option
from srm_data.core.result import Result
from srm_data.errors import InputError, ReferError
from srm_data.lookups.part_question import PartQuestion
from srm_data.manuals.cells import give_nominal
from srm_data.tables import fact_numbers, table
from srm_data.units import Length


class ProjectionLookup(PartQuestion):
    """How far a solid rivet should stand out of the stack before it is driven (Fig. 2)."""

    title = "Rivet projection before driving"
    examples = ("MS20470AD4-6", "solid-rivet --diameter 3/16")

    fluid_tight: bool = option("A fluid-tight rivet", False)

    def evaluate(self, result: Result) -> None:
        part = self.fastener(result)
        if part.family != "solid-rivet":
            raise InputError(f"Projection is for solid rivets, and {part.number} is a {part.noun}.", "part")
        projections = table("rivet-projection")
        longest = Length(fact_numbers(projections.name, "longest")[0])
        result.cite(projections.source)
        if self.fluid_tight or (part.length and part.length > longest):
            result.next_step("choose the length for the stack with the grip look-up.")
            raise ReferError(
                f"{projections.source} is for rivets up to {longest:size} in long that are not fluid-tight."
            )
        result.assume("not fluid-tight" if part.length else f"not fluid-tight; up to {longest:size} in long")
        give_nominal("projection", projections.cell(shank(part), "projection"), result)
        result.say("This is an average, not a limit: the driven head is what is judged.")
