import pytest

from srm_data.core.missing_facts import MissingFactError
from srm_data.errors import InputError

JOB = "--material 2024-T3 --loading shear --area general"
RIVETS = f"--gage 0.063 {JOB}"
BOLTS = f"--gage 0.125 {JOB}"
GOOD = f"substitute BACR15BB5AD6 BACR15BB5D6 {RIVETS}"


def marked(answer, verdict):
    return {row["rule"] for row in answer.values["rules"] if row["verdict"] == verdict}


@pytest.mark.parametrize(
    "line",
    [
        f"BACR15BB5AD6 BACR15BB5D6 {RIVETS}",
        f"BACR15BB4AD6 BACR15BB4D6 {RIVETS}",  # 465 is over all that the AD rivet can carry, 369
        f"BACR15BB5AD6 BACR15BB6AD7 {RIVETS} --edge 0.36 --stack 0.24",
        f"BACB30FM6-5 BACB30MY6K5 {BOLTS}",
        f"BACB30MY8K6 BACB30NX8K6 {BOLTS}",
        f"BACB30MY8K6 BACB30NR4K6 {BOLTS}",
        f"BACB30NR4K6 BACB30NX8K6 {BOLTS} --hole-size 0.250 --edge 0.55",
        f"NAS1398B5-3 NAS1398D5-3 {RIVETS}",
        f"BACB30FN8-6 BACB30NW8K6 {BOLTS}",
        f"BACB30FM6-5 BACB30MY6K5 --gage 0.140 {JOB}",  # one doubtful cell serves both
        f"BACB30FM8-6 BACB30MY8K6 --gage 0.190 {JOB}",  # one impossible cell
        f"MS20470D6-6 BACR15BB6D6 --gage 0.056 {JOB}",
    ],
)
def test_every_rule_met_is_still_no_approval(ask, line):
    answer = ask(f"substitute {line}")
    assert (answer.status, answer.values["rules_met"]) == ("refer", True)
    assert "Fig. 18" in answer.reasons[0]


@pytest.mark.parametrize(
    ("line", "rule", "words"),
    [
        (f"BACR15BB5D6 BACR15BB5AD6 {RIVETS}", "Strength", "575 lbf at most. The original carries 730"),
        (f"BACR15BB4D6 BACR15BB4AD6 {RIVETS}", "Strength", "369"),
        (f"MS20426D6-7 MS20426AD6-7 --gage 0.071 {JOB}", "Strength", "WEAKER"),
        (f"BACB30MY8K6 BACB30MY6K6 {BOLTS}", "Diameter", "THINNER"),
        (f"BACB30MY6K5X BACB30MY6K5 {BOLTS}", "Diameter", "THINNER"),
        (f"BACB30NR6K8 BACB30NX6K8 {BOLTS}", "Diameter", "SAME NUMBER, OTHER SIZE"),
        (f"BACB30MY6K8 BACB30MY8K6 {BOLTS}", "Grip or length", "SWAPPED"),
        (f"BACR15BB5AD6 BACR15BB6AD5 {RIVETS}", "Grip or length", "SWAPPED"),
        (f"BACR15BB5AD6 BACR15BB5D7 {RIVETS}", "Grip or length", "TOO LONG"),
        (f"BACR15BB5AD6 BACR15BB5D6 {RIVETS} --stack 0.126", "Grip or length", "needs a -5"),
        (f"MS20426D6-7 MS20470D6-7 {RIVETS}", "Head", "protruding head must not replace a flush"),
        ("BACB30NX8K6 BACB30MY8K6 --loading tension", "Type", "shear-type"),
        ("BACB30MY6K5 BACB30FM6-5 --structure graphite", "Corrosion", "graphite"),
        ("BACR15BB5AD6 NAS1398D5-4 --area hinge", "Area", "hinge"),
        ("BACB30MY6K5 MS90354 --area air-intake", "Area", "air-intake"),
        ("NAS1398D5-3 BACR15BB5D5 --access one-side", "Solid or blind", "both sides"),
        (f"NAS1398B5-1 NAS1398D5-1 --gage 0.032 {JOB}", "Blind side", "0.039"),
        (f"BACR15BB6D7 BACB30MY6K4 {BOLTS}", "Hole", "too large"),
        (f"BACR15BB5AD6 BACR15BB5D6 {RIVETS} --hole-size 0.175", "Hole", "too large"),
        (f"BACR15BB5AD6 BACR15BB6AD7 {RIVETS} --edge 0.29", "Edge margin", "0.070 short"),
        (f"BACB30NW8K3 BACB30NY8K3 --gage 0.080 {JOB}", "Countersink", "knife edge"),
        (f"BACR15BB5AD6 BACR15BB5D6 {RIVETS} --load 731", "Load", "730"),
    ],
)
def test_a_broken_rule_rejects_at_once(ask, line, rule, words):
    answer = ask(f"substitute {line}")
    assert (answer.status, answer.values["rules_met"]) == ("reject", False)
    assert rule in marked(answer, "BROKEN")
    assert words in " ".join(answer.reasons)


@pytest.mark.parametrize(
    ("line", "rule"),
    [
        (f"BACR15BB5AD6 MS20470DD5-6 {RIVETS}", "Strength"),  # an estimate
        (f"BACR15BB5AD6 MS20470AD5-6 {RIVETS}", "Strength"),
        (f"BACR15BB5D6 BACR15BB5AD6 --gage 0.032 {JOB}", "Strength"),  # an impossible cell
        (f"NAS1399B5-3 NAS1399D5-3 --gage 0.100 {JOB}", "Strength"),  # the lost minimum gage
        ("BACB30NX6K6 BACB30MY6K6 --gage 0.1 --material 7075-T6 --loading shear", "Strength"),  # not by 2420
        ("BACB30MY8K6 BACB30NR4K6 --gage 0.1 --material 7075-T6 --loading shear", "Strength"),
        ("BACB30MY8K6 BACB30NR4K6 --gage 0.1 --structure graphite --loading shear", "Corrosion"),
        (f"BACR15BB5AD6 BACR15BB6AD7 {RIVETS} --edge 0.33 --stack 0.24", "Edge margin"),
        (f"BACR15BB5AD6 BACR15BB6AD7 {RIVETS} --edge 0.40", "Grip or length"),
        (f"BACR15BB5AD6 BACR15BB5D {RIVETS}", "Grip or length"),
        (f"BACB30MY6K5 BACB30FM6-6 {BOLTS}", "Grip or length"),
        (f"BACB30NR4K6 BACB30NX8K6 {BOLTS} --edge 0.6", "Hole"),
        (f"BACB30MY8K6 BACB30NR4K6 {BOLTS} --fluid-tight", "Sealing"),
        ("BACR15BB5AD6 BACR15BB5D6 --gage 0.063 --material 2024-T3 --loading tension", "Type"),
        (f"BACR15BB5AD6 NAS1398D5-4 --gage 0.1 {JOB} --edge 0.5 --stack 0.2 --access both", "Solid or blind"),
    ],
)
def test_a_rule_that_cannot_be_judged_is_not_met_even_for_an_approved_pair(ask, approve, line, rule):
    approve(",".join((*line.split()[:2], "EO 1234")))
    answer = ask(f"substitute {line}")
    assert (answer.status, answer.values["rules_met"]) == ("refer", False)
    assert rule in marked(answer, "NOT KNOWN")
    assert "EO 1234" in answer.reasons[-1]


@pytest.mark.parametrize(
    ("line", "field"),
    [
        ("BACR15BB5AD6 BACR15BB5D6 --gage 0.063 --material 2024-T3", "loading"),
        ("BACR15BB5AD6 BACR15BB5D6 --loading shear --material 2024-T3", "gage"),
        ("BACR15BB5AD6 BACR15BB5D6 --loading shear --gage 0.063", "material"),
        ("NAS1398B5-3 NAS1398D5-3 --loading shear --gage 0.063 --material 2024-T3", "area"),
        (f"NAS1398B5-3 BACR15BB5D5 {RIVETS}", "access"),
        (f"BACR15BB5AD6 BACR15BB6AD7 {RIVETS}", "edge"),
        (f"BACR15BB6AD7 BACR15BB7D7 {RIVETS}", "edge"),  # an oversize rivet
        (f"BACB30MY8K6 BACB30DX {BOLTS}", "candidate-diameter"),
        (f"BACR15BB5AD6 BACR15BB5-6 {RIVETS}", "candidate"),  # no alloy
        (f"BACR15BB5AD BACR15BB5D6 {RIVETS}", "stack"),
        ("BACB30FM6-5 BACB30MY6K5 --gage 0.1 --material '302 annealed' --loading shear", "structure"),
    ],
)
def test_asks_for_a_fact_that_the_verdict_hangs_on(ask, line, field):
    with pytest.raises(MissingFactError) as missing:
        ask(f"substitute {line}")
    assert missing.value.field == field


def test_an_unknown_candidate_is_bad_input(ask):
    with pytest.raises(InputError) as fault:
        ask(f"substitute BACR15BB5AD6 XYZ123 {RIVETS}")
    assert fault.value.field == "candidate"


def test_a_bolt_for_a_hex_drive_needs_a_self_locking_nut(ask):
    answer = ask(f"substitute BACB30MY8K6 BACB30NR4K6 {BOLTS}")
    assert any("self-locking nut" in step for step in answer.next_steps)
    assert "temperature" in answer.values["not_judged"]
    assert "conductivity" in answer.values["not_judged"]


@pytest.mark.parametrize(
    ("row", "status"),
    [
        ("BACR15BB5AD6,BACR15BB5D6,EO 1234", "accept"),
        ("bacr15bb5ad,bacr15bb5d,EO 1234", "accept"),
        ("BACR15BB*AD,BACR15BB*D,EO 1234", "accept"),
        ("BACR15BB5D6,BACR15BB5AD6,EO 1234", "refer"),  # the other direction
        ("BACR15BB5AD7,BACR15BB5D7,EO 1234", "refer"),
        ("BACR15BB*AD,BACR15BB*DD,EO 1234", "refer"),
    ],
)
def test_only_the_shops_list_accepts(ask, approve, row, status):
    approve(row)
    assert ask(GOOD).status == status


def test_an_accept_names_its_reference_conditions_and_pack(ask, approve):
    approve("BACR15BB*AD,BACR15BB*D,EO 1234,fuselage only", "BACR15BB*D,BACR15BB*AD,EO 99")
    answer = ask(GOOD)
    assert answer.values["reference"] == "EO 1234"
    assert "fuselage only" in answer.next_steps[0]
    assert "Shop, revision 7" in " ".join(answer.sources)
    assert ask(f"substitute BACR15BB5D6 BACR15BB5AD6 {RIVETS}").status == "reject"
    larger = ask(f"substitute BACR15BB5AD6 BACR15BB6D7 {RIVETS} --edge 0.4 --stack 0.24")
    assert (larger.status, larger.values["rules_met"]) == ("refer", True)


def test_with_no_candidate_it_lists_the_best_and_the_approved_first(ask, approve):
    def listed():
        answer = ask(f"substitute BACR15BB5AD6 {RIVETS}")
        return answer.status, [each["part"] for each in answer.values["candidates"]]

    assert listed() == ("refer", ["BACR15BB5D6", "MS20470D5-6", "BACR15FT5KE6", "BACR15BB5DD6"])
    approve("BACR15BB*AD,BACR15FT*KE,EO 1234")
    assert listed() == ("ok", ["BACR15FT5KE6", "BACR15BB5D6", "MS20470D5-6", "BACR15BB5DD6"])


def test_with_no_table_it_lists_estimates_but_no_weaker_alloy(ask):
    answer = ask(f"substitute MS20426D6-7 --gage 0.071 {JOB}")
    assert answer.status == "refer"
    assert [each["part"] for each in answer.values["candidates"]] == ["BACR15BA6D7", "BACR15BA6DD7"]


@pytest.mark.parametrize("line", [GOOD, "oversize BACB30MY6K5 --measured 0.195"])
def test_substitutions_and_oversizes_are_logged(cli, line):
    logged = cli(line, "--log", "--aircraft", "SX-TST", "--location", "STA 500", "--by", "TECH-01", "--json")
    entries = cli("log list --json").json["values"]["entries"]
    assert [entry["id"] for entry in entries] == [logged.json["values"]["entry"]]


@pytest.mark.parametrize(
    ("pair", "marks"),
    [("BACR15BB5AD6 BACR15BB5D6", "         ^"), ("BACB30MY6K8 BACB30MY8K6", "        ^ ^")],
)
def test_only_the_characters_that_differ_are_marked(ask, pair, marks):
    assert ask(f"substitute {pair} {RIVETS}").picture[2] == " " * len("Candidate  ") + marks


def test_in_tension_the_strengths_are_said_to_be_in_shear(ask):
    answer = ask("substitute BACB30NX8K6 BACB30MB8-6 --gage 0.125 --material 2024-T3 --loading tension")
    assert any("strengths shown are in shear" in warning for warning in answer.warnings)


def test_a_knife_edge_that_is_there_already_is_pointed_out(ask):
    answer = ask(f"substitute BACB30JC8-6 BACB30NY8K6 --gage 0.080 {JOB}")
    assert any("knife edge" in warning for warning in answer.warnings)


def test_with_no_stack_a_thicker_rivet_must_suit_all_of_the_originals(ask):
    """Fig. 2: a 5/32 -4 takes 0.072-0.124 and a 3/16 -4 0.044-0.120."""
    job = "--gage 0.040 --material 2024-T3 --loading shear --edge 0.5"
    partly = ask(f"substitute BACR15BB5AD4 BACR15BB6AD4 {job}")
    assert not partly.values["rules_met"]
    assert "0.044 to 0.120 in. The original suits 0.072 to 0.124 in" in partly.reasons[0]
    # A 1/8 -5 takes 0.131-0.178, all within a 5/32 -5's 0.125-0.187.
    assert ask(f"substitute BACR15BB4AD5 BACR15BB5AD5 {job}").values["rules_met"]
