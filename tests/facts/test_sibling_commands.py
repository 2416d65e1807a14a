"""What one command knows, its siblings know too."""

import pytest

from srm_data.errors import InputError

T3 = "--material 2024-T3"
SHEAR = f"{T3} --loading shear"


def said(answer):
    return " ".join((*answer.reasons, *answer.warnings))


@pytest.mark.parametrize(("count", "status"), [(3, "reject"), (4, "accept")])
def test_nas333_is_of_close_tolerance(ask, count, status):
    """AC 43.13-1B, 7-44 names the series. Fig. 22c allows 0.2505 at 1/4, and Fig. 22e 0.254."""
    assert ask(f"check hole NAS334 --diameter 1/4 --measured 0.253 --count {count}").status == status


def test_nas333_needs_its_count(ask):
    with pytest.raises(InputError, match="close-tolerance"):
        ask("check hole NAS334 --diameter 1/4 --measured 0.253")


def test_a_steel_hi_lok_stays_out_of_graphite(ask):
    assert ask("check hole HL18PB6-5 --structure graphite --measured 0.191").status == "refer"
    swap = ask("substitute BACB30MY6K5 HL18PB6-5 --gage 0.125 --structure graphite --loading shear")
    assert swap.status == "reject"


# A -2 grip is 2/16 in, which is half of the sheet.
@pytest.mark.parametrize(
    ("line", "status"),
    [
        ("card BACB30MY6K2", "refer"),
        ("oversize BACB30MY6K2 --measured 0.195 --edge 0.6", "refer"),
        ("check edge BACB30MY6K2 --measured 0.6", "refer"),
        ("check countersink BACB30NW6K2 --misalignment 0.5", "refer"),
        (f"substitute BACB30MY6K2 BACB30FM6-2 {SHEAR}", "reject"),
        ("edge BACB30MY6K2", "ok"),
        (f"allowable BACB30MY6K2 {T3}", "ok"),
    ],
)
def test_a_sheet_thicker_than_the_grip(ask, line, status):
    answer = ask(f"{line} --gage 0.25")
    assert answer.status == status
    assert said(answer).count("too short") == 1
    assert "too short" not in said(ask(f"{line} --gage 0.125"))


# The head of a 3/16 MS20426 is 0.070 in high. A 1/4 blind rivet needs 0.0625 in (Fig. 30, first note).
@pytest.mark.parametrize(
    ("line", "status", "words"),
    [
        ("card MS20426AD6-4", "refer", "knife edge"),
        ("hole MS20426AD6", "refer", "knife edge"),
        ("check hole MS20426AD6-4 --measured 0.195", "refer", "knife edge"),
        ("check hole NAS1398D8-1 --measured 0.258", "refer", "blind side"),
        ("grip MS20426AD6", "ok", "knife edge"),
    ],
)
def test_a_stack_that_is_too_thin_needs_no_gage(ask, line, status, words):
    answer = ask(f"{line} --stack 0.05")
    assert answer.status == status
    assert words in said(answer)
    assert words not in said(ask(f"{line} --stack 0.1"))


def test_a_knife_edge_is_refer_when_no_oversize_is_needed(ask):
    answer = ask("oversize MS20426AD6-4 --measured 0.195 --gage 0.04")
    assert answer.status == "refer"
    assert said(answer).count("leaves a knife edge") == 1


@pytest.mark.parametrize(("dash", "status"), [(3, "refer"), (5, "accept"), (6, "refer")])
def test_a_rivet_one_length_long_does_not_spoil_its_hole(ask, dash, status):
    """Fig. 2, Table II gives a 1/8 rivet in 0.126 in a -4."""
    answer = ask(f"check hole MS20470AD4-{dash} --stack 0.126 --measured 0.130")
    assert answer.status == status
    assert "needs a -4" in said(answer)


# The least of Fig. 27b's columns is 0.25 for 5/32 and 0.29 for 3/16, and of Fig. 27d's 0.55 for 1/4.
@pytest.mark.parametrize(
    ("line", "rejected", "referred"),
    [
        ("oversize MS20470AD6-12 --measured 0.21 --gage 0.3", 0.23, 0.24),
        ("oversize BACB30MY8K20 --measured 0.255 --gage 1.0", 0.49, 0.50),
        (f"substitute BACR15BB5AD8 BACR15BB5D8 --gage 0.2 {SHEAR}", 0.19, 0.20),
    ],
)
def test_planning_rejects_beyond_the_edge_column(ask, line, rejected, referred):
    assert ask(f"{line} --edge {rejected}").status == "reject"
    assert ask(f"{line} --edge {referred}").status == "refer"


@pytest.mark.parametrize(("edge", "status"), [("3D", "ok"), ("2.5D", "refer"), ("2D", "reject")])
def test_oversize_reads_diameters(ask, edge, status):
    """Of 3/16, these are 0.5625, 0.469 and 0.375. Fig. 27d has 0.43, and 0.55 for the next size."""
    assert ask(f"oversize BACB30MY6K5 --measured 0.195 --gage 0.1 --edge {edge}").status == status


def test_substitute_counts_the_diameters_of_the_original(ask):
    """2.5 times 3/16 is 0.469, and the 1/4 candidate needs 0.55 (Fig. 27d)."""
    line = f"substitute BACB30MY6K5 BACB30MY8K5 --gage 0.125 {SHEAR} --edge"
    assert ask(f"{line} 2.5D").status == "reject"
    assert ask(f"{line} 3D").status == "refer"


def test_a_slip_in_the_edge_names_its_own_option(ask):
    with pytest.raises(InputError) as refused:
        ask("oversize BACB30MY8K6 --measured 0.255 --gage 0.125 --edge 20")
    assert refused.value.field == "edge"


def test_a_self_aligning_collar_on_a_taper_shank_bolt(ask):
    line = "check gap BACB30KD --diameter 1/4 --under collar --self-aligning"
    assert ask(f"{line} --gap 0.002 --arc 20").status == "refer"
    assert ask(f"{line} --gap 0").status == "accept"


@pytest.mark.parametrize(("reading", "unit"), [("70 in-oz", "inch-ounces"), ("7 kgf.m", "kilogram-meters")])
def test_a_slip_names_the_unit_that_was_typed(ask, reading, unit):
    """70 in-lb and 7 N·m (62 in-lb) both lie in Fig. 19a's 50 to 80."""
    words = said(ask(f"check torque BACB30NR4K8 --nut BACN10JC4 --measured '{reading}'"))
    assert unit in words
    assert "foot-pounds" not in words
