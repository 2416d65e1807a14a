"""The Machine Elements textbook and notes on bolts, welds and vessels.

They work no numerical example here, so the tests take their thread tables, and their equations worked
separately in floats, N and mm.
"""

from math import atan, hypot, pi, sqrt, tan

import pytest
from pytest import approx

from fastener_tui.strength import Thread
from srm_data.units import Length

FILLET = "strength weld --units mm --kind fillet --throat 5"
M12 = "strength bolt M12 --units mm --thread-friction 0.14 --head-friction 0.12"


def number(answer, name, unit="MPa"):
    return float(answer.values[name].to(unit))


@pytest.mark.parametrize(
    ("size", "d2", "d3"),
    [
        (1.6, 1.373, 1.170), (2.5, 2.208, 1.948), (3, 2.675, 2.387), (4, 3.545, 3.141), (5, 4.480, 4.019),
        (6, 5.350, 4.773), (8, 7.188, 6.466), (10, 9.026, 8.160), (12, 10.863, 9.853), (14, 12.701, 11.546),
        (16, 14.701, 13.546), (20, 18.376, 16.933), (24, 22.051, 20.319), (30, 27.727, 25.706),
        (36, 33.402, 31.093), (42, 39.077, 36.479), (48, 44.752, 41.866), (64, 60.103, 56.639),
    ],
)  # fmt: skip
def test_table_k1_coarse_threads(ask, size, d2, d3):
    """Erratum: it prints M14's pitch diameter as 12.071."""
    values = ask(f"strength bolt M{size}").values
    thread = Thread(values["diameter"], values["pitch"])
    assert [float(each.to("mm")) for each in (thread.pitch_diameter, thread.root_diameter)] == approx(
        [d2, d3], abs=0.001
    )


@pytest.mark.parametrize(
    ("thread", "area"),
    [
        ("M8x1", 39.2),
        ("M10x1.25", 61.2),
        ("M12x1,5", 88.1),
        ("M16x1.5", 167),
        ("M24x2", 384),
        ("M72x6", 3460),
    ],
)
def test_table_k2_stress_areas_of_fine_threads(ask, thread, area):
    assert number(ask(f"strength bolt {thread}"), "stress_area", "mm2") == approx(area, rel=0.002)


@pytest.mark.parametrize(("size", "per_inch"), [(0.19, 32), (0.25, 28), (0.5, 13)])
def test_unified_stress_area(size, per_inch):
    """Not in the sources: the usual 0.7854 (d - 0.9743 / n)²."""
    thread = Thread(Length(size), Length(1) / per_inch, unified=True)
    assert float(thread.stress_area.to("in2")) == approx(0.7854 * (size - 0.9743 / per_inch) ** 2, rel=1e-4)


def test_section_6_5_class_5_6_yields_at_300(ask):
    strengths = {
        row["strength"]: row["value"].to("MPa") for row in ask("strength materials 5.6").values["strengths"]
    }
    assert strengths == {"tensile": 500, "yield": 300}


def test_equation_6_6_tightening_and_loosening(ask):
    lead, friction = atan(1.75 / (pi * 10.863)), atan(0.14)
    answer = ask(f"{M12} --preload 30kN")
    for name, angle in (("torque", friction + lead), ("loosening_torque", friction - lead)):
        assert number(answer, name, "Nmm") == approx(
            30_000 * (10.863 / 2 * tan(angle) + 0.12 * 0.7 * 12), rel=1e-4
        )


def test_equation_6_7_rule_of_thumb(ask):
    assert number(ask(f"{M12} --preload 30kN"), "torque", "Nmm") == approx(0.2 * 30_000 * 10.863, rel=0.06)


def test_equation_6_20_stress_while_tightening(ask):
    """On the stress area's diameter, which the textbook takes for fastening bolts, not the root's."""
    core = (10.863 + 9.853) / 2
    thread_torque = 30_000 * 10.863 / 2 * tan(atan(1.75 / (pi * 10.863)) + atan(0.14))
    expected = sqrt((30_000 / (pi * core**2 / 4)) ** 2 + 3 * (thread_torque / (pi * core**3 / 16)) ** 2)
    assert number(ask(f"{M12} --preload 30kN"), "tightening_stress") == approx(expected, rel=1e-3)


def test_equations_6_11_to_6_13_joint_diagram(ask):
    answer = ask(f"{M12} --preload 30kN --load 12kN --stiffness-ratio 0.5 --grade 8.8")
    assert [number(answer, name, "kN") for name in ("bolt_force", "clamp_force", "opening_load")] == [
        34,
        22,
        45,
    ]
    assert number(answer, "alternating_stress") == approx(4000 / (2 * pi * 9.853**2 / 4), rel=1e-3)
    assert answer.values["margin"] == approx(0.8 * 640 / (34_000 / 84.27) - 1, rel=1e-3)


def test_equations_4_1_and_4_2_direct_stress(ask):
    butt = ask("strength weld --units mm --kind butt --thickness 10 --length 120 --axial 150kN")
    fillet = ask("strength weld --units mm --kind fillet --throat 4 --length 80 --length 120 --shear 60kN")
    assert (number(butt, "normal_stress"), number(fillet, "shear_stress")) == (125, 75)


def test_equations_4_3_and_4_6_bracket_on_two_upright_fillets(ask):
    answer = ask(f"{FILLET} --length 100 --length 100 --shear 20kN --moment 1500")
    assert number(answer, "combined_stress") == approx(hypot(1.5e6 / (2 * 5 * 100**2 / 6), 20_000 / 1000))


def test_equations_4_3_to_4_5_ring_weld(ask):
    """The sources round 32/π to 10, which understates the stress by 2%."""
    answer = ask(f"{FILLET} --diameter 50 --moment 600 --torque 800 --axial 9kN")
    modulus = (60**4 - 50**4) / (32 / pi * 60)
    assert number(answer, "normal_stress") == approx(600e3 / modulus + 9000 / (pi * 55 * 5))
    assert number(answer, "shear_stress") == approx(800e3 / (2 * modulus))


def test_equations_4_9_to_4_12_vessel_wall(ask):
    answer = ask(
        "strength vessel --units mm --bore 1200 --pressure 1.2 --material HII --temperature 180 --factor 1.5 "
        "--efficiency 0.8"
    )
    wall, allowed = number(answer, "wall_min", "mm"), 206 / 1.5 * 0.8
    assert wall == approx(1200 * 1.2 / (2 * allowed - 1.2) + 1)
    assert wall == approx((1200 + 2 * (wall - 1)) * 1.2 / (2 * allowed + 1.2) + 1), (
        "the outside-diameter form"
    )
    assert number(answer, "hoop_stress") == 2 * number(answer, "axial_stress") == approx(allowed)


def test_equation_6_12_with_no_preload(ask):
    answer = ask("strength bolt M12 --units mm --load 20kN --grade 5.6")
    assert answer.values["margin"] == approx(0.8 * 300 / (20_000 / 84.267) - 1, abs=1e-4)


def test_equations_6_14_and_6_15_a_fitted_bolt(ask):
    answer = ask("strength joint --units mm --count 1 --planes 2 --diameter 13 --thickness 8 --load 20kN")
    stresses = [number(answer, f"{name}_stress") for name in ("shear", "bearing")]
    assert stresses == approx([20_000 / (2 * pi * 13**2 / 4), 20_000 / (13 * 8)])


@pytest.mark.parametrize("lengths", [(100,), (100, 100), (120, 60), (40, 90, 70)])
def test_equation_4_4_a_torque_on_straight_fillets(ask, lengths):
    """The sources give Wp only for a ring. Here it is summed over 1 mm pieces of weld."""
    center = sum(80 * place * length for place, length in enumerate(lengths)) / sum(lengths)
    welds = [(80 * place - center, length) for place, length in enumerate(lengths)]
    polar = sum(5 * (x**2 + (y + 0.5 - length / 2) ** 2) for x, length in welds for y in range(length))
    farthest = max(hypot(x, length / 2) for x, length in welds)
    options = "".join(f" --length {length}" for length in lengths) + " --spacing 80" * (len(lengths) > 1)
    answer = ask(f"{FILLET}{options} --torque -900")
    assert number(answer, "shear_stress") == approx(900e3 * farthest / polar, rel=1e-3)
