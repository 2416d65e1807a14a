"""Readings in diameters, gages beyond a column, and readings that cannot be. Margins are those of Fig. 27."""

import pytest

from inspections.checks.edge import EdgeCheck
from srm_data.errors import InputError
from srm_data.units import Length

HI_LOK = "check edge BACB30MY8K6 --gage 0.125in"  # 0.55 in, which is 2.2D.


@pytest.mark.parametrize("typed", ["2.2D", "2.2 d", "2,2D", "2.2xD", "2.2 × D", "2 1/5 dia", "2.2 diameters"])
def test_a_margin_reads_in_diameters(ask, typed):
    answer = ask(f"{HI_LOK} --measured '{typed}'")
    assert answer.status == "accept"
    assert "(0.550 in)" in answer.reasons[0]
    assert "D is the nominal diameter, 0.250 in" in answer.assumptions


@pytest.mark.parametrize(
    ("readings", "verdict"),
    [
        ("2.19D", "refer"),
        ("2D", "refer"),
        ("1.99D", "reject"),
        ("2.5D --units mm", "accept"),
        ("2.5D --measured 0.6 --measured 14mm", "accept"),
        ("0.6 --measured 1.5D", "reject"),
        ("1.706D --from rim", "accept"),  # The smallest hole is 0.247 in.
        ("1.7D --from rim", "refer"),
    ],
)
def test_verdicts_in_diameters(ask, readings, verdict):
    assert ask(f"{HI_LOK} --measured {readings}").status == verdict


@pytest.mark.parametrize(
    ("reading", "verdict"), [("2.72D", "accept"), ("2.7D", "refer"), ("1.8D", "refer"), ("1.77D", "reject")]
)
def test_an_oversize_is_judged_with_both_of_its_diameters(ask, reading, verdict):
    """The next size's 0.68 is 2.72 × 1/4. Under 0.50 is REJECT, and that is 1.778 × 9/32."""
    answer = ask(f"check edge BACB30MY8K6Y --gage 0.125 --measured {reading}")
    assert answer.status == verdict
    assert "D is the nominal diameter without the oversize, 0.250 in" in answer.assumptions


@pytest.mark.parametrize("typed", ["D", "0D", "=-2D", "25D", "2,500D", "2.5.1D", "2in D", "2D+0.05"])
def test_diameters_that_cannot_be_meant_are_refused(ask, typed):
    with pytest.raises(InputError) as fault:
        ask(f"{HI_LOK} '--measured={typed.lstrip('=')}'")
    assert fault.value.field == "measured"


def test_a_reading_in_diameters_is_stored_as_typed_and_has_one_meaning():
    facts = {"part": "BACB30MY8K6", "gage": "0.125"}
    question = EdgeCheck.read({**facts, "measured": "2,50 d; 0.6"})
    assert EdgeCheck.read(question.typed).measured == question.measured
    assert str(question.measured[0]) == str(EdgeCheck.read({**facts, "measured": "2.5xD"}).measured[0])
    assert question.measured[1] == Length(0.6)
    assert EdgeCheck.options()["measured"].quantity is Length


def test_a_bare_number_that_may_be_diameters_is_pointed_out(ask):
    assert "type 1.5D" in ask(f"{HI_LOK} --measured 1.5").warnings[0]
    assert not ask(f"{HI_LOK} --measured 1.5in").warnings


@pytest.mark.parametrize(
    ("job", "smallest"),
    [
        ("MS20470AD4 --gage 0.125", 0.21),
        ("MS20470AD4 --gage 0.105", 0.21),
        ("MS20470AD4 --gage 0.5", 0.21),
        ("MS20470AD4 --gage 0.125 --casting", 0.31),
        ("MS20470AD4 --gage 0.125 --shear double", 0.23),
        ("MS20470AD5 --gage 0.2 --shear double", 0.24),
        ("MS20470AD8 --gage 0.032", 0.37),
        ("BACB30MY8K6 --gage 0.040", 0.55),
        ("BACB30MY8K6X --gage 0.040", 0.55),
        ("MS20615M6-6 --gage 0.2 --structure cres", 0.29),
    ],
)
def test_beyond_a_column_what_the_whole_column_rejects_is_rejected(ask, around, job, smallest):
    line = f"check edge {job} --measured {{}}"
    assert around(line, round(smallest - 0.05, 2)) == ("reject", "refer", "refer")
    assert ask(line.format("1in")).status == "refer"


def test_a_hole_that_breaks_the_edge_needs_no_table(around):
    assert around("check edge BACB30KD --diameter 1/4 --measured {}", 0.125) == ("reject", "reject", "refer")


def test_a_sheet_thicker_than_the_grip_earns_no_accept(ask):
    """0.63 for 0.063 would lower this bolt's margin from 0.37 to 0.29."""
    assert ask("check edge NAS6603-4 --gage 0.63 --measured 0.30").status == "refer"
    assert ask("check edge NAS6603-20 --gage 0.63 --measured 0.30").status == "accept"


@pytest.mark.parametrize(
    ("part", "verdict"),
    [
        ("bolt --head protruding", "refer"),
        ("solid-rivet --head flush", "refer"),
        ("hex-drive", "accept"),
        ("lockbolt", "accept"),
    ],
)
def test_a_bare_family_is_accepted_only_if_the_figure_covers_all_of_it(ask, part, verdict):
    line = f"check edge {part} --diameter 1/4 --gage 0.125 --measured"
    assert (ask(f"{line} 0.6").status, ask(f"{line} 0.3").status) == (verdict, "reject")


def test_an_oversize_series_takes_the_margin_and_torque_rules_of_its_standard_one(ask, cli, tmp_path):
    """The series' name is invented. BACB30FM at 1/4 takes 0.55 in, and 60 to 80 lbf·in with BACN10JC."""
    pack = tmp_path / "series.csv"
    pack.write_text(
        "table,series\n[grid]\nseries,family,head,loading,style,material,numbering,same as,oversize\n"
        "SHOPA,hex-drive,protruding,shear,,alloy steel,bac-32nds,BACB30FM,1/64\n"
    )
    assert cli("packs load --name Shop --revision 1 --date 2025-07-10", pack).code == 0
    edge = "check edge SHOPA8-6 --gage 0.125 --measured"
    assert [ask(f"{edge} {each}").status for each in (0.68, 0.55, 0.49)] == ["accept", "refer", "reject"]
    torque = "check torque SHOPA8-6 --nut BACN10JC4 --measured"
    assert [ask(f"{torque} {each}").status for each in (60, 80, 81)] == ["accept", "accept", "reject"]


@pytest.mark.parametrize("part", ["NAS6604-8", "blind-rivet --diameter 1/4"])
def test_a_reading_from_the_rim_needs_no_fact_that_only_the_hole_depends_on(ask, part):
    assert ask(f"check edge {part} --gage 0.125 --from rim --measured 0.45").status == "accept"
