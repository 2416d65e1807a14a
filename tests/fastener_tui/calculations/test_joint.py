from fractions import Fraction
from itertools import combinations
from math import ceil, dist, pi

import pytest
from pytest import approx

from srm_data.core.missing_facts import MissingFactError

JOINT = "strength joint --units mm --diameter 20 --thickness 6"
STEEL = "--tension 120 --shear 90 --bearing 180"
SKIN = "strength joint --count 2 --diameter 1/8 --rivet AD"


def newtons(answer, name):
    return answer.values[name].to("N")


@pytest.mark.parametrize(("load", "status"), [("21600", "accept"), ("21600.0001", "reject")])
def test_a_margin_of_exactly_zero_accepts(ask, load, status):
    assert ask(f"{JOINT} --count 1 --width 80 {STEEL} --load {load}").status == status


def test_a_failing_margin_never_shows_as_zero(cli):
    assert "margin of safety is -0.000001" in " ".join(
        cli(f"{JOINT} --count 1 {STEEL} --load 21600.0001").out.split()
    )


def test_a_short_edge_tears_out(ask):
    answer = ask(f"{JOINT} --count 1 --edge 15 {STEEL} --load 10kN")
    assert (answer.status, answer.values["governs"]) == ("reject", "tear-out")
    assert newtons(answer, "tear_out_capacity") == 2 * (15 - 10) * 6 * 90
    assert "90 MPa as the sheet's shear strength" in answer.warnings[0]
    assert [line.split()[0] for line in answer.picture if "< governs" in line] == ["tear-out"]


def test_tear_out_takes_the_sheets_own_strength(ask):
    answer = ask(f"{JOINT} --count 1 --edge 15 {STEEL} --sheet-shear 50")
    assert (newtons(answer, "tear_out_capacity"), answer.warnings) == (2 * 5 * 6 * 50, ())


@pytest.mark.parametrize(
    ("options", "field"),
    [
        ("--shear 90", "bearing"),
        ("--bearing 180", "shear"),
        ("--shear 90 --bearing 180 --width 80", "tension"),
        ("--rivet 'USt 36' --bearing 180 --edge 40", "sheet-shear"),
    ],
)
def test_a_missing_strength_is_asked_for_before_any_accept(ask, options, field):
    with pytest.raises(MissingFactError) as missing:
        ask(f"{JOINT} --count 1 --load 1kN {options}")
    assert missing.value.field == field


def test_one_failed_mode_rejects_without_the_other_strengths(ask):
    assert ask(f"{JOINT} --count 1 --load 30kN --shear 90").status == "reject"


def test_an_accept_names_the_modes_that_had_no_size(ask):
    answer = ask(f"{JOINT} --count 1 --load 1kN {STEEL}")
    assert answer.status == "accept"
    assert "does not include net section, tear-out" in answer.reasons[1]
    assert "net section: no width given" in answer.values["not_checked"]


def test_the_thinner_sheet_of_a_lap_governs(ask):
    answer = ask(f"{JOINT} --count 1 --other-thickness 4 {STEEL}")
    assert newtons(answer, "capacity") == newtons(answer, "bearing_capacity") == 20 * 4 * 180


@pytest.mark.parametrize(("planes", "together"), [(1, 2), (2, 4)])
def test_two_straps_share_the_bearing_load(ask, planes, together):
    answer = ask(f"{JOINT} --count 1 --strap 2 --planes {planes} {STEEL}")
    assert newtons(answer, "bearing_capacity") == 20 * together * 180
    assert float(newtons(answer, "shear_capacity")) == approx(planes * pi * 100 * 90)


def test_later_rows_carry_less_and_the_other_sheet_meets_them_first(ask):
    diamond = f"{JOINT} --row 1 --row 2 --row 3 --width 100 --tension 100"
    assert newtons(ask(diamond), "net_capacity") == (100 - 2 * 20) * 6 * 100 * Fraction(6, 5)
    assert newtons(ask(f"{diamond} --other-thickness 6"), "net_capacity") == (100 - 3 * 20) * 6 * 100


@pytest.mark.parametrize(("load", "count"), [(64800, 3), (64801, 4)])
def test_counting_fasteners(ask, load, count):
    assert ask(f"{JOINT} {STEEL} --load {load}").values["count"] == count


def test_more_fasteners_do_not_save_the_net_section(ask):
    answer = ask(f"{JOINT} {STEEL} --load 60kN --width 60 --in-row 1")
    assert (answer.values["count"], answer.status, answer.values["governs"]) == (3, "reject", "net")


@pytest.mark.parametrize(
    ("edge", "ksi"), [("--edge 1/4", 129), ("--edge 0.249", 104), ("--edge 3/16", 104), ("", 104)]
)
def test_bearing_is_never_interpolated(ask, edge, ksi):
    answer = ask(f"{SKIN} --thickness 0.040 --material 2024-t3 {edge}")
    assert answer.values["bearing_capacity"].to("lbf") == 2 * 5 * ksi


@pytest.mark.parametrize(
    ("options", "says"),
    [
        ("--thickness 0.040 --material 2024-T3 --edge 0.18", "under 1.5 diameters"),
        ("--thickness 0.040 --material 'clad 2024-T3' --width 2", "no strength of this material for net"),
        ("--thickness 0.063 --material '2024-T3 clad'", "up to 0.062 in"),
        ("--thickness 0.032 --material 7075-T6", "from 0.040 in"),
        ("--thickness 0.5 --material 2024-T3", "up to 0.249 in"),
        (
            "--thickness 0.040 --material 2024-T3 --other-thickness 0.032 --other-material 7075-T6",
            "from 0.040",
        ),
    ],
)
def test_a_value_that_the_material_lacks_refers(ask, options, says):
    answer = ask(f"{SKIN} --load 100 {options}")
    assert answer.status == "refer"
    assert says in answer.reasons[0]


def test_a_typed_strength_fills_the_gap(ask):
    assert (
        ask(f"{SKIN} --load 100 --thickness 0.040 --material '2024-T3 clad' --width 2 --tension 59").status
        == "accept"
    )


def test_a_soft_rivet_limits_bearing(ask):
    answer = ask(f"{JOINT} --count 1 --material AlCuMg1 --rivet 'AlMg3 F23'")
    assert newtons(answer, "bearing_capacity") == 20 * 6 * 160


@pytest.mark.parametrize(
    ("options", "status"),
    [
        ("--tension 64 --load 800", "accept"),
        ("--tension 64 --load 1100", "refer"),
        ("--tension 64 --load 1200", "reject"),
        ("--load 680", "accept"),
        ("--load 1500", "refer"),
        ("--load 1100 --sheet-shear 50", "accept"),
    ],
)
def test_a_steel_bolts_strength_never_passes_an_aluminum_edge(ask, options, status):
    """The edge has 0.02205 in², which at 2024-T3's 39 ksi tears out at 860 lbf."""
    bolt = "strength joint --count 1 --diameter 1/4 --thickness 0.063 --edge 0.3 --shear 95 --bearing 104"
    assert ask(f"{bolt} {options}").status == status


@pytest.mark.parametrize(("metal", "rivet"), [("St 37", "RSt 44"), ("St 52", "USt 36")])
def test_the_weaker_of_a_structural_rivet_and_plate_sets_both_stresses(ask, metal, rivet):
    names = f"--material '{metal}' --rivet '{rivet}'"
    answer = ask(f"{JOINT} --count 1 {names}")
    assert float(newtons(answer, "shear_capacity")) == approx(pi * 100 * 140)
    assert newtons(answer, "bearing_capacity") == 20 * 6 * 280
    seam = ask(f"strength seam --units mm --kind structural --thickness 10 --load 200kN {names}")
    assert seam.values["count"] == ceil(200_000 / (pi * 21**2 / 4 * 140))


def test_a_large_size_passes_with_its_unit(ask):
    assert ask("strength joint --count 1 --diameter 3in --thickness 16in --load 9").status == "ok"


@pytest.mark.parametrize(("count", "warned"), [(12, False), (13, True)])
def test_more_than_six_rows_do_not_share_the_load_equally(ask, count, warned):
    warnings = ask(f"{JOINT} --count {count} --in-row 2 {STEEL}").warnings
    assert any("end rows" in warning for warning in warnings) == warned


@pytest.mark.parametrize("rows", [(2, 2), (3, 3), (2, 3), (4, 3), (1, 2)])
@pytest.mark.parametrize("stagger", [8, 25, 32, 40, 70])
def test_the_zigzag_is_the_shortest_of_all_paths_through_the_holes(ask, rows, stagger):
    first = int(rows[0] < rows[1])
    holes = sorted(
        (30 + 60 * place + 30 * (row != first), row * stagger) for row in (0, 1) for place in range(rows[row])
    )
    paths = [path for size in range(max(rows), len(holes) + 1) for path in combinations(holes, size)]
    shortest = min(
        300 - (path[-1][0] - path[0][0]) + sum(map(dist, path, path[1:])) - 20 * len(path)
        for path in paths
        if any(y == 0 for _, y in path) and (len(path) > max(rows) or not any(y for _, y in path))
    )
    second_row = (300 - 20 * rows[1]) * sum(rows) / rows[1]
    answer = ask(
        f"{JOINT} --row {rows[0]} --row {rows[1]} --pitch 60 --stagger {stagger} --width 300 --tension 1"
    )
    expected = min(shortest, 300 - 20 * rows[0], second_row)
    assert float(newtons(answer, "net_capacity")) == approx(6 * expected)
