from itertools import product

import pytest

from srm_data.core.missing_facts import MissingFactError
from srm_data.errors import InputError

CRACK = "check crack MS20426D6-7"


def test_every_diagonal_crack(ask):
    most_in_five = {("side", "no"): 5, ("side", "yes"): 1, ("into-flat", "no"): 1}
    for extent, displaced, count in product(
        ["side", "into-flat", "crossing-on-flat"], ["yes", "no"], range(1, 6)
    ):
        answer = ask(
            f"{CRACK} --orientation diagonal --extent {extent} --displaced {displaced} --in-five {count}"
        )
        assert answer.status == ("accept" if count <= most_in_five.get((extent, displaced), 0) else "reject")


@pytest.mark.parametrize(
    ("facts", "verdict"),
    [
        ("--width 0.005 --in-five 1", "accept"),
        ("--width 0.381mm --in-five 1", "accept"),
        ("--width 0.016", "reject"),
        ("--in-five 2", "reject"),
        ("--width 0.004 --in-five 1", "refer"),
        ("--width 0.010 --in-five 1 --displaced yes", "refer"),
        ("--width 0.010 --in-five 1 --extent crossing-on-flat", "reject"),
    ],
)
def test_laps(ask, facts, verdict):
    assert ask(f"{CRACK} --orientation vertical --cause lap {facts}").status == verdict


@pytest.mark.parametrize(
    ("facts", "asked"),
    [
        ("", "orientation"),
        ("--orientation diagonal", "extent"),
        ("--orientation diagonal --extent side", "displaced"),
        ("--orientation diagonal --extent side --displaced yes", "in-five"),
        ("--orientation vertical", "cause"),
        ("--orientation vertical --cause lap --in-five 1", "width"),
    ],
)
def test_no_observation_has_a_default(ask, facts, asked):
    with pytest.raises(MissingFactError) as missing:
        ask(f"{CRACK} {facts}")
    assert missing.value.field == asked


@pytest.mark.parametrize(
    "line",
    [
        f"{CRACK} --orientation diagonal --cause lap --extent side --displaced no",
        f"{CRACK} --orientation diagonal --extent side --displaced yes --in-five 0",
        "check crack BACB30MY8K4 --orientation diagonal --extent side --displaced no",
    ],
)
def test_what_cannot_be_is_bad_input(ask, line):
    with pytest.raises(InputError):
        ask(line)


def test_a_hollow_ended_rivet_is_sent_to_the_flare_check(ask):
    with pytest.raises(InputError, match="flare check"):
        ask("check crack BACR15GA6")
    cracked = ask("check crack BACR15GA6 --orientation diagonal --extent side --displaced no")
    assert cracked.status == "reject"
    assert "flare check" in cracked.next_steps[-1]


def test_a_blind_rivet_is_referred_once_a_crack_is_described(ask, asks_for):
    assert asks_for("check crack NAS1398D5-3") == "orientation"
    assert ask("check crack NAS1398D5-3 --orientation vertical").status == "refer"


@pytest.mark.parametrize(("width", "verdict"), [("0.002", "accept"), ("0.015", "accept"), ("0.06", "refer")])
def test_an_open_split_is_no_fine_diagonal_crack(ask, width, verdict):
    facts = f"--orientation diagonal --extent side --displaced no --width {width}"
    assert ask(f"{CRACK} {facts}").status == verdict
