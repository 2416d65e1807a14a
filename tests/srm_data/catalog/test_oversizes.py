import re

import pytest

from srm_data.catalog import decode
from srm_data.errors import InputError
from srm_data.manuals.boeing_737_400.oversizes import is_oversize_of
from srm_data.units import Length

SHOP_SERIES = """table,series
[grid]
series,family,head,loading,style,material,numbering,same as,oversize
SHOPA,hex-drive,protruding,shear,,alloy steel,bac-32nds,BACB30FM,1/64
SHOPB,hex-drive,protruding,shear,,alloy steel,bac-32nds,BACB30FM,1/32
SHOPC,hex-drive,protruding,shear,,alloy steel,ask,BACB30FM,3/64
SHOPD,hex-drive,protruding,shear,,alloy steel,ask,BACB30MY,1/64
SHOPX,hex-drive,protruding,shear,,alloy steel,bac-32nds,BACB30MB,1/64
"""


@pytest.fixture
def shop_series(cli, tmp_path):
    """A pack that adds oversize series. Their names are invented."""
    (tmp_path / "series.csv").write_text(SHOP_SERIES)
    reply = cli("packs load --name Shop --revision 1 --date 2025-07-10", tmp_path / "series.csv")
    assert reply.code == 0, reply.out


@pytest.mark.parametrize(
    ("larger", "smaller"),
    [
        ("BACB30MY6K5X", "BACB30MY6K5"),
        ("BACB30MY6K7Y", "BACB30MY6K5"),
        ("BACB30MY6K5Y", "BACB30MY6K5X"),
        ("BACB30MY6K5X", "BACB30MY6"),
        ("BACB30FM6-7X", "BACB30FM6-7"),
        ("MS20470AD7-8", "MS20470AD6-7"),  # Fig. 2: 7/32 is the oversize of 3/16.
        ("MS20470AD9-8", "AN470AD8-8"),
        ("NAS1738E5-3", "NAS1398D5-4"),  # Fig. 22g
        ("NAS1739E4-3", "NAS1399B4-3"),
    ],
)
def test_an_oversize_and_never_the_other_way(larger, smaller):
    assert is_oversize_of(decode(larger), decode(smaller))
    assert not is_oversize_of(decode(smaller), decode(larger))


@pytest.mark.parametrize(
    ("one", "other"),
    [
        ("BACB30MY6K6", "BACB30MY6K5"),
        ("BACB30MY8K5", "BACB30MY6K5"),
        ("BACB30MY8K5X", "BACB30MY6K5"),
        ("BACB30NW6K5X", "BACB30MY6K5"),
        ("BACB30MY6K5X", "BACB30FM6-5"),
        ("BACB30FM6A5X", "BACB30FM6-5"),
        ("MS20470AD5-6", "MS20470AD4-6"),
        ("MS20470AD8-8", "MS20470AD7-8"),
        ("MS20470D7-7", "MS20470AD6-7"),
        ("BACR15BB7AD7", "MS20470AD6-7"),
        ("NAS1739E5-3", "NAS1398D5-3"),
        ("NAS1738E5-3", "NAS1398M5-3"),
        ("NAS1738E6-3", "NAS1398D5-3"),
        ("hex-drive", "hex-drive"),
    ],
)
def test_what_is_no_oversize(one, other):
    assert not is_oversize_of(decode(one), decode(other))
    assert not is_oversize_of(decode(other), decode(one))


def test_an_oversize_given_beside_the_number_counts():
    bolt, rivet = decode("BACB30FM6-7"), decode("MS20470AD4-6")
    assert is_oversize_of(bolt._replace(oversize=1), bolt)
    assert not is_oversize_of(rivet._replace(oversize=2), rivet)


@pytest.mark.parametrize(
    "part",
    ["BACB30FM6-7", "BACB30FN6-7", "BACB30MB6-7", "BACB30JC6-7", "BACB30DX6-7", "BACB30NR3K7", "NAS6603-7"],
)
@pytest.mark.parametrize("command", ["check hole", "oversize"])
def test_no_answer_invents_an_oversize_number(cli, command, part):
    reply = cli(f"{command} {part} --structure steel --count 2 --measured 0.197 --json")
    assert "1/64" in reply.out
    assert not re.search(r"[0-9][XY]\b", reply.out)


def test_grip_and_plan_invent_none_either(cli):
    for command in ("grip", "plan --load 4000 --gage 0.125 --material 2024-T3"):
        reply = cli(f"{command} BACB30FM6 --oversize 1/64 --stack 0.25 --json")
        assert not re.search(r"BACB30FM6-[0-9]", reply.out)
    reply = cli("plan BACB30FM6-4 --oversize 1/64 --load 4000 --gage 0.125 --material 2024-T3 --json")
    assert reply.json["values"]["parts"][0]["item"].startswith("the oversize of BACB30FM6-4")


def test_a_letter_that_no_source_shows_still_reads_but_warns(ask):
    answer = ask("hole BACB30DX6-7X --stack 0.4 --collar-sheet 0.1")
    assert answer.values["hole_min"] == Length(0.200)  # Fig. 22d
    assert any("Confirm the part number" in each for each in answer.warnings)
    assert not ask("hole BACB30MY6K7X").warnings


@pytest.mark.parametrize("number", ["BACB30FM6-7X", "BACB30FN6-7X", "BACB30MB6-7X", "BACB30JC6-7X"])
def test_a_steel_number_that_does_not_exist_is_never_accepted(ask, number):
    answer = ask(f"check hole {number} --measured 0.201")
    assert (answer.status, answer.reasons[0].startswith(f"There is no {number}")) == ("refer", True)
    assert ask(f"check hole {number[:-1]} --oversize 1/64 --measured 0.201").status == "accept"  # Fig. 22d


def test_a_pack_can_name_an_oversize_series(shop_series, ask):
    assert ask("hole SHOPA6-7").values["hole_max"] == Length(0.203)  # Fig. 22d
    assert ask("oversize BACB30FM6-7 --measured 0.192").values["part"] == "SHOPA6-7"
    assert ask("oversize SHOPA6-7 --measured 0.205").values["part"] == "SHOPB6-7"
    assert is_oversize_of(decode("SHOPB6-8"), decode("SHOPA6-7"))
    assert is_oversize_of(decode("SHOPA6-7"), decode("BACB30FM6-7"))
    with pytest.raises(InputError, match="oversize already"):
        decode("SHOPA6-7X")


@pytest.mark.parametrize("series", ["SHOPC", "SHOPD", "SHOPX"])
def test_the_oversize_of_a_series_is_not_taken_for_a_letter(shop_series, ask, series):
    answer = ask(f"part {series} --diameter 3/16")
    assert (answer.status, answer.warnings) == ("ok", ())
    assert not any(" X " in assumption for assumption in answer.assumptions)


@pytest.mark.parametrize("part", ["BACB30NR4K8", "BACB30LU4-8", "NAS6604-8", "NAS6704-8"])
def test_a_removable_bolt_is_not_called_tension_with_no_source(cli, part):
    assert "tension" not in cli(f"part {part}").out


def test_the_tension_class_of_fig_20a(ask):
    assert ask("part BACB30NN4K8").values["loading"] == "tension"
