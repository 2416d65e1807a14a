"""What the checks of a hole's condition share."""

from collections.abc import Sequence

from inspections.checks.measuring import Dimension
from srm_data.manuals.boeing_737_400.installed import hole_tilt
from srm_data.units import Angle

CLEAN_UP = "ream to an oversize if that cleans it up (see oversize); else ask engineering."


def squareness(readings: Sequence[Angle], field: str) -> Dimension:
    prompt = "How many degrees is the hole off square to the face that the head bears on?"
    return Dimension("tilt", "Tilt", hole_tilt(), readings, CLEAN_UP, prompt, field=field)
