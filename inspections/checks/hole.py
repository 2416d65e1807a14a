from inspections.checks.check import Check
from srm_data.catalog import Part
from srm_data.core.questions import option
from srm_data.core.readings import Size, plausible_hole
from srm_data.core.result import Result
from srm_data.lookups.hole import HoleLookup
from srm_data.units import Length


class HoleCheck(Check, HoleLookup):
    """Judge a hole's diameter. Give several readings, across and along the hole, and the worst decides."""

    title = "Hole size"
    examples = ("BACB30MY6K5 --measured 0.189", "MS20470AD5-6 --measured 4.1mm --measured 4.2mm")
    sketch = """\
    ──────┐ ◄─ D ─► ┌──────    Measure each layer, two ways across.
    ──────┤         ├──────    Enter the smallest and the largest,
    ──────┘         └──────    with a semicolon between."""
    observations = ("measured",)

    measured: tuple[Size, ...] = option("The hole's measured diameter", ())

    def evaluate(self, result: Result) -> None:
        part = self.fastener(result)
        for reading in self.measured:
            plausible_hole(reading, part.diameter, "measured")
        hole = self.manual.hole_to_measure(part, self.joint, self.measured, result)
        if hole is None:
            return
        hole.add_to(result)
        readings = self.need("measured", self.measured or None)
        result.judge("hole", readings, hole.band)
        self.manual.confirm_hole(part, self.joint, hole, readings, result)
        low, high = hole.band.limits
        if hole.before_repair and result.status == "reject":
            result.next_step(hole.before_repair)
        elif high.verdict(max(readings)) == "reject":
            result.next_step(self._repair(part, max(readings)))
        elif low.verdict(min(readings)) == "reject":
            result.next_step(f"ream to {hole.band} and measure again.")

    def _repair(self, part: Part, measured: Length) -> str:
        if self.manual.corrosion_rule(part, self.structure).verdict == "broken":
            return "do not ream the hole yet: find a fastener that may go here (see substitute)."
        for larger, hole in self.oversizes(part):
            verdict = hole.band.limits[-1].verdict(measured)
            if verdict == "reject":
                continue
            if verdict == "refer" or not all(limit.usable for limit in hole.band.limits):
                return "ask engineering: the hole for the next oversize is in doubt."
            name = larger.order_number or larger.number
            if larger.oversize and not larger.order_number:
                name = f"a {larger.description} (ask stores for its number)"
            return f"ream to {hole.band} and fit {name}, if the edge margin holds (see oversize)."
        return "ask engineering: no oversize in the tables cleans this hole up."
