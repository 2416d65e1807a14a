import pytest

from srm_data.errors import InputError
from srm_data.units import Length


@pytest.mark.parametrize(
    ("line", "low", "high", "figure"),
    [
        ("BACB30NW10K8", 0.309, 0.313, "22d"),
        ("BACB30NX12K8Y", 0.403, 0.406, "22d"),
        ("BACB30MY8K4 --oversize 3/64", 0.294, 0.297, "22d"),
        ("BACB30MY8K4 --structure cres", 0.2495, 0.2505, "22c"),
        ("lockbolt --diameter 5/16 --structure steel", 0.3120, 0.3130, "22c"),
        ("lockbolt --diameter 1/4 --stack 1 --collar-sheet 1/16", 0.247, 0.250, "22d"),
        ("lockbolt --diameter 1/4 --collar-sheet 0.062", 0.250, 0.254, "22e"),
        ("lockbolt --diameter 1/4 --stack 1.001", 0.250, 0.254, "22e"),
        ("NAS6607-10 --count 4", 0.4375, 0.4425, "22e"),
        ("NAS6608-10 --close-tolerance --count 1", 0.4995, 0.5005, "22c"),
        ("MS20470D8-8", 0.254, 0.265, "22f, Table IV"),
        ("MS20470D7-8", 0.221, 0.233, "22f, Table IV"),
        ("BACR15CE6D7 --oversize 1/32", 0.223, 0.231, "22f, Table V"),
        ("BACR15BB8D7 --fluid-tight", 0.253, 0.256, "22f, Table VI"),
        ("NAS1399D6-3", 0.192, 0.196, "22g, Table VII"),
        ("NAS1398 --diameter 5/32", 0.160, 0.164, "22g, Table VII"),
        ("blind-rivet --diameter 5/32 --oversize 1/64", 0.176, 0.180, "22g, Table VII"),
        ("NAS1739E6-3 --oversize 1/64", 0.205, 0.209, "22g, Table VII"),
        ("BACB30GW6-4 --stack 0.25 --collar-sheet 0.1", 0.187, 0.190, "22d"),
        ("BACB30DX8-4X --structure steel", 0.2651, 0.2661, "22c"),
        ("BACB30PT8K10LX --diameter 1/4", 0.2591, 0.2616, "22g, Table IX"),
        ("solid-rivet --diameter 1/8 --structure aramid", 0.130, 0.137, "26b"),
        ("bolt --diameter '#4-40' --structure graphite", 0.114, 0.117, "26d"),
        ("BACR15FR4E3", 0.143, 0.146, "22g, Table VII"),
        ("MS90354 --diameter 1/4", 0.260, 0.263, "22g, Table VIII"),
        ("BACB30PT --diameter 5/16 --oversize second", 0.3372, 0.3397, "22g, Table IX"),
        ("BACR15CE5D6 --structure aramid", 0.161, 0.169, "26b"),
        ("BACR15BA6AD6 --structure fiberglass", 0.191, 0.202, "26b"),
        ("BACR15GA7-6 --structure graphite", 0.224, 0.227, "26b"),
        ("bolt --diameter #6 --structure graphite", 0.140, 0.143, "26d"),
        ("BACB30VK --diameter 1/4 --oversize 1/32 --structure graphite", 0.2905, 0.2930, "26d"),
        ("BACB30NY12K8X --structure graphite", 0.391, 0.395, "26e"),
    ],
)
def test_the_selection_rules_find_the_printed_hole(ask, line, low, high, figure):
    answer = ask(f"hole {line}")
    assert (answer.status, answer.values["hole_min"], answer.values["hole_max"]) == (
        "ok",
        Length(low),
        Length(high),
    )
    assert any(figure in source for source in answer.sources)


@pytest.mark.parametrize(
    "line",
    [
        "BACB30MY5K4X",
        "BACB30MY24K4",
        "BACB30MY8K4 --structure titanium",
        "NAS6607-8 --oversize 3/64 --count 4",
        "MS20470M5-6",
        "MS20427 --diameter 5/32",
        "bolt --diameter 7/32 --close-tolerance",
        "lockbolt --diameter 1/8",
        "solid-rivet --diameter 5/16 --structure aramid",
        "MS20470AD5-6 --structure aramid",
        "BACR15BB5D6 --structure graphite",
        "BACR15GA5-6",
        "CR3213-4-02",
        "NAS1738E8-3",
        "NAS1398D5-3 --oversize 1/64",
        "NAS1398D4-3 --structure graphite",
        "MS90354 --diameter 1/4 --oversize 1/32 --structure graphite",
        "MS90354 --diameter 1/4 --structure graphite",
        "BACB30PT --diameter 3/8",
        "taper-shank --diameter 1/4 --structure graphite",
    ],
)
def test_what_the_tables_do_not_offer_is_referred(ask, line):
    answer = ask(f"hole {line}")
    assert answer.status == "refer"
    assert not {"hole_min", "hole_max"} <= answer.values.keys()


@pytest.mark.parametrize(
    "line",
    [
        "lockbolt --diameter 1/4 --stack 0.5",
        "bolt --diameter 1/4 --close-tolerance",
        "solid-rivet --diameter 3/16 --structure fiberglass",
    ],
)
def test_a_missing_fact_lists_alternatives_and_a_check_asks_for_it(ask, line):
    values = ask(f"hole {line}").values
    assert "hole_max" not in values
    assert len(values["alternatives"]) == 2
    with pytest.raises(InputError, match="depends on"):
        ask(f"check hole {line} --measured 0.252")


@pytest.mark.parametrize(
    ("line", "verdicts"),
    [
        ("BACB30MY8K4", {"0.2469": "reject", "0.247": "accept", "6.35mm": "accept", "0.2501": "reject"}),
        ("BACR15CE8D8", {"0.2529": "reject", "0.253": "refer", "0.255": "accept"}),
        ("BACR15BA8AD8 --structure aramid", {"0.253": "reject", "0.260": "refer", "0.265": "reject"}),
        ("BACB30PT --diameter 3/8", {"0.370": "refer", "0.376": "refer", "0.3771": "reject"}),
        ("BACB30MY6K4X --structure graphite", {"0.202": "reject", "0.204": "refer", "0.22": "refer"}),
    ],
    ids=["sound", "doubtful", "no likely reading", "impossible minimum", "impossible maximum"],
)
def test_a_check_follows_the_errata_policy(ask, line, verdicts):
    assert {
        reading: ask(f"check hole {line} --measured {reading}").status for reading in verdicts
    } == verdicts


@pytest.mark.parametrize(
    ("line", "step"),
    [
        ("BACB30MY8K4 --measured 0.255", "BACB30MY8K4X"),
        ("BACB30MY8K4 --measured 0.270", "BACB30MY8K4Y"),
        ("BACB30MY8K4 --measured 0.320", "engineering"),
        ("MS20470D6-7 --measured 0.210", "MS20470D7-7"),
        ("NAS1398D5-3 --measured 0.170", "NAS1738"),
        ("BACB30MY8K4 --measured 0.240", "ream to 0.247"),
    ],
)
def test_a_rejected_hole_says_what_to_do(ask, line, step):
    assert step in ask(f"check hole {line}").next_steps[0]


@pytest.mark.parametrize(
    ("line", "says"),
    [
        ("--measured 6.3", "6.3 mm"),
        ("--measured 0.248 --units mm", "0.248 in"),
        ("--measured 0", "more than zero"),
    ],
)
def test_an_implausible_reading_gets_no_verdict(ask, line, says):
    with pytest.raises(InputError, match=says):
        ask(f"check hole BACB30MY8K4 {line}")


@pytest.mark.parametrize(
    ("line", "assumed"),
    [
        ("blind-rivet --diameter 1/4", "NAS1398 or NAS1399"),
        ("solid-rivet --diameter 1/8 --structure aramid", "BACR15CE"),
        ("BACB30MY --diameter 1/4", "not oversize"),
        ("BACB30PT8K10Y --diameter 1/4", "Y in the part number means second oversize"),
    ],
)
def test_what_the_number_leaves_open_is_stated(ask, line, assumed):
    assert assumed in " ".join(ask(f"hole {line}").assumptions)


@pytest.mark.parametrize(("part", "warned"), [("BACB30NR4K8", True), ("BACB30MY8K4", False)])
def test_note_b_is_given_in_graphite_unless_the_metal_is_known_to_suit(ask, part, warned):
    assert ("titanium or CRES" in " ".join(ask(f"hole {part} --structure graphite").warnings)) == warned


@pytest.mark.parametrize("line", ["BACB30MY8K4 --structure titanium", "taper-shank --diameter 1/4"])
def test_no_reading_gets_no_verdict_even_where_no_hole_is_known(ask, line):
    with pytest.raises(InputError) as fault:
        ask(f"check hole {line}")
    assert fault.value.field == "measured"
