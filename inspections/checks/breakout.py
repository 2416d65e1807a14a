from typing import Literal

from inspections.checks.check import Check
from inspections.checks.measuring import Dimension, covers, inch_span, measure
from srm_data.catalog.sizes import Diameter
from srm_data.core.limits import Band, either
from srm_data.core.questions import option, required
from srm_data.core.result import Result
from srm_data.core.sides import Side
from srm_data.errors import ReferError
from srm_data.tables import table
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
        limits = table("breakout")
        result.cite(limits.source)
        undamaged = set(self.depth) == set(self.width) == {Length(0)}
        if undamaged and not limits.neighbors(self.diameter):
            result.accept(f"The {self.laminate} laminate has no damage, so no limit is needed.")
            covers(result, _COVERED)
            return
        deep = "How deep does the damage go into the laminate? 0 for none."
        wide = "How far out from the hole's edge does the damage reach? 0 for none."
        measure(
            result,
            self._damage("depth", self.depth, deep, 0.25),
            self._damage("width", self.width, wide, 0.5),
        )
        covers(result, _COVERED)

    def _damage(self, name: str, readings: tuple[Length, ...], prompt: str, bare_up_to: float) -> Dimension:
        """A large bare number is likely millimetres. With its unit, it is damage that must be recorded."""
        span = inch_span(0, bare_up_to if any(each.bare for each in readings) else _LARGEST)
        return Dimension(name, name.capitalize(), self._limit(name), readings, _REMEDY, prompt, span, name)

    def _limit(self, name: str) -> Band:
        """Between two sizes, a reading has a verdict only where both rows agree."""
        limits = table("breakout")
        rows = limits.neighbors(self.diameter)
        if not rows:
            raise ReferError(f"{limits.source} has no limits for a hole of {self.diameter:size} in.")
        column = "aramid-250" if self.laminate == "fiberglass" else self.laminate
        sizes = " and ".join(row.labels[0] for row in rows)
        doubt = (
            f"{self.diameter:size} lies between the {sizes} rows of {limits.source}, whose {name}s differ."
        )
        return Band(
            high=either((limits.cell(row.key, (column, name, "max")).limit(Side.MAX) for row in rows), doubt)
        )
