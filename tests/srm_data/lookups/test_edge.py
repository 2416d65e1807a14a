import pytest

from srm_data.errors import InputError
from srm_data.units import Length


@pytest.mark.parametrize(
    ("line", "margin"),
    [
        ("NAS6605-8 --gage 0.375", 0.48),
        ("NAS6605-8 --gage 0.400", 0.48),
        ("MS20470D8 --gage 0.140", 0.37),
        ("MS20470D8 --gage 0.095", 0.44),
        ("MS20470D12 --gage 0.250 --shear double", 0.67),
        ("MS20470D6 --gage 0.071 --casting", 0.53),
        ("MS20470D5 --gage 0.063 --casting", 0.38),
        ("MS20470D10 --gage 0.125 --casting", 0.70),
        ("MS20426D8", 0.55),
        ("MS20426D8 --casting", 0.75),
        ("MS20615M5-6 --gage 0.036 --structure cres", 0.29),
        ("MS20615M4-6 --gage 0.040 --structure steel", 0.23),
        ("MS20615-6M6 --gage 0.050 --structure cres", 0.32),
        ("BACB30GY10-6 --gage 0.080", 0.69),
        ("BACB30NN5K8 --gage 0.080", 0.69),
        ("NAS1398D4-2 --gage 0.032 --structure titanium", 0.30),
        ("BACB30MY20K8 --gage 0.750", 1.30),
    ],
)
def test_the_printed_margin_or_the_larger_neighbour(ask, line, margin):
    answer = ask(f"edge {line}")
    assert (answer.status, answer.values["edge_margin"]) == ("ok", Length(margin))


@pytest.mark.parametrize(
    "line",
    [
        "MS20470D6 --gage 0.030",
        "MS20470D4 --gage 0.105",
        "MS20470D6 --gage 0.251",
        "MS20470D6 --gage 0.063 --structure steel",
        "MS20426D6 --shear double",
        "MS20426D3",
        "MS20615M4-6 --gage 0.045 --structure cres",
        "MS20615M10-6 --gage 0.063 --structure cres",
        "MS20427M4-6 --gage 0.063 --structure cres",
        "BACB30MY8K4 --gage 0.1 --casting",
        "BACB30MY8K4 --gage 0.1 --structure graphite",
        "BACB30NG4K8 --gage 0.1",
        "BACB30US4K8 --gage 0.1",
        "bolt --diameter 1/4 --gage 0.1 --structure graphite",
        "solid-rivet --diameter 1/8 --head flush --structure cres",
        "MS20427 --diameter 5/32",
        "MS90354 --diameter 1/4 --gage 0.1",
    ],
)
def test_what_the_tables_do_not_offer_is_referred(ask, line):
    answer = ask(f"edge {line}")
    assert answer.status == "refer"
    assert "edge_margin" not in answer.values


def test_a_doubtful_margin_gives_the_stricter_reading_and_shows_both(ask):
    answer = ask("edge MS20470D10 --gage 0.200 --shear double")
    assert answer.values["edge_margin"] == Length(0.58)
    assert "0.54" in answer.warnings[0]


def test_a_titanium_bolt_is_told_that_it_shares_the_steel_table(ask):
    assert "titanium" in " ".join(ask("edge BACB30MY8K4 --gage 0.1").assumptions)


def test_without_a_gage_the_margins_are_listed(ask):
    rows = ask("edge NAS6610").values["alternatives"]
    assert [row["edge_margin"] for row in rows] == [Length(1.11), Length(1.01), Length(0.90)]
    with pytest.raises(InputError, match="gage"):
        ask("check edge NAS6610 --measured 2in")


@pytest.mark.parametrize(
    ("line", "verdicts"),
    [
        ("MS20426D8", {"0.55": "accept", "0.549": "refer", "0.50": "refer", "0.499": "reject"}),
        ("MS20426D8 --from rim", {"0.425": "accept", "0.424": "refer", "0.374": "reject"}),
        ("BACB30MY8K4 --gage 0.1 --from rim", {"0.4265": "accept", "0.425": "refer"}),
        ("lockbolt --diameter 1/4 --gage 0.1 --from rim", {"0.4265": "accept", "0.425": "refer"}),
        (
            "MS20470D10 --gage 0.2 --shear double",
            {"0.58": "accept", "0.57": "refer", "0.49": "refer", "0.489": "reject"},
        ),
        ("BACB30MY8K4X --gage 0.1", {"0.68": "accept", "0.56": "refer", "0.49": "reject"}),
        ("MS20615M8-6 --gage 0.1 --structure cres", {"0.9": "refer", "0.2": "refer"}),
    ],
    ids=[
        "center",
        "rim",
        "rim of an interference hole",
        "rim of either of two holes",
        "doubtful",
        "oversize",
        "impossible",
    ],
)
def test_verdicts(ask, line, verdicts):
    assert {
        reading: ask(f"check edge {line} --measured {reading}").status for reading in verdicts
    } == verdicts


@pytest.mark.parametrize("line", ["--gage 0.063 --measured 7", "--gage 1.6 --measured 0.3"])
def test_bare_millimetres_are_not_taken_for_inches(ask, line):
    with pytest.raises(InputError, match="mm"):
        ask(f"check edge MS20470AD5 {line}")


def test_in_steel_the_margin_hangs_on_the_rivets_alloy(ask):
    line = "edge solid-rivet --diameter 5/32 --head protruding --gage 0.063 --structure cres"
    monel, aluminum = ask(line).values["alternatives"]
    assert (monel["edge_margin"], "refer" in aluminum) == (Length(0.27), True)


def test_a_bolt_of_unknown_metal_is_told_the_tables_strength(ask):
    assert "a bolt of 160 to 180 ksi" in ask("edge BACB30LE4K8 --gage 0.1").assumptions


def test_no_reading_gets_no_verdict_even_where_no_margin_is_known(ask):
    with pytest.raises(InputError) as fault:
        ask("check edge MS20470AD8 --gage 0.032")
    assert fault.value.field == "measured"
