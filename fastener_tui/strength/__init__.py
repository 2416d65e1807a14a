"""General joint mechanics, in any units. It reads no table, screen or file. See docs/reference/strength.md.

Quantities come from `srm_data.units` and include their units, so each equation is true in any units unless
it names mm. Every result has `working` and `not_checked`. Impossible input raises `InputError`. A case that
the method does not cover raises `ReferError`.

The docstrings cite these sources by their short names:

Alevras
    P. Alevras, Machine Elements, exercises on stress analysis and static failure criteria.
Iliadis
    A. Iliadis, thesis, TEI Patras, 2000, Part I.
The riveting lecture
    The lecture "Rivets".
Machine Elements textbook
    A Greek teaching text on rivets, bolts, welds and vessels.
"""

from fastener_tui.strength._bar import BarResult, Loads, bar, bar_diameters
from fastener_tui.strength._boiler import BoilerResult, BoilerSeam, SeamType, boiler
from fastener_tui.strength._bolt import BoltResult, Friction, JointDiagram, Thread, Tightening, bolt
from fastener_tui.strength._criteria import Strengths, StressResult, stress
from fastener_tui.strength._group import GroupResult, LoadShare, group
from fastener_tui.strength._joint import FailureMode, Fastener, JointResult, Sheet, fasteners_for, joint
from fastener_tui.strength._seam import SeamResult, seam
from fastener_tui.strength._vessel import VesselResult, vessel
from fastener_tui.strength._weld import WeldResult, weld
from fastener_tui.strength._working import LimitCheck, Step
from srm_data.errors import InputError, ReferError

__all__ = [
    "BarResult",
    "BoilerResult",
    "BoilerSeam",
    "BoltResult",
    "FailureMode",
    "Fastener",
    "Friction",
    "GroupResult",
    "InputError",
    "JointDiagram",
    "JointResult",
    "LimitCheck",
    "LoadShare",
    "Loads",
    "ReferError",
    "SeamResult",
    "SeamType",
    "Sheet",
    "Step",
    "Strengths",
    "StressResult",
    "Thread",
    "Tightening",
    "VesselResult",
    "WeldResult",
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
