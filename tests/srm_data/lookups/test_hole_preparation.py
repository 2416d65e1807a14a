"""Countersinks, fillet relief, straightness pins and tools."""

import pytest

from srm_data.errors import InputError
from srm_data.units import Angle, Force, Length


@pytest.mark.parametrize(
    ("line", "name", "low", "high"),
    [
        ("countersink BACR15CE5D6", "countersink", None, 0.250),
        ("countersink BACR15CE8D6", "countersink", None, 0.405),
        ("countersink BACB30PT --diameter 1/4", "countersink", 0.342, 0.352),
        ("countersink BACB30PT --diameter 3/8 --oversize second", "countersink", 0.519, 0.529),
        ("countersink BACR15GA5", "countersink", 0.227, 0.242),
        ("countersink solid-rivet --diameter 1/4 --modified", "countersink", 0.355, 0.360),
        ("countersink BACR15FH10", "dimension_A", 0.128, 0.133),
        ("fillet BACB30NR4K8", "chamfer_diameter", 0.290, 0.310),
        ("fillet BACB30NG5K8", "radius", 0.050, 0.060),
        ("fillet BACB30MT6K8", "chamfer_diameter", 0.489, 0.509),
        ("fillet BACB30MY12K8", "radius", 0.030, 0.040),
        ("fillet BACB30MY6K8 --structure magnesium", "chamfer_diameter", 0.187, 0.211),
        ("fillet BACB30MY6K8 --structure titanium --gage 0.127", "chamfer_diameter", 0.239, 0.259),
        ("fillet BACB30MY14K8 --structure steel", "chamfer_diameter", 0.496, 0.516),
        ("fillet BACB30MY20K8 --structure steel", "chamfer_diameter", 0.708, 0.723),
        ("fillet BACB30MY24K8 --structure steel", "chamfer_diameter", 0.839, 0.858),
        ("fillet BACB30NW10K8", "radius", 0.040, 0.050),
        ("fillet taper-shank --diameter 7/16 --head protruding", "relief", 0.030, 0.108),
    ],
)
def test_ranges(ask, line, name, low, high):
    answer = ask(line)
    assert answer.status == "ok"
    assert answer.values.get(f"{name}_min") == (low and Length(low))
    assert answer.values[f"{name}_max"] == Length(high)


@pytest.mark.parametrize(
    ("line", "says"),
    [
        ("countersink BACR15CE5D6", "51-10-01"),
        ("countersink BACR15GA7", "correct value is not known"),
        ("countersink BACR15DG6", "names no series"),
        ("countersink BACB30PT --diameter 1/4", "misalignment"),
        ("fillet BACB30MY14K8 --structure steel", "likely 0.496"),
        ("tools BACB30PT --diameter 5/16", "likely ST1012H-M-5"),
        ("pins BACB30PT --diameter 1/4", "±0.0017"),
    ],
)
def test_warnings(ask, line, says):
    assert says in " ".join(ask(line).warnings)


@pytest.mark.parametrize(
    ("part", "degrees"),
    [
        ("BACB30NW8K6", 1),
        ("BACB30FN8-6", 2),
        ("lockbolt --diameter 1/4 --made-of aluminum", 2),
        ("lockbolt --diameter 1/4 --made-of alloy-steel --pull-type", 2.5),
        ("lockbolt --diameter 3/8 --made-of aluminum --pull-type", 2),
        ("lockbolt --diameter 1/4 --made-of cres --pull-type", 2),
        ("lockbolt --diameter 1/4 --made-of titanium --pull-type", 1),
    ],
)
def test_misalignment_survives_the_lost_diameter(ask, part, degrees):
    answer = ask(f"countersink {part}")
    assert (answer.status, answer.values["misalignment_max"]) == ("refer", Angle(degrees))


@pytest.mark.parametrize(("gage", "size"), [(0.091, 0.005), (0.0911, 0.010)])
def test_radius_or_chamfer_by_thickness(ask, gage, size):
    for command in ("countersink", "fillet"):
        assert ask(f"{command} BACB30PT --diameter 1/4 --gage {gage}").values["radius_or_chamfer"] == Length(
            size
        )


def test_a_thin_sheet_takes_a_washer_and_no_chamfer(ask):
    values = ask("fillet BACB30MY6K8 --structure steel --gage 0.126").values
    assert "washer" in values["relief"]
    assert not {"radius_min", "chamfer_diameter_min"} & set(values)


@pytest.mark.parametrize(
    ("line", "count"),
    [
        ("fillet bolt --diameter 1/4 --head protruding", 3),
        ("fillet lockbolt --diameter 1/4", 2),
        ("countersink lockbolt --diameter 1/4", 4),
        ("tools BACB30KD --diameter 1/4", 3),
    ],
)
def test_missing_facts_list_alternatives(ask, line, count):
    assert len(ask(line).values["alternatives"]) == count


def test_pins(ask):
    pins = ask("pins BACB30PT --diameter 5/16 --oversize first").values["pins"]
    assert [pin["go"] for pin in pins] == [Length(each) for each in (0.3222, 0.3216, 0.3210, 0.3204)]
    assert all(pin["no_go"] - pin["go"] == Length(0.0018) for pin in pins)


def test_tools(ask):
    def numbers(line):
        return " ".join(tool["number"] for tool in ask(line).values["tools"])

    second = numbers("tools BACB30PT --diameter 3/8 --oversize second")
    assert "1RCA-3997-X" in second
    assert "1A-6-3982" in second
    assert not any(other in second for other in ("3841", "3745", "2747"))
    assert "BZF" not in numbers("tools BACB30KD --diameter 1/4 --stack 0.7")
    assert ask("tools BACB30KD --diameter 1/4 --stack 0.7").values["reamer"] == "TLD2060AR-2-4"
    squeeze = ask("tools BACR15GA7").values
    assert (squeeze["squeeze_force_min"], squeeze["squeeze_force_max"]) == (Force(3800), Force(4200))


@pytest.mark.parametrize(
    "line",
    [
        "countersink MS20426AD4",
        "countersink BACR15CE3D4",
        "countersink BACR15CE6D4 --oversize 1/32",
        "countersink BACB30PT --diameter 1/2",
        "countersink BACB30PT --diameter 1/4 --oversize third",
        "fillet BACB30NR10K8",
        "fillet BACB30NN4K8",
        "fillet BACB30MY6K5Y",
        "fillet BACB30MY6K5 --structure graphite",
        "pins BACB30PT --diameter 1/2",
        "pins BACB30PT --diameter 1/4 --oversize third",
        "tools BACB30PT --diameter 1/2",
        "tools BACR15FT5D",
        "tools BACB30MY6K5",
    ],
)
def test_refers(ask, line):
    answer = ask(line)
    assert answer.status == "refer"
    assert not {"countersink_max", "chamfer_diameter_max", "pins", "tools"} & set(answer.values)


@pytest.mark.parametrize(
    ("line", "says"),
    [
        ("countersink MS20470AD4", "protruding head"),
        ("countersink BACB30NW8K6 --made-of cres", "titanium"),
        ("countersink BACB30NW8K6 --pull-type", "lockbolt"),
        ("countersink BACB30NW8K6 --modified", "solid rivets"),
        ("countersink BACB30PT", "diameter"),
        ("fillet MS20470AD4", "for bolts"),
        ("fillet BACB30MY6K5 --gage 1.6", "1.6 mm"),
        ("pins BACB30MY6K5", "70°"),
    ],
)
def test_bad_input(ask, line, says):
    with pytest.raises(InputError, match=says):
        ask(line)
