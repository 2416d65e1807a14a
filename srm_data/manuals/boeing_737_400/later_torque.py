"""Comparing a torque with a later Boeing manual, where the difference depends on the bolt's series.

That manual is for another aircraft, so it never sets or widens a limit. Where it is lower, ours is doubtful.
A difference that applies to every bolt in a cell is an erratum of that cell's table.
"""

from typing import NamedTuple

from srm_data.catalog import Part
from srm_data.catalog.nuts import Nut
from srm_data.core.limits import Band
from srm_data.core.result import Result
from srm_data.errors import ReferError
from srm_data.tables import fact, fact_numbers, table
from srm_data.units import Length, Torque

_TABLE = "torque-later-manual"


class Tightening(NamedTuple):
    """A bolt, and how it is tightened."""

    bolt: Part
    nut: Nut | None
    lubricated: bool
    head_turned: bool


def compared_with_later_manual(band: Band, tightening: Tightening, result: Result) -> Band:
    """`band`, doubtful where the later manual is lower, and unconfirmed where it gives the bolt no torque."""
    if not all(limit.usable for limit in band.limits):
        return band
    compared = band
    for case, subject in _cases(tightening).items():
        compared = _with_case(compared, case, subject, tightening)
    if compared == band:
        return band
    result.cite(band.limits[-1].source, table(_TABLE).source)
    if band.limits[-1].from_pack:
        result.warn(f"{compared.limits[-1].doubt} The value in your pack applies.")
        return band
    return compared


def titanium_bolts() -> tuple[str, ...]:
    return fact(_TABLE, "titanium bolts")


def _cases(tightening: Tightening) -> dict[str, str]:
    """The later manual's cases that may apply, each with the words for what it covers."""
    bolt, nut = tightening.bolt, tightening.nut
    cases = {}
    if bolt.series in titanium_bolts():
        largest = Length(fact_numbers(_TABLE, "largest titanium bolt")[0])
        if bolt.diameter > largest or (bolt.diameter == largest and not tightening.lubricated):
            cases["titanium"] = f"a {bolt.diameter:size} in titanium {bolt.series}"
    if bolt.series in fact(_TABLE, "reduced head bolts"):
        subject = f"a {bolt.diameter:size} in {bolt.series}, which that manual lists as a reduced head bolt"
        castellated = nut is not None and nut.series in fact(_TABLE, "castellated nuts")
        if not castellated:
            cases["reduced"] = subject
        if castellated or nut is None:
            cases["reduced castellated"] = f"a castellated nut on {subject}"
    elif nut and nut.thin and table(_TABLE).cell(("thin", bolt.diameter), "nut max").value:
        cases["thin"] = f"a {nut}"
    return cases


def _with_case(band: Band, case: str, subject: str, tightening: Tightening) -> Band:
    later_manual = table(_TABLE)
    opening = f"A later manual for another aircraft ({later_manual.source}) gives"
    low, high = band.limits
    try:
        later = later_manual.band(
            (case, tightening.bolt.diameter), "head" if tightening.head_turned else "nut"
        )
        minimum, maximum = (limit.strict for limit in later.limits)
    except ReferError:
        if case.startswith("reduced") and tightening.bolt.style == "reduced-head":
            return band  # Our own table for reduced heads has sizes that the comparison leaves out.
        return Band(low, high.doubted("unconfirmed", f"{opening} no torque for {subject}."))
    if case.startswith("reduced") and tightening.lubricated:
        high = high.doubted("unconfirmed", f"{opening} no torque for lubricated threads on {subject}.")
    if not _is_lower(minimum, maximum, band):
        return Band(low, high)
    later_torque = f"{maximum:max}" if minimum == maximum else f"{later}"
    doubt = f"{high.source} gives {band}, which is doubtful. {opening} only {later_torque} for {subject}."
    if minimum == maximum:  # A single value is a target, so it needs a tolerance.
        minimum *= 1 - fact_numbers(_TABLE, "percent under a single value")[0] / 100
    if minimum < low.lenient:
        low = low.also_read_as(minimum, "")
    return Band(low, high.also_read_as(maximum, doubt))


def _is_lower(minimum: Torque, maximum: Torque, ours: Band) -> bool:
    """A single value is a target, which agrees with any range that contains it."""
    low, high = ours.limits
    if minimum == maximum:
        return bool(maximum < low.strict)
    return bool(maximum < high.strict)
