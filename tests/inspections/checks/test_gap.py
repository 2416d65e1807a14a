import pytest

from srm_data.core.missing_facts import MissingFactError
from srm_data.errors import InputError

PT, TAPER = "BACB30PT --diameter 1/4", "taper-shank --diameter 1/4"


@pytest.mark.parametrize(
    ("line", "verdict"),
    [
        ("MS20470D6 --under head --gap 0.0015", "accept"),
        ("MS20470D6 --under head --gap 0.004 --touches-shank no", "accept"),
        ("NAS1399D6 --under head --gap 0.002 --arc 40% --touches-shank no", "accept"),
        ("NAS1399D6 --under head --gap 0.002 --arc 45", "reject"),
        ("NAS1399D6 --under driven-head --gap 0", "accept"),
        ("NAS1399D6 --under driven-head --gap 0.001", "refer"),
        ("BACR15GA6 --under head --gap 0", "accept"),
        ("BACR15GA6 --under head --gap 0.001", "refer"),
        ("MS90354 --diameter 3/16 --under head --gap 0.003 --seated yes", "accept"),
        ("MS90354 --diameter 3/16 --under head --gap 0.003 --seated no", "reject"),
        ("MS90354 --diameter 3/16 --under head --gap 0.005 --seated yes", "reject"),
        ("MS90354 --diameter 3/16 --under head --gap 0.004 --seated yes --touches-shank no", "accept"),
        ("MS90354 --diameter 3/16 --under head --gap 0.004 --seated yes --touches-shank yes", "refer"),
        ("lockbolt --diameter 1/4 --under collar --gap 0.001", "reject"),
        ("BACB30NW10K4 --under collar --gap 0.006 --arc 40", "accept"),
        ("BACB30NW10K4 --under collar --gap 0.001 --arc 41", "reject"),
        ("BACB30NW10K4 --under collar --gap 0.001 --self-aligning", "reject"),
        ("BACB30NW10K4 --under nut --gap 0", "accept"),
        ("BACB30NW10K4 --under nut --gap 0.001", "refer"),
        ("lockbolt --under head --gap 0", "accept"),
        ("BACB30NR4K8 --under head --gap 0.003", "accept"),
        ("BACB30US4K8 --under head --gap 0.004 --arc 40 --touches-shank no", "accept"),
        ("bolt --diameter 1/4 --under head --gap 0.004 --arc 41", "reject"),
        ("BACB30NR4K8 --under nut --gap 0.004 --arc 10", "accept"),
        ("MS20426D6 --under head --gap 0.001 --seated no", "refer"),
        ("BACB30NR4K8 --under head --gap 0.004 --arc 41", "reject"),
        ("BACB30NR4K8 --under nut --gap 0.005 --arc 40 --touches-shank no", "accept"),
        ("BACB30NR4K8 --under nut --gap 0.005 --arc 40 --touches-shank yes", "reject"),
        ("BACB30NR16K8 --under nut --gap 0.018 --arc 10 --touches-shank no", "refer"),
        ("BACB30NR18K8 --under nut --gap 0.002 --arc 10 --touches-shank no", "refer"),
        ("BACB30NR18K8 --under nut --gap 0.002 --arc 50", "reject"),
        (f"{PT} --under head --gap 0.001", "reject"),
        (f"{PT} --under nut --gap 0.005 --arc 40", "accept"),
        (f"{PT} --under nut --gap 0.011 --arc 40", "refer"),
        (f"{PT} --under nut --gap 0.012 --arc 40", "reject"),
        (f"{TAPER} --head flush --under head --gap 0.004 --arc 40", "accept"),
        (f"{TAPER} --head flush --under head --gap 0.0045 --arc 10", "reject"),
        (f"{TAPER} --under nut --gap 0.011 --arc 40", "accept"),
        (f"{TAPER} --under collar --gap 0.012 --arc 5", "reject"),
    ],
)
def test_the_rules_of_figure_8(ask, line, verdict):
    assert ask(f"check gap {line}").status == verdict


@pytest.mark.parametrize(
    ("line", "asked"),
    [
        ("MS20426D6", "under"),
        ("MS20426D6 --under head", "gap"),
        ("BACR15GA6 --under head", "gap"),
        ("BACB30NW10K4 --under nut", "gap"),
        ("MS20426D6 --under head --gap 0.002", "arc"),
        ("MS20426D6 --under head --gap 0.002 --arc 10", "touches-shank"),
        ("BACB30MY8K4 --under head --gap 0.002", "seated"),
        ("lockbolt --diameter 1/4 --under head --gap 0.002", "head"),
    ],
)
def test_no_observation_has_a_default(ask, line, asked):
    with pytest.raises(MissingFactError) as missing:
        ask(f"check gap {line}")
    assert missing.value.field == asked


@pytest.mark.parametrize(
    "facts",
    [
        "--gap 0 --touches-shank yes",
        "--gap 0.001 --arc 60",
        "--gap 0.003 --arc 0 --touches-shank no",
        "--gap 2",
        "--gap=-0.001",
        "--gap 0.002 --arc 0.5",
    ],
)
def test_observations_that_cannot_be_get_no_verdict(ask, facts):
    with pytest.raises(InputError) as fault:
        ask(f"check gap MS20426D6 --under head {facts}")
    assert not isinstance(fault.value, MissingFactError)


@pytest.mark.parametrize("place", ["BACB30MY8K6 --under collar", "BACB30NR4K8 --under nut"])
def test_a_gap_under_a_collar_or_nut_has_an_arc(ask, place):
    with pytest.raises(InputError, match="arc is not 0"):
        ask(f"check gap {place} --gap 0.004 --arc 0")


@pytest.mark.parametrize(
    ("job", "widest"),
    [
        ("MS20470AD5-6", 0.010),
        ("solid-rivet --head protruding", 0.010),
        ("MS20426AD5-6 --arc 30", 0.010),
        ("NAS1398D5-3", 0.010),
        ("BACB30NW8K6 --arc 30", 0.010),
        ("BACB30NR16K8 --arc 30", 0.020),
    ],
)
def test_a_rule_with_no_widest_gap_does_not_accept_any_gap(around, job, widest):
    line = f"check gap {job} --under head --touches-shank no --gap {{}}"
    assert around(line, widest) == ("accept", "accept", "refer")


@pytest.mark.parametrize("job", ["MS20470AD5-6 --touches-shank no", "BACB30MY8K6 --seated yes"])
def test_a_gap_all_around_the_head_is_not_accepted(ask, job):
    line = f"check gap {job} --under head --gap 0.003 --arc"
    assert (ask(f"{line} 99").status, ask(f"{line} 100").status) == ("accept", "refer")


def test_no_gap_does_not_excuse_a_contradiction_where_there_is_no_rule(ask):
    with pytest.raises(InputError, match="cannot enter"):
        ask("check gap BACB30MY8K6 --under nut --gap 0 --arc 30")


def test_a_shim_in_inches_is_not_taken_for_millimeters(ask):
    line = "check gap MS20470AD5-6 --under head --units mm --gap"
    with pytest.raises(InputError, match=r"0\.004 in"):
        ask(f"{line} 0.004")
    assert ask(f"{line} 0.02").status == "accept"
