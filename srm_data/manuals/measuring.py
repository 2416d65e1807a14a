"""Judging measured dimensions: the limits first, then the readings, then what to do about a bad one."""

from collections.abc import Sequence
from fractions import Fraction
from typing import Any, NamedTuple

from srm_data.catalog import Part
from srm_data.core.limits import Band
from srm_data.core.missing_facts import MissingFactError
from srm_data.core.readings import plausible
from srm_data.core.result import Result
from srm_data.core.sides import Side
from srm_data.errors import InputError
from srm_data.units import Angle, Length
from srm_data.units._display import shown_system

_FINEST = Length(Fraction(2, 2540))
"""Our own threshold, 0.02 mm. A smaller bare number of millimeters is more likely a number of inches."""


class Dimension(NamedTuple):
    """One thing to measure, with its limits and the readings taken so far."""

    name: str
    """The stem of its values: `name_min` and `name_max`."""
    what: str
    """The first words of each reason: "Head height"."""
    band: Band
    readings: Sequence[Any]
    remedy: str
    """The next step after a reject."""
    prompt: str = ""
    span: tuple[Length, Length] | None = None
    """The range of possible readings. A reading outside it is a typing error, and gets no verdict."""
    field: str = "measured"
    remedy_if_low: str = ""
    """The next step after a reading under the minimum, if it is different."""

    def refuse_implausible(self) -> None:
        if self.span:
            for reading in self.readings:
                plausible(reading, *self.span, f"the {self.what.lower()}", self.field)
                if self._passes_only_as_millimeters(reading):
                    refuse_tiny_millimeters(reading, self.field)

    def _passes_only_as_millimeters(self, reading: Length) -> bool:
        """With no minimum to catch it, a number of inches that is read as millimeters always passes."""
        low, high = self.band
        if low or not high or not reading.bare or shown_system() != "mm":
            return False
        return high.verdict(reading) == "accept" and high.verdict(Length(reading.to("mm"))) != "accept"

    def judge(self, result: Result) -> None:
        self.refuse_implausible()
        if not self.readings:
            result.add_band(self.name, self.band)
            return
        scale_line = len(result.picture)
        result.judge(self.name, self.readings, self.band, self.what)
        if len(result.picture) > scale_line:
            result.picture[scale_line] += f"  {self.what.lower()}"
        for limit in self.band.limits:
            if any(limit.verdict(reading) == "reject" for reading in self.readings):
                result.next_step(self._remedy_for(limit.side))

    def _remedy_for(self, side: Side) -> str:
        if side is Side.MIN and self.remedy_if_low:
            return self.remedy_if_low
        return self.remedy


def inch_span(low: float, high: float) -> tuple[Length, Length]:
    return Length(low), Length(high)


def refuse_tiny_millimeters(reading: Length, field: str) -> None:
    if reading.bare and shown_system() == "mm" and Length(0) < reading < _FINEST:
        raise InputError(
            f"{reading} is unusually small. Type '{reading.typed} in' or '{reading.typed} mm'.", field
        )


def measure(result: Result, *dimensions: Dimension) -> None:
    """Judge the readings. If none is rejected, ask for the first dimension that has no reading."""
    for dimension in dimensions:
        dimension.judge(result)
    for dimension in dimensions:
        if not dimension.readings and result.status != "reject":
            raise MissingFactError(dimension.prompt, dimension.field)


def covers(result: Result, text: str) -> None:
    """Say what an ACCEPT applies to. `text` completes "This covers ..."."""
    if result.status == "accept":
        result.say(f"This covers {text}.")


def only_for(part: Part, families: Sequence[str], rule: str) -> None:
    """Refuse a part that the check is not made for. `rule` says what it is made for."""
    if part.family not in families:
        what_it_is = f"{part.number} is a {part.noun}. " if part.series else ""
        raise InputError(f"{what_it_is}{rule}.", "part")


def replacement(part: Part) -> str:
    """The next step for a fastener that must come out."""
    return f"replace the {part.noun} (see procedure for its removal)."


CLEAN_UP = "ream to an oversize if that removes the defect (see oversize). If not, ask engineering."


def squareness(band: Band, readings: Sequence[Angle], field: str) -> Dimension:
    prompt = "How many degrees is the hole off square to the surface under the head?"
    return Dimension("tilt", "Tilt", band, readings, CLEAN_UP, prompt, field=field)
