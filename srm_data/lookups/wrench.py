import re
from fractions import Fraction
from typing import Annotated, NamedTuple

from pydantic import PlainValidator, ValidationInfo

from srm_data.core.questions import option, required
from srm_data.core.readings import Size, plausible, positive
from srm_data.core.result import Result
from srm_data.errors import InputError
from srm_data.lookups.manual_question import ManualQuestion
from srm_data.units import Angle, Length, Torque
from srm_data.units._display import System
from srm_data.units._grammar import read_quantity

_BETWEEN = (
    re.compile(r"(?i)\s*(?:(?<![a-z])to(?![a-z])|\.\.)\s*"),
    re.compile(r"(?<=.)\s*[-–—]\s*(?=[.0-9])"),
)


class Wanted(NamedTuple):
    """The torque for the nut: one value, or a range."""

    low: Torque
    high: Torque | None = None


def read_torque(text: str, system: System) -> Wanted:
    """A torque or a range. A unit at one end of a range serves both.

    >>> read_torque("5-7 ft-lb", "in")
    Wanted(low=Torque.of(60, 'lbf*in'), high=Torque.of(84, 'lbf*in'))
    """
    try:
        single = Torque.parse(text, system)
    except InputError:
        ends = next((ends for between in _BETWEEN if len(ends := between.split(text)) == 2), [])
        if not (ends and all(ends)):
            raise
    else:
        return Wanted(positive(single))
    units = [read_quantity(end)[2] for end in ends]
    shared = units[0] or units[1] or ""
    low, high = (
        positive(Torque.parse(end if unit else f"{end} {shared}", system))
        for end, unit in zip(ends, units, strict=True)
    )
    if low > high:
        raise InputError(f"'{text}' runs from high to low. Type the minimum first, such as 50-80.")
    return Wanted(low, high)


def _wanted(given: object, info: ValidationInfo) -> Wanted:
    if isinstance(given, Torque):
        return Wanted(positive(given))
    return read_torque(str(given), (info.data or {}).get("units", "in"))


class WrenchLookup(ManualQuestion):
    """What to set on a torque wrench that has an adapter, such as a crowfoot (Fig. 21).

    The setting is T × A / (A + B × cos angle). A is the wrench's length from the middle of the hand to the
    drive, with any handle extension. B runs from the drive to the nut, with any extension between them.
    A handle extension with no adapter needs no correction.
    """

    title = "Torque wrench with an adapter"
    sketch = """\
    hand                 drive           nut
     ▼════════════════════ □ ━━━━━━━━━━━━ O    Angle: 0 in line, 90 square,
     │◄──── length A ─────►│◄ adapter B ─►│    180 folded back."""
    examples = (
        "--torque 160 --length 12 --adapter 3",
        "--torque 50-80 --length 10 --adapter 1.5 --angle 45",
    )

    torque: Annotated[Wanted, PlainValidator(_wanted)] = required("Torque for the nut, or its range: 50-80")
    length: Size = required("Length A, from the hand to the drive, with any handle extension")
    adapter: Length = required("Length B, from the drive to the nut; 0 for none")
    angle: Angle | None = option("Angle of the adapter: 0 straight out, 90 square, 180 folded back")

    def evaluate(self, result: Result) -> None:
        length = plausible(self.length, Length(1), Length(120), "a torque wrench", "length")
        adapter = plausible(self.adapter, Length(0), Length(36), "an adapter", "adapter")
        angle = self.angle or Angle(0)
        if abs(angle) > Angle(360):
            raise InputError(f"{angle} is more than a full turn. Type an angle from 0 to 360.", "angle")
        arm = self.manual.wrench_lever(length, adapter, angle, result)
        if arm.value <= 0:
            raise InputError(
                f"At {angle} the adapter brings the nut level with the hand, or behind it: no lever is left. "
                "Check both lengths and the angle.",
                "adapter",
            )
        ratio = length / arm
        low, high = self.torque
        if high is None:
            result["setting"] = low * ratio
        else:
            result.add_minimum("setting_min", low * ratio)
            result.add_maximum("setting_max", high * ratio)
        wanted = f"{low:bare} to {high}" if high else f"{low}"
        scale = "needs no correction" if ratio == 1 else f"× {length:bare} / {arm:bare}"
        result.say(f"For the nut, {wanted} {scale}.")
        if adapter.value == 0:
            result.not_used("angle", "There is no adapter.")
        elif self.angle is None:
            result.assume("the adapter is in line with the wrench")
        if not Fraction(1, 2) <= ratio <= 2:
            result.warn("The correction is more than twofold. Check both lengths and their units.")
