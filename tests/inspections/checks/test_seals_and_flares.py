import pytest

from srm_data.errors import InputError

OFFSETS = {"1/4": 0.056, "5/16": 0.053, "3/8": 0.034, "7/16": 0.031, "1/2": 0.028}


@pytest.mark.parametrize(
    ("series", "size"),
    [*(("BACB30KD", size) for size in OFFSETS), *(("BACB30PT", size) for size in ("1/4", "5/16", "3/8"))],
)
def test_seal_washer_concentricity(holds, series, size):
    holds(f"check seal-washer {series} --diameter {size} --measured {{}}", high=OFFSETS[size])


@pytest.mark.parametrize("bolt", ["BACB30KD --diameter 9/16", "BACB30PT --diameter 7/16"])
def test_a_size_with_no_seal_washer_limit_refers(ask, bolt):
    assert ask(f"check seal-washer {bolt} --measured 0").status == "refer"


@pytest.mark.parametrize("line", ["seal-washer BACB30PT", "protrusion BACB30PT --of thread --seal-washer"])
def test_an_oversize_lead_in_bolt_takes_no_seal_washer(ask, line):
    assert ask(f"check {line} --diameter 1/4 --oversize first").status == "reject"


@pytest.mark.parametrize(
    ("found", "verdict"),
    [
        ("1/4 --extruded no --reused no", "accept"),
        ("3/8 --oversize first --extruded no --reused no", "accept"),
        ("1/2 --oversize first --extruded no --reused no", "refer"),
        ("1/4 --oversize second --extruded no --reused no", "refer"),
        ("1/4 --extruded yes", "reject"),
        ("1/4 --reused yes", "reject"),
    ],
)
def test_seal_nuts(ask, found, verdict):
    assert ask(f"check seal-nut BACB30KD --diameter {found}").status == verdict


def test_a_seal_nut_needs_both_facts_to_accept(asks_for):
    assert asks_for("check seal-nut BACB30KD --extruded no") == "reused"
    assert asks_for("check seal-nut BACB30KD --reused no") == "extruded"


def test_a_flare(ask, asks_for, holds):
    holds("check flare BACR15GA5-6 --cracked no --off-center {}", high=0.04)
    assert ask("check flare BACR15GA5-6 --cracked yes").status == "reject"
    assert ask("check flare BACR15GA5-6 --off-center 0.05").status == "reject"
    assert asks_for("check flare BACR15GA5-6 --off-center 0") == "cracked"
    assert asks_for("check flare BACR15GA5-6 --cracked no") == "off-center"


@pytest.mark.parametrize("check", ["flare", "seal-nut", "seal-washer"])
def test_other_families_are_refused(ask, check):
    with pytest.raises(InputError, match="hex-drive bolt"):
        ask(f"check {check} BACB30MY6K5")
