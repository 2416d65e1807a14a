import pytest

from srm_data.errors import InputError

# Least diameter, least height, greatest height. None marks a doubtful cell, which has a test of its own.
STANDARD = {
    "1/16": (0.081, 0.025, 0.040),
    "3/32": (0.122, 0.038, 0.050),
    "1/8": (0.163, 0.050, 0.070),
    "5/32": (0.203, 0.062, 0.092),
    "3/16": (0.244, 0.075, 0.125),
    "7/32": (0.285, 0.087, 0.140),
    "1/4": (0.325, 0.100, 0.160),
    "9/32": (0.365, 0.113, 0.180),
    "5/16": (0.406, 0.125, 0.200),
    "11/32": (0.450, 0.137, 0.210),
    "3/8": (0.488, 0.150, 0.210),
    "13/32": (0.530, 0.165, None),
    "7/16": (0.570, None, 0.220),
}
FLUID_TIGHT = {
    "1/8": (0.165, 0.047, 0.100),
    "5/32": (0.203, 0.062, 0.115),
    "3/16": (0.245, 0.075, 0.125),
    "7/32": (0.285, 0.085, 0.140),
    "1/4": (0.325, 0.100, 0.160),
    "9/32": (0.365, 0.110, 0.180),
    "5/16": (0.406, 0.125, 0.200),
    "11/32": (0.450, 0.135, 0.210),
    "3/8": (0.488, 0.150, 0.210),
    "7/16": (0.570, None, 0.220),
}
RIVET = "check driven-head solid-rivet --diameter"


@pytest.mark.parametrize("size", STANDARD)
def test_standard_limits(holds, size):
    wide, low, high = STANDARD[size]
    holds(f"{RIVET} {size} --head-height {low or high} --head-diameter {{}}", wide)
    holds(f"{RIVET} {size} --head-diameter {wide} --head-height {{}}", low, high)


@pytest.mark.parametrize("size", FLUID_TIGHT)
def test_fluid_tight_limits_and_a_recommended_maximum_that_refers(holds, around, size):
    wide, low, high = FLUID_TIGHT[size]
    holds(f"{RIVET} {size} --fluid-tight --head-height {high} --head-diameter {{}}", wide)
    height = f"{RIVET} {size} --fluid-tight --head-diameter {wide} --head-height {{}}"
    assert around(height, high) == ("accept", "accept", "refer")
    if low:
        holds(height, low)


@pytest.mark.parametrize(
    ("rivet", "smaller", "larger", "verdicts"),
    [
        ("13/32", 0.215, 0.219, ("accept", "accept", "refer", "refer", "refer", "reject")),
        ("7/16", 0.175, 0.185, ("reject", "refer", "refer", "refer", "accept", "accept")),
        ("7/16 --fluid-tight", 0.165, 0.175, ("reject", "refer", "refer", "refer", "accept", "accept")),
    ],
)
def test_a_doubtful_height_decides_only_where_both_readings_agree(around, rivet, smaller, larger, verdicts):
    line = f"{RIVET} {rivet} --head-diameter 0.6 --head-height {{}}"
    assert around(line, smaller) + around(line, larger) == verdicts


def test_an_oversize_rivet_takes_the_row_of_its_own_shank(holds):
    holds("check driven-head MS20470AD6-8 --oversize 1/32 --head-height 0.1 --head-diameter {}", 0.285)


@pytest.mark.parametrize(
    "rivet", ["1/2", "3/32 --fluid-tight", "3/8 --oversize 1/32 --fluid-tight", "3/8 --oversize 1/64"]
)
def test_a_size_with_no_row_refers(ask, rivet):
    assert ask(f"{RIVET} {rivet} --head-diameter 0.6 --head-height 0.2").status == "refer"


def test_the_worst_reading_decides(ask):
    line = "check driven-head MS20470AD5-6 --head-height 0.07 --head-diameter 0.22 --head-diameter 0.2"
    assert ask(line).status == "reject"


def test_one_reading_may_reject_but_never_accepts(ask, asks_for):
    assert ask("check driven-head MS20470AD5-6 --head-height 0.061").status == "reject"
    assert asks_for("check driven-head MS20470AD5-6 --head-height 0.07") == "head-diameter"
    assert asks_for("check driven-head MS20470AD5-6 --head-diameter 0.22") == "head-height"


def test_bare_millimetres_are_refused_and_typed_ones_are_exact(ask):
    with pytest.raises(InputError, match=r"5\.6 mm"):
        ask("check driven-head MS20470AD5-6 --head-diameter 5.6 --head-height 0.07")
    line = "check driven-head MS20470AD5-6 --head-diameter 5.1562mm --head-height 2.3368mm"
    assert ask(line).status == "accept"


def test_only_solid_rivets_have_one(ask):
    with pytest.raises(InputError, match="blind rivet"):
        ask("check driven-head NAS1398D5-3 --head-diameter 0.22 --head-height 0.07")


def test_an_oversize_is_not_added_to_a_size_that_is_one(ask):
    with pytest.raises(InputError, match="oversize already"):
        ask("check driven-head MS20470AD7-8 --oversize 1/32 --head-diameter 0.33 --head-height 0.15")


def test_a_dropped_digit_is_no_wide_head(ask):
    with pytest.raises(InputError, match="not plausible"):
        ask("check driven-head MS20470AD4 --head-diameter 0.45 --head-height 0.06")


def test_a_head_of_more_than_two_diameters_is_not_credible(around):
    line = "check driven-head MS20470AD4-8 --head-height 0.05 --head-diameter {}"
    assert around(line, 0.25) == ("accept", "accept", "refer")


def test_a_head_cannot_hold_more_metal_than_the_rivet(ask):
    """0.125 × (0.36 / 0.1875)² is 0.461 in of shank: more than 7/16, and less than 12/16."""
    line = "check driven-head MS20470AD6-{} --head-diameter 0.36 --head-height 0.125"
    assert (ask(line.format(7)).status, ask(line.format(12)).status) == ("refer", "accept")
