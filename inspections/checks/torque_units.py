"""Naming the mix-up of units that would explain a torque far outside its range."""

from fractions import Fraction

from srm_data.units import Torque
from srm_data.units._display import shown_system
from srm_data.units._grammar import read_quantity

_INCH_POUND = "lbf*in"
_NAMES = {
    _INCH_POUND: "inch-pounds (in-lb)",
    "lbf*ft": "foot-pounds (ft-lb)",
    "N*m": "newton-meters (N·m)",
    "daN*m": "decanewton-meters (daN·m)",
}
_RARE_NAMES = {
    "ozf*in": "inch-ounces (in-oz)",
    "N*cm": "newton-centimeters (N·cm)",
    "kp*m": "kilogram-meters (kgf·m)",
    "kp*cm": "kilogram-centimeters (kgf·cm)",
}
"""These are named only where the reading was typed in one of them."""
_LEAST_RATIO = 5
"""Foot-pounds and newton-meters are too near each other for a ratio to show that they were mixed up."""


def unit_mix_up(reading: Torque, low: Torque, high: Torque) -> str:
    """A question about the units, if a mix-up of two explains why `reading` is out of range. Else blank.

    >>> unit_mix_up(Torque(5750), Torque(50), Torque(80))[:52]
    'Were decanewton-meters (daN·m) and inch-pounds (in-l'
    """
    if low <= reading <= high:
        return ""
    unit = _typed_unit(reading)
    suspects = _units_that_fit_the_number(reading, unit, low, high)
    if not suspects:
        unit = _INCH_POUND
        suspects = _units_that_fit_the_ratio(reading, low, high)
    if not suspects:
        return ""
    name = (_NAMES | _RARE_NAMES)[unit]
    suspect_names = " or ".join(_NAMES[suspect] for suspect in suspects)
    if len(suspects) == 1:
        question = f"Were {suspect_names} and {name} mixed up?"
    else:
        question = f"Were {name} mixed up with {suspect_names}?"
    ratios = " or ".join(f"{float(_ratio(suspect, unit)):.3g}" for suspect in suspects)
    direction = "low" if reading < low else "high"
    return f"{question} The reading is about {ratios} times too {direction}."


def _units_that_fit_the_number(reading: Torque, typed_unit: str, low: Torque, high: Torque) -> list[str]:
    """The units in which the typed number is in range. This is the most likely mistake."""
    number = reading.to(typed_unit)
    return [
        unit
        for unit in _NAMES
        if _ratio(unit, typed_unit) >= _LEAST_RATIO and low <= Torque.of(number, unit) <= high
    ]


def _units_that_fit_the_ratio(reading: Torque, low: Torque, high: Torque) -> list[str]:
    """The units whose ratio to the inch-pound, applied either way, brings the reading into range."""
    units = []
    for unit in _NAMES:
        ratio = _ratio(unit, _INCH_POUND)
        if low <= reading * ratio <= high or low <= reading / ratio <= high:
            units.append(unit)
    return units


def _typed_unit(reading: Torque) -> str:
    if reading.bare:
        return Torque.units[shown_system()]
    unit = read_quantity(reading.typed)[2] if reading.typed else None
    return unit if unit in _NAMES or unit in _RARE_NAMES else _INCH_POUND


def _ratio(unit: str, other: str) -> Fraction:
    """How many of the smaller unit make one of the larger."""
    ratio = Torque.of(1, unit) / Torque.of(1, other)
    return max(ratio, 1 / ratio)
