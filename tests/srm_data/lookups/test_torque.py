import pytest

from srm_data.errors import InputError
from srm_data.units import Torque


@pytest.mark.parametrize(
    ("line", "low", "high"),
    [
        ("BACB30NR6K8 --nut BACN10JC6", 160, 240),
        ("BACB30NR8K8 --nut BACN10JC8", 290, 510),
        ("BACB30NR8K8 --nut MS21042L8 --lubricated", 440, 650),
        ("BACB30NR5K8 --nut BACN10JD5", 100, 150),
        ("BACB30US6K8 --nut BACN10JD106", 95, 160),
        ("NAS1306 --diameter 3/8 --nut BACN10JD106", 95, 160),
        ("BACB30US5K8 --nut BACN10HR5 --lubricated", 145, 180),
        ("BACB30US5K8 --nut NAS1805-5", 130, 200),
        ("BACB30LE5K8 --nut BACN10HR5", 130, 200),
        ("BACB30NR5K8 --nut BACN10HR5", 100, 150),
        ("NAS6703-8 --nut BACN10GW3", 30, 35),
        ("BACB30NR5K8 --nut BACN10JC5 --turn head", 135, 165),
        ("BACB30NR5K8 --nut nutplate", 135, 165),
        ("BACB30NR14K8 --nut MS21042L14 --turn head", 4050, 4950),
        ("NAS6604-8 --nut NAS577B4A", 90, 110),
        ("taper-shank --diameter 1/4 --nut BACN10TN4", 60, 80),
        ("taper-shank --diameter 1/4 --nut BACN10HY4", 80, 105),
        ("BACB30MY8K4 --nut MS21042L4 --structure graphite", 60, 80),
        ("BACB30NU5K8", 60, 65),
        ("BACB30NU5K8 --nut BACN10HR5", 60, 65),
        ("bolt --diameter 5/16 --nut BACN10JC5", 100, 150),
        ("BACB30NW10K8 --nut BACN10WM5", 125, 145),
        ("BACB30NX10K8 --nut NAS1804-5", 150, 200),
        ("BACB30PT --diameter 3/8", 200, 230),
        ("taper-shank --diameter 1/2", 780, 1150),
        ("taper-shank --diameter 1/2 --seal", 625, 880),
        ("BACB30NN6K8 --nut NAS1804-6 --structure graphite", 220, 410),
        ("BACB30NU4K8 --structure graphite", 30, 40),
        ("BACB30NW18K8 --nut BACN10JC9CD --structure graphite", 500, 575),
        ("BACB30NX8K8 --nut NAS1804-4 --structure aramid", 80, 90),
    ],
)
def test_the_printed_range(ask, line, low, high):
    answer = ask(f"torque {line}")
    assert answer.status == "ok"
    assert (answer.values["torque_min"], answer.values["torque_max"]) == (Torque(low), Torque(high))


@pytest.mark.parametrize(
    "line",
    [
        "BACB30US3K8 --nut BACN10HR3",
        "BACB30NR22K8 --nut MS21042L22",
        "NAS1305 --diameter 5/16 --nut BACN10JC5",
        "BACB30NR4K8 --nut BACN10WM4",
        "BACB30NR4K8 --nut BACN10MR4",
        "BACB30NU3K8 --turn head",
        "BACB30MY8K4 --nut NAS1804-4",
        "BACB30MY6K4 --nut BACN10WM3",
        "BACB30MY8K4 --nut BACN10JC4 --turn head",
        "BACB30MY8K4 --nut MS21042-4 --structure graphite",
        "NAS6604-8 --nut barrel-nut",
        "HL18PB8-4 --nut BACN10JC4",
        "BACB30NR6K8 --nut BACN10JC6 --structure graphite",
        "BACB30NR4K8 --nut NAS1804-4 --structure graphite",
        "BACB30NR4K8 --nut BACN10JC4 --structure graphite --lubricated",
        "BACB30PT --diameter 1/4 --structure graphite",
    ],
)
def test_what_the_tables_do_not_offer_is_referred(ask, line):
    answer = ask(f"torque {line}")
    assert answer.status == "refer"
    assert "torque_min" not in answer.values


def test_with_no_nut_each_outcome_is_listed(ask):
    rows = ask("torque BACB30US4K8").values["alternatives"]
    assert {row["torque_max"] for row in rows} == {Torque(80), Torque(100), Torque(125), Torque(50)}


@pytest.mark.parametrize(
    ("line", "verdicts"),
    [
        (
            "BACB30NR6K8 --nut BACN10JC6",
            {"159": "reject", "160": "accept", "20ft-lb": "accept", "241": "reject"},
        ),
        ("BACB30NU3K8", {"14": "reject", "15": "refer", "99": "refer"}),
        ("BACB30NR14K8 --nut MS21042L14", {"2499": "reject", "3000": "refer"}),
        ("BACB30NX8K8 --nut NAS1804-4 --structure graphite", {"90": "accept", "93": "refer", "96": "reject"}),
        (
            "BACB30NR6K8 --nut BACN10JC6 --structure graphite",
            {"90": "refer", "200": "refer", "241": "reject"},
        ),
        ("BACB30US8K8 --nut NAS1804-8 --lubricated", {"439": "reject", "450": "refer", "550": "accept"}),
        ("BACB30KT4K8 --nut BACN10HR4", {"100": "refer"}),
        ("NAS6608-8 --nut BACN10JD8", {"700": "refer"}),
    ],
    ids=[
        "sound",
        "absent",
        "unconfirmed",
        "doubtful",
        "impossible",
        "crossing",
        "doubtful bolt",
        "twice listed",
    ],
)
def test_a_check_follows_the_errata_policy(ask, line, verdicts):
    assert {
        reading: ask(f"check torque {line} --measured {reading}").status for reading in verdicts
    } == verdicts


@pytest.mark.parametrize(
    ("reading", "named"),
    [
        ("14", {"ft-lb", "in-lb"}),
        ("2700", {"ft-lb", "in-lb"}),
        ("25", {"N·m", "in-lb"}),
        ("1500", {"N·m", "in-lb"}),
        ("19", {"ft-lb", "N·m", "in-lb"}),
        ("170ft-lb", {"ft-lb", "in-lb"}),
        ("230Nm", {"N·m", "in-lb"}),
        ("230 --units mm", {"N·m", "in-lb"}),
        ("2.2Nm", {"daN·m", "N·m"}),
        ("22daNm", {"daN·m", "N·m"}),
        ("2.2", {"daN·m", "in-lb"}),
        ("17700", {"daN·m", "in-lb"}),
        ("200daNm", {"daN·m", "in-lb"}),
        *((reading, set()) for reading in ("200", "300", "60", "8", "5000", "22ft-lb")),
    ],
)
def test_the_unit_slip_that_fits_the_ratio_is_named(ask, reading, named):
    """160 to 240 in-lb is 13.3 to 20 ft-lb, 18.1 to 27.1 N·m, and 1.81 to 2.71 daN·m."""
    try:
        said = " ".join(ask(f"check torque BACB30NR6K8 --nut BACN10JC6 --measured {reading}").warnings)
    except InputError as fault:
        said = str(fault)
    assert {unit for unit in ("in-lb", "ft-lb", "N·m", "daN·m") if f"({unit})" in said} == named


@pytest.mark.parametrize(
    ("line", "says"),
    [
        ("torque MS20470AD4-6", "no thread"),
        ("torque BACB30NR4K8 --nut nutplate --turn nut", "cannot be turned"),
        ("check torque BACB30NR4K8 --nut BACN10JC4 --measured 99999", "not plausible"),
        ("check torque bolt --diameter 1/4 --nut BACN10HR4 --measured 100", "series"),
        ("check torque bolt --diameter 1/4 --nut BACN10JC4 --measured 70", "series"),
        ("check torque bolt --diameter 1/4 --head flush --nut BACN10JC4 --measured 70", "series"),
        ("check torque hex-drive --diameter 1/4 --nut NAS1804-4 --measured 90", "series"),
        ("check torque bolt --diameter 1/4 --head protruding --nut NAS1804 --structure aramid", "series"),
        ("check torque BACB30NR4K8 --nut BACN10WM4", "torque applied"),
    ],
)
def test_bad_input(ask, line, says):
    with pytest.raises(InputError, match=says):
        ask(line)


def test_the_card_refers_only_on_what_it_was_asked(ask):
    unasked = ask("card BACB30MY8K4 --structure graphite")
    assert unasked.status == "ok"
    assert "Edge margin: REFER" in unasked.warnings[0]
    asked = ask("card BACB30MY8K4 --structure graphite --gage 0.1")
    assert asked.status == "refer"
    assert "hole_max" in asked.values


def test_leaving_off_the_series_of_an_unlisted_bolt_earns_no_accept(ask):
    line = "check torque {} --diameter 1/4 --head protruding --nut BACN10JC4 --measured {}"
    assert ask(line.format("NAS1304", 70)).status == ask(line.format("bolt", 70)).status == "refer"
    assert ask(line.format("bolt", 81)).status == "reject"


@pytest.mark.parametrize(
    ("job", "verdict"),
    [
        *((f"BACB30KD --nut BACN10{nut}6 --measured 400", "accept") for nut in ("HY", "SZ", "MT", "RD")),
        *((f"BACB30KD --nut BACN10{nut} --measured 400", "refer") for nut in ("JD106", "JC6", "MY6")),
        ("BACB30KD --nut BACN10TN6 --measured 240", "accept"),
        ("BACB30KD --nut BACN10TN6 --oversize first --measured 240", "accept"),
        ("BACB30KD --nut BACN10TN6 --oversize second --measured 240", "refer"),
        *((f"BACB30PT --nut BACN10{nut}6 --measured 210", "accept") for nut in ("SZ", "MT")),
        *((f"BACB30PT --nut BACN10{nut} --measured 210", "refer") for nut in ("HY6", "TN6", "JD106")),
    ],
)
def test_only_the_nuts_of_figures_14b_and_16b_take_those_bolts_torque(ask, job, verdict):
    assert ask(f"check torque {job} --diameter 3/8").status == verdict


@pytest.mark.parametrize(
    "job",
    [
        "BACB30NU4K8 --measured 28",
        "BACB30MY8K4 --nut BACN10JC4 --measured 70",
        "BACB30MY8K4 --nut MS21042L4 --structure graphite --measured 70",
        "BACB30PT --diameter 1/4 --measured 70",
        "BACB30KD --diameter 1/4 --measured 90",
    ],
)
def test_a_table_with_no_lubricated_column_does_not_accept_a_lubricated_bolt(ask, job):
    assert ask(f"check torque {job}").status == "accept"
    assert ask(f"check torque {job} --lubricated").status == "refer"


def test_a_thin_nut_takes_one_torque_dry_or_lubricated(ask):
    assert ask("check torque BACB30NR4K8 --nut BACN10JD104 --lubricated --measured 50").status == "accept"


@pytest.mark.parametrize(("nut", "reading"), [("BACN10JC8", 400), ("BACN10JD108", 400), ("BACN10HR8", 900)])
def test_a_preload_bolt_is_never_accepted_on_torque(ask, nut, reading):
    answer = ask(f"check torque BACB30CV8K8 --nut {nut} --measured {reading}")
    assert answer.status == "refer"
    assert "preload-indicating washer" in " ".join(answer.warnings)


def test_with_no_nut_a_suspect_range_is_not_hidden(ask):
    rows = ask("torque BACB30NR6K8 --structure graphite").values["alternatives"]
    assert [row["when"] for row in rows] == ["BACN10JC, MS21042", "thin BACN10JD"]
    assert "likely 160" in rows[0]["refer"]
    assert "1300-1150" in ask("torque BACB30NX24K8 --structure graphite").reasons[0]
    assert "no value for 9/16" in ask("torque BACB30NX18K8").reasons[0]
    assert [row["when"] for row in ask("torque BACB30MY6K5").values["alternatives"]] == ["BACN10JC"]
