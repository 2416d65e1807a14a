"""The types of the strength commands' fields."""

from typing import Annotated

from pydantic import AfterValidator

from srm_data.core.readings import positive
from srm_data.errors import InputError
from srm_data.units import Stress

_STRONGEST = Stress(1000)


def _believable(strength: Stress) -> Stress:
    """A bare number past any real material is a unit slip, such as psi for ksi, and would pass anything."""
    if strength.bare and strength > _STRONGEST:
        typed = strength.typed
        raise InputError(
            f"No material is that strong. Add the unit, as in '{typed} psi' or '{typed} kp/cm2'."
        )
    return positive(strength)


Strength = Annotated[Stress, AfterValidator(_believable)]
Pressure = Annotated[Stress, AfterValidator(positive)]
