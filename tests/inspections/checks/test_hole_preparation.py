"""The checks that judge by a look-up's limits: countersinks, fillet relief, straightness and cold working."""

import pytest

from srm_data.errors import InputError

SINK = "check countersink"
COUNTERSINKS = {
    "BACB30PT --diameter 1/4": (0.342, 0.352),
    "BACB30PT --diameter 5/16": (0.418, 0.428),
    "BACB30PT --diameter 3/8": (0.495, 0.505),
    "BACB30PT --diameter 1/4 --oversize first": (0.352, 0.362),
    "BACB30PT --diameter 5/16 --oversize first": (0.428, 0.438),
    "BACB30PT --diameter 3/8 --oversize first": (0.504, 0.514),
    "BACB30PT --diameter 1/4 --oversize second": (0.367, 0.377),
    "BACB30PT --diameter 5/16 --oversize second": (0.444, 0.454),
    "BACB30PT --diameter 3/8 --oversize second": (0.519, 0.529),
    "BACR15GA5": (0.227, 0.242),
    "BACR15GA6": (0.282, 0.297),
    "BACR15FH5D --modified": (0.219, 0.224),
    "BACR15FH6D --modified": (0.270, 0.275),
    "BACR15FH8D --modified": (0.355, 0.360),
    "BACR15FH10D --modified": (0.434, 0.439),
    "BACR15FH12D --modified": (0.503, 0.508),
    "BACR15FH14D --modified": (0.575, 0.580),
}
MISALIGNMENTS = {
    "BACB30NW8K6": 1,
    "BACB30FN8-6": 2,
    "lockbolt --diameter 3/16 --pull-type --made-of aluminum": 2.5,
    "lockbolt --diameter 1/4 --pull-type --made-of alloy-steel": 2.5,
    "lockbolt --diameter 5/16 --pull-type --made-of aluminum": 2.5,
    "lockbolt --diameter 3/8 --pull-type --made-of alloy-steel": 2,
    "lockbolt --diameter 1/4 --pull-type --made-of cres": 2,
    "lockbolt --diameter 1/4 --pull-type --made-of titanium": 1,
    "lockbolt --diameter 1/4 --made-of titanium": 1,
    "lockbolt --diameter 1/4 --made-of aluminum": 2,
}
RELIEFS = {
    "BACB30NR4K8 --of radius": (0.020, 0.030),
    "BACB30NR8K8 --of chamfer": (0.560, 0.580),
    "BACB30NG5K8 --of radius": (0.050, 0.060),
    "BACB30MT6K8 --of chamfer": (0.489, 0.509),
    "BACB30MY8K6 --gage 0.060 --of chamfer": (0.250, 0.274),
    "BACB30MY8K6 --gage 0.150 --of chamfer --structure steel": (0.299, 0.319),
    "BACB30MY10K6 --gage 0.1 --of radius": (0.030, 0.040),
    "BACB30NW12K6": (0.040, 0.050),
    "taper-shank --diameter 1/4 --head protruding": (0.015, 0.065),
}
COLD_WORKED = {
    "3/16 --process high --stage start": (0.177, 0.180),
    "1/4 --process alternate --stage start": (0.229, 0.232),
    "1/4 --process alternate --stage final": (0.247, 0.250),
    "1/4 --process low --fastener bolt --stage start": (0.2475, 0.2505),
    "1/4 --process low --fastener bolt --stage final": (0.2520, 0.2548),
    "1/4 --process low --fastener rivet --stage final": (0.253, 0.257),
    # Its starting hole is impossible, which does not touch the final one.
    "1/4 --process low --fastener lockbolt --stage final": (0.247, 0.250),
}


@pytest.mark.parametrize("part", COUNTERSINKS)
def test_countersink_diameters(holds, part):
    holds(f"{SINK} {part} --measured {{}}", *COUNTERSINKS[part])


@pytest.mark.parametrize(("size", "most"), [(4, 0.200), (5, 0.250), (6, 0.305), (8, 0.405)])
def test_with_its_minimum_absent_a_shear_head_countersink_never_accepts(around, size, most):
    assert around(f"{SINK} BACR15CE{size}D6 --measured {{}}", most) == ("refer", "refer", "reject")


@pytest.mark.parametrize(
    "job",
    [
        "BACR15GA7 --measured 0.322",
        "BACR15FH6D --measured 0.272",
        "BACR15FH6D --depth 0.08",
        "BACR15FH14D --modified --depth 0.16",
        "MS20426AD5-6 --measured 0.286",
        "BACB30NW8K6 --measured 0.39 --misalignment 0",
        "BACB30PT --diameter 1/4 --measured 0.345 --misalignment 0",
        "BACB30PT --diameter 1/4 --depth 0.1",
    ],
)
def test_a_countersink_that_needs_a_missing_or_unconfirmed_limit_refers(ask, job):
    assert ask(f"{SINK} {job}").status == "refer"


def test_a_missing_limit_does_not_hide_a_broken_one(ask):
    assert ask(f"{SINK} BACB30NW8K6 --measured 0.39 --misalignment 3").status == "reject"


def test_countersink_depth_and_radius(holds):
    holds(f"{SINK} BACR15FH6D --modified --depth {{}}", 0.075, 0.085)
    holds(f"{SINK} BACR15FH6D --modified --radius {{}}", 0.09, 0.12)
    holds(f"{SINK} BACB30NW8K6 --radius {{}}", 0.030, 0.040)


@pytest.mark.parametrize("part", MISALIGNMENTS)
def test_misalignment(holds, part):
    holds(f"{SINK} {part} --misalignment {{}}", high=MISALIGNMENTS[part])


def test_the_metal_is_asked_for_only_if_it_decides(ask, asks_for):
    line = f"{SINK} hex-drive --diameter 1/4 --misalignment"
    assert (ask(f"{line} 1").status, asks_for(f"{line} 1.5"), ask(f"{line} 2.1").status) == (
        "accept",
        "made-of",
        "reject",
    )


def test_each_family_is_asked_for_what_it_has_a_limit_for(asks_for):
    assert asks_for(f"{SINK} BACB30NW8K6") == "misalignment"
    assert asks_for(f"{SINK} BACR15CE6D7") == "measured"


def test_a_countersink_in_bare_millimetres_is_refused(ask):
    with pytest.raises(InputError, match=r"7\.5 mm"):
        ask(f"{SINK} BACR15CE6D7 --measured 7.5")


@pytest.mark.parametrize("job", RELIEFS)
def test_fillet_relief(holds, job):
    holds(f"check fillet {job} --measured {{}}", *RELIEFS[job])


def test_a_relief_needs_a_sheet_thick_enough_for_it(holds, asks_for):
    line = "check fillet BACB30MY8K6 --of radius --measured 0.03"
    holds(f"{line} --gage {{}}", 0.060)
    assert asks_for(line) == "gage"


def test_the_shape_of_a_relief_is_asked_for_where_there_are_two(asks_for):
    assert asks_for("check fillet BACB30NR4K8 --measured 0.025") == "of"


@pytest.mark.parametrize(
    "job", ["BACB30PT --diameter 1/4", "BACB30NR4K8 --structure graphite", "BACB30NN4K8"]
)
def test_a_relief_with_no_limits_refers(ask, job):
    assert ask(f"check fillet {job} --measured 0.025").status == "refer"


@pytest.mark.parametrize(
    ("found", "verdict"),
    [
        ("1/4 --go-passes yes --no-go-enters no", "accept"),
        ("1/4 --no-go-enters yes", "reject"),
        ("1/4 --go-passes no", "reject"),
        ("1/2 --go-passes yes --no-go-enters no", "refer"),
    ],
)
def test_straightness(ask, found, verdict):
    assert ask(f"check straightness BACB30PT --diameter {found}").status == verdict


def test_straightness_needs_both_pins(asks_for):
    assert asks_for("check straightness BACB30PT --diameter 1/4 --go-passes yes") == "no-go-enters"
    assert asks_for("check straightness BACB30PT --diameter 1/4 --no-go-enters no") == "go-passes"


@pytest.mark.parametrize("job", COLD_WORKED)
def test_cold_worked_holes(holds, job):
    holds(f"check coldwork --diameter {job} --measured {{}}", *COLD_WORKED[job])


def test_the_high_process_cannot_accept_without_its_limit_on_reaming(around):
    line = "check coldwork --diameter 3/16 --process high --stage final --measured {}"
    assert around(line, 0.206) == ("refer", "refer", "reject")


@pytest.mark.parametrize("job", ["low --fastener lockbolt --stage start", "sleeveless --stage start"])
def test_an_impossible_or_absent_starting_hole_refers(ask, job):
    assert ask(f"check coldwork --diameter 1/4 --process {job} --measured 0.245").status == "refer"


def test_a_final_hole_cannot_be_smaller_than_the_starting_one(around):
    line = "check coldwork --diameter 3/16 --process high --stage final --measured {}"
    assert around(line, 0.177) == ("reject", "refer", "refer")


def test_a_pack_of_hole_sizes_does_not_stand_in_for_the_limit_on_reaming(ask, cli, tmp_path):
    cli("tables export coldwork-high", tmp_path / "high.csv")
    assert cli("packs load --name SRM --revision 1 --date 2025-01-01", tmp_path / "high.csv").code == 0
    assert ask("check coldwork --diameter 3/16 --process high --stage final --measured 0.2").status == "refer"


def test_the_wide_final_holes_of_fig_44b_are_no_transition_fit(ask):
    answer = ask("check coldwork --diameter 7/16 --process alternate --stage final --measured 0.448")
    assert (answer.status, "a transition fit" in answer.assumptions) == ("accept", False)
    assert "fastener's own hole size" in " ".join(answer.reasons)


@pytest.mark.parametrize(
    ("job", "assumed"),
    [
        ("countersink BACR15GA5 --measured 0.230", "flared end"),
        ("countersink BACB30NW8K6X --radius 0.035", "nominal size"),
        ("fillet BACB30MY6K5X --of radius --measured 0.03 --gage 0.1", "nominal size"),
        ("fillet BACB30DX --diameter 1/4 --of chamfer --measured 0.26 --gage 0.1", "not oversize"),
        ("fillet BACB30MY6K5 --of radius --measured 0.03 --gage 0.05", "aluminum structure"),
    ],
)
def test_a_verdict_states_what_it_rests_on(ask, job, assumed):
    assert assumed in " ".join(ask(f"check {job}").assumptions)


def test_a_limit_that_is_absent_is_called_missing(ask):
    reason = ask("check countersink BACR15CE6D7 --measured 0.300").reasons[0]
    assert reason.endswith("the minimum is missing from our copy.")
