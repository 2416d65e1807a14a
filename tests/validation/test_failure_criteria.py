"""P. Alevras, Machine Elements, exercises on stress analysis and static failure criteria, each recomputed."""

from math import hypot, pi, sqrt

from pytest import approx

from fastener_tui.strength import Loads, Strengths, bar
from srm_data.units import Force, Length, Stress, Torque


def principal(answer):
    return [float(answer.values[name].to("MPa")) for name in ("s1", "s2", "s3")]


def factors(answer, *names):
    return [float(answer.values[name]) for name in names]


def test_exercise_1_i_the_third_principal_stress_is_zero(ask):
    answer = ask("strength stress --units mm --sx 100 --sy 50 --yield 350")
    assert principal(answer) == [100, 50, 0]
    assert factors(answer, "tresca", "von_mises") == approx([3.5, 350 / 86.6], rel=1e-4)


def test_exercise_1_ii_all_compression(ask):
    answer = ask("strength stress --units mm --sx -50 --sy -75 --txy -50 --yield 350")
    assert principal(answer) == approx([0, -11, -114], abs=0.05)
    assert factors(answer, "tresca", "von_mises") == approx([3.07, 3.21], abs=0.005)


def test_exercise_2_cantilever_at_both_points():
    """Erratum: the area in 4V/3A is printed with d³. The printed 41.9 MPa follows from d²."""
    loads = Loads(
        axial=Force.of(4, "kN"),
        transverse=Force.of(550, "N"),
        moment=Torque.of(55, "Nm"),
        torque=Torque.of(25, "Nm"),
    )
    result = bar(Length.of(15, "mm"), loads, Strengths(yield_=Stress.of(280, "MPa")))
    a, b = result.points["neutral axis"], result.points["tension side"]
    assert [float(each.von_mises_stress.to("MPa")) for each in (a, b)] == approx([76, 200], abs=0.5)
    assert [float(each.factors["von_mises"]) for each in (a, b)] == approx([280 / 76, 280 / 200], rel=0.002)
    assert result.factors["von_mises"] == approx(float(b.factors["von_mises"]), rel=1e-4)


def test_exercise_3_shaft_for_a_factor_of_2(ask):
    """Erratum: it copies 230.27 N·m as 203.27, and so prints 21.25 and 21.14 mm, which are too thin."""
    assert hypot(2000 * 0.15 / 0.55 * 0.4, 1350 * 0.2 / 0.55 * 0.15) == approx(230.27, abs=0.005)
    assert hypot(2000 * 0.15 / 0.55 * 0.2, 1350 * 0.35 / 0.55 * 0.2) == approx(203.53, abs=0.01)

    def diameters(moment):
        answer = ask(
            f"strength bar --units mm --factor 2 --moment {moment} --torque 75 --material 'AISI 1035 CD'"
        )
        return [float(answer.values[f"diameter_{name}"].to("mm")) for name in ("tresca", "von_mises")]

    closed_form = [
        (32 * 2 / (pi * 460) * sqrt(230_270**2 + share * 75_000**2)) ** (1 / 3) for share in (1, 0.75)
    ]
    assert diameters(230.27) == approx(closed_form)
    assert diameters(203.27) == approx([21.25, 21.14], abs=0.005)
    assert (
        ask(
            "strength bar --units mm --diameter 21.25 --factor 2 --moment 230.27 --torque 75 --yield 460"
        ).status
        == "reject"
    )


def test_exercise_4_i_brittle_in_pure_shear(ask):
    answer = ask("strength stress --units mm --sx 100 --sy -100 --tensile 200 --compressive 600")
    assert factors(answer, "coulomb_mohr", "modified_mohr") == [1.5, 2]


def test_exercise_4_ii_as_solved(ask):
    answer = ask("strength stress --units mm --sx -100 --sy -60 --txy -100 --tensile 200 --compressive 600")
    assert principal(answer) == approx([21.98, 0, -181.98], abs=0.005)
    assert factors(answer, "coulomb_mohr", "modified_mohr") == approx([2.42, 2.66], abs=0.005)


def test_exercise_4_ii_as_posed(ask):
    """Erratum: the problem has sy = +60 MPa, and the solution -60."""
    answer = ask("strength stress --units mm --sx -100 --sy 60 --txy -100 --tensile 200 --compressive 600")
    pull, push = hypot(80, 100) - 20, hypot(80, 100) + 20
    expected = [1 / (pull / 200 + push / 600), 1.5 / (pull / 200 + push / 400)]
    assert factors(answer, "coulomb_mohr", "modified_mohr") == approx(expected)


def test_exercise_5_cast_iron_tube_with_a_stress_concentration(ask):
    """The sloping line of modified Mohr would give 4.98; maximum normal stress cuts it off at 4."""
    answer = ask(
        "strength bar --units mm --diameter 150 --bore 113 --moment 2500 --torque 3000 --kt 3 "
        "--tensile 172 --compressive 690"
    )
    assert [float(answer.values[name].to("MPa")) for name in ("s1", "s3")] == approx(
        [42.78, -9.39], abs=0.015
    )
    expected = [172 / 42.78, 3.81, 172 / 42.78]
    assert factors(answer, "max_normal", "coulomb_mohr", "modified_mohr") == approx(expected, abs=0.005)
