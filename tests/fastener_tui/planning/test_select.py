import pytest

from fastener_tui.render.answer_text import plain_text
from srm_data.core.missing_facts import MissingFactError
from srm_data.errors import InputError
from srm_data.units import Force, Length

USUAL = {
    "gage": "0.063",
    "stack": "0.126",
    "material": "2024-T3",
    "load": "500",
    "head": "protruding",
    "access": "both",
    "loading": "shear",
    "area": "general",
}


@pytest.fixture
def select(ask):
    def answer(flags="", **changes):
        facts = {**USUAL, **changes}
        return ask(f"select {flags} " + " ".join(f"--{name} {fact}" for name, fact in facts.items() if fact))

    return answer


def parts(answer):
    return [each["part"] for each in answer.values["candidates"]]


def why_not(answer, name):
    return next(line for line in answer.values["ruled_out"] if name.lower() in line.partition(":")[0].lower())


def test_the_best_is_the_smallest_rivet_that_carries_the_load(select):
    answer = select()
    best = answer.values["candidates"][0]
    assert (answer.status, best["part"]) == ("ok", "BACR15BB5AD5")  # Fig. 2: 5/32 in 0.126 is a -5
    assert (best["hole_min"], best["hole_max"]) == (Length(0.159), Length(0.171))
    assert (best["edge_margin"], best["allowable"]) == (Length(0.28), Force(575))
    assert float(best["margin"]) == 0.15
    assert parts(select(load="576"))[0] == "BACR15BB5D5"


def test_a_bolt_comes_with_its_collar_or_nut(select):
    best = select(load="1200").values["candidates"][0]
    assert (best["part"], best["mate"]) == ("BACB30NX6K3", "collar, or locknut NAS1804-3")


def test_one_side_gets_blind_rivets(select):
    answer = select(access="one-side")
    assert parts(answer) == ["NAS1398D5-3", "NAS1398B5-3"]
    assert "both sides" in why_not(answer, "solid rivets")


@pytest.mark.parametrize(
    ("changes", "name", "why"),
    [
        *(({"area": area}, "blind rivets", area) for area in ("hinge", "wing-attachment", "landing-gear")),
        ({"area": "high-stress"}, "blind rivets", "high-stress"),
        ({"loading": "tension"}, "blind rivets", "tension"),
        ({"gage": "0.025", "stack": "0.050", "load": "100"}, "blind rivets", "blind side"),
        ({"gage": "0.100", "stack": "0.125", "load": "100"}, "blind rivets", "blind side"),
        ({"structure": "graphite"}, "blind rivets", "corrodes in graphite"),
        ({"flags": "--fluid-tight"}, "blind rivets", "fluid-tight"),
        ({"area": "air-intake", "load": "3000"}, "blind bolts", "air-intake"),
    ],
)
def test_a_rule_that_leaves_nothing_refers_and_says_why(select, changes, name, why):
    answer = select(access="one-side", **changes)
    assert (answer.status, parts(answer)) == ("refer", [])
    assert why in why_not(answer, name)


def test_tension_offers_only_tension_types_and_cannot_rate_them(select):
    answer = select(loading="tension")
    assert (answer.status, parts(answer)) == (
        "refer",
        ["BACB30NX6K3", "BACB30MB6-3", "BACB30DX6-3"],
    )
    assert "shear-type" in why_not(answer, "BACB30MY")
    assert not parts(select(loading="tension", load="40000"))


def test_no_knife_edge_and_a_table_ranks_above_an_estimate(select):
    answer = select(head="flush")
    assert [each["basis"] for each in answer.values["candidates"]] == ["tabulated", "tabulated", "estimate"]
    assert "allowable" not in answer.values["candidates"][-1]
    assert "knife edge" in why_not(answer, "BACB30NY")


@pytest.mark.parametrize(
    "changes",
    [{"material": "7075-T6"}, {"head": "flush", "access": "one-side", "gage": "0.1", "stack": "0.2"}],
)
def test_an_estimate_or_nas1399_is_offered_under_refer(select, changes):
    answer = select(**changes)
    assert answer.status == "refer"
    assert parts(answer)


def test_graphite_names_the_titanium_bolts_for_engineering(select):
    answer = select(structure="graphite", material=None)
    assert (answer.status, parts(answer)) == ("refer", [])
    assert "BACB30MY6K3" in answer.reasons[1]
    assert "BACB30FM" not in answer.reasons[1]


@pytest.mark.parametrize("fact", USUAL)
def test_no_fact_has_a_default(select, fact):
    with pytest.raises(MissingFactError) as missing:
        select(**{"access": "one-side", fact: None})
    assert missing.value.field == fact


def test_the_area_is_not_asked_where_it_cannot_matter(select):
    assert select(area=None).status == "ok"


@pytest.mark.parametrize("changes", [{"stack": "0.050"}, {"material": "cheese"}, {"gage": "1.6"}])
def test_bad_input(select, changes):
    with pytest.raises(InputError):
        select(**changes)


@pytest.mark.parametrize("changes", [{}, {"head": "flush"}, {"loading": "tension"}])
def test_a_candidate_keeps_to_one_row_of_80_columns(select, changes):
    answer = select(**changes)
    lines = plain_text(answer).split("\n")
    assert max(map(len, lines)) <= 80
    for part in parts(answer):
        assert any(line.startswith(f"  {part} ") and " in  " in f"{line}  " for line in lines)


def test_the_list_leaves_room_for_another_family_and_says_whose_warning_it_is(select):
    answer = select()
    assert [each["family"] for each in answer.values["candidates"]] == ["solid-rivet"] * 3 + ["hex-drive"] * 2
    assert "BACR15BB5DD5" in answer.values["ranked_lower"]
    assert any(warning.startswith("BACB30FM6-3: Alloy steel") for warning in answer.warnings)


def test_a_doubt_that_cannot_matter_does_not_cost_a_larger_hole(select):
    # Fig. 31 gives 5/16 either 7130 or 7250; Fig. 33 needs 3/8 for the same load.
    assert parts(select(gage="0.25", stack="0.75", load="6000"))[0] == "BACB30NX10K12"


def test_a_blind_bolt_is_named_for_engineering(select):
    answer = select(access="one-side", area="landing-gear")
    assert (answer.status, parts(answer)) == ("refer", [])
    assert "MS90354" in answer.reasons[1]


def test_a_stack_of_one_sheet_is_queried(select):
    assert "no thicker than one sheet" in select(stack="0.063").warnings[0]


def test_no_size_is_named_whose_shank_cannot_carry_the_load(select):
    answer = select(structure="graphite", material=None, load="5000")  # Fig. 33: 1/4 shears at 4650
    assert "BACB30MY10K3" in answer.reasons[1]
