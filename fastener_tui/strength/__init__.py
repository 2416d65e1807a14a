"""General joint mechanics, in any units. It knows no table, screen or file. See docs/strength.md.

Quantities come from `srm_data.units` and carry their units, so an equation holds in any unless it names mm.
Every result has `working` and `not_checked`. Impossible input raises `InputError`, and a case beyond a
method's reach raises `ReferError`.
"""

from fastener_tui.strength._bar import Loads, bar, bar_diameters
from fastener_tui.strength._boiler import SeamType, boiler
from fastener_tui.strength._bolt import Friction, Thread, bolt
from fastener_tui.strength._criteria import Strengths, stress
from fastener_tui.strength._group import group
from fastener_tui.strength._joint import Fastener, Sheet, fasteners_for, joint
from fastener_tui.strength._seam import seam
from fastener_tui.strength._vessel import vessel
from fastener_tui.strength._weld import weld
from srm_data.errors import InputError, ReferError

__all__ = [
    "Fastener",
    "Friction",
    "InputError",
    "Loads",
    "ReferError",
    "SeamType",
    "Sheet",
    "Strengths",
    "Thread",
    "bar",
    "bar_diameters",
    "boiler",
    "bolt",
    "fasteners_for",
    "group",
    "joint",
    "seam",
    "stress",
    "vessel",
    "weld",
]
