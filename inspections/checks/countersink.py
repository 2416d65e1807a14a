from collections.abc import Callable

from inspections.checks.angles import Tilt
from inspections.checks.check import Check
from srm_data.catalog import COLLARED, Part
from srm_data.catalog.part import METALS
from srm_data.core.limits import Band, either
from srm_data.core.missing_facts import UndecidedError
from srm_data.core.questions import option
from srm_data.core.readings import Size, plausible, thickness
from srm_data.core.result import Result
from srm_data.core.rule_outcomes import RuleOutcome
from srm_data.errors import ReferError
from srm_data.lookups.countersink import CountersinkLookup
from srm_data.manuals.measuring import Dimension, covers, measure
from srm_data.practice.rules_of_thumb import depth_of_cone, knife_edge
from srm_data.units import Length

_TOO_LARGE = "fit no fastener. Ask engineering, or see whether an oversize takes this countersink."
_TOO_SMALL = "cut it deeper, and measure again."
_RECUT = "fit no fastener, and ask engineering whether it may be cut again."


class CountersinkCheck(Check, CountersinkLookup):
    """Judge a countersink: its diameter, its misalignment with the hole, and its depth or radius.

    Give any of them; the verdict covers those given.
    """

    title = "Countersink"
    examples = (
        "BACB30PT --diameter 5/16 --measured 0.420",
        "BACB30NW8K6 --misalignment 0.5",
        "BACR15CE6D7 --measured 0.306",
    )
    observations = ("measured", "misalignment", "depth", "radius")
    refers_on_thick_sheet = True
    sketch = r"""
         │◄─── diameter ───►│             │ / the countersink's axis
    ═════\                  /═════ ─┬─    │/
           \              /         │ depth   misalignment: the angle
             ╮ ◄ radius ╭          ─┴─    │   between it and the hole's
    ═════════╛          ╘═════════        │"""[1:]

    measured: tuple[Size, ...] = option("The countersink's diameter at the surface", ())
    misalignment: tuple[Tilt, ...] = option("Degrees between the countersink's axis and the hole's", ())
    depth: tuple[Size, ...] = option("Dimension A of an 82°/30° countersink", ())
    radius: tuple[Size, ...] = option("The radius at the foot of the countersink", ())

    def evaluate(self, result: Result) -> None:
        part = self.countersunk(result)
        for depth in self.depth:  # The knife edge rule reads a depth even where the tables give it no limit.
            plausible(depth, *_depth_span(part), "the depth", "depth")
        dimensions: dict[str, Callable[[Part, Result], Dimension]] = {
            "measured": self._diameter,
            "misalignment": self._misalignment_angle,
            "depth": self._depth,
            "radius": self._radius,
        }
        usual = "misalignment" if part.family in COLLARED else "measured"
        judged = []
        for field in [field for field in dimensions if getattr(self, field)] or [usual]:
            try:
                judged.append(dimensions[field](part, result))
            except ReferError as no_limit:
                result.refer(str(no_limit))
        measure(result, *judged)
        self._judge_knife_edge(part, result)
        covers(result, f"only the countersink's {', '.join(each.what.lower() for each in judged)}")

    def thin_sheet_outcomes(self, part: Part, result: Result) -> list[RuleOutcome]:
        """A measured countersink is judged as it is, and not as the part's head would have it."""
        if part.known_diameter and self._depths(part):
            return []
        return super().thin_sheet_outcomes(part, result)

    def _depths(self, part: Part) -> list[Length]:
        """The depths measured, and those that the measured diameters prove."""
        proven = () if self.modified else (depth_of_cone(part, width) for width in self.measured)
        return [*self.depth, *(Length(round(each.value, 4)) for each in proven if each)]

    def _judge_knife_edge(self, part: Part, result: Result) -> None:
        depths = self._depths(part)
        if self.gage is None or not depths:
            return
        depth, gage = max(depths), thickness(self.gage, "gage")
        outcome = knife_edge(f"A countersink {depth} deep", depth, gage, result)
        if outcome.verdict == "broken":
            result.reject(outcome.reason)
            result.next_steps = [
                "fit no fastener, and ask engineering: the countersink goes through the sheet."
            ]
        elif outcome.verdict == "unknown":
            result.refer(outcome.reason)

    def _diameter(self, part: Part, result: Result) -> Dimension:
        band, span = (
            self.manual.countersink_diameter(part, self.joint, result),
            (part.diameter * 0.9, part.diameter * 4),
        )
        prompt = "What is the countersink's diameter at the surface?"
        return Dimension(
            "countersink", "Diameter", band, self.measured, _TOO_LARGE, prompt, span, remedy_if_low=_TOO_SMALL
        )

    def _misalignment_angle(self, part: Part, result: Result) -> Dimension:
        try:
            band = self.manual.countersink_misalignment(part, self.joint, result)
        except UndecidedError as which_metal:
            band = self._whatever_the_metal(part, result, which_metal)
        prompt = "How many degrees is the countersink's axis off the hole's?"
        return Dimension(
            "misalignment", "Misalignment", band, self.misalignment, _RECUT, prompt, field="misalignment"
        )

    def _whatever_the_metal(self, part: Part, result: Result, ask: UndecidedError) -> Band:
        """The metal is asked for only where the verdict hangs on it."""
        try:
            bands = [
                self.manual.countersink_misalignment(part._replace(material=metal), self.joint, result)
                for metal in METALS
            ]
        except ReferError:
            raise ask from None
        limit = either(
            (band.limits[0] for band in bands), "The limit hangs on the metal: this is the strictest."
        )
        if self.misalignment and limit.verdict(max(self.misalignment)) == "refer":
            raise ask
        return Band(high=limit)

    def _depth(self, part: Part, result: Result) -> Dimension:
        band, span = self.manual.countersink_depth(part, self.joint, result), _depth_span(part)
        return Dimension("depth", "Depth", band, self.depth, _TOO_LARGE, "", span, "depth", _TOO_SMALL)

    def _radius(self, part: Part, result: Result) -> Dimension:
        band, span = (
            self.manual.countersink_radius(part, self.joint, result),
            (part.diameter / 200, part.diameter * 2),
        )
        return Dimension("radius", "Radius", band, self.radius, _RECUT, "", span, "radius")


def _depth_span(part: Part) -> tuple[Length, Length]:
    return part.diameter / 20, part.diameter * 2
