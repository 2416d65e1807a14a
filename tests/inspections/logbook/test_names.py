"""Every spelling of a name matches, and an empty result never looks like no defects."""

import pytest

HOLE = "hole BACB30MY6K5 --measured 0.189"


@pytest.mark.parametrize(
    ("field", "spellings"),
    [
        ("aircraft", ("SX-TST", "SXTST", "sx tst", "SX–TST")),
        ("aircraft", ("Fuselage section 41 left", "F-U-S-E-L-A-G-E-section41left")),
        ("aircraft", ("ΣΧ-ΨΩ", "σχψω")),
        ("by", ("TECH-01", "tech01", "Tech 01")),
        ("tool", ("TW-2", "tw2", "TW 2")),
        ("work_order", ("WO-114", "wo114", "WO/114")),
    ],
)
def test_every_spelling_finds_every_other(log, field, spellings):
    for spelling in spellings:
        log.save(**{field: spelling})
    log.save(**{field: f"{spellings[0]}4"})
    for spelling in spellings:
        assert len(log.entries(**{field: spelling})) == len(spellings)
    assert len(log.entries(text="".join(spellings[1].split()))) == len(spellings) + 1


def test_one_aircraft_has_one_chain_and_one_section_in_a_report(cli, log, spreadsheet, tmp_path):
    cli(
        "log import",
        spreadsheet(*(f"2026-01-13,{each},L,T,hole,BACB30MY6K5,0.196" for each in ("SX-TST", "sxtst"))),
    )
    log.save(aircraft="sx tst")
    cli("log export", tmp_path / "out.html")
    assert (tmp_path / "out.html").read_text("utf-8").count("<h2>") == 1
    assert len(list(log.home.glob("log/*.jsonl"))) == 1


def test_a_respelled_spreadsheet_adds_nothing(cli, spreadsheet):
    for names, added in (("SX-TST,L,TECH-01", 1), ("sxtst,L,tech 01", 0), ("SX-TSU,L,TECH-01", 1)):
        path = spreadsheet(f"2026-01-13,{names},hole,BACB30MY6K5,0.196")
        assert cli("log import --json", path).json["values"]["added"] == added


def test_a_tool_has_one_calibration_and_one_recall_list(cli, log):
    for tool in ("TW-2", "tw2", "PG-1, tw 2", "TW-20"):
        log.save(tool=tool)
    assert "3 ACCEPTs" in cli("log calibrate 'Tw 2' --due 2020-01-01 --by QA").out
    cli("log calibrate TW-2 --due 2099-01-01 --by QA")
    assert [each["due"] for each in cli("log tools --json").json["values"]["tools"]] == ["2099-01-01"]
    assert cli(f"check {HOLE} --tool tw2 --json").json["warnings"] == []


@pytest.mark.parametrize(
    ("field", "reading"),
    [
        *(("aircraft", each) for each in (".189", "0,189", "4.788 mm", "65 in-lb", "+00.1885 in")),
        ("location", "0.189"),
        ("by", ".189"),
        ("by", "4.80"),
        ("number", ".189"),
    ],
)
def test_a_reading_is_refused_as_a_name(cli, log, field, reading):
    entry = log.save()
    details = {"aircraft": "SX-TST", "location": "L", "by": "T", field: reading}
    words = [word for name, text in details.items() for word in (f"--{name}", text)]
    for line in (f"check {HOLE} --log", "log finding --text Loose", f"log amend {entry.id} --reason Slip"):
        if not (field == "by" and "amend" in line):
            assert "looks like a reading" in cli(line, *words).out
    assert len(log.entries(all=True)) == 1


def test_a_reading_is_no_registration_on_a_spreadsheet_but_a_station_is_a_location(cli, log, spreadsheet):
    assert (
        "looks like a reading"
        in cli("log import", spreadsheet("2026-01-13,0.189,L,T,hole,BACB30MY6K5,0.189")).out
    )
    assert log.save("294.5", aircraft="24567").location == "294.5"


@pytest.mark.parametrize(
    "line",
    [
        "open",
        "list",
        "open --aircraft SX-TST",
        "due",
        "tools",
        "inspectors",
        "verify",
        "show K7M2QX",
        "export out.csv",
    ],
)
def test_a_missing_log_says_so_and_reading_does_not_start_one(cli, home, tmp_path, monkeypatch, line):
    monkeypatch.chdir(tmp_path)
    assert "There is no log" in cli(f"log {line}").out
    assert not home.exists()


def test_nothing_that_saves_nothing_starts_a_log(cli, home, spreadsheet):
    cli(f"check {HOLE} --tool PG-4")
    cli("log import --dry-run", spreadsheet("2026-01-13,SX-TST,L,T,hole,BACB30MY6K5,0.189"))
    cli("log close K7M2QX --by T --reason Done")
    assert not home.exists()


@pytest.mark.parametrize(
    ("line", "says"),
    [
        ("open --aircraft SX-ZZ", "no entries for SX-ZZ"),
        ("list --aircraft SX-ZZ", "no entries for SX-ZZ"),
        ("due --aircraft SX-ZZ", "no entries for SX-ZZ"),
        ("export out.json --aircraft SX-ZZ", "no entries for SX-ZZ"),
        ("open --work-order WO-9", "no entries that match this filter: work order WO-9"),
        ("open --aircraft sxtst", "0 open items"),
    ],
)
def test_an_unknown_name_is_not_an_empty_list(cli, log, tmp_path, monkeypatch, line, says):
    monkeypatch.chdir(tmp_path)
    log.save()
    reply = cli(f"log {line}")
    assert (reply.code, says in reply.out) == (0, True)
    assert says == "0 open items" or "0 open items" not in reply.out


def test_a_report_on_an_unknown_aircraft_says_so(cli, log, tmp_path):
    log.save()
    cli("log export --aircraft SX-ZZ", tmp_path / "out.html")
    assert "no entries for SX-ZZ" in (tmp_path / "out.html").read_text("utf-8")


def test_a_registration_that_only_looks_the_same_is_refused(logged):
    reply = logged(HOLE, aircraft="SX-\u03a4ST")
    assert (reply["field"], "greek capital letter tau" in reply["reasons"][0]) == ("aircraft", True)


def test_a_filter_does_not_hide_an_open_item_without_a_warning(cli, log):
    log.save("one", "0.196"), log.save("two", work_order="WO-1"), log.save("one", "0.196", aircraft="SX-TSU")
    reply = cli("log open --aircraft SX-TST --work-order WO-1 --json").json
    assert reply["warnings"] == ["This filter hides 1 open item."]
    assert cli("log open --aircraft SX-TST --json").json["warnings"] == []
