import math
from typing import Literal

from fastener_tui.calculations.fields import Strength
from fastener_tui.calculations.material_tables import stated
from fastener_tui.calculations.report import explain, judge_checks
from fastener_tui.calculations.suspect_values import on_both_readings
from fastener_tui.strength import Loads, weld
from srm_data.core.questions import Question, option, required
from srm_data.core.readings import Size
from srm_data.core.result import Result
from srm_data.errors import InputError
from srm_data.units import Force, Length, Stress, Torque

_THINNEST_FILLET_MM = 3
_THICKEST_FILLET = 0.7
"""Of the thinner plate."""


class WeldQuestion(Question):
    """Check a butt or fillet weld under static load.

    Give each straight weld's length, or the diameter of the bar or tube that the weld rings. Straight welds
    lie side by side, and a moment bends them along their length. A butt weld's throat is the thinner plate.
    """

    title = "Butt or fillet weld"
    examples = (
        "--units mm --kind fillet --throat 4 --length 100 --length 100 --shear 60kN --material 'St 37'",
        "--units mm --kind fillet --leg 7 --diameter 50 --moment 600 --torque 800 --allowable 135",
    )

    kind: Literal["butt", "fillet"] = required("Kind of weld")
    throat: Size | None = option("Throat thickness")
    leg: Size | None = option("Leg of a fillet, in place of its throat")
    thickness: Size | None = option("Thickness of the thinner plate")
    length: tuple[Size, ...] = option("Length of each straight weld", ())
    spacing: Size | None = option("Distance between straight fillets, for a torque")
    diameter: Size | None = option("Outside diameter of the bar or tube, for a ring weld")
    axial: Force = option("Force across the weld, tension positive", Force(0))
    shear: Force = option("Shear force", Force(0))
    moment: Torque = option("Bending moment", Torque(0))
    torque: Torque = option("Torque on a ring weld, or on straight fillets about their center", Torque(0))
    allowable: Strength | None = option("Allowable stress in the weld")
    material: str | None = option("Steel and load case, such as St 37 H")
    proven: bool = option("The butt weld is proven free of cracks and root faults", False)

    @on_both_readings
    def evaluate(self, result: Result) -> None:
        throat = self._throat(result)
        loads = Loads(axial=self.axial, transverse=self.shear, moment=self.moment, torque=self.torque)
        if self.torque.value and self.length and self.kind == "butt":
            raise InputError("Only a ring weld or straight fillets take a torque here.", "torque")
        found = weld(
            throat,
            loads,
            lengths=self.length,
            spacing=self.spacing,
            bore=self._bore(throat),
            allowable=self._allowable(result),
        )
        if not self.torque.value:
            result.not_used("spacing", "It matters only under a torque.")
        result["throat"] = throat
        result["area"] = found.area
        result.add_maximum("capacity", found.capacity)
        if loads == Loads():
            capacity = self.need(
                "shear", found.capacity, "Give a load, or an allowable stress for the capacity."
            )
            result.say(f"The weld carries {capacity:max} through its center.")
        else:
            for name in ("normal_stress", "shear_stress", "combined_stress"):
                result[name] = getattr(found, name)
            judge_checks(result, found)
            if not found.checks:
                result.say("Stresses only: give an allowable stress or a material for a verdict.")
        if self.torque.value and self.shear.value:
            result.assume("the shear force and the torque act in the same direction at the worst point")
        explain(result, found)

    def _throat(self, result: Result) -> Length:
        if self.leg and (self.throat or self.kind == "butt"):
            raise InputError("A leg takes the place of a fillet's throat. Give the throat alone.", "leg")
        if self.kind == "butt":
            throat = self.need("thickness", self.throat or self.thickness)
            if self.thickness and throat > self.thickness:
                raise InputError(f"A butt weld's throat is at most the plate's {self.thickness}.", "throat")
            return throat
        throat = self.need("throat", self.leg / math.sqrt(2) if self.leg else self.throat)
        if throat < Length.of(_THINNEST_FILLET_MM, "mm"):
            rule = f"A fillet's throat in structural steel must be at least {_THINNEST_FILLET_MM} mm."
            (result.reject if self.material else result.warn)(rule)
        if not self.thickness:
            result.assume(f"the throat is at most {_THICKEST_FILLET} of the thinner plate")
        elif throat > (most := self.thickness * _THICKEST_FILLET):
            result.reject(
                f"A {throat:min} throat is over the {most:max} that a {self.thickness} plate takes."
            )
        return throat

    def _bore(self, throat: Length) -> Length | None:
        """A fillet lies outside the tube; a butt weld is its wall."""
        if self.diameter is None or self.kind == "fillet":
            return self.diameter
        if throat * 2 > self.diameter:
            raise InputError(f"A {throat} wall does not fit a {self.diameter} tube.", "diameter")
        return self.diameter - throat * 2

    def _allowable(self, result: Result) -> Stress | None:
        if self.proven and self.kind == "fillet":
            raise InputError("Only a butt weld earns more by being proven.", "proven")
        steel = stated(result, self.material, "weld")
        if self.allowable or not steel:
            return self.allowable
        if self.kind == "fillet" or self.shear.value or self.torque.value:
            return steel.strength("any weld")
        if self.proven or (self.axial.value < 0 and not self.moment.value):
            return steel.strength("proven butt")
        result.assume("the weld's quality is not proven")
        return steel.strength("any weld")
