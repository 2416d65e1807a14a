from contextlib import suppress

from fastener_tui.planning.joint_question import FOR_ENGINEERING
from inspections.checks.distances import Distance
from inspections.checks.edge_readings import edge_distance
from inspections.checks.edge_verdicts import judged_from_center
from srm_data.catalog import Part
from srm_data.catalog.sizes import RIVET_STEP
from srm_data.core.limits import Limit
from srm_data.core.missing_facts import UndecidedError
from srm_data.core.questions import option
from srm_data.core.readings import Size, plausible_hole, thickness
from srm_data.core.result import Result
from srm_data.core.rule_outcomes import refer_if_broken
from srm_data.core.unused import only_validating, unless_a_fact_is_missing
from srm_data.errors import ReferError
from srm_data.lookups.edge import EdgeLookup
from srm_data.lookups.hole import HoleLookup
from srm_data.lookups.lengths import dash_for
from srm_data.manuals.returns import BeyondColumnError, Hole
from srm_data.units import Length


class OversizeQuestion(EdgeLookup, HoleLookup):
    """The hole is damaged: the smallest oversize that cleans it up, its hole, and its edge margin.

    Measure across the worst of the damage. When the oversizes run out, the answer is REFER.
    """

    title = "Oversize a damaged hole"
    loggable = True
    lists_alternatives = False
    refers_on_thick_sheet = True
    examples = (
        "BACB30MY6K5 --measured 0.195",
        "MS20470AD6-7 --measured 0.210 --gage 0.063 --edge 0.50",
    )

    measured: tuple[Size, ...] = option("How wide is the hole, across the worst of the damage?", ())
    edge: Distance | None = option("How far is the hole's center from the nearest edge? A length, or 2.5D")

    def evaluate(self, result: Result) -> None:
        part = self.fastener(result)
        size = part.diameter
        for reading in self.need("measured", self.measured or None):
            plausible_hole(reading, size, "measured", widest=5)
        with only_validating():
            if self.gage:
                thickness(self.gage, "gage")
        if (corrosion := self.manual.corrosion_rule(part, self.structure)).verdict == "broken":
            result.reject(corrosion.reason)
            result.next_steps = [
                "do not ream the hole yet: find a fastener that may go here (see substitute)."
            ]
            return
        try:
            repair = self._repair(part, max(self.measured), result)
            if self.edge is None:
                self._leave_edge_unjudged(repair, result)
            else:
                self._hold_edge(repair, edge_distance(self.edge, part, result), result)
        except ReferError as reason:
            result.refer(str(reason))
        if result.status != "ok":
            result.next_steps = ["do not ream the hole yet.", FOR_ENGINEERING]

    def apply_length_rule(self, part: Part, result: Result) -> None:
        """A solid rivet's oversize is ordered in the length for the stack, if the tables give one."""
        if part.family != "solid-rivet":
            super().apply_length_rule(part, result)

    def _repair(self, part: Part, damage: Length, result: Result) -> Part:
        hole = self.manual.hole_to_measure(part, self.joint, (), result)
        assert hole is not None, "with no readings, there is nothing to reject"
        if not _beyond(damage, hole.band.limits[-1], result):
            self._keep(part, hole, damage, result)
            return part
        for larger, hole in self.oversizes(part):
            if not _beyond(damage, hole.band.limits[-1], result):
                return self._step_up(part, larger, hole, damage, result)
        result.cite(hole.band.limits[-1].source)
        raise ReferError(
            f"No oversize in the tables cleans up {damage:min}: the largest hole is {hole.band}."
            + self._next_size(part, damage)
        )

    def _next_size(self, part: Part, damage: Length) -> str:
        """The small solid rivets have no oversize. The next size up is no repair of the tables'."""
        if part.family == "solid-rivet" and not part.oversize:
            larger = part._replace(known_diameter=part.diameter + RIVET_STEP)
            with suppress(ReferError):
                band = self.manual.hole(larger, self.joint, Result()).band
                if band.limits[-1].verdict(damage) == "accept":
                    return (
                        f" The next size, {larger.diameter:size}, takes {band} and would clean it up, but "
                        "that is a substitution (see substitute)."
                    )
        return ""

    def _keep(self, part: Part, hole: Hole, damage: Length, result: Result) -> None:
        if part.family == "solid-rivet":
            super().apply_length_rule(part, result)
        for outcome in self.thin_sheet_outcomes(part, result):
            if outcome.verdict == "broken":
                result.warnings = [each for each in result.warnings if each != outcome.reason]
                result.refer(outcome.reason)
        result["part"] = part.number
        _add_sure(hole, damage, result)
        result.say(f"{damage} is not over the {hole.band} hole of {part.number}, so it needs no oversize.")
        if min(self.measured) < hole.band.limits[0].strict:
            result.next_step(f"ream to {hole.band} and measure again.")

    def _step_up(self, part: Part, larger: Part, hole: Hole, damage: Length, result: Result) -> Part:
        larger = self._to_order(part, larger, result)
        number = larger.order_number
        name = number or f"a {larger.description}"
        if larger.series and not (number or larger.oversize):
            name += f" ({larger.series})"
        result["part"] = number
        result["oversize"] = larger.oversize_name if larger.oversize else None
        _add_sure(hole, damage, result)
        result.say(f"The smallest oversize that cleans up {damage} is {name}.")
        result.mark_stated("part")
        unless = "" if self.edge else "if the edge margin holds, "
        result.next_step(
            f"{unless}ream to {hole.band}, check that no damage is left, and fit {number or 'it'}."
        )
        if damage >= hole.band.limits[0].strict:
            result.warn("The damage reaches into the new hole's own limits, so there is little left to ream.")
        if number is None:
            result.warn("We cannot write the oversize part's whole number: ask stores.")
        if part.known_head == "flush":
            result.warn("Check the countersink for the oversize head, and that it leaves no knife edge.")
        for outcome in self.thin_sheet_outcomes(
            larger._replace(number=larger.series or larger.family), result
        ):
            refer_if_broken(outcome, result)
        # An oversize blind rivet is a series of its own, but its margin is no surer than any oversize's.
        return larger._replace(number=larger.series or larger.family, oversize=larger.oversize or 1)

    def _to_order(self, part: Part, larger: Part, result: Result) -> Part:
        """The oversize with the sleeve and the length that it is ordered by."""
        larger = self.manual.oversize_to_order(part, larger)
        if part.family == "solid-rivet":
            with suppress(ReferError):
                if self.stack:
                    return larger._replace(
                        dash=dash_for(self.manual, larger, self.stack, self.fluid_tight, result)
                    )
            super().apply_length_rule(part, result)
            result.warn(
                "The length is the original's. A thicker rivet may need a longer one: check the grip."
            )
        return larger

    def _hold_edge(self, repair: Part, edge: Length, result: Result) -> None:
        with suppress(BeyondColumnError):  # The check says so, and can still reject.
            self.add_margin(repair, result)
        for status, reason in judged_from_center(self.manual, repair, self.joint, edge).reasons:
            if status != "ok":
                result.reasons.append(("ok" if status == "accept" else status, f"Edge margin: {reason}"))

    def _leave_edge_unjudged(self, repair: Part, result: Result) -> None:
        unjudged = "The edge margin is not judged"
        try:
            scratch = Result()
            with unless_a_fact_is_missing():
                limit = self.manual.edge_margin(repair, self.joint, scratch).limit
            if not limit.usable:
                raise ReferError(limit.doubt)
        except UndecidedError:
            result.warn(f"{unjudged}: give the gage and the measured edge margin.")
        except ReferError as gap:
            result.warn(f"{unjudged}. {gap}")
        else:
            self.add_margin(repair, result)
            result.warn(f"{unjudged}: give the measured one.")


def _beyond(damage: Length, largest: Limit, result: Result) -> bool:
    """Whether the damage is too wide for a hole. A suspect maximum counts only if it could decide."""
    if not largest.usable:
        return len(largest.readings) > 1 and damage > largest.lenient
    if largest.strict < damage <= largest.lenient:
        result.warn(largest.doubt)
    return bool(damage > largest.strict)


def _add_sure(hole: Hole, damage: Length, result: Result) -> None:
    """Give the hole; `ReferError` where it rests on a cell that cannot vouch for it."""
    hole.add_to(result)
    low, high = hole.band.limits
    if not low.usable or high.verdict(damage) != "accept":
        raise ReferError(high.doubt or low.doubt)
