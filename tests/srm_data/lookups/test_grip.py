import pytest

from srm_data.errors import InputError
from srm_data.units import Length


@pytest.mark.parametrize(
    ("job", "dash", "part"),
    [
        ("MS20470AD4 --stack 0.015", 2.5, "MS20470AD4-2.5"),
        ("MS20470AD4 --stack 0.130", 4, "MS20470AD4-4"),
        ("MS20470AD4 --stack 0.1305", 5, "MS20470AD4-5"),
        ("MS20470AD4 --stack 3.302mm", 4, "MS20470AD4-4"),
        ("MS20470AD4 --stack 0.840", 16, "MS20470AD4-16"),
        ("BACR15BB4D --stack 0.05", 2.5, "BACR15BB4D2R5"),
        ("BACR15BB12DD --stack 0.4", 13, "BACR15BB12DD13"),
        ("MS20470D5 --oversize 1/32 --stack 0.25", 7, "MS20470D6-7"),
        ("BACR15BB6D --stack 0.237 --fluid-tight", 7, "BACR15BB6D7"),
        ("BACR15BB6D --stack 0.238 --fluid-tight", 8, "BACR15BB6D8"),
        ("BACB30MY6K --stack 5/16", 5, "BACB30MY6K5"),
        ("BACB30NR4K --stack 0.313", 6, "BACB30NR4K6"),
        ("NAS1398D5 --stack 0.16", 3, "NAS1398D5-3"),
        ("BACB30KD --diameter 1/4 --stack 0.4", 7, None),
    ],
)
def test_dash_and_number(ask, job, dash, part):
    answer = ask(f"grip {job}")
    assert (answer.status, answer.values["dash"], answer.values.get("part")) == ("ok", dash, part)


@pytest.mark.parametrize(
    ("size", "before", "disputed", "after", "dash"),
    [
        (6, 0.175, (0.176, 0.179), 0.180, 5),
        (6, 0.215, (0.216, 0.219), 0.220, 6),
        (6, 0.335, (0.336, 0.339), 0.340, 8),
        (5, 0.373, (0.374, 0.375), 0.376, 8),
        (4, 0.448, (0.449, 0.468), 0.469, 10),
        (10, 0.353, (0.354, 0.355), 0.356, 9),
        (8, 0.383, (0.384, 0.385), 0.386, 10),
        (10, 0.524, (0.525, 0.526), 0.527, 12),
        (8, 0.491, (0.492, 0.495), 0.496, 12),
        (8, 0.544, (0.545, 0.564), 0.565, 13),
        (8, 0.655, (0.656, 0.675), 0.676, 15),
        (10, 0.687, (0.688, 0.699), 0.700, 15),
    ],
)
def test_only_a_stack_in_an_overlap_or_gap_refers(ask, size, before, disputed, after, dash):
    def grip(stack):
        return ask(f"grip MS20470AD{size} --stack {stack}")

    assert (grip(before).values["dash"], grip(after).values["dash"]) == (dash, dash + 1)
    for stack in disputed:
        assert grip(stack).status == "refer"
        assert "cannot be right. The correct value is likely" in grip(stack).reasons[0]


def test_a_doubtful_grip_takes_the_stricter_reading(ask):
    answer = ask("grip BACR15BB12D --stack 0.306 --fluid-tight")
    assert answer.values["dash"] == 12
    assert "0.307" in answer.warnings[0]
    assert "0.305" in answer.warnings[0]


@pytest.mark.parametrize(
    ("job", "says"),
    [
        ("MS20470AD4 --stack 0.8401", "0.015 to 0.840"),
        ("MS20470AD4 --stack 0.0145", "0.015 to 0.840"),
        ("MS20470AD3 --stack 0.1", "3/32"),
        ("MS20470AD7 --stack 0.2", "7/32"),
        ("BACR15BB8D --stack 0.62 --fluid-tight", "likely 0.600"),
        ("BACR15BB5D --stack 0.79 --fluid-tight", "likely 0.792"),
        ("NAS333 --stack 0.5", "no confirmed rule"),
        ("BACR15GA6 --stack 0.2", "no confirmed rule"),
        ("BACB30KD --diameter 1/4 --stack 0.1", "0.126"),
    ],
)
def test_refers(ask, job, says):
    answer = ask(f"grip {job}")
    assert answer.status == "refer"
    assert says in answer.reasons[0]
    assert "dash" not in answer.values


def test_warnings(ask):
    assert "not from the SRM" in ask("grip BACB30MY6K --stack 0.3").warnings[0]
    assert "wrong length" in ask("grip MS20470AD4-6 --stack 0.126").warnings[0]
    assert ask("grip MS20470AD4-4 --stack 0.126").warnings == ()


@pytest.mark.parametrize(
    ("line", "says"),
    [
        ("grip MS20470AD4 --stack 3.2", "3.2 mm"),
        ("grip MS20470AD4 --stack 0", "more than zero"),
        ("grip MS20470 --stack 0.1", "diameter"),
        ("grip BACB30MY6 --stack 0.2 --fluid-tight", "solid rivets"),
        ("projection BACB30MY6K5", "solid rivets"),
    ],
)
def test_bad_input(ask, line, says):
    with pytest.raises(InputError, match=says):
        ask(line)


def test_projection(ask):
    assert ask("projection MS20470AD6-8").values["projection"] == Length(0.180)
    assert ask("projection solid-rivet --diameter 1/16").values["projection"] == Length(0.093)
    for job in ("MS20470AD6-9", "MS20470AD7-6", "MS20470AD6-6 --fluid-tight"):
        assert ask(f"projection {job}").status == "refer"
