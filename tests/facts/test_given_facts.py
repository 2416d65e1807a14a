"""Facts that change a verdict, whether they are typed or are in the part number."""

import pytest

from srm_data.core.missing_facts import MissingFactError
from srm_data.errors import InputError
from srm_data.units import Force, Length

T3 = "--material 2024-T3"


def said(answer):
    return " ".join((*answer.reasons, *answer.warnings))


# Figs. 22c and 22e: a 1/4 bolt takes 0.2495 to 0.2505 close reamed, and 0.250 to 0.254 in Class I.
@pytest.mark.parametrize(
    ("facts", "status"),
    [
        ("NAS6604-8 --count 3 --measured 0.253", "reject"),
        ("NAS6704-8 --count 3 --measured 0.253", "reject"),
        ("NAS6604-8 --count 3 --measured 0.2495", "accept"),
        ("NAS6604-8 --count 4 --measured 0.253", "accept"),
        ("NAS6604-8 --count 4 --measured 0.2495", "reject"),
        ("NAS6604-8 --measured 0.2502", "accept"),
        ("NAS6604-8 --measured 0.255", "reject"),
        ("BACB30NR4K8 --count 2 --measured 0.253", "refer"),
        ("BACB30NR4K8 --count 2 --measured 0.2502", "accept"),
        ("BACB30NR4K8 --count 2 --measured 0.253 --standard-bolt", "accept"),
        ("BACB30NR4K8 --count 2 --measured 0.253 --close-tolerance", "reject"),
        ("BACB30NR4K8 --count 4 --measured 0.253", "accept"),
    ],
)
def test_a_close_tolerance_bolt_in_a_small_joint(ask, facts, status):
    assert ask(f"check hole {facts}").status == status


@pytest.mark.parametrize("command", ["check hole", "oversize"])
def test_the_count_is_asked_for_where_it_decides(ask, command):
    with pytest.raises(MissingFactError) as missing:
        ask(f"{command} NAS6604-8 --measured 0.253")
    assert missing.value.field == "count"


def test_a_close_tolerance_number_is_no_standard_bolt(ask):
    with pytest.raises(InputError, match="close-tolerance"):
        ask("hole NAS6604-8 --standard-bolt")


def test_planning_knows_a_close_tolerance_bolt(ask):
    pair = f"substitute BACB30NR4K8 NAS6604-8 --gage 0.25 {T3} --loading shear"
    assert "count of fasteners" in said(ask(pair))
    rules = {row["rule"]: row for row in ask(f"{pair} --count 2").values["rules"]}
    assert rules["Hole"]["candidate"] == "0.2495 to 0.2505 in"


# Fig. 22g: a 1/8 blind rivet takes 0.129 to 0.132, or 0.143 to 0.146.
def test_a_bare_blind_rivet_has_two_holes(ask):
    rows = ask("hole blind-rivet --diameter 1/8").values["alternatives"]
    assert [row["hole_min"] for row in rows] == [Length(0.129), Length(0.143)]
    for reading in (0.130, 0.144):
        with pytest.raises(MissingFactError, match="series"):
            ask(f"check hole blind-rivet --diameter 1/8 --measured {reading}")
    assert ask("check hole blind-rivet --diameter 1/8 --measured 0.138").status == "reject"


@pytest.mark.parametrize(
    "facts",
    [
        "BACR15BB6D7 --structure fiberglass --measured 0.200",
        "BACR15GA6 --structure aramid --measured 0.19",
        "NAS1398D5-3 --measured 0.162",
    ],
)
def test_no_hole_is_fluid_tight_unless_its_table_says_so(ask, facts):
    assert ask(f"check hole {facts}").status == "accept"
    assert ask(f"check hole {facts} --fluid-tight").status == "refer"


# Fig. 23: in a 0.125 part, a spiral scratch keeps 0.03125 from a surface, and a circumferential one 0.0125.
@pytest.mark.parametrize(
    ("kind", "length", "status"),
    [
        ("spiral", 0.05375, "accept"),
        ("spiral", 0.054, "reject"),
        ("spiral", 0.085, "reject"),
        ("circumferential", 0.0725, "accept"),
        ("circumferential", 0.073, "reject"),
    ],
)
def test_the_length_of_any_scratch_places_its_far_end(ask, kind, length, status):
    line = f"check hole-surface --scratch {kind} --thickness 0.125 --from-surface 0.040 --length {length}"
    assert ask(line).status == status


def test_a_scratch_that_is_longer_than_its_part_is_bad_input(ask):
    with pytest.raises(InputError, match="does not fit"):
        ask("check hole-surface --scratch spiral --thickness 0.125 --from-surface 0.040 --length 0.125")


@pytest.mark.parametrize(
    ("facts", "words"),
    [
        ("BACB30MY6K4 --of thread --measured 0.35", "Measure its pin"),
        ("BACB30NR4K8 --of pin --end flat --measured 0.2", "Measure its thread"),
        ("BACB30MY6K4 --of pin --measured 0.35 --chamfer-clear no", "chamfer"),
        ("BACB30PT --diameter 1/4 --of head --measured 0.002 --chamfer-clear no", "chamfer"),
        ("BACB30PT --diameter 1/4 --oversize second --of thread --measured 0.45 --nut BACN10TN4", "seal nut"),
    ],
)
def test_a_protrusion_that_the_tables_do_not_cover(ask, facts, words):
    answer = ask(f"check protrusion {facts}")
    assert (answer.status, words in answer.reasons[0]) == ("refer", True)


@pytest.mark.parametrize(
    ("line", "credible", "not_credible"),
    [
        ("protrusion BACB30NR4K8 --of thread --end flat --measured", "0.3125", "0.313"),
        ("protrusion BACB30NR4K8 --of thread --chamfer-clear yes --measured", "0.010", "0.009"),
        ("protrusion BACB30NR3K8 --of thread --chamfer-clear yes --measured", "0.2", "0.45"),
        ("hole-surface --roughness", "4uin", "3.2uin"),
    ],
)
def test_a_reading_that_passes_but_is_not_credible(ask, line, credible, not_credible):
    assert ask(f"check {line} {credible}").status == "accept"
    answer = ask(f"check {line} {not_credible}")
    assert (answer.status, "threshold is ours" in answer.reasons[0]) == ("refer", True)


@pytest.mark.parametrize(
    "command",
    [
        "card",
        "hole",
        "procedure",
        "check hole --measured 0.189",
        "oversize --measured 0.195",
        f"plan --load 4000 --gage 0.125 {T3}",
    ],
)
def test_a_grip_of_five_sixteenths_cannot_span_half_an_inch(ask, command):
    assert ask(f"{command} BACB30MY6K5 --stack 0.3").status in ("ok", "accept")
    answer = ask(f"{command} BACB30MY6K5 --stack 0.5")
    assert (answer.status, "-8" in answer.reasons[0]) == ("refer", True)


@pytest.mark.parametrize(
    "line",
    [
        "card BACR15BB4D2",
        f"plan BACR15BB4D2 --load 4000 --gage 0.063 {T3}",
        f"plan BACR15BB4D --load 4000 --gage 0.063 {T3}",
    ],
)
def test_a_stack_beyond_the_table_of_lengths(ask, line):
    assert ask(f"{line} --stack 0.9").status == "refer"


def test_a_substitute_that_is_shorter_than_the_stack_is_rejected(ask):
    line = f"substitute BACR15BB4AD2 BACR15BB4D2 --gage 0.063 --stack 0.9 {T3} --loading shear"
    assert ask(line).status == "reject"


def test_a_stack_proves_a_thinner_sheet(ask):
    answer = ask(f"plan BACR15BB6D --load 4000 --gage 0.063 --stack 0.103 {T3}")
    # Fig. 29 gives 765 lbf in 0.040 sheet, and 4000 / 765 is 5.2.
    assert (answer.values["allowable"], answer.values["count"]) == (Force(765), 6)


def test_a_stack_is_never_thinner_than_its_gage(ask):
    with pytest.raises(InputError, match="thinner than the gage"):
        ask("card BACB30MY6K2 --gage 0.125 --stack 0.1")


def test_an_oversize_that_changes_nothing_is_reported(ask):
    assert ask("torque BACB30NR4K8 --nut BACN10JC4 --oversize 1/64").unused == ("oversize",)
    assert ask("hole BACB30NR4K8 --oversize 1/64").unused == ()
    assert ask("torque BACB30MY8K6X --nut BACN10JC4 --oversize 1/64").unused == ()


def test_an_aluminum_vessel_takes_no_steel_plate(ask):
    vessel = "strength vessel --bore 24 --pressure 150psi --factor 2 --efficiency 0.7 --temperature 20"
    with pytest.raises(InputError, match="is a steel"):
        ask(f"{vessel} --material HII --aluminum")
