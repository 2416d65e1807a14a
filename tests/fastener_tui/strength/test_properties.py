"""What must hold for any input."""

import math
from fractions import Fraction

from hypothesis import assume, given, settings
from hypothesis import strategies as st
from pytest import approx

from fastener_tui.strength import (
    Fastener,
    Friction,
    Loads,
    Sheet,
    Strengths,
    Thread,
    bar,
    bar_diameters,
    bolt,
    fasteners_for,
    group,
    joint,
    stress,
)
from srm_data.units import Force, Length, Stress, Torque

SIGNED = st.integers(-500, 500)
POSITIVE = st.integers(1, 500)
POINTS = st.lists(st.tuples(SIGNED, SIGNED), min_size=2, max_size=12, unique=True)
BOTH = Strengths(yield_=Stress(50), tensile=Stress(30), compressive=Stress(100))


def lengths(points):
    return [(Length(x), Length(y)) for x, y in points]


@given(POSITIVE, POSITIVE, POSITIVE, POSITIVE, st.integers(1, 9))
def test_units_do_not_change_a_joint(diameter, thickness, strength, load, count):
    def answer(length, per_mm, stress_unit, per_mpa, force, per_newton):
        size, rated = (lambda n: Length.of(n * per_mm, length)), Stress.of(strength * per_mpa, stress_unit)
        sheet = Sheet(
            thickness=size(thickness),
            width=size(30 * diameter),
            edge=size(2 * diameter),
            tension=rated,
            shear=rated,
            bearing=rated,
        )
        fastener = Fastener(diameter=size(diameter), shear=rated)
        return joint(fastener, sheet, count=count, load=Force.of(load * per_newton, force))

    pound, inch, kilopond = Fraction("4.4482216152605"), Fraction("25.4"), Fraction("9.80665")
    metric = answer("mm", 1, "MPa", 1, "N", 1)
    assert answer("in", 1 / inch, "psi", inch**2 / pound, "lbf", 1 / pound) == metric
    assert answer("cm", Fraction(1, 10), "kp/cm2", 100 / kilopond, "kp", 1 / kilopond) == metric
    assert metric.modes[1].capacity.to("N") == count * diameter * thickness * strength


@given(POSITIVE, POSITIVE, POSITIVE)
def test_the_count_is_the_fewest_that_hold(load, shear, bearing):
    fastener = Fastener(diameter=Length(0.125), shear=Stress(shear))
    sheet, load = Sheet(thickness=Length(0.04), bearing=Stress(bearing)), Force(20 * load)
    count = fasteners_for(load, fastener, sheet)
    assert joint(fastener, sheet, count=count, load=load).margin >= 0
    assert count == 1 or joint(fastener, sheet, count=count - 1, load=load).margin < 0


@given(POINTS, SIGNED, SIGNED, SIGNED, SIGNED, SIGNED)
def test_group_forces_balance_the_load(points, fx, fy, moment, x, y):
    result = group(
        lengths(points), fx=Force(fx), fy=Force(fy), moment=Torque(moment), through=(Length(x), Length(y))
    )
    shares = [[amount.value for amount in vars(share).values()] for share in result.shares]
    assert (sum(share[2] for share in shares), sum(share[3] for share in shares)) == (fx, fy)
    assert sum(at_x * up - at_y * right for at_x, at_y, right, up, _ in shares) == moment + x * fy - y * fx


@given(POINTS, SIGNED, SIGNED, SIGNED, SIGNED)
def test_moving_and_turning_a_group_changes_no_force(points, fx, fy, moment, shift):
    before = group(lengths(points), fx=Force(fx), fy=Force(fy), moment=Torque(moment))
    after = group(
        lengths((shift - y, x) for x, y in points), fx=Force(-fy), fy=Force(fx), moment=Torque(moment)
    )
    assert [share.force for share in after.shares] == [share.force for share in before.shares]


@given(SIGNED, SIGNED, SIGNED, SIGNED, st.fractions(-5, 5, max_denominator=20))
def test_rotating_a_stress_state_changes_no_safety_factor(sx, sy, sz, txy, half_tangent):
    cos, sin = (1 - half_tangent**2) / (1 + half_tangent**2), 2 * half_tangent / (1 + half_tangent**2)
    mean, half = Fraction(sx + sy, 2), Fraction(sx - sy, 2)
    swing = half * cos + txy * sin
    before = stress(sx=Stress(sx), sy=Stress(sy), sz=Stress(sz), txy=Stress(txy), strengths=BOTH)
    after = stress(
        sx=Stress(mean + swing),
        sy=Stress(mean - swing),
        sz=Stress(sz),
        txy=Stress(txy * cos - half * sin),
        strengths=BOTH,
    )
    assert after.factors == before.factors


@given(SIGNED, SIGNED, SIGNED, SIGNED)
def test_the_criteria_keep_their_order(sx, sy, sz, txy):
    factors = stress(sx=Stress(sx), sy=Stress(sy), sz=Stress(sz), txy=Stress(txy), strengths=BOTH).factors
    assume("tresca" in factors)
    assert 1 - 1e-12 <= factors["von_mises"] / factors["tresca"] <= 2 / math.sqrt(3) + 1e-12
    assert factors["coulomb_mohr"] <= factors["modified_mohr"] <= factors["max_normal"]


@settings(max_examples=10)
@given(SIGNED, SIGNED, POSITIVE, SIGNED, st.sampled_from([0, 0.5]))
def test_a_sized_bar_just_gives_its_factor(axial, transverse, moment, torque, bore):
    loads = Loads(
        axial=Force(axial), transverse=Force(transverse), moment=Torque(moment), torque=Torque(torque)
    )
    for criterion, diameter in bar_diameters(3, loads, BOTH, bore=Length(bore)).items():
        assert 3 <= bar(diameter, loads, BOTH, bore=Length(bore)).factors[criterion] == approx(3)


@given(POSITIVE, st.fractions(0, 1, max_denominator=100), st.fractions(0, 1, max_denominator=100))
def test_torque_to_preload_and_back(torque, on_thread, on_head):
    thread, friction = (
        Thread(Length(0.25), Length(0.05), unified=True),
        Friction(thread=on_thread, head=on_head),
    )
    preload = bolt(thread, torque=Torque(torque), friction=friction).preload
    assert bolt(thread, preload=preload, friction=friction).tightening.torque == Torque(torque)
