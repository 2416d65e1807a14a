"""What every check promises, whatever it judges."""

import re
import shlex

import pytest

from fastener_tui import commands
from srm_data.errors import InputError

CHECKS = {command.split()[1]: commands.question(command) for command in commands.in_group("check")}
EXAMPLES = [(name, example) for name in CHECKS for example in CHECKS[name].examples]
MEASURED = [
    "breakout --diameter 1/4 --laminate fiberglass --width 0 --depth {} | 0.005 0.02",
    "coldwork --diameter 3/16 --process high --stage start --measured {} | 0.178 0.17 0.19",
    "countersink BACR15GA6 --measured {} | 0.29 0.27 0.31",
    "dishing BACB30GX --diameter 1/4 --measured {} | 0.002 0.01",
    "driven-head MS20470AD5-6 --head-diameter 0.22 --head-height {} | 0.07 0.05 0.1",
    "fillet BACB30NR4K8 --of radius --measured {} | 0.025 0.01 0.04",
    "flare BACR15GA6 --cracked no --off-center {} | 0.01 0.05",
    "hole-surface --roughness {} | 63 250",
    "perpendicularity --measured {} | 1 3",
    "protrusion BACB30MY8K6 --of pin --measured {} | 0.4 0.3 0.5",
    "seal-washer BACB30PT --diameter 1/4 --measured {} | 0.01 0.06",
]


@pytest.mark.parametrize(("name", "example"), [each for each in EXAMPLES if CHECKS[each[0]].observations])
def test_no_observation_is_bad_input(ask, name, example):
    observed = "|".join(field.replace("_", "-") for field in CHECKS[name].observations)
    with pytest.raises(InputError):
        ask(f"check {name} {re.sub(rf'--({observed}) [^ ]+', '', example)}")


@pytest.mark.parametrize(
    "line",
    [
        "protrusion CR3213-4-09 --of stem",
        "protrusion MS20426AD5-6 --of head",
        "dishing BACB30NN4K8",
        "countersink MS20426AD5-6",
        "driven-head solid-rivet --diameter 1/2",
        "breakout --diameter 1 --laminate fiberglass",
    ],
)
def test_no_observation_is_bad_input_even_where_no_limit_is_known(asks_for, line):
    assert asks_for(f"check {line}") in ("measured", "head-diameter", "depth")


@pytest.mark.parametrize("case", MEASURED)
def test_an_accept_says_what_it_covers_and_one_bad_reading_rejects_with_a_next_step(ask, case):
    line, readings = case.split(" | ")
    good, *bad = readings.split()
    accepted = ask(f"check {line.format(good)}")
    assert (accepted.status, accepted.reasons[-1][:11]) == ("accept", "This covers")
    option = shlex.split(line)[-2]
    for reading in bad:
        rejected = ask(f"check {line.format(reading)} {option} {good}")
        assert (rejected.status, len(rejected.next_steps)) == ("reject", 1)


def test_a_flag_that_is_neither_yes_nor_no_says_so():
    with pytest.raises(InputError, match="It must be yes or no"):
        CHECKS["torque"].read({"part": "BACB30NR4K8", "lubricated": "maybe"})
