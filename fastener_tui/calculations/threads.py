"""Reading a thread's designation."""

import re
from fractions import Fraction

from fastener_tui.calculations.suspect_values import use_cell
from fastener_tui.strength import Thread
from srm_data.core.result import Result
from srm_data.core.sides import Side
from srm_data.errors import InputError
from srm_data.tables import table
from srm_data.units import Length
from srm_data.units._grammar import read_number

_DECIMAL = r"[0-9]*[.,]?[0-9]+"
_METRIC = re.compile(
    rf"M ?J? ?(?P<size>{_DECIMAL})(?: ?[X×*] ?(?P<pitch>{_DECIMAL}))?(?: ?- ?(?:[3-9][E-H])+)?"
)
_UNIFIED = re.compile(
    rf'(?P<number>(?:#|NO\.?) ?)?(?P<size>(?:[0-9]+[ -])?[0-9]+/[0-9]+|{_DECIMAL})"? ?[-X×] ?'
    rf"(?P<per_inch>{_DECIMAL}) ?(?:UN[JR]?(?:C|F|EF|S)?)?(?:[ -]*[123][AB])?"
)
_LARGEST_NUMBER, _LARGEST_INCH, _LARGEST_MM = 12, 6, 300


def read_thread(text: str, result: Result) -> Thread:
    """A thread such as M12, M12x1.25, 1/4-28 UNF or #10-32."""
    typed = " ".join(text.upper().split())
    if metric := _METRIC.fullmatch(typed):
        return _metric(read_number(metric["size"]), metric["pitch"], result)
    if unified := _UNIFIED.fullmatch(typed):
        return _unified(
            read_number(unified["size"]), read_number(unified["per_inch"]), bool(unified["number"])
        )
    raise InputError(
        f"'{text}' is not a thread. Type a thread such as M12, M12x1.25, 1/4-28 or #10-32.", "thread"
    )


def _metric(size: Fraction, typed_pitch: str | None, result: Result) -> Thread:
    name = f"M{float(size):g}"
    if not 0 < size <= _LARGEST_MM:
        raise InputError(
            f"{name} is not a thread size. It must be more than 0 and at most M{_LARGEST_MM}.", "thread"
        )
    coarse = table("din-metric-thread").cell(size, "pitch")
    if typed_pitch:
        pitch = read_number(typed_pitch)
        if not pitch or (not coarse.blank and pitch > coarse.value):
            raise InputError(
                f"{name} has no {typed_pitch} mm pitch. After the x, type the pitch, not a length.", "thread"
            )
    elif coarse.blank:
        raise InputError(f"{name} has no standard coarse pitch. Add the pitch, as in {name}x1.", "thread")
    else:
        pitch = use_cell(coarse, Side.MIN, result)
        result.cite(coarse.source)
        result.assume("coarse pitch")
    return Thread(Length.of(size, "mm"), Length.of(pitch, "mm"))


def _unified(size: Fraction, per_inch: Fraction, numbered: bool) -> Thread:
    """10-32 is screw No. 10, but 1-8 is a 1 in bolt. A screw has at least four threads in one diameter."""
    screw = Length(Fraction("0.060") + Fraction("0.013") * size)
    could_be_screw = size.denominator == 1 and size <= _LARGEST_NUMBER
    if per_inch and could_be_screw and (numbered or per_inch * screw.value >= 4):
        return Thread(screw, Length(1 / per_inch), unified=True)
    if numbered or not per_inch or not 0 < size <= _LARGEST_INCH:
        raise InputError(
            f"Type the size (No. 0 to {_LARGEST_NUMBER}, or up to {_LARGEST_INCH} in) and then the threads "
            "per inch, as in #10-32 or 1/4-28.",
            "thread",
        )
    return Thread(Length(size), Length(1 / per_inch), unified=True)
