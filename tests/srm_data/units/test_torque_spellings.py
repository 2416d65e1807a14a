from fractions import Fraction

import pytest

from srm_data.errors import InputError
from srm_data.units import Length, Stress, Torque

NEWTON_METER = 1 / (Fraction("4.4482216152605") * Fraction("0.0254"))
KILOPOND_METER = Fraction("9.80665") * NEWTON_METER

SPELLINGS = [
    (1, 'in/lbs|in/lb|IN/LBS|lb/in|lbs / in|lbf/in|in.lbs|in. lbs.|inch/pounds|in–lb|ins/lbs|"lbs'),
    (12, "ft/lbs|lb/ft|ft.lb|foot/pounds|lbf×ft"),
    (Fraction(1, 16), "in/oz|inch-ounces"),
    (NEWTON_METER, "N/m|N.m|m.N|m N|newton meters|Newton-metre"),
    (NEWTON_METER * 10, "m.daN|daN.m|mdaN|daNm|m/daN|daN/m|M.DAN"),
    (NEWTON_METER / 10, "daN.cm|cm.daN"),
    (NEWTON_METER / 100, "cN.m|N/cm"),
    (KILOPOND_METER, "kgf.m|m.kg|kg/m|mkp"),
    (KILOPOND_METER / 100, "kgf.cm|kg/cm"),
]


@pytest.mark.parametrize(
    ("unit", "inch_pounds"), [(unit, size) for size, units in SPELLINGS for unit in units.split("|")]
)
def test_a_torque_reads_as_people_write_it(unit, inch_pounds):
    assert Torque.parse(f"3 {unit}").value == Torque.parse(f"3{unit}").value == 3 * inch_pounds


@pytest.mark.parametrize(
    ("text", "says"),
    [
        ("7 mN", "millinewton"),
        ("7 dNm", "100 times"),
        ("7 dN.m", "100 times"),
        ("7 mNm", "unknown unit"),
        ("65 lbs", "a force"),
        ("65 lb/in2", "a stress"),
    ],
)
def test_an_unclear_torque_is_refused(text, says):
    with pytest.raises(InputError, match=says):
        Torque.parse(text, "in")


def test_the_other_kinds_keep_their_spellings():
    assert Stress.parse("1000 lb/in²") == Stress(1)
    assert Length.parse('2"') == Length(2)


@pytest.mark.parametrize(("typed", "low", "high"), [("50-80 in/lbs", 50, 80), ("5 to 7 ft/lbs", 60, 84)])
def test_the_wrench_reads_a_range_in_these_spellings(ask, typed, low, high):
    values = ask(f"wrench --torque '{typed}' --length 12 --adapter 0").values
    assert (values["setting_min"], values["setting_max"]) == (Torque(low), Torque(high))
