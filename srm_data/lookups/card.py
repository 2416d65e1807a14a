from collections.abc import Callable

from srm_data.catalog import Part
from srm_data.core.missing_facts import UndecidedError
from srm_data.core.result import Result
from srm_data.errors import ReferError
from srm_data.lookups.edge import EdgeLookup
from srm_data.lookups.hole import HoleLookup
from srm_data.lookups.part import describe
from srm_data.lookups.torque import TORQUED, TorqueLookup


class CardLookup(TorqueLookup, EdgeLookup, HoleLookup):
    """Show a fastener's description, hole size, edge margin, torque and cautions together.

    If a limit depends on a fact that you did not enter, the card lists the alternatives.
    """

    title = "Job card"
    examples = ("BACB30MY6K5", "BACB30MY6K5 --gage 0.071 --nut BACN10JC3", "MS20470DD6-8 --gage 0.071")
    refers_on_thin_sheet = True
    refers_on_thick_sheet = True

    def evaluate(self, result: Result) -> None:
        part = self.fastener(result)
        describe(part, result)
        _add_section("hole", self._add_hole, part, result, requested=True)
        _add_section("edge_margin", self.add_margin, part, result, requested=bool(self.gage))
        if part.family in TORQUED or self.nut:
            _add_section("torque", self.add_torque, part, result, requested=bool(self.nut))
        result["cautions"] = self.manual.cautions(part, self.joint) or None

    def _add_hole(self, part: Part, result: Result) -> None:
        self.manual.add_hole(part, self.joint, result)


def _add_section(
    name: str, add_limits: Callable[[Part, Result], None], part: Part, result: Result, requested: bool
) -> None:
    """A REFER in a section makes the card REFER only if the user requested it. Otherwise it is a warning."""
    section = Result()
    try:
        add_limits(part, section)
    except ReferError as no_data:
        section.refer(str(no_data))
    except UndecidedError as undecided:
        section[f"{name}_alternatives"] = undecided.alternatives
    for status, reason in section.reasons:
        if status == "refer" and not requested:
            section.warn(f"{name.replace('_', ' ').capitalize()}: REFER. {reason}")
        else:
            result.reasons.append((status, reason))
    result.values |= section.values
    result.take_notes(section)
