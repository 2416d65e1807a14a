"""The types of the strength commands' fields."""

from typing import Annotated

from pydantic import AfterValidator

from srm_data.core.readings import positive
from srm_data.errors import InputError
from srm_data.units import Stress

_STRONGEST = Stress(1000)


def _plausible(strength: Stress) -> Stress:
    """A number above that of any real material has the wrong unit, such as psi. It would pass any load."""
    if strength.bare and strength > _STRONGEST:
        typed = strength.typed
        raise InputError(
            f"No material is that strong. Add the unit, as in '{typed} psi' or '{typed} kp/cm2'."
        )
    return positive(strength)


Strength = Annotated[Stress, AfterValidator(_plausible)]
Pressure = Annotated[Stress, AfterValidator(positive)]
