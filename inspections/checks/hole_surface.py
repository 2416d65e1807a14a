import re
from fractions import Fraction
from typing import Annotated, Literal

from pydantic import PlainValidator

from inspections.checks.angles import Tilt
from inspections.checks.check import Check
from srm_data.core.questions import option
from srm_data.core.readings import Size
from srm_data.core.result import Result
from srm_data.errors import InputError
from srm_data.manuals.measuring import covers
from srm_data.manuals.observations import HoleWall
from srm_data.units import Length
from srm_data.units._grammar import read_number

_UNIT = re.compile(r" ?(?:[uµμ]|micro-?)(?:(?P<metric>m|ns?|met(?:er|re)s?)|in|inch|inches)$")
_FINEST_BARE, _ROUGHEST = 16, 10_000
"""In microinches. A smaller bare number is likely micrometres, and would pass wrongly."""
_FINEST_CREDIBLE = 4
"""In microinches. A threshold of our own: a smaller reading is likely micrometers with the wrong unit."""


def _microinches(given: object) -> Fraction:
    """A roughness, in microinches unless it is typed in micrometres.

    >>> _microinches("63"), _microinches("3.175 um")
    (Fraction(63, 1), Fraction(125, 1))
    """
    text = str(given).strip().lower()
    unit = _UNIT.search(text)
    number = read_number(text[: unit.start()] if unit else text)
    if unit and unit["metric"]:
        number = Length.of(number, "mm").value * 1000
    if not 0 < number <= _ROUGHEST:
        raise InputError(f"'{given}' is not a plausible roughness. Type it in microinches, such as 63.")
    if not unit and number < _FINEST_BARE:
        raise InputError(f"{text} microinches is unusually smooth. Type '{text} um' or '{text} uin'.")
    return number


Roughness = Annotated[Fraction, PlainValidator(_microinches)]


class HoleSurfaceCheck(Check):
    """Judge the wall of a hole in metal: a scratch, its roughness and its tilt.

    Give any of the three; the verdict covers those given. Judge a scratch in the one part that it is in.
    """

    title = "Hole surface"
    examples = (
        "--roughness 63 --scratch none --tilt 1",
        "--scratch spiral --thickness 0.125 --from-surface 0.040",
        "--scratch longitudinal --thickness 0.5 --from-surface 0.1 --length 0.2",
    )
    sketch = """\
   circumferential    spiral    longitudinal
    ══╗       ╔══  ══╗     ╔══  ══╗     ╔══ ─┬─ from surface ─┬─
      ║ ───── ║      ║ ╲   ║      ║  │  ║   ─┼─               │
      ║       ║      ║   ╲ ║      ║  │  ║   ─┴─ length    thickness
    ══╝       ╚══  ══╝     ╚══  ══╝     ╚══                  ─┴─"""

    scratch: Literal["none", "circumferential", "spiral", "longitudinal"] | None = option(
        "Which way does the scratch, nick or cut in the hole run?"
    )
    from_surface: Length | None = option("How close does it come to the nearer surface? 0 if it reaches it.")
    thickness: Size | None = option("How thick is the part that it is in?")
    length: Size | None = option("How long is the scratch, along the hole?")
    roughness: tuple[Roughness, ...] = option("Roughness of the wall, in microinches", ())
    tilt: tuple[Tilt, ...] = option("Degrees off square; 0 is a true hole", ())

    def evaluate(self, result: Result) -> None:
        self.manual.judge_hole_wall(HoleWall.from_question(self), result)
        if self.roughness and min(self.roughness) < _FINEST_CREDIBLE:
            result.refer(
                f"A wall under {_FINEST_CREDIBLE} microinches is too smooth to be credible for a "
                "drilled or reamed hole. This threshold is ours, and not the manual's."
            )
            result.next_step("check the unit and the instrument, and measure again.")
        seen = {"scratches": self.scratch, "roughness": self.roughness, "tilt": self.tilt}
        judged = ", ".join(name for name, given in seen.items() if given)
        left_out = " or ".join(name for name, given in seen.items() if not given)
        covers(
            result,
            f"a hole in metal: {judged}, but not {left_out}" if left_out else f"a hole in metal: {judged}",
        )
