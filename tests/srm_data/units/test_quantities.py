from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from srm_data.errors import InputError
from srm_data.units import Force, Length, Stress, Torque
from srm_data.units._display import shown_in

INCH_MM = Fraction("25.4")
POUND_N = Fraction("4.4482216152605")


@pytest.mark.parametrize(
    ("text", "inches"),
    [
        (".190", "0.19"),
        ("0,063", "0.063"),
        ("3/16", "3/16"),
        ("1 1/8 in", "9/8"),
        ('1-1/8"', "9/8"),
        ("1⅛″", "9/8"),
        ("63 thou", "0.063"),
        ("63 MIL", "0.063"),
        ("+00.1875", "3/16"),
        ("−0.010", "-0.01"),
        ("4.826mm", "0.19"),
        ("12,7\u00a0mm", "1/2"),
        ("1,250.5 in", "1250.5"),
    ],
)
def test_lengths_read_as_people_type_them(text, inches):
    assert Length.parse(text, "in").value == Fraction(inches)


@pytest.mark.parametrize(
    ("kind", "text", "expected"),
    [
        (Torque, "60 in-lb", 60),
        (Torque, "5 ft·lbf", 60),
        (Torque, "5 lb ft", 60),
        (Torque, "7 Nm", 7 / (POUND_N * INCH_MM / 1000)),
        (Force, "100 lb", 100),
        (Force, "6000 kp", 6000 * Fraction("9.80665") / POUND_N),
        (Force, "-40kN", -40_000 / POUND_N),
        (Stress, "100 N/mm²", 100 * INCH_MM**2 / POUND_N / 1000),
    ],
)
def test_conversions_are_exact(kind, text, expected):
    assert kind.parse(text).value == expected


@pytest.mark.parametrize(
    ("text", "says"),
    [
        ("1,250", "1.250 or 1250"),
        ("nan", "not a number"),
        ("inf", "not a number"),
        ("0.1B9", "not a number"),
        ("0.1.9", "too many points"),
        ("3/0", "fraction"),
        ("1 9/8", "fraction"),
        ("0.19 lb", "a force"),
        ("0.19 furlong", "unknown unit"),
        ("1e99", "out of range"),
        ("1" * 10_000, "longer than"),
        ("", "not a number"),
    ],
)
def test_bad_text_names_its_cause(text, says):
    with pytest.raises(InputError, match=says):
        Length.parse(text, "in")


def test_a_bare_number_takes_the_system_and_needs_one():
    assert Length.parse("25.4", "mm") == Length(1)
    with pytest.raises(InputError, match="needs a unit"):
        Length.parse("25.4")


def test_kinds_do_not_mix():
    with pytest.raises(TypeError):
        _ = Length(1) < Force(2)


@given(st.sampled_from([Length, Force, Torque]), st.integers(1, 10**7), st.sampled_from(["in", "mm"]))
def test_a_displayed_limit_always_passes(kind, ten_thousandths, system):
    limit = kind(Fraction(ten_thousandths, 10_000))
    with shown_in(system):
        assert kind.parse(f"{limit:min}") >= limit
        assert kind.parse(f"{limit:max}") <= limit


@given(st.text(max_size=20) | st.from_regex(r"[-0-9.,/ ]{1,6}(mm|in|lb)?", fullmatch=True))
def test_any_text_is_a_length_or_a_named_fault(text):
    try:
        assert isinstance(Length.parse(text, "in").value, Fraction)
    except InputError as fault:
        assert str(fault).startswith("'")


def test_a_unit_in_place_of_the_system_is_named():
    with pytest.raises(InputError, match="'cm' is not a system"):
        Length.parse("2", "cm")


@pytest.mark.parametrize("line", ["hole hex-drive", "coldwork --process high"])
def test_a_size_as_a_fraction_is_in_inches_and_says_so(ask, line):
    assert "1/4 read as inches" in ask(f"{line} --diameter 1/4 --units mm").assumptions
