from inspections.checks.angles import Tilt
from inspections.checks.check import Check
from srm_data.core.questions import option
from srm_data.core.result import Result
from srm_data.manuals.measuring import covers, measure, squareness


class PerpendicularityCheck(Check):
    """Judge how far a hole, in metal or composite, is off square to the face that the head bears on."""

    title = "Hole perpendicularity"
    examples = ("--measured 1.5",)
    sketch = r"""
       square │  / the hole's axis
              │ /  ◄─ the angle between the two
    ═════════ │/ ═════════  the face that the head bears on
           /  /  /
    ══════/  /  /═════════"""[1:]

    measured: tuple[Tilt, ...] = option("Degrees off square; 0 is a true hole", ())

    def evaluate(self, result: Result) -> None:
        measure(result, squareness(self.manual.hole_tilt(), self.measured, "measured"))
        covers(result, "the hole's angle, and not its size or surface")
