"""The Python API: what it promises, and its refusal of what a command line could never send."""

import inspect
from dataclasses import replace
from fractions import Fraction
from pathlib import Path

import pytest

from fastener_tui import strength
from fastener_tui.strength import (
    Fastener,
    Friction,
    InputError,
    Loads,
    SeamType,
    Sheet,
    Strengths,
    Thread,
    bar,
    bolt,
    fasteners_for,
    group,
    joint,
    stress,
    weld,
)
from srm_data import units
from srm_data.units import Force, Length, Stress, Torque

RIVET, SHEET = Fastener(diameter=Length(1)), Sheet(thickness=Length(1))
THREAD = Thread(Length(1), Length(0.1))
LAP = SeamType(
    name="1", safety=4.75, planes=1, rivet_offset=Length(0), pitch_factor=2, pitch_offset=Length(0)
)
PROMISED = {
    "Fastener": "* diameter hole shear",
    "Friction": "* thread head head_radius",
    "Loads": "* axial transverse moment torque",
    "SeamType": "* name safety planes rivet_offset pitch_factor pitch_offset strap inner_holes",
    "Sheet": "* thickness width edge tension shear bearing name",
    "Strengths": "* yield_ tensile compressive",
    "Thread": "diameter pitch * unified",
    "bar": "diameter loads strengths * bore kt",
    "bar_diameters": "factor loads strengths * bore kt",
    "boiler": "bore pressure * tensile shear lengthwise girth holes thickness",
    "bolt": "thread * preload torque friction load stiffness_ratio yield_",
    "fasteners_for": "load fastener sheet other * planes",
    "group": "at * fx fy moment through allowable",
    "joint": "fastener sheet other * count in_row rows pitch stagger planes load",
    "seam": "thickness * grip holes tight diameter",
    "stress": "* sx sy sz txy strengths kt",
    "vessel": "bore pressure * strength factor efficiency corrosion wall",
    "weld": "throat loads * lengths spacing bore allowable",
}
CHECKED = "working not_checked checks governs margin"
RESULT_FIELDS = {
    "BarResult": "working not_checked factors governs points critical",
    "BoilerResult": f"{CHECKED} thickness hole strap lengthwise girth girth_pitches",
    "BoilerSeam": "type pitch efficiency",
    "BoltResult": f"{CHECKED} preload preload_stress bolt_stress tightening diagram",
    "FailureMode": "name title stress capacity",
    "GroupResult": f"{CHECKED} centroid moment shares worst",
    "JointDiagram": "load bolt_force clamp_force opening_load alternating_stress",
    "JointResult": "working not_checked modes capacity governs efficiency margin skipped",
    "LimitCheck": "title actual limit usage margin",
    "LoadShare": "x y fx fy force",
    "SeamResult": f"{CHECKED} diameter hole pitch edge side",
    "Step": "name formula inputs result show",
    "StressResult": "working not_checked factors governs principal max_shear von_mises_stress",
    "Tightening": "torque loosening_torque stress",
    "VesselResult": f"{CHECKED} least_wall hoop_stress axial_stress",
    "WeldResult": f"{CHECKED} area normal_stress shear_stress combined_stress capacity",
}


@pytest.mark.parametrize(
    ("call", "says"),
    [
        (lambda: Fastener(diameter=0.125), "must be given as Length"),
        (lambda: Fastener(diameter=Length(0)), "more than zero"),
        (lambda: Sheet(thickness=Length(1), bearing=Force(100)), "must be given as Stress"),
        (lambda: joint(RIVET, SHEET, count=2.5), "whole number"),
        (lambda: joint(RIVET, SHEET, load=Torque(1)), "must be given as Force"),
        (lambda: fasteners_for(Force(1), RIVET, SHEET), "give a shear or a bearing strength"),
        (lambda: group([]), "X and Y"),
        (lambda: group([(0, 0)]), "must be given as Length"),
        (lambda: stress(sx=100), "must be given as Stress"),
        (lambda: stress(kt=float("nan")), "not a finite number"),
        (lambda: stress(kt="2"), "from 1 to 100"),
        (lambda: Strengths(yield_=Stress(-1)), "yield strength must be more than zero"),
        (lambda: Loads(moment=Force(1)), "must be given as Torque"),
        (lambda: bar(Length(1), Loads(), bore=Length(-1)), "cannot be negative"),
        (lambda: bolt(THREAD, torque=Torque(1)), "depends on the friction"),
        (lambda: bolt(THREAD, preload=Force(1), friction=Friction(thread=-0.1, head=0)), "from 0 to 1"),
        (lambda: replace(LAP, safety=-4), "from 1 to 100"),
        (lambda: replace(LAP, planes=0), "whole number"),
        (lambda: replace(LAP, inner_holes=2), "pitch factor must be from 3"),
        (lambda: weld(Length(1), Loads(), lengths=[Length(0)]), "more than zero"),
    ],
)
def test_bad_input_names_its_cause(call, says):
    with pytest.raises(InputError, match=says):
        call()


def test_there_is_no_default_strength():
    result = joint(RIVET, SHEET, load=Force(1))
    assert (result.capacity, result.margin) == (None, None)
    assert result.skipped == ("fastener shear", "bearing", "net section", "tear-out")
    assert stress(sx=Stress(1)).factors == {}


@pytest.mark.parametrize("name", PROMISED)
def test_a_released_signature_only_ever_gains_keywords(name):
    by_position, by_keyword = (names.split() for names in PROMISED[name].split("*"))
    parameters = inspect.signature(getattr(strength, name)).parameters
    assert [key for key, each in parameters.items() if each.kind != each.KEYWORD_ONLY] == by_position
    assert set(by_keyword) <= parameters.keys()


@pytest.mark.parametrize("name", RESULT_FIELDS)
def test_a_released_result_only_ever_gains_attributes(name):
    kind = getattr(strength, name)
    assert set(RESULT_FIELDS[name].split()) <= {*dir(kind), *kind.__dataclass_fields__}


@pytest.mark.parametrize(
    ("module", "names"),
    [
        (strength, {*PROMISED, *RESULT_FIELDS, "InputError", "ReferError"}),
        (units, {"Angle", "Area", "Force", "Length", "Quantity", "Stress", "Torque"}),
    ],
)
def test_the_public_names_are_exactly_those_in_the_docs(module, names):
    manual = (Path(__file__).parents[3] / "docs/python.md").read_text(encoding="utf-8")
    assert {name for name in vars(module) if not name.startswith("_")} == set(module.__all__) == names
    assert [name for name in names if f"`{name}`" not in manual] == []


def test_no_result_is_a_tuple_so_each_can_gain_a_field():
    screw = bolt(
        THREAD, preload=Force(9), friction=Friction(thread=0.1, head=0.1), load=Force(1), stiffness_ratio=1
    )
    parts = (joint(RIVET, SHEET).modes[0], group([(Length(0), Length(0))]).worst, *screw.checks)
    assert not any(isinstance(part, tuple) for part in (*parts, screw.tightening, screw.diagram))


def test_a_float_counts_as_the_decimal_that_it_shows():
    assert replace(LAP, strap=0.8).strap == Fraction(4, 5)
