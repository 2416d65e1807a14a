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
    """A question about the units, if a mix-up of two would put `reading` from `low` to `high`; else blank.

    >>> unit_mix_up(Torque(5750), Torque(50), Torque(80))[:52]
    'Were decanewton-meters (daN·m) and inch-pounds (in-l'
    """
    if low <= reading <= high:
        return ""
    typed = _typed_unit(reading)
    # The likeliest slip keeps the number that was typed, and changes only its unit.
    fitting = [
        unit
        for unit in _NAMES
        if _ratio(unit, typed) >= _LEAST_RATIO and low <= Torque.of(reading.to(typed), unit) <= high
    ]
    if not fitting:
        typed = _INCH_POUND
        fitting = [
            unit
            for unit in _NAMES
            if low <= reading * _ratio(unit, typed) <= high or low <= reading / _ratio(unit, typed) <= high
        ]
    if not fitting:
        return ""
    names = " or ".join(_NAMES[unit] for unit in fitting)
    ratios = " or ".join(f"{float(_ratio(unit, typed)):.3g}" for unit in fitting)
    typed_name = (_NAMES | _RARE_NAMES)[typed]
    if len(fitting) == 1:
        question = f"Were {names} and {typed_name} mixed up?"
    else:
        question = f"Were {typed_name} mixed up with {names}?"
    return f"{question} The reading is about {ratios} times too {'low' if reading < low else 'high'}."


def _typed_unit(reading: Torque) -> str:
    if reading.bare:
        return Torque.units[shown_system()]
    unit = read_quantity(reading.typed)[2] if reading.typed else None
    return unit if unit in _NAMES or unit in _RARE_NAMES else _INCH_POUND


def _ratio(unit: str, other: str) -> Fraction:
    """How many of the smaller unit make one of the larger."""
    ratio = Torque.of(1, unit) / Torque.of(1, other)
    return max(ratio, 1 / ratio)
