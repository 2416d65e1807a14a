"""A tilt, typed as the number of degrees off square."""

from typing import Annotated

from pydantic import AfterValidator

from srm_data.errors import InputError
from srm_data.units import Angle

_STEEPEST = Angle(45)


def _plausible_tilt(angle: Angle) -> Angle:
    if not Angle(0) <= angle <= _STEEPEST:
        raise InputError(
            f"{angle} is not plausible. Type the error in degrees. If you measured 88.5, type 1.5."
        )
    return angle


Tilt = Annotated[Angle, AfterValidator(_plausible_tilt)]
