from typing import Literal

from inspections.checks.check import Check
from srm_data.catalog.sizes import Diameter
from srm_data.core.questions import option, required
from srm_data.core.result import Result
from srm_data.manuals.measuring import Dimension, covers, inch_span, measure
from srm_data.manuals.returns import BeyondSizesError
from srm_data.units import Length

_REMEDY = "fit no fastener, and ask engineering for a repair of the laminate."
_COVERED = "drill breakout, and not the hole's size or angle"
_LARGEST = 6


class BreakoutCheck(Check):
    """Judge the damage where a drill broke out of a composite.

    Aramid goes by its cure temperature, 250°F or 350°F.
    """

    title = "Drill breakout in composites"
    examples = ("--diameter 1/4 --laminate graphite-fabric --depth 0.005 --width 0.030",)
    observations = ("depth", "width")
    sketch = r"""
    ══════════╗      ╔══════════   the drill goes in here
     laminate ║ hole ║
              /      \    ─┬─ depth
    ═════════/        \════╧════   and comes out here
                     ├─┤ width, out from the hole's edge"""[1:]

    diameter: Diameter = required("Nominal size of the hole: 3/16, #10")
    laminate: Literal["graphite-fabric", "graphite-tape", "aramid-250", "aramid-350", "fiberglass"] = (
        required("What is the laminate on the exit side?")
    )
    depth: tuple[Length, ...] = option("Depth of the damage into the laminate; 0 for none", ())
    width: tuple[Length, ...] = option("Width of the damage, out from the hole's edge; 0 for none", ())

    def evaluate(self, result: Result) -> None:
        deep = "How deep does the damage go into the laminate? 0 for none."
        wide = "How far out from the hole's edge does the damage reach? 0 for none."
        try:
            depth = self._damage("depth", self.depth, deep, 0.25, result)
            width = self._damage("width", self.width, wide, 0.5, result)
        except BeyondSizesError:
            if not set(self.depth) == set(self.width) == {Length(0)}:
                raise
            result.accept(f"The {self.laminate} laminate has no damage, so no limit is needed.")
        else:
            measure(result, depth, width)
        covers(result, _COVERED)

    def _damage(
        self, name: str, readings: tuple[Length, ...], prompt: str, bare_up_to: float, result: Result
    ) -> Dimension:
        """A large number with no unit is probably millimeters. With its unit, it is damage to record."""
        band = self.manual.breakout(self.diameter, self.laminate, name, result)
        span = inch_span(0, bare_up_to if any(reading.bare for reading in readings) else _LARGEST)
        return Dimension(name, name.capitalize(), band, readings, _REMEDY, prompt, span, name)
