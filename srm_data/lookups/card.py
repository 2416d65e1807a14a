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
    """Everything known for a job: the part, its hole, edge margin and torque, and its cautions.

    A limit that hangs on a fact not given is listed as alternatives.
    """

    title = "Job card"
    examples = ("BACB30MY6K5", "BACB30MY6K5 --gage 0.071 --nut BACN10JC3", "MS20470DD6-8 --gage 0.071")
    refers_on_thin_sheet = True
    refers_on_thick_sheet = True

    def evaluate(self, result: Result) -> None:
        part = self.fastener(result)
        describe(part, result)
        _section("hole", self._add_hole, part, result, asked=True)
        _section("edge_margin", self.add_margin, part, result, asked=bool(self.gage))
        if part.family in TORQUED or self.nut:
            _section("torque", self.add_torque, part, result, asked=bool(self.nut))
        result["cautions"] = self.manual.cautions(part, self.joint) or None

    def _add_hole(self, part: Part, result: Result) -> None:
        self.manual.add_hole(part, self.joint, result)


def _section(
    name: str, give: Callable[[Part, Result], None], part: Part, result: Result, asked: bool
) -> None:
    """One limit of the card. Its REFER is the card's if the limit was asked for, and else a warning."""
    own = Result()
    try:
        give(part, own)
    except ReferError as no_data:
        own.refer(str(no_data))
    except UndecidedError as undecided:
        own[f"{name}_alternatives"] = undecided.alternatives
    for status, reason in own.reasons:
        if status == "refer" and not asked:
            own.warn(f"{name.replace('_', ' ').capitalize()}: REFER. {reason}")
        else:
            result.reasons.append((status, reason))
    result.values |= own.values
    result.take_notes(own)
