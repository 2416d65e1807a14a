"""A reading's place within its range, drawn in text."""

from collections.abc import Sequence
from typing import Any

from srm_data.core.limits import Band, show

_INSIDE, _OUTSIDE = 24, 8


def place_in_range(readings: Sequence[Any], band: Band) -> list[str]:
    """A scale with both limits and a mark for each reading; nothing where the range has one end."""
    if not (band.low and band.low.usable and band.high and band.high.usable):
        return []
    low, high = band.low.strict, band.high.strict
    if not low < high:
        return []
    scale = list("·" * _OUTSIDE + "├" + "─" * (_INSIDE - 1) + "┤" + "·" * _OUTSIDE)
    for reading in readings:
        place = round((reading - low) / (high - low) * _INSIDE)
        if reading < low:
            place = max(min(place, -1), -_OUTSIDE)
        elif reading > high:
            place = min(max(place, _INSIDE + 1), _INSIDE + _OUTSIDE)
        scale[_OUTSIDE + place] = "●"
    ends = (
        f"{show(low, 'bare min'):^{2 * _OUTSIDE + 1}}{show(high, 'bare max'):^{2 * (_INSIDE - _OUTSIDE) - 1}}"
    )
    return ["".join(scale), ends.rstrip()]
