import pytest

from srm_data.units import Length

HOLE = "hole taper-shank --diameter"


@pytest.mark.parametrize(
    ("size", "group", "dash", "reamer"),
    [
        ("1/4 --stack 0.126", 1, 3, "TLD2060BR-1-4"),
        ("1/4 --stack 0.625", 1, 10, "TLD2060BR-1-4"),
        ("1/4 --stack 0.6255", 2, 11, "TLD2060BR-2-4"),
        ("1/4 --stack 0.4 --oversize first", 2, 7, "TLD2060BR-2-4"),
        ("1/4 --stack 1.3 --oversize third", 6, 21, "TLD2060BR-6-4"),
        ("5/16 --stack 11/16", 1, 11, "TLD2060BR-1-5"),
        ("5/16 --stack 0.6876", 2, 12, "TLD2060BR-2-5"),
        ("5/16 --stack 2-1/16", 3, 33, "TLD2060BR-3-5"),
        ("7/16 --stack 3.5", 4, 56, "TLD2060BR-4-7"),
        ("3/4 --stack 2 --oversize first", 3, 32, "TLD2060BR-3-12"),
    ],
)
def test_group_grip_and_reamer(ask, size, group, dash, reamer):
    values = ask(f"{HOLE} {size} --head protruding").values
    assert (values["group"], values["dash"], values["reamer"]) == (group, dash, reamer)


@pytest.mark.parametrize(
    ("job", "low", "high"),
    [
        ("1/4 --head flush --stack 0.4", 0.2586, 0.2604),
        ("1/4 --head flush --stack 1.3 --oversize first", 0.2976, 0.2994),
        ("5/16 --head flush --stack 0.8 --oversize first", 0.3503, 0.3522),
        ("1/4 --head protruding --stack 1.2", 0.2728, 0.2746),
        ("5/16 --head protruding --stack 1.5 --oversize first", 0.3659, 0.3678),
    ],
)
def test_the_hole_is_dimension_b(ask, job, low, high):
    answer = ask(f"{HOLE} {job}")
    assert (answer.status, answer.warnings) == ("ok", ())
    assert (answer.values["hole_min"], answer.values["hole_max"]) == (Length(low), Length(high))
    assert "checking the tool" in answer.reasons[0]


def test_tolerances_are_applied(ask):
    values = ask(f"{HOLE} 5/16 --head flush --stack 0.5").values
    assert (values["dimension_W_min"], values["dimension_W_max"]) == (Length(0.4039), Length(0.4047))
    assert (values["dimension_R_min"], values["dimension_R_max"]) == (Length(0.035), Length(0.045))


@pytest.mark.parametrize(
    ("job", "says"),
    [
        ("1/4 --head flush --stack 0.5", "0.2586"),
        ("1/4 --head flush --stack 1.8", "grip -30"),
        ("1/4 --head flush --stack 0.4 --oversize second", "no hole dimensions"),
        ("3/8 --head flush --stack 0.5", "no hole dimensions"),
        ("3/8 --stack 0.5", "no hole dimensions"),
    ],
)
def test_lost_dimensions_refer_but_the_group_survives(ask, job, says):
    answer = ask(f"{HOLE} {job}")
    assert answer.status == "refer"
    assert says in " ".join(answer.reasons)
    assert "group" in answer.values
    assert "hole_min" not in answer.values


@pytest.mark.parametrize(
    "job",
    ["1/4 --stack 0.1255", "1/4 --stack 1.8755", "3/16 --stack 0.5", "3/8 --stack 2.5", "1/2 --stack 1"],
)
def test_no_group_refers(ask, job):
    answer = ask(f"{HOLE} {job} --head flush")
    assert answer.status == "refer"
    assert "group" not in answer.values


def test_a_lost_limit_leaves_the_other(ask):
    answer = ask(f"{HOLE} 1/4 --head protruding --stack 0.3 --oversize first")
    assert answer.status == "ok"
    assert answer.values["dimension_B1_min"] == Length(0.2676)
    assert "dimension_B1_max" not in answer.values
    assert "missing" in answer.warnings[0]


def test_missing_facts_list_alternatives(ask):
    by_stack = ask(f"{HOLE} 1/4 --head flush").values["alternatives"]
    assert [row["reamer"] for row in by_stack] == ["TLD2060AR-1-4", "TLD2060AR-2-4", "TLD2060AR-3-4"]
    by_head = ask(f"{HOLE} 1/4 --stack 0.4").values
    assert by_head["group"] == 1
    assert [row["hole_min"] for row in by_head["alternatives"]] == [Length(0.2586), Length(0.2598)]
