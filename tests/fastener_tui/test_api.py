"""`fastener_tui.ask`. By Fig. 22d, Table II, the hole for a 3/16 hex-drive bolt is 0.187 to 0.190 in."""

import re
import shlex
import subprocess
import sys
from decimal import Decimal
from fractions import Fraction
from pathlib import Path

import pytest

import fastener_tui
from fastener_tui import Answer, Citation, InputError, ask, commands, strength
from fastener_tui.cli.questions import question_from
from srm_data import units
from srm_data.units import Force, Length

BOLT = "BACB30MY6K5"


@pytest.mark.parametrize(
    ("measured", "status"),
    [
        ("0.192", "reject"),
        ("4.8 mm", "accept"),
        (0.190, "accept"),
        (0.1901, "reject"),
        (Decimal("0.187"), "accept"),
        (Fraction(3, 16), "accept"),
        (Length.of(4.8, "mm"), "accept"),
        (["0.188", 0.191], "reject"),
        ((Length(0.188), "0.189"), "accept"),
    ],
)
def test_a_reading_is_text_a_number_a_quantity_or_a_list(measured, status):
    assert ask("check hole", part=BOLT, measured=measured).status == status


def test_a_number_is_read_in_the_units_that_are_named():
    assert ask("check hole", part=BOLT, measured=4.8, units="mm").status == "accept"
    assert ask("check hole", part=BOLT, measured=Length(0.189), units="mm").status == "accept"
    with pytest.raises(InputError, match="not plausible"):
        ask("check hole", part=BOLT, measured=4.8)


@pytest.mark.parametrize(
    ("command", "numbers", "texts"),
    [
        ("rivet", {"alloy": 2024}, {"alloy": "2024"}),
        ("hole", {"part": BOLT, "oversize": Fraction(1, 64)}, {"part": BOLT, "oversize": "1/64"}),
        ("coldwork", {"diameter": Fraction(1, 4), "units": "mm"}, {"diameter": "1/4", "units": "mm"}),
    ],
)
def test_a_number_means_what_its_text_means(command, numbers, texts):
    assert ask(command, **numbers) == ask(command, **texts)


def test_the_answer_is_typed():
    answer = ask("hole", part=BOLT)
    assert isinstance(answer, Answer)
    assert (answer.values["hole_min"], answer.values["hole_max"]) == (Length(0.187), Length(0.190))
    assert Citation("Fig. 22d, Table II", "boeing-737-400") in answer.citations
    assert "Fig. 22d, Table II" in answer.sources
    assert "current approved manual governs" in answer.notice


def test_a_flag_is_true_or_false():
    margins = [
        ask("edge", part="MS20470AD6", gage=0.125, casting=casting).values["edge_margin"]
        for casting in (False, True)
    ]
    assert margins[0] < margins[1]


def test_an_option_that_is_a_keyword_takes_an_underscore():
    options = {"part": "MS20470AD5", "gage": 0.063, "measured": 0.21}
    assert ask("check edge", **options).status == "reject"
    assert ask("check edge", **options, from_="rim").status == "accept"  # 0.21 + 0.078 is over 0.280.


@pytest.mark.parametrize(
    ("command", "options", "field"),
    [
        ("check hole", {"part": BOLT}, "measured"),
        ("check hole", {"part": BOLT, "measured": "wide"}, "measured"),
        ("check hole", {"part": BOLT, "measured": Force(1)}, "measured"),
        ("check hole", {"part": BOLT, "measured": True}, "measured"),
        ("check hole", {"part": BOLT, "measured": float("nan")}, "measured"),
        ("check hole", {"part": BOLT, "measured": object()}, "measured"),
        ("check hole", {"part": BOLT, "measured": 0.189, "log": True}, "log"),
        ("hole", {"part": 5}, "part"),
        ("hole", {"part": BOLT, "manual": "airbus"}, "manual"),
        ("hole", {"part": BOLT, "colour": "red"}, "colour"),
        ("check holes", {}, None),
        ("log list", {}, None),
    ],
)
def test_bad_input_names_its_option(command, options, field):
    with pytest.raises(InputError) as raised:
        ask(command, **options)
    assert raised.value.field == field


@pytest.mark.parametrize("command", commands.all_commands())
def test_every_question_gives_what_its_command_prints(cli, command):
    line = f"{command} {commands.question(command).examples[0]}"
    options = question_from(shlex.split(line)).typed
    named = {name.replace("-", "_"): value for name, value in options.items()}
    assert ask(command, **named).as_json() == cli(f"{line} --json").json


def test_asking_stores_nothing(home):
    ask("check hole", part=BOLT, measured="0.192")
    assert not home.exists()


def test_importing_the_package_loads_no_question():
    code = "import sys, fastener_tui; print(bool({'pydantic', 'srm_data'} & sys.modules.keys()))"
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, text=True).stdout == "False\n"


@pytest.mark.parametrize("package", [fastener_tui, strength, units], ids=lambda package: package.__name__)
def test_the_public_names_are_exactly_the_documented_ones(package):
    page = (Path(__file__).parents[2] / "docs" / "python.md").read_text(encoding="utf-8")
    row = re.search(rf"^\| `{package.__name__}` \|(.*)\|$", page, re.MULTILINE)[1]
    assert sorted(re.findall(r"`(\w+)`", row)) == sorted(package.__all__)
    assert all(getattr(package, name) for name in package.__all__)


def test_every_module_with_a_question_is_in_the_list_of_commands():
    root = Path(fastener_tui.__file__).parents[1]
    folders = ("srm_data/lookups", "inspections/checks", "fastener_tui/planning", "fastener_tui/calculations")
    with_a_title = {
        f"{folder.replace('/', '.')}.{path.stem}"
        for folder in folders
        for path in (root / folder).glob("*.py")
        if re.search(r"^    title = ", path.read_text(encoding="utf-8"), re.MULTILINE)
    }
    assert {commands.question(command).__module__ for command in commands.all_commands()} == with_a_title
