"""Every line of working is true: its formula, worked on its own numbers, gives its result."""

import math
import re
from fractions import Fraction

import pytest

from fastener_tui.strength import (
    Fastener,
    Friction,
    Loads,
    SeamType,
    Sheet,
    Step,
    Strengths,
    Thread,
    bar,
    boiler,
    bolt,
    group,
    joint,
    seam,
    stress,
    vessel,
    weld,
)
from fastener_tui.strength._numbers import mm
from srm_data.units import Force, Length, Quantity, Stress, Torque

UNITS = {"length": "mm", "force": "N", "torque": "Nmm", "stress": "MPa", "area": "mm2"}
PYTHON = {"×": "*", "²": "**2", "³": "**3", "⁴": "**4", "√": "sqrt", "π": "pi", " mm": ""}

BOTH = Strengths(yield_=Stress(50), tensile=Stress(30), compressive=Stress(100))
LOADS = Loads(axial=Force(-900), transverse=Force(700), moment=Torque(500), torque=Torque(-300))
RATED = {
    "width": Length(2),
    "edge": Length(0.4),
    "tension": Stress(60),
    "shear": Stress(40),
    "bearing": Stress(99),
}
RIVET = Fastener(diameter=Length(0.19), hole=Length(0.2), shear=Stress(30))
FRICTION = Friction(thread=0.15, head=0.1)
STRAPPED = SeamType(
    name="5",
    safety=Fraction(4),
    planes=6,
    rivet_offset=mm(6),
    pitch_factor=Fraction(5),
    pitch_offset=mm(15),
    strap=Fraction(4, 5),
    inner_holes=2,
)
SHELL = {"strength": Stress(30), "factor": 1.5, "efficiency": 0.8, "corrosion": mm(1)}
RESULTS = {
    "joint": joint(
        RIVET,
        Sheet(thickness=Length(0.1), **RATED),
        Sheet(thickness=Length(0.08), **RATED),
        rows=[1, 7, 2],
        planes=2,
        load=Force(900),
    ),
    "zigzag": joint(
        RIVET, Sheet(thickness=Length(0.1), **RATED), rows=[3, 2], pitch=Length(0.7), stagger=Length(0.2)
    ),
    "group": group(
        [(mm(0), mm(0)), (mm(9), mm(70)), (mm(40), mm(5))],
        fx=Force(3),
        fy=Force(-8),
        moment=Torque(5),
        through=(mm(90), mm(9)),
    ),
    "stress": stress(sx=Stress(9), sy=Stress(-14), sz=Stress(2), txy=Stress(5), strengths=BOTH, kt=1.5),
    "bar": bar(Length(1), LOADS, BOTH),
    "tube": bar(Length(1), LOADS, BOTH, bore=Length(0.7), kt=2),
    "preload": bolt(Thread(mm(12), mm(1.75)), preload=Force(5000), friction=FRICTION),
    "torque": bolt(
        Thread(mm(6), mm(1), unified=True),
        torque=Torque(70),
        friction=FRICTION,
        load=Force(900),
        stiffness_ratio=0.3,
        yield_=Stress(99),
    ),
    "ring weld": weld(mm(4), LOADS, bore=mm(40)),
    "straight weld": weld(mm(4), Loads(axial=Force(70), moment=Torque(500)), lengths=[mm(60), mm(90)]),
    "twisted weld": weld(mm(4), LOADS, lengths=[mm(60), mm(90)], spacing=mm(50)),
    "loose bolt": bolt(Thread(mm(12), mm(1.75)), load=Force(5000), yield_=Stress(99)),
    "weld capacity": weld(mm(4), Loads(), lengths=[mm(60)], allowable=Stress(19)),
    "vessel": vessel(mm(900), Stress(0.2), wall=mm(9), **SHELL),
    "seam": seam(mm(8), grip=mm(16), holes={mm(18): mm(19)}),
    "tight seam": seam(mm(8), grip=mm(16), holes={mm(18): mm(19)}, tight=True),
    "boiler": boiler(
        mm(2000),
        Stress(0.15),
        tensile=Stress(58),
        shear=Stress(10),
        lengthwise=STRAPPED,
        girth=[STRAPPED],
        holes=[mm(20)],
    ),
}


def plain(amount):
    return float(amount.to(UNITS[amount.kind]) if isinstance(amount, Quantity) else amount)


@pytest.mark.parametrize("name", RESULTS)
def test_each_formula_gives_its_result(name):
    steps = [step for step in RESULTS[name].working if step.inputs and "Σ" not in step.formula]
    assert steps and RESULTS[name].not_checked
    for step in steps:
        expression = step.formula.format(**{key: f"({plain(each)})" for key, each in step.inputs.items()})
        expression = re.sub("|".join(PYTHON), lambda sign: PYTHON[sign[0]], expression)
        assert eval(expression, {"sqrt": math.sqrt, "pi": math.pi}) == pytest.approx(plain(step.result)), step


def test_a_step_shows_formula_numbers_and_result_in_either_system():
    step = joint(Fastener(diameter=mm(20)), Sheet(thickness=mm(6), bearing=Stress.of(180, "MPa"))).working[0]
    assert step.show("mm") == "Bearing = n × d × t × F = 1 × 20.00 mm × 6.00 mm × 180 MPa = 21600 N"
    assert step.show("in").endswith("0.7874 in × 0.2362 in × 26.11 ksi = 4855.9 lbf")


def test_a_safety_factor_is_never_rounded_up(cli):
    assert "Tresca factor = Sy / (s1 - s3) = 99.9 ksi / (100 ksi - 0 ksi) = 0.999" in (
        cli("strength stress --sx 100 --yield 99.9").out
    )
    assert "= 1.66\n" in cli("strength stress --sx 60 --yield 100").out


@pytest.mark.parametrize(
    ("name", "rounds_down", "shown"), [("Load factor", False, "1.67"), ("Reserve", True, "1.66")]
)
def test_a_step_says_how_it_rounds_and_its_name_has_no_effect(name, rounds_down, shown):
    assert Step(name, "5 / 3", {}, Fraction(5, 3), rounds_down=rounds_down).show().endswith(f"= {shown}")
