"""The checks of a hole's wall, angle and exit."""

import pytest

from srm_data.errors import InputError

SURFACE = "check hole-surface"
DEPTHS = {
    "graphite-fabric": 0.007,
    "graphite-tape": 0.014,
    "aramid-250": 0.010,
    "fiberglass": 0.010,
    "aramid-350": 0.014,
}
WIDTHS = {
    "3/32": (0.015, 0.050, 0.015, 0.015, 0.075),
    "1/8": (0.020, 0.050, 0.020, 0.020, 0.075),
    "9/64": (0.025, 0.075, 0.025, 0.025, 0.075),
    "5/32": (0.030, 0.100, 0.030, 0.030, 0.100),
    "3/16": (0.030, 0.100, 0.030, 0.030, 0.100),
    "1/4": (0.040, 0.100, 0.040, 0.040, 0.100),
    "5/16": (0.040, 0.120, 0.040, 0.040, 0.100),
    "3/8": (0.040, 0.120, 0.040, 0.040, 0.100),
    "7/16": (0.040, 0.150, 0.040, 0.040, 0.100),
    "1/2": (0.040, 0.150, 0.040, 0.040, 0.100),
}


def test_roughness(holds):
    holds(f"{SURFACE} --roughness {{}}", high=125)
    holds(f"{SURFACE} --roughness '{{}} um'", high=3.175)


@pytest.mark.parametrize("typed", ["3.2", "12.5", "0", "-63", "rough", "1e9"])
def test_a_roughness_that_may_be_micrometres_or_is_none_is_refused(ask, typed):
    with pytest.raises(InputError):
        ask(f"{SURFACE} --roughness {typed}")


@pytest.mark.parametrize("line", [f"{SURFACE} --tilt {{}}", "check perpendicularity --measured {}"])
def test_tilt(holds, ask, line):
    holds(line, high=2)
    for slip in (-1, 89):
        with pytest.raises(InputError, match="not plausible"):
            ask(line.format(slip))


@pytest.mark.parametrize(
    ("scratch", "thickness", "clearance"),
    [
        ("circumferential", 0.063, 0.0063),
        ("circumferential", 0.25, 0.025),
        ("circumferential", 0.625, 0.0625),
        ("circumferential", 1, 0.0625),
        ("spiral", 0.125, 0.03125),
        ("spiral", 0.25, 0.0625),
        ("spiral", 0.5, 0.0625),
        ("longitudinal --length 0.02", 0.1, 0.025),
        ("longitudinal --length 0.1", 0.5, 0.0625),
    ],
)
def test_a_scratch_keeps_the_lesser_clearance(holds, scratch, thickness, clearance):
    holds(f"{SURFACE} --scratch {scratch} --thickness {thickness} --from-surface {{}}", clearance)


def test_a_longitudinal_scratch_may_run_half_the_hole(holds):
    holds(f"{SURFACE} --scratch longitudinal --thickness 0.5 --from-surface 0.1 --length {{}}", high=0.25)


@pytest.mark.parametrize(
    ("scratch", "farthest"), [("longitudinal --length 0.25", 0.1875), ("circumferential", 0.45)]
)
def test_the_other_surface_counts_too(holds, scratch, farthest):
    holds(f"{SURFACE} --scratch {scratch} --thickness 0.5 --from-surface {{}}", high=farthest)


@pytest.mark.parametrize(
    "found",
    [
        "--from-surface 0",
        "--roughness 250 --scratch spiral",
        "--tilt 3 --scratch none",
        "--scratch longitudinal --thickness 0.5 --length 0.3",
        "--scratch longitudinal --thickness 0.5 --from-surface 0.01",
        "--scratch longitudinal --thickness 0.5 --from-surface 0.3 --length 0.3",
    ],
)
def test_one_bad_fact_rejects_at_once(ask, found):
    assert ask(f"{SURFACE} {found}").status == "reject"


@pytest.mark.parametrize(
    ("found", "field"),
    [
        ("", "scratch"),
        ("--thickness 0.25", "scratch"),
        ("--roughness 63 --from-surface 0.1", "scratch"),
        ("--roughness 63 --scratch spiral", "thickness"),
        ("--scratch spiral --thickness 0.25", "from-surface"),
        ("--scratch longitudinal --thickness 0.5 --from-surface 0.1", "length"),
    ],
)
def test_a_scratch_is_asked_about_in_turn(asks_for, found, field):
    assert asks_for(f"{SURFACE} {found}") == field


@pytest.mark.parametrize(
    "found",
    [
        "--scratch none --from-surface 0.1",
        "--scratch spiral --thickness 0.25 --from-surface 0.2",
        "--scratch spiral --thickness 0.25 --from-surface 1.5",
        "--scratch spiral --thickness 6.35 --from-surface 1.5",
        "--scratch longitudinal --thickness 0.5 --from-surface 0.4 --length 0.2",
    ],
)
def test_a_scratch_that_cannot_be_is_refused(ask, found):
    with pytest.raises(InputError):
        ask(f"{SURFACE} {found}")


def test_an_accept_says_what_was_not_judged(ask):
    assert "but not scratches or tilt" in ask(f"{SURFACE} --roughness 63").reasons[-1]


@pytest.mark.parametrize("size", WIDTHS)
def test_breakout(holds, size):
    for (laminate, depth), width in zip(DEPTHS.items(), WIDTHS[size], strict=True):
        line = f"check breakout --diameter {size} --laminate {laminate}"
        holds(f"{line} --width 0 --depth {{}}", high=depth)
        holds(f"{line} --depth 0 --width {{}}", high=width)


def test_breakout_between_sizes_is_judged_where_both_rows_agree(around, holds):
    line = "check breakout --diameter 7/32 --depth 0 --width {} --laminate"
    fabric = f"{line} graphite-fabric"
    assert around(fabric, 0.030) + around(fabric, 0.040) == ("accept",) * 2 + ("refer",) * 3 + ("reject",)
    holds(f"{line} graphite-tape", high=0.100)


@pytest.mark.parametrize("size", ["1/16", "9/16"])
def test_breakout_beyond_the_table_refers_unless_there_is_none(ask, size):
    line = f"check breakout --diameter {size} --laminate fiberglass --depth 0 --width"
    assert (ask(f"{line} 0.001").status, ask(f"{line} 0").status) == ("refer", "accept")


def test_breakout_needs_both_readings_to_accept(ask, asks_for):
    line = "check breakout --diameter 1/4 --laminate graphite-fabric"
    assert asks_for(f"{line} --depth 0.005") == "width"
    assert ask(f"{line} --depth 0.008").status == "reject"


@pytest.mark.parametrize("damage", ["--depth 0 --width 0.6", "--width 0 --depth 0.3"])
def test_large_breakout_rejects_once_its_unit_is_typed(ask, damage):
    line = f"check breakout --diameter 1/4 --laminate graphite-tape {damage}"
    assert ask(f"{line}in").status == "reject"
    with pytest.raises(InputError, match="mm"):
        ask(line)


def test_an_unnamed_rivet_is_not_accepted_in_a_hole_too_large_for_a_shear_head(ask, asks_for):
    """At 3/16, Fig. 22f allows 0.191 to 0.202 in Table IV, and 0.190 to 0.198 in Table V."""
    line = "check hole solid-rivet --diameter 3/16 --measured"
    assert asks_for(f"{line} 0.199") == "head"
    assert asks_for(f"{line} 0.195 --measured 0.199 --head flush") == "part"
    settled = ("0.198", "0.198 --head flush", "0.202 --head protruding", "0.203")
    assert [ask(f"{line} {each}").status for each in settled] == ["accept", "accept", "accept", "reject"]
    assert ask("check hole solid-rivet --diameter 3/8 --measured 0.390").status == "accept"
