import pytest

from srm_data.errors import InputError


@pytest.mark.parametrize("part", ["lockbolt", "BACB30FM8-6", "BACB30NR4K8"])
@pytest.mark.parametrize(
    ("collar", "structure", "corrosion", "grip", "relief"),
    [
        ("aluminum", "aluminum", "none", "2024 aluminum (preferred)", "2024 or 7075 aluminum"),
        ("aluminum", "cres", "cad-plated steel", "2024 aluminum (preferred)", "unplated CRES"),
        ("aluminum", "titanium", "unplated CRES next to", "2024 aluminum (preferred)", "unplated CRES"),
        ("steel", "steel", "none", "cad-plated steel", "cad-plated steel"),
        ("plated-cres", "titanium", "unplated CRES", "unplated CRES", "unplated CRES"),
        ("cres", "titanium", "none", "unplated CRES", "unplated CRES"),
        ("monel", "magnesium", "5052 aluminum", "cad-plated steel", "5052 aluminum"),
    ],
)
def test_materials(ask, part, collar, structure, corrosion, grip, relief):
    values = ask(f"washers {part} --collar {collar} --structure {structure}").values
    assert values["corrosion_washer"].startswith(corrosion)
    assert values["grip_washer"].startswith(grip)
    assert values["fillet_relief_washer"] == relief


def test_numbers_follow_material_shape_and_oversize(ask):
    values = ask("washers BACB30MY8K6Y --collar steel --structure steel").values
    assert values["part_numbers"] == [
        {"washer": "plain cad-plated steel", "numbers": "BACW10AW-10()S, BACW10AW-10()ST"},
        {"washer": "countersunk cad-plated steel", "numbers": "BACW10AW-C10()S, BACW10CT()2"},
    ]


def test_a_flush_head_takes_no_fillet_washer(ask):
    values = ask("washers BACB30NW8K6 --collar steel").values
    assert "fillet_relief_washer" not in values
    assert all(row["washer"].startswith("plain") for row in values["part_numbers"])


def test_a_doubtful_number_shows_both_readings(ask):
    (warning,) = ask("washers lockbolt --collar aluminum").warnings
    assert "BACW10BH()AP" in warning
    assert "BACW10BN()AP" in warning


@pytest.mark.parametrize(
    ("part", "says"),
    [
        ("lockbolt", "two under the collar"),
        ("hex-drive", "0.062"),
        ("bolt", "three washers"),
        ("BACB30PT", "Never use one with a seal nut"),
        ("BACB30KD", "-3 grip"),
    ],
)
def test_each_family_has_its_rules(ask, part, says):
    assert says in " ".join(ask(f"washers {part}").values["rules"])


def test_no_collar_lists_all_three(ask):
    rows = ask("washers hex-drive --structure steel").values["alternatives"]
    assert [row["corrosion_washer"] == "none" for row in rows] == [False, True, False]


def test_what_the_tables_do_not_cover(ask):
    assert ask("washers BACB30MY6K5 --collar aluminum --structure graphite").status == "refer"
    with pytest.raises(InputError, match="no collar or nut"):
        ask("washers MS20470AD4")


@pytest.mark.parametrize("part", ["lockbolt", "hex-drive"])
def test_a_corrosion_washer_under_the_head_is_allowed_and_not_required(ask, part):
    assert "No more than one may go under a protruding head" in ask(f"washers {part}").values["rules"][1]
