"""The worked examples on riveted joints and seams, each recomputed.

Sources: the lecture "Rivets" (Ήλοι), and A. Iliadis, TEI Patras, 2000, Part I.
"""

from math import pi, sqrt

import pytest
from pytest import approx

BOILER = "strength boiler --bore 200cm --pressure 11at --material II --rivet 'St 34.13'"


def number(answer, name, unit):
    return float(answer.values[name].to(unit))


def test_lecture_exercise_3_5_lap_joint_of_four_rivets(ask):
    """The lecture allows 2.5 times the rivet's 1000 kp/cm² in bearing, and finds that all three hold."""
    answer = ask(
        "strength joint --units mm --count 4 --diameter 12 --hole 13 --thickness 8 --width 200 --load 6000kp "
        "--tension 1200kp/cm2 --shear 1400kp/cm2 --bearing 2500kp/cm2"
    )
    assert number(answer, "net_stress", "kp/cm2") == approx(6000 / 11.84)
    assert number(answer, "shear_stress", "kp/cm2") == approx(1500 / (pi * 1.2**2 / 4))
    assert number(answer, "bearing_stress", "kp/cm2") == approx(6000 / (4 * 1.2 * 0.8))
    assert (answer.status, answer.values["governs"]) == ("accept", "shear")


def test_lecture_exercise_3_4_a_barrel_tears_along_its_rivets(ask):
    """The exercise has no figures: the riveted line is weaker than the plate by the holes' share of it."""
    answer = ask("strength joint --units mm --count 20 --diameter 12 --thickness 5 --width 800 --tension 120")
    assert answer.values["efficiency"] == approx(1 - 20 * 12 / 800)


def test_lecture_four_rivets_in_double_shear_give_eight_sections(ask):
    """Also Fig. 1.37 of the Machine Elements notes and textbook."""
    answer = ask("strength joint --units mm --count 4 --planes 2 --diameter 10 --thickness 9 --load 8kN")
    assert number(answer, "shear_stress", "MPa") == approx(1000 / (pi * 25))


def test_lecture_exercise_3_3_an_8_mm_rivet_cannot_clamp_38_mm(ask):
    """The lecture's rule of 4 d asks for 9.5 mm. The thesis's 0.2 h² is stricter here, and asks for 14."""
    seam = "strength seam --units mm --kind structural --thickness 14 --strap 12 --diameter"
    assert [ask(f"{seam} {size}").status for size in (8, 10, 12, 14)] == ["reject"] * 3 + ["ok"]
    assert 0.2 * 13**2 < 38 <= 0.2 * 15**2


def test_lecture_structural_seam_in_5_mm_plate(ask):
    """Erratum: it prints an 18 mm hole and a 17 mm rivet, but √(5 × 0.5) - 0.2 is 1.38 cm."""
    answer = ask("strength seam --units mm --kind structural --thickness 5")
    assert number(answer, "diameter", "mm") == round(10 * (sqrt(5 * 0.5) - 0.2)) == 14
    assert number(answer, "pitch_min", "mm") == 3 * 15


def test_lecture_tight_barrel_in_5_mm_plate(ask):
    """Erratum: it prints a 20 mm hole, but √(5 × 0.5) - 0.4 is 1.18 cm. Table 15 of the thesis has 11 mm."""
    answer = ask("strength seam --units mm --kind tank --thickness 5")
    assert number(answer, "diameter", "mm") == 11 == approx(10 * (sqrt(5 * 0.5) - 0.4), abs=1)
    assert number(answer, "pitch", "mm") == 3 * 11 + 5


def test_thesis_section_7_tight_seam(ask):
    """Erratum: it says mm where its constants 0.8 and 0.5 are cm."""
    answer = ask("strength seam --units mm --kind tight --thickness 6")
    sizes = [number(answer, name, "mm") for name in ("diameter", "hole", "pitch_min", "edge_min")]
    assert sizes == [6 + 8, 15, 3 * 15 + 5, 1.5 * 15]


def test_thesis_section_10_the_middle_plate_bears_the_whole_load(ask):
    """Erratum: it halves the bearing stress in double shear."""
    answer = ask("strength joint --units mm --count 2 --planes 2 --diameter 20 --thickness 10 --load 80kN")
    assert number(answer, "bearing_stress", "MPa") == 80_000 / (2 * 20 * 10)


def test_thesis_section_11_a_column_of_rivets_under_moment_and_shear(ask):
    """Fb = M e / Σe² over the distances between opposite rivets, Fq = F / n, and their resultant."""
    column = " ".join(f"--at 0 {y}" for y in range(0, 360, 60))
    answer = ask(f"strength group --units mm {column} --fy -48kN --moment 9000")
    from_moment = 9e6 * 300 / (300**2 + 180**2 + 60**2)
    assert number(answer, "max_force", "N") == approx(sqrt(from_moment**2 + 8000**2))


def test_thesis_section_15_boiler_lengthwise_seam(ask):
    answer = ask(BOILER)
    sizes = [
        number(answer, name, "cm") for name in ("thickness", "hole", "pitch", "edge", "row_spacing", "strap")
    ]
    assert sizes == [1.4, 2, 11.5, 3, 4.6, 1.2]
    assert answer.values["seam"].startswith("type 5")
    assert answer.values["efficiency"] == approx(0.83, abs=0.005)
    assert answer.status == "accept"


def test_thesis_section_15_boiler_girth_seam(ask):
    answer = ask(BOILER)
    assert answer.values["girth_seam"].startswith("type 2")
    assert answer.values["girth_pitches"] == 96
    assert number(answer, "girth_pitch", "cm") == approx(6.55, abs=0.01)


def test_thesis_section_15_boiler_stresses(ask):
    """It prints 1023, 672, 700, 605 and 575 kp/cm² from rounded figures. Erratum: a stray 4 in the second."""
    girth_pitch = 200 * pi / 96
    expected = {
        "Lengthwise plate stress": 2200 / (2 * 1.3 * 9.5 / 11.5),
        "Lengthwise rivet stress": 2200 * 11.5 / (2 * 6 * pi),
        "Strap stress": 2200 / (2 * 2 * 1.2 * 7.5 / 11.5),
        "Girth plate stress": 2200 / (4 * 1.3 * (girth_pitch - 2) / girth_pitch),
        "Girth rivet stress": 200**2 * 11 / (2**2 * 192),
    }
    assert list(expected.values()) == approx([1023, 672, 700, 605, 575], rel=0.008)
    working = {
        line.split(" = ")[0]: line.split(" = ")[-1] for line in ask(f"{BOILER} --units mm").values["working"]
    }
    for name, stress in expected.items():
        assert float(working[name].removesuffix(" MPa")) == approx(stress * 0.0980665, abs=0.005)


@pytest.mark.parametrize(("stagger", "slant"), [(9, 41), (30, 50), (42, 58)])
def test_thesis_section_12_the_zigzag_through_three_holes(ask, stagger, slant):
    """Section I is (b - 2 d) t, and section II (2 e2 + 2 e - 3 d) t. II governs if e2 + e < (b + d) / 2."""
    answer = ask(
        "strength joint --units mm --row 2 --row 1 --diameter 21 --thickness 10 --width 150 --pitch 80 "
        f"--stagger {stagger} --load 1kN"
    )
    width = 2 * 35 + 2 * slant - 3 * 21 if 35 + slant < (150 + 21) / 2 else 150 - 2 * 21
    assert number(answer, "net_stress", "MPa") == approx(1000 / (width * 10))


def test_thesis_section_2_rivet_length_by_rule(ask):
    answer = ask("strength din-rivet --units mm --standard 123 --diameter 24 --grip 40")
    assert [number(answer, f"length_by_{way}", "mm") for way in ("machine", "hand")] == [40 + 32, 40 + 42]


def test_thesis_table_4_driven_areas(ask):
    sizes = (10, 12, 14, 16, 18, 20, 22, 24, 27, 30, 33, 36)
    areas = [number(ask(f"strength din-rivet --diameter {size}mm"), "driven_area", "mm2") for size in sizes]
    assert list(map(round, areas)) == [95, 133, 177, 227, 284, 346, 415, 491, 616, 755, 908, 1075], (
        "erratum: it prints 283 for 283.53"
    )


@pytest.mark.parametrize(
    ("seam", "allowed"),
    [(1, (758, 863, 926, 989)), (4, (847, 964.7, 1035, 1106)), (7, (900, 1025, 1100, 1175))],
)
def test_thesis_table_12_allowed_plate_stresses(ask, seam, allowed):
    for grade, stress in zip(("I", "II", "III", "IV"), allowed, strict=True):
        working = ask(
            f"strength boiler --units mm --bore 1m --pressure 9at --material {grade} --shear 70 --seam {seam}"
        ).values["working"]
        line = next(line for line in working if line.startswith("Lengthwise plate allowed"))
        assert float(line.split()[-2]) == approx(stress * 0.0980665, abs=0.06)
