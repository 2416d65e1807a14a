import pytest

from srm_data.errors import InputError
from srm_data.units import Torque

WRENCH = "wrench --length 12 --adapter 3"


@pytest.mark.parametrize(
    ("angle", "setting"), [(0, 144), (90, 180), (180, 240), (270, 180), (-90, 180), (60, 160)]
)
def test_exact_angles(ask, angle, setting):
    assert ask(f"{WRENCH} --torque 180 --angle {angle}").values == {"setting": Torque(setting)}


def test_the_figures_example(ask):
    assert ask(f"{WRENCH} --torque 160").values["setting"] == Torque(128)


def test_any_angle(ask):
    setting = ask(f"{WRENCH} --torque 160 --angle 45").values["setting"]
    assert float(setting.value) == pytest.approx(160 * 12 / (12 + 3 / 2**0.5))


def test_a_handle_extension_alone_needs_no_correction(ask):
    assert ask("wrench --torque 160 --length 30 --adapter 0").values["setting"] == Torque(160)


@pytest.mark.parametrize(
    "typed",
    [
        "60-90",
        "60 - 90",
        "60–90 in-lb",
        "60 to 90 lbf*in",
        "60 in-lb TO 90",
        "5-7.5 ft-lb",
        "5 to 7-1/2 ft·lbf",
    ],
)
def test_ranges(ask, typed):
    assert ask(f"{WRENCH} --torque '{typed}'").values == {
        "setting_min": Torque(48),
        "setting_max": Torque(72),
    }


def test_a_mixed_number_is_no_range(ask):
    assert ask(f"{WRENCH} --torque '7-1/2 ft-lb'").values == {"setting": Torque(72)}


def test_metric(ask):
    values = ask("wrench --torque 10-20 --length 300 --adapter 100 --units mm").values
    assert values == {"setting_min": Torque.of(7.5, "Nm"), "setting_max": Torque.of(15, "Nm")}


@pytest.mark.parametrize(
    ("options", "says"),
    [
        ("--torque 80-50 --length 12 --adapter 3", "minimum first"),
        ("--torque 0-50 --length 12 --adapter 3", "more than zero"),
        ("--torque -50 --length 12 --adapter 3", "more than zero"),
        ("--torque 50-80mm --length 12 --adapter 3", "a torque is needed"),
        ("--torque 50-60-70 --length 12 --adapter 3", "not a number"),
        ("--torque 1,250 --length 12 --adapter 3", "comma"),
        ("--torque 50 --length 0 --adapter 3", "more than zero"),
        ("--torque 50 --length 300 --adapter 3", "300 mm"),
        ("--torque 50 --length 12 --adapter -3", "not plausible"),
        ("--torque 50 --length 6 --adapter 6 --angle 180", "no lever"),
        ("--torque 50 --length 12 --adapter 3 --angle 400", "full turn"),
    ],
)
def test_bad_input(ask, options, says):
    with pytest.raises(InputError, match=says):
        ask(f"wrench {options}")
