"""`fastener strength weld`."""

import math
from typing import Literal

from fastener_tui.calculations.fields import Strength
from fastener_tui.calculations.material_tables import use_material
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
"""The maximum throat, as a part of the thickness of the thinner plate."""


class WeldQuestion(Question):
    """Check a butt or fillet weld under static load.

    Give the length of each straight weld. For a ring weld, give the diameter of the bar or tube. Straight
    welds are side by side, and a moment bends them along their length. The throat of a butt weld is the
    thickness of the thinner plate.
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
    axial: Force = option("Force across the weld; tension is positive", Force(0))
    shear: Force = option("Shear force", Force(0))
    moment: Torque = option("Bending moment", Torque(0))
    torque: Torque = option("Torque on a ring weld, or on straight fillets about their center", Torque(0))
    allowable: Strength | None = option("Allowable stress in the weld")
    material: str | None = option("Steel and load case, such as St 37 H")
    proven: bool = option("The butt weld is proven to have no cracks or root faults", False)

    @on_both_readings
    def evaluate(self, result: Result) -> None:
        throat = self._throat(result)
        loads = Loads(axial=self.axial, transverse=self.shear, moment=self.moment, torque=self.torque)
        if self.torque.value and self.length and self.kind == "butt":
            raise InputError("Only a ring weld or straight fillets can be checked under a torque.", "torque")
        calculation = weld(
            throat,
            loads,
            lengths=self.length,
            spacing=self.spacing,
            bore=self._bore(throat),
            allowable=self._allowable(result),
        )
        if not self.torque.value:
            result.not_used("spacing", "It applies only with a torque.")
        result["throat"] = throat
        result["area"] = calculation.area
        result.add_maximum("capacity", calculation.capacity)
        if loads == Loads():
            capacity = self.need(
                "shear", calculation.capacity, "Give a load, or an allowable stress for the capacity."
            )
            result.say(f"The weld can carry {capacity:max} through its center.")
        else:
            for name in ("normal_stress", "shear_stress", "combined_stress"):
                result[name] = getattr(calculation, name)
            judge_checks(result, calculation)
            if not calculation.checks:
                result.say(
                    "This answer shows only the stresses. "
                    "For a verdict, give an allowable stress or a material."
                )
        if self.torque.value and self.shear.value:
            result.assume("the shear force and the torque act in the same direction at the worst point")
        explain(result, calculation)

    def _throat(self, result: Result) -> Length:
        if self.leg and (self.throat or self.kind == "butt"):
            raise InputError("A leg replaces the throat of a fillet. Give the throat alone.", "leg")
        if self.kind == "butt":
            return self._butt_throat()
        throat = self.need("throat", self.leg / math.sqrt(2) if self.leg else self.throat)
        self._judge_fillet_throat(throat, result)
        return throat

    def _butt_throat(self) -> Length:
        throat = self.need("thickness", self.throat or self.thickness)
        if self.thickness and throat > self.thickness:
            raise InputError(
                f"A butt weld's throat is at most the plate thickness, {self.thickness}.", "throat"
            )
        return throat

    def _judge_fillet_throat(self, throat: Length, result: Result) -> None:
        if throat < Length.of(_THINNEST_FILLET_MM, "mm"):
            rule = f"A fillet's throat in structural steel must be at least {_THINNEST_FILLET_MM} mm."
            if self.material:  # Every weld material that has a name is a structural steel.
                result.reject(rule)
            else:
                result.warn(rule)
        if not self.thickness:
            result.assume(f"the throat is at most {_THICKEST_FILLET} of the thinner plate")
        elif throat > (most := self.thickness * _THICKEST_FILLET):
            result.reject(
                f"The throat is {throat:min}. The maximum for a {self.thickness} plate is {most:max}."
            )

    def _bore(self, throat: Length) -> Length | None:
        """A fillet is outside the tube. A butt weld is the wall of the tube."""
        if self.diameter is None or self.kind == "fillet":
            return self.diameter
        if throat * 2 > self.diameter:
            raise InputError(f"A {throat} wall does not fit a {self.diameter} tube.", "diameter")
        return self.diameter - throat * 2

    def _allowable(self, result: Result) -> Stress | None:
        if self.proven and self.kind == "fillet":
            raise InputError(
                "Only a proven butt weld has a higher allowable stress. A fillet does not.", "proven"
            )
        steel = use_material(result, self.material, "weld")
        if self.allowable or not steel:
            return self.allowable
        if self.kind == "fillet" or self.shear.value or self.torque.value:
            return steel.strength("any weld")
        if self.proven or (self.axial.value < 0 and not self.moment.value):
            return steel.strength("proven butt")
        result.assume("the weld's quality is not proven")
        return steel.strength("any weld")
