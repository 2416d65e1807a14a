from fractions import Fraction

import pytest

from srm_data.errors import InputError
from srm_data.units import Force, Length

RIVET = "plan BACR15BB5AD6 --gage 0.063 --material 2024-T3"


def test_a_load(ask):
    answer = ask(f"{RIVET} --load 4000")
    values = answer.values
    assert (answer.status, values["count"], values["governs"]) == ("ok", 7, "fastener shear")
    assert values["margin"] == Fraction(7 * 575, 4000) - 1
    assert (values["edge_margin"], values["pitch"], values["rows"]) == (Length(0.28), Length(0.63), 2)
    assert values["parts"][0]["quantity"] == 7
    assert "".join(answer.picture).replace("load", "").count("o") == 7
    assert "general practice" in " ".join(answer.reasons)


@pytest.mark.parametrize(("load", "count"), [(4025, 7), (4026, 8), (1, 1)])
def test_the_count_is_exact_at_the_limit(ask, load, count):
    assert ask(f"{RIVET} --load {load}").values["count"] == count


def test_double_shear(ask):
    values = ask("plan BACR15BB6AD7 --gage 0.1 --material 2024-T3 --shear double --load 4000").values
    assert (values["count"], values["edge_margin"]) == (3, Length(0.37))


@pytest.mark.parametrize("material", ["2024-T3", "'2024-T3 clad'"])
def test_the_material_cut_out(ask, material):
    values = ask(f"plan BACB30MY6K3 --width 3 --gage 0.080 --material {material}").values
    assert (values["load"], values["count"], values["governs"]) == (Force(15360), 12, "bearing")
    assert [item["quantity"] for item in values["parts"]] == [24, 24]
    assert values["patch_gage_min"] == Length(0.099)  # 0.080 × 3 / (3 - 3 × 0.190)


def test_the_net_section_thins_the_rows_and_then_rejects(ask):
    # 64 ksi × 0.063 × (1.5 - n × 0.171) is 4669 lbf with two holes in a row, and 5358.5 with one.
    two, one, torn = (ask(f"{RIVET} --width 1.5 --load {load}") for load in (4500, 5000, 5400))
    assert (two.status, two.values["in_row"], one.status, one.values["in_row"]) == ("ok", 2, "ok", 1)
    assert (torn.status, torn.values["governs"]) == ("reject", "net section")


@pytest.mark.parametrize(
    ("line", "status", "words"),
    [
        ("MS20470D5-6 --gage 0.063 --material 7075-T6", "refer", "estimate"),
        ("NAS1399D5-3 --gage 0.100 --material 2024-T3", "refer", "minimum gage"),
        ("BACR15BB5AD6 --gage 0.032 --material 2024-T3", "refer", "cannot be right"),
        ("BACB30MY8K3 --gage 0.050 --material 2024-T3", "refer", "correct value is not known"),
        ("BACB30NY8K3 --gage 0.080 --material 2024-T3", "refer", "knife edge"),
        ("NAS1398D6-1 --gage 0.040 --material 2024-T3", "refer", "blind side"),
        ("BACR15BB4D9 --gage 0.125 --material 2024-T3", "refer", "Fig. 27b"),
        ("NAS1398D5-3 --gage 0.063 --material 2024-T3 --area hinge", "reject", "hinge"),
        ("BACR15BB5AD6 --gage 0.063 --material 2024-T3 --width 0.5", "reject", "no room"),
    ],
)
def test_a_plan_that_cannot_stand(ask, line, status, words):
    answer = ask(f"plan {line} --load 1000")
    assert answer.status == status
    assert words in answer.reasons[0]


def test_a_large_pattern_is_shortened_and_a_huge_one_is_refused(ask):
    assert "... 50 ..." in ask(f"{RIVET} --load 57500").picture[1]
    assert len(ask(f"{RIVET} --load 5000 --width 1.5").picture) == 7
    for line in (f"{RIVET} --load 99999999", RIVET):
        with pytest.raises(InputError) as fault:
            ask(line)
        assert fault.value.field == "load"


def test_with_no_width_the_sheet_is_made_as_strong_as_its_fasteners(ask):
    values = ask("plan BACB30NR4K4 --load 9000 --gage 0.1 --material 2024-T3").values
    assert (values["margin"], values["governs"]) == (Fraction(4 * 2620, 9000) - 1, "bearing")
    assert values["width_min"] == Length(2.15)  # 4 × 2620 / (64 ksi × 0.1) + 2 × 0.254 is 2.1455


@pytest.mark.parametrize("line", ["BACB30NX8K8 --gage 0.2", "BACB30MY6K12 --gage 0.375"])
def test_the_mode_is_right_where_the_shear_row_is_misprinted(ask, line):
    assert ask(f"plan {line} --load 9000 --material 2024-T3").values["governs"] == "fastener shear"


def test_the_stack_gives_the_length_or_checks_it(ask):
    job = "--load 4000 --gage 0.063 --material 2024-T3"
    item = ask(f"plan BACR15BB5AD {job} --stack 0.126").values["parts"][0]["item"]
    assert item.startswith("BACR15BB5AD5,")  # Fig. 2
    wrong = ask(f"plan BACR15BB5AD8 {job} --stack 0.126")
    assert (wrong.status, "needs a -5" in wrong.reasons[0]) == ("refer", True)
    assert "too short" in ask(f"plan BACB30MY6K1 {job}").reasons[0]
    with pytest.raises(InputError):
        ask(f"plan BACR15BB5AD {job} --stack 0.05")


def test_a_barred_fastener_gets_no_plan(ask):
    assert ask("plan NAS1398D5-3 --load 900 --gage 0.063 --material 2024-T3 --area hinge").values == {}
