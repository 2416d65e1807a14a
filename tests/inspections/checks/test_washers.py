import pytest

from srm_data.errors import InputError


@pytest.mark.parametrize("part", ["BACB30MY8K6", "BACB30DX"])
def test_collared_bolts_take_one_under_the_head_and_two_under_the_collar(ask, part):
    passing = {
        (head, nut)
        for head in range(4)
        for nut in range(4)
        if ask(f"check washers {part} --collar steel --under-head {head} --under-nut {nut}").status
        == "accept"
    }
    assert passing == {(0, 0), (0, 1), (0, 2), (1, 0), (1, 1), (1, 2)}


def test_plain_bolts_take_up_to_three_with_one_under_what_turns(ask):
    def passing(turn):
        line = f"check washers BACB30NR4K8 --collar steel --turn {turn} --under-head {{}} --under-nut {{}}"
        counts = [(head, nut) for head in range(4) for nut in range(4)]
        return {each for each in counts if ask(line.format(*each)).status == "accept"}

    assert passing("nut") == {(0, 1), (0, 2), (1, 1), (1, 2), (2, 1)}
    assert passing("head") == {(1, 0), (2, 0), (1, 1), (2, 1), (1, 2)}


@pytest.mark.parametrize(
    ("job", "verdict"),
    [
        ("BACB30MY8K6 --locknut --under-nut 0", "reject"),
        ("BACB30MY8K6 --under-head 2", "reject"),
        ("BACB30NW8K6 --under-nut 1", "accept"),
        ("BACB30NW8K6 --under-nut 1 --under-head 1", "refer"),
        ("BACB30NW8K6 --under-nut 1 --under-head 2", "reject"),
        ("BACB30MY8K6 --structure graphite --under-head 0 --under-nut 1", "refer"),
        ("BACB30MY8K6 --structure graphite --under-head 0 --under-nut 3", "reject"),
        ("BACB30PT --under-nut 1", "refer"),
    ],
)
def test_locknuts_flush_heads_and_other_families(ask, job, verdict):
    assert ask(f"check washers {job}").status == verdict


def test_a_rivet_takes_none(ask):
    with pytest.raises(InputError, match="does not use washers"):
        ask("check washers MS20470AD4-4 --under-nut 0")


@pytest.mark.parametrize("part", ["BACB30MY8K6", "BACB30DX", "BACB30NR4K8 --turn head"])
@pytest.mark.parametrize(
    ("collar", "least"),
    [("aluminum", (0, 1, 1, 2, 1)), ("steel", (0, 0, 0, 1, 1)), ("monel", (1, 1, 0, 0, 1))],
)
def test_a_mandatory_corrosion_washer_must_be_there(ask, part, collar, least):
    for structure, needed in zip(("aluminum", "steel", "cres", "titanium", "magnesium"), least, strict=True):
        line = f"check washers {part} --collar {collar} --structure {structure} --under-head 1 --under-nut"
        verdicts = [ask(f"{line} {count}").status for count in range(3)]
        assert verdicts == ["reject"] * needed + ["accept"] * (3 - needed)


def test_the_collar_is_asked_for_only_if_it_decides(ask, asks_for):
    line = "check washers BACB30MY8K6 --under-head 0 --under-nut"
    assert asks_for(f"{line} 0") == asks_for(f"{line} 1 --structure titanium") == "collar"
    assert ask(f"{line} 1").status == "accept"
    assert ask(f"{line} 0 --structure magnesium").status == "reject"
