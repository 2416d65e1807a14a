"""An angle off square, as it is typed."""

from typing import Annotated

from pydantic import AfterValidator

from srm_data.errors import InputError
from srm_data.units import Angle

_STEEPEST = Angle(45)


def _off_square(angle: Angle) -> Angle:
    if not Angle(0) <= angle <= _STEEPEST:
        raise InputError(f"{angle} is not plausible. Type how far it is off true: 0 if none, 1.5 for 88.5.")
    return angle


Tilt = Annotated[Angle, AfterValidator(_off_square)]
