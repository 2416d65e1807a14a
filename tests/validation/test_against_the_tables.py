"""The core's figure over each sound cell of Figs. 29, 31 and 33.

docs/reference/allowables.md publishes the result.
"""

from pathlib import Path
from statistics import median
from typing import NamedTuple

import pytest

from fastener_tui.planning.rating import calculate
from srm_data.catalog import Part, decode
from srm_data.core.result import Result
from srm_data.manuals.manual import DEFAULT
from srm_data.units import Length

THICKEST_SHEET = Length(0.249)
RIVETS = ["4AD", "4D", *(f"{size}{alloy}" for size in (5, 6) for alloy in ("AD", "D", "DD"))]
PARTS = {
    "Fig. 29": [*(f"BACR15BB{each}" for each in RIVETS), "BACR15FT5KE", "BACR15FT6KE"],
    "Fig. 30, NAS1398": [f"NAS1398{sleeve}{size}" for sleeve in "BD" for size in (4, 5, 6, 8)],
    "Fig. 31": [f"BACB30NR{size}" for size in range(3, 11)],
    "Fig. 33, protruding": [f"BACB30MY{size}" for size in range(6, 20, 2)],
    "Fig. 33, flush": [f"BACB30NU{size}" for size in range(3, 11)],
}
DRIVEN = {4: 0.128, 5: 0.159, 6: 0.191}
"""The hole that a driven rivet fills, by its size in 32nds: the least of Fig. 22f."""


class Point(NamedTuple):
    part: Part
    gage: float
    tabulated: float
    own: float | None
    ratio: float
    mode: str


def points(figure):
    material = DEFAULT.sheet_material("2024-T3")
    for part in map(decode, PARTS[figure]):
        column = DEFAULT.strength_column(part, material)
        for shear in ("single", "double"):
            own = column.value(shear, "fastener")
            for gage, cell in column.cells(shear).items():
                if gage <= THICKEST_SHEET and not cell.fault:
                    found = calculate(DEFAULT, part, gage, material, Result(), shear)
                    ratio = float(found.capacity / cell.value)
                    loads = float(cell.value.value), own and float(own.value)
                    yield Point(part, float(gage.value), *loads, ratio, found.governs.name)


def above(figure):
    """Where calculation exceeds the table by more than the table's rounding."""
    return [point for point in points(figure) if point.ratio > 1.005]


@pytest.mark.parametrize("figure", PARTS)
def test_the_docs_publish_the_agreement(figure):
    ratios = [point.ratio for point in points(figure)]
    spread = " | ".join(f"{each:.2f}" for each in (min(ratios), median(ratios), max(ratios)))
    page = Path(__file__).parents[2] / "docs" / "reference" / "allowables.md"
    assert f"| {figure} | {len(ratios)} | {spread} | {len(above(figure))} |" in page.read_text("utf-8")


def test_bolts_never_exceed_fig_31():
    assert all(0.97 < point.ratio <= 1.005 for point in points("Fig. 31"))


def test_each_excess_over_fig_29_has_one_of_three_causes():
    for point in above("Fig. 29"):
        driven = DRIVEN[point.part.diameter.value * 32]
        thin_sheet_bearing = point.tabulated == pytest.approx(100_000 * driven * point.gage, rel=0.01)
        short_of_its_own_strength = point.tabulated < point.own
        rated_as_dd = point.part.code == "KE" and point.ratio == pytest.approx(43 / 41, rel=0.005)
        if thin_sheet_bearing and point.mode == "bearing":
            assert point.ratio < 1.025
        else:
            assert rated_as_dd or (short_of_its_own_strength and point.tabulated > 0.88 * point.own), point
        assert point.ratio < 1.11


def test_fig_33_stops_at_92_ksi_in_bearing_and_below_the_shank_in_thick_sheet():
    for point in above("Fig. 33, protruding"):
        stress = point.tabulated / float(point.part.diameter.value) / point.gage
        assert stress < 92_500, point
        if point.ratio > 1.14:
            assert stress < 91_000 and point.ratio < 1.27, point
