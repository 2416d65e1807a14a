import re
from fractions import Fraction
from typing import Annotated, Literal

from pydantic import PlainValidator

from inspections.checks.check import Check
from inspections.checks.hole_condition import CLEAN_UP, squareness
from inspections.checks.measuring import Dimension, Tilt, covers
from srm_data.core.limits import Band
from srm_data.core.missing_facts import MissingFactError
from srm_data.core.questions import option
from srm_data.core.readings import Size, plausible, thickness
from srm_data.core.result import Result
from srm_data.core.sides import Side
from srm_data.errors import InputError
from srm_data.tables import table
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
        result.cite(table("surface-scratches").source)
        if self.roughness:
            band = table("surface-roughness").at_most("hole wall", "roughness")
            Dimension("roughness", "Roughness (microinches)", band, self.roughness, CLEAN_UP).judge(result)
            if min(self.roughness) < _FINEST_CREDIBLE:
                result.refer(
                    f"A wall under {_FINEST_CREDIBLE} microinches is too smooth to be credible for a "
                    "drilled or reamed hole. This threshold is ours, and not the manual's."
                )
                result.next_step("check the unit and the instrument, and measure again.")
        if self.tilt:
            squareness(self.tilt, "tilt").judge(result)
        if self.scratch or self.from_surface or self.length or not (self.roughness or self.tilt):
            try:
                self._judge_scratch(result)
            except MissingFactError:
                if result.status != "reject":
                    raise
        seen = {"scratches": self.scratch, "roughness": self.roughness, "tilt": self.tilt}
        judged = ", ".join(name for name, given in seen.items() if given)
        left = " or ".join(name for name, given in seen.items() if not given)
        covers(result, f"a hole in metal: {judged}{f', but not {left}' if left else ''}")

    def _judge_scratch(self, result: Result) -> None:
        if self.scratch == "none":
            if self.from_surface or self.length:
                raise InputError("A scratch is measured, yet there is said to be none.", "scratch")
            result.accept("No scratch, nick or cut was found.")
            return
        if self.from_surface == Length(0):
            result.reject("The scratch reaches a surface of the part, which none may do.")
            result.next_step(CLEAN_UP)
            return
        kind = self.need("scratch", self.scratch)
        depth = thickness(self.need("thickness", self.thickness), "thickness", bare_up_to=2)
        if kind == "longitudinal":
            self._length(depth).judge(result)
        clearance = _clearance(kind, depth)
        result.add_band("from_surface", clearance)
        nearest = (self._nearest(depth, result),)
        Dimension("from_surface", "Distance from the surface", clearance, nearest, CLEAN_UP).judge(result)
        if kind == "longitudinal":
            self.need("length", self.length)

    def _length(self, depth: Length) -> Dimension:
        percent = table("surface-scratches").cell("longitudinal", "length percent").limit(Side.MAX)
        band = Band(high=percent.map(lambda share: depth * (share / 100)))
        readings = (self.length,) if self.length else ()
        span = (Length(0), depth)
        return Dimension("length", "Scratch length", band, readings, CLEAN_UP, span=span, field="length")

    def _nearest(self, depth: Length, result: Result) -> Length:
        """The scratch's distance from either surface: the other one may be nearer than the one measured."""
        near = self.need("from_surface", self.from_surface)
        plausible(near, Length(0), depth, f"a scratch in a part {depth} thick", "from-surface")
        far = depth - near - (self.length or Length(0))
        # With no length, the other end of a spiral scratch could be anywhere beyond the end measured.
        ends_known = self.scratch != "spiral" or self.length is not None
        if far >= near or (far >= Length(0) and ends_known):
            return min(near, far)
        if result.status == "reject":
            return max(far, Length(0))
        raise InputError(
            f"That does not fit a part {depth} thick. Measure from the nearer surface.", "from-surface"
        )


def _clearance(kind: str, depth: Length) -> Band:
    """The lesser of a fixed distance and a share of the thickness."""
    limits = table("surface-scratches")
    fixed = limits.cell(kind, "clearance").limit(Side.MIN)
    percent = limits.cell(kind, "clearance percent").limit(Side.MIN)
    lesser = tuple(min(most, depth * (share / 100)) for most in fixed.readings for share in percent.readings)
    return Band(fixed._replace(readings=lesser).doubted(percent.trust, percent.doubt))
