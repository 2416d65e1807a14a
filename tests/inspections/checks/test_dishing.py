import re

import pytest

from srm_data.errors import InputError

LOCKBOLT = "check dishing lockbolt --head flush --diameter"
PULL_TYPE = {"3/16": 0.012, "1/4": 0.012, "5/16": 0.010, "3/8": 0.007, "7/16": 0.007, "1/2": 0.007}


@pytest.mark.parametrize("size", PULL_TYPE)
def test_each_type_and_metal(holds, size):
    line = f"{LOCKBOLT} {size} --measured {{}}"
    holds(f"{line} --pull-type --made-of aluminum", high=PULL_TYPE[size])
    holds(f"{line} --pull-type --made-of alloy-steel", high=PULL_TYPE[size])
    holds(f"{line} --pull-type --made-of cres", high=0.008)
    holds(f"{line} --pull-type --made-of titanium", high=0.004)
    holds(f"{line} --other-type", high=0.004)
    holds(f"check dishing BACB30GX --diameter {size} --measured {{}}", high=0.004)


@pytest.mark.parametrize(
    ("lockbolt", "most"),
    [
        ("1/4", 0.012),
        ("5/16", 0.010),
        ("3/8", 0.008),
        ("1/4 --made-of cres", 0.008),
        ("5/32 --pull-type --made-of aluminum", 0.012),
    ],
)
def test_an_open_limit_decides_only_where_every_type_agrees(around, lockbolt, most):
    line = f"{LOCKBOLT} {lockbolt} --measured {{}}"
    assert around(line, 0.004) + around(line, most) == ("accept",) * 2 + ("refer",) * 3 + ("reject",)


def test_the_metal_of_a_pull_type_is_asked_for_only_if_it_decides(ask, asks_for):
    assert asks_for(f"{LOCKBOLT} 1/4 --pull-type --measured 0.01") == "made-of"
    assert ask(f"{LOCKBOLT} 1/4 --pull-type --measured 0.004").status == "accept"


@pytest.mark.parametrize("part", ["BACB30NW8K6", "BACB30KD", "BACB30NN4K8", "MS20426AD5-6"])
def test_with_no_limit_in_our_copy_any_dishing_refers(ask, part):
    assert ask(f"check dishing {part} --measured 0 --measured 0.001").status == "refer"


@pytest.mark.parametrize(
    ("part", "verdict"),
    [("BACB30NN4K8", "accept"), ("MS20426AD5-6", "accept"), ("BACB30NW8K6", "refer"), ("BACB30KD", "refer")],
)
def test_no_dishing_passes_unless_the_manual_has_a_drawing_that_we_lost(ask, part, verdict):
    assert ask(f"check dishing {part} --measured 0").status == verdict


def test_a_reading_in_inches_does_not_pass_as_millimeters(ask):
    line = "check dishing BACB30GX --diameter 1/4 --units mm --measured"
    with pytest.raises(InputError, match=r"0\.010 in"):
        ask(f"{line} 0.010")
    assert [ask(f"{line} {each}").status for each in ("0.010mm", "0.003", "0.05")] == ["accept"] * 3


def test_a_lead_in_bolt_may_not_be_dished_at_all(ask):
    assert ask("check dishing BACB30PT --measured 0").status == "accept"
    assert ask("check dishing BACB30PT --measured 0.0001").status == "reject"


@pytest.mark.parametrize(
    ("job", "cause"),
    [
        ("BACB30MY8K6 --measured 0", "flush heads"),
        ("BACB30GX --diameter 1/4 --pull-type --measured 0.01", "pull type"),
        ("lockbolt --head flush --diameter 1/4 --pull-type --other-type --measured 0.01", "pull type"),
        ("BACB30NW8K6 --made-of cres --measured 0", "titanium"),
        ("lockbolt --head flush --diameter 1/4 --measured 0.2", r"0\.2 mm"),
        ("lockbolt --head flush --diameter 1/4 --measured -0.02", "not plausible"),
    ],
)
def test_bad_input(ask, job, cause):
    with pytest.raises(InputError, match=cause):
        ask(f"check dishing {job}")


def test_a_pack_that_gives_the_lost_limit_clears_the_refer(cli, ask, holds, tmp_path):
    sheet = tmp_path / "dishing.csv"
    cli("tables export dishing-hex-drive", sheet)
    text = sheet.read_text(encoding="utf-8-sig")
    sheet.write_text(re.sub(r"(?m)^all,*$", "all,0.005", text), encoding="utf-8")
    assert cli("packs load --name shop --revision 7 --date 2024-01-31", sheet).code == 0
    holds("check dishing BACB30NW8K6 --measured {}", high=0.005)
    assert "0.005 in or less" in ask("procedure BACB30NW8K6 --task inspect").values["inspect"][0]


@pytest.mark.parametrize("part", ["lockbolt --diameter 1/4", "BACB30GY8-4"])
def test_a_head_that_is_not_known_is_taken_as_flush(ask, part):
    answer = ask(f"check dishing {part} --measured 0.004")
    assert (answer.status, "a flush head" in answer.assumptions) == ("accept", True)
