"""Holes are those of Figs. 22 and 26."""

import pytest

from srm_data.core.missing_facts import MissingFactError
from srm_data.errors import InputError
from srm_data.units import Length


@pytest.mark.parametrize(
    ("line", "part", "low", "high"),
    [
        ("BACB30MY6K5 --measured 0.190", "BACB30MY6K5", 0.187, 0.190),
        ("BACB30MY6K5 --measured 0.1901", "BACB30MY6K5X", 0.200, 0.203),
        ("BACB30MY6K5 --measured 0.189 --measured 0.203", "BACB30MY6K5X", 0.200, 0.203),
        ("BACB30MY6K5 --measured 5.2mm", "BACB30MY6K5Y", 0.216, 0.219),
        ("BACB30MY6K5X --measured 0.204", "BACB30MY6K5Y", 0.216, 0.219),
        ("BACB30MY6K5 --measured 0.225", None, 0.231, 0.234),
        ("BACB30MY8K6 --measured 0.26 --structure steel", "BACB30MY8K6X", 0.2651, 0.2661),
        ("BACB30NR4K8 --measured 0.26", None, 0.266, 0.270),
        ("BACB30MY6K5 --measured 0.215 --structure graphite", "BACB30MY6K5Y", 0.219, 0.222),
        ("MS20470AD6-7 --measured 0.21", "MS20470AD7-7", 0.221, 0.233),
        ("BACR15CE6D6 --measured 0.20", "BACR15CE7D6", 0.223, 0.231),
        ("NAS1398D5-3 --measured 0.17", "NAS1738E5-3", 0.176, 0.180),
        ("NAS1399B4-2 --measured 0.14", "NAS1739E4-2", 0.143, 0.146),
        ("BACB30PT --diameter 1/4 --measured 0.265", None, 0.2747, 0.2772),
    ],
)
def test_the_smallest_that_cleans_up(ask, line, part, low, high):
    answer = ask(f"oversize {line}")
    assert (answer.status, answer.values.get("part")) == ("ok", part)
    assert (answer.values["hole_min"], answer.values["hole_max"]) == (Length(low), Length(high))


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("BACB30MY6K5 --measured 0.2341", "No oversize"),
        ("MS20470AD7-7 --measured 0.24", "No oversize"),
        ("NAS1398D8-3 --measured 0.27", "No oversize"),
        ("NAS1738E5-3 --measured 0.19", "No oversize"),
        ("BACB30MY6K5 --measured 0.200 --structure graphite", "cannot be right"),
        ("BACB30KD --diameter 1/4 --measured 0.3", "tapered"),
        ("MS20470AD4-5 --measured 0.14", "The next size, 5/32, takes 0.159 to 0.171"),  # blank in Fig. 22f
        ("MS20470AD5-5 --measured 0.18", "substitution"),
        ("MS20426AD6-5 --measured 0.21 --gage 0.080", "knife edge"),  # only the 7/32 head is too deep
        ("NAS1399D5-3 --measured 0.17 --gage 0.040", "knife edge"),
    ],
)
def test_refers_and_stops_the_reamer(ask, line, words):
    answer = ask(f"oversize {line}")
    assert answer.status == "refer"
    assert words in answer.reasons[0]
    assert answer.next_steps[0].startswith("do not ream")


@pytest.mark.parametrize(
    ("line", "margins"),
    [
        ("MS20470AD6-5 --measured 0.21", (0.48, 0.47, 0.31, 0.30)),  # Fig. 27b: 3/16 is 0.36, and 1/4 0.48
        ("NAS1398D5-3 --measured 0.17", (0.43, 0.42, 0.31, 0.30)),  # Fig. 27d: 5/32 is 0.36, and 3/16 0.43
    ],
)
def test_only_the_next_sizes_edge_margin_is_sure(ask, line, margins):
    statuses = [ask(f"oversize {line} --gage 0.063 --edge {edge}").status for edge in margins]
    assert statuses == ["ok", "refer", "refer", "reject"]


def test_it_never_says_to_fit_steel_in_graphite(ask):
    answer = ask("oversize BACB30FM6-5 --measured 0.215 --structure graphite")
    assert (answer.status, answer.values) == ("reject", {})
    assert "corrodes" in answer.reasons[0]


def test_an_edge_margin_that_is_not_judged_is_said_to_be_so(ask):
    answer = ask("oversize BACB30MY6K5 --measured 0.195")
    assert "edge margin is not judged" in " ".join(answer.warnings)
    assert answer.next_steps[0].startswith("before you ream, make sure that the edge margin")
    with pytest.raises(MissingFactError) as missing:
        ask("oversize BACB30MY6K5 --measured 0.195 --edge 0.5")
    assert missing.value.field == "gage"


@pytest.mark.parametrize("measured", ["", "--measured 4.9", "--measured 0.02"])
def test_bad_input(ask, measured):
    with pytest.raises(InputError) as fault:
        ask(f"oversize BACB30MY6K5 {measured}")
    assert fault.value.field == "measured"
