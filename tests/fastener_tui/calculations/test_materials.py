import pytest

from fastener_tui.calculations.material_tables import USES, find_material, materials, rivet_shear
from srm_data.tables import table
from srm_data.units import Stress


@pytest.mark.parametrize(
    ("code", "ksi"), [("B", 28), ("ad", 30), ("D", 34), ("DD", 41), ("E", 43), ("KE", 43)]
)
def test_driven_rivets(code, ksi):
    assert rivet_shear(code) == Stress(ksi)


def test_an_unlisted_alloy_has_no_strength():
    assert rivet_shear("A") is None


def test_the_lower_strength_of_a_d_rivet_is_stated(ask):
    answer = ask("strength joint --count 1 --diameter 3/16 --thickness 0.1 --rivet D")
    assert "34 or 38 ksi" in answer.assumptions[0]
    assert "not an SRM table" in answer.sources[0]


@pytest.mark.parametrize("use", USES)
def test_every_name_finds_its_own_material(use):
    listed = list(materials(use))
    assert listed
    for each in listed:
        assert each.origin and each.strengths
        assert {find_material(name, use).name for name in (each.name, *each.aliases)} == {each.name}


@pytest.mark.parametrize(
    ("lower", "higher"),
    [
        ("shear", "tension"),
        ("tension", "bearing"),
        ("bearing 1.5", "bearing 2.0"),
        ("yield", "tensile"),
        ("any weld", "proven butt"),
        ("400 C", "20 C"),
    ],
)
def test_strengths_keep_their_order(lower, higher):
    both = [each for each in materials() if {lower, higher} <= each.strengths.keys()]
    assert both
    assert [each.name for each in both if each.strengths[lower] >= each.strengths[higher]] == []


def test_a_doubtful_value_takes_the_stricter_reading_and_shows_both(ask):
    answer = ask("strength joint --units mm --count 1 --diameter 10 --thickness 10 --material 'St 60 static'")
    assert answer.values["bearing_capacity"].to("N") == 41000
    assert "410" in answer.warnings[0] and "440" in answer.warnings[0]


def test_gray_iron_is_brittle_and_steel_ductile(ask):
    assert (
        ask("strength stress --units mm --sx 100 --material GG-20 --compressive 700").values["coulomb_mohr"]
        == 2
    )
    assert ask("strength stress --units mm --sx 97.5 --material st37").values["tresca"] == 2


@pytest.mark.parametrize("name", ["din-rivet", "din-rivet-length", "din-tank-seam", "din-metric-thread"])
def test_din_sizes_grow_down_each_column(name):
    found = table(name)
    for column in found.columns:
        values = [row.cells[column].value for row in found.rows.values() if not row.cells[column].blank]
        assert values == sorted(values)


def test_no_listed_sheet_is_weaker_in_shear_than_tear_out_allows_for():
    rated = [each for each in materials("sheet") if "shear" in each.strengths]
    assert min(each.strengths["shear"] / each.strengths["tension"] for each in rated) >= 0.57
    assert min(each.strengths["shear"] / each.bearing(2) for each in rated) >= 0.3
