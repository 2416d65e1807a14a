"""The DIN rivet tables, which are in millimeters."""

from fractions import Fraction

from fastener_tui.calculations.suspect_values import limit_value, use_cell
from fastener_tui.strength._numbers import mm
from srm_data.core.citations import Citation
from srm_data.core.result import Result
from srm_data.core.sides import Side
from srm_data.errors import InputError
from srm_data.tables import Table, table
from srm_data.units import Length


def rivet_holes() -> dict[Length, Length]:
    """The hole for each standard rivet diameter."""
    rivets = table("din-rivet")
    return {mm(size): mm(limit_value(rivets.cell(size, "hole").limit(Side.MAX))) for size in _sizes(rivets)}


def standard_size(diameter: Length) -> Length:
    if diameter not in rivet_holes():
        sizes = ", ".join(map(str, _sizes(table("din-rivet"))))
        raise InputError(f"{diameter} is not a DIN rivet. The sizes are {sizes} mm.", "diameter")
    return diameter


def row_covering(source: Table, thickness: Length) -> Fraction | None:
    """The first row that is at least as thick. `None` outside the range of the table."""
    sizes = _sizes(source)
    wanted = thickness.to("mm")
    if not min(sizes) <= wanted <= max(sizes):
        return None
    return min(size for size in sizes if size >= wanted)


def add_hole(result: Result, diameter: Length) -> Length:
    """Add a standard rivet's hole to the answer, and return it."""
    rivets = table("din-rivet")
    result.cite(rivets.source)
    result["hole"] = hole = mm(use_cell(rivets.cell(diameter.to("mm"), "hole"), Side.MAX, result))
    return hole


def add_length(result: Result, diameter: Length, grip: Length) -> None:
    lengths = table("din-rivet-length")
    row = row_covering(lengths, grip)
    if row is None or (cell := lengths.cell(row, diameter.to("mm"))).blank:
        add_estimated_lengths(
            result, diameter, grip, f"{lengths.source} has no length for this rivet and grip."
        )
    else:
        result["length"] = mm(use_cell(cell, Side.MIN, result))
        result.cite(lengths.source)


def add_estimated_lengths(result: Result, diameter: Length, grip: Length, why: str) -> None:
    """The grip, plus 4/3 d (by machine) or 7/4 d (by hand) to form the head."""
    result["length_by_machine"] = grip + diameter * Fraction(4, 3)
    result["length_by_hand"] = grip + diameter * Fraction(7, 4)
    result.cite(Citation("Iliadis, Part I, section 2"))
    result.warn(f"{why} These lengths are estimates. Drive a test rivet, and check its head.")


def _sizes(source: Table) -> list[Fraction]:
    return [Fraction(address[0]) for address in source.rows]
