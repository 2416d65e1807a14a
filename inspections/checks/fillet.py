from typing import Literal

from inspections.checks.check import Check
from srm_data.core.noted_limits import NotedLimits
from srm_data.core.questions import option
from srm_data.core.readings import Size
from srm_data.core.result import Result
from srm_data.lookups.fillet import FilletLookup
from srm_data.manuals.measuring import Dimension, covers, inch_span, measure

_NAMES = {"radius": "radius", "chamfer": "chamfer_diameter", "relief": "relief"}
_PROMPTS = {
    "radius": "What is the radius at the edge of the hole?",
    "chamfer": "What is the chamfer's diameter at the surface?",
    "relief": "How large is the relief (dimension A), where it is greatest?",
}
_TOO_LARGE = "fit no fastener, and ask engineering: too much metal is gone."


class FilletCheck(Check, FilletLookup):
    """Judge the radius or chamfer that clears the fillet under a bolt's head."""

    title = "Fillet relief"
    examples = (
        "BACB30NR4K8 --of radius --measured 0.025",
        "BACB30MY8K6 --gage 0.125 --of chamfer --measured 0.260",
    )
    observations = ("measured",)
    refers_on_thick_sheet = True
    sketch = r"""
          radius               │◄─ chamfer ─►│
    ═══════╮     ╭═══════    ══\             /══
           │     │              │           │
    ═══════╛     ╘═══════    ═══╛           ╘═══"""[1:]

    of: Literal["radius", "chamfer", "relief"] | None = option(
        "Is it a radius, a chamfer, or the relief of a taper shank hole?"
    )
    measured: tuple[Size, ...] = option("The radius, the chamfer's diameter, or the relief", ())

    def evaluate(self, result: Result) -> None:
        part = self.fastener(result)
        limits = NotedLimits(super().evaluate)
        if "sheet" in limits.bands:
            self.joint.structure_stated(result)
            result.add_band("sheet", limits.bands["sheet"])
            remedy = "ask engineering: a sheet this thin takes a countersunk washer, and no relief."
            gage = (self.need("gage", self.gage, "How thick is the sheet under the head?"),)
            Dimension("sheet", "Sheet thickness", limits.bands["sheet"], gage, remedy).judge(result)
            if result.status == "reject":
                self.need("measured", self.measured or None)
                return
        offered = [shape for shape, name in _NAMES.items() if name in limits.bands]
        either_shape = len(offered) > 1 or (offered == ["radius"] and part.known_head != "flush")
        shape = self.need("of", self.of) if self.of or either_shape else (offered or ["radius"])[0]
        none = f"The tables give no limits for a {shape} at the hole of this {part.noun}."
        band = limits.band(_NAMES[shape], result, none)
        span = (part.diameter * 0.9, part.diameter * 3) if shape == "chamfer" else inch_span(0.001, 0.3)
        what = "Chamfer diameter" if shape == "chamfer" else shape.capitalize()
        too_small = "cut it to size, and measure again."
        measure(
            result,
            Dimension(
                _NAMES[shape],
                what,
                band,
                self.measured,
                _TOO_LARGE,
                _PROMPTS[shape],
                span,
                "measured",
                too_small,
            ),
        )
        if self.gage and self.measured and shape != "chamfer" and max(self.measured) >= self.gage:
            result.refer(f"A {shape} of {max(self.measured)} goes through the whole {self.gage} sheet.")
        covers(result, "the relief's size. It must also blend smoothly into the hole")
