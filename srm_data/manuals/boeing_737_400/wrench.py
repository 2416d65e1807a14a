"""A torque wrench with an adapter (Fig. 21)."""

import math
from fractions import Fraction

from srm_data.core.result import Result
from srm_data.manuals.boeing_737_400.citing import srm
from srm_data.units import Angle, Length

_EXACT_COSINES = {
    0: Fraction(1),
    60: Fraction(1, 2),
    90: Fraction(0),
    120: Fraction(-1, 2),
    180: Fraction(-1),
}


def wrench_lever(length: Length, adapter: Length, angle: Angle, result: Result) -> Length:
    """The lever arm from the nut to the hand, A + B cos(angle). With the adapter in line, it is A + B.

    The figure has two errata, both of the class `label`:

    - It takes T "from Fig. 1", which is the manual's own numbering. Read Fig. 19, or Fig. 20 in composites.
    - Each method's number follows its caption. Read as headings, they would put "no correction" on
      Method I, which has an adapter. It belongs to Method II: a handle extension alone, where B is 0.

    >>> wrench_lever(Length(12), Length(3), Angle(180), Result()) == Length(9)
    True
    """
    result.cite(srm("Fig. 21"))
    if adapter.value and angle.value % 360:
        result.assume("a pull square to the handle; angle calculated (Fig. 21 shows only an adapter in line)")
    turn = abs((angle.value + 180) % 360 - 180)
    if turn.denominator == 1 and int(turn) in _EXACT_COSINES:
        return length + adapter * _EXACT_COSINES[int(turn)]
    return length + adapter * math.cos(math.radians(turn))
