import os
import time
from datetime import date, datetime, timedelta

import pytest

from srm_data.core.result import Result

HOLE = "check hole BACB30MY6K5 --measured 0.189"
WHERE = "--log --aircraft SX-TST --location STA-1 --by TECH-01"


def listed(cli, options=""):
    return cli(f"log list --json {options}").json["values"]["entries"]


def test_an_entry_holds_all_that_was_typed_and_reads_the_same_after_the_tables_change(cli, monkeypatch):
    saved = cli(
        f"{HOLE} --measured 4,8mm {WHERE} --work-order WO-1 --tool G-4 --json --note", "[/] οπή\nline 2"
    )
    show = f"log show {saved.json['values']['entry']}"
    entry, plain = cli(f"{show} --json").json["values"], cli(show).out
    assert entry["inputs"]["measured"] == ["0.189", "4,8mm"]
    assert entry["values"]["hole_max"] == {"value": 0.19, "unit": "in"}
    assert (entry["work_order"], entry["tool"], entry["note"]) == ("WO-1", "G-4", "[/] οπή\nline 2")
    assert "Fig. 22d, Table II" in entry["sources"]
    assert "0.187 to 0.190 in" in plain
    monkeypatch.setattr(Result, "answer", None)
    assert (cli(f"{show} --json").json["values"], cli(show).out) == (entry, plain)


@pytest.mark.skipif(not hasattr(time, "tzset"), reason="needs tzset")
def test_dates_keep_their_zone_wherever_they_are_read(cli, log, spreadsheet):
    def move_to(zone):
        os.environ["TZ"] = zone
        time.tzset()

    try:
        move_to("AAA-14")
        cli("log import", spreadsheet("2026-01-13,SX-TST,STA 1,TECH-01,hole,BACB30MY6K5,0.189"))
        saved = log.save()
        move_to("BBB+12")
        assert [each["when"] for each in listed(cli)] == ["2026-01-13", saved.when.isoformat()]
        assert saved.when.isoformat().endswith("+14:00")
        assert len(listed(cli, "--since 2026-01-13 --until 13.1.2026")) == 1
    finally:
        del os.environ["TZ"]
        time.tzset()


@pytest.mark.parametrize("field", ["aircraft", "location", "by"])
@pytest.mark.parametrize("bad", [" ", "\u200b", "x" * 101, "a\udcff"])
def test_a_bad_detail_is_named_and_nothing_is_saved(cli, log, field, bad):
    details = {"aircraft": "A", "location": "L", "by": "B", field: bad}
    reply = cli(f"{HOLE} --log", *(word for name, text in details.items() for word in (f"--{name}", text)))
    assert (reply.code, f"--{field}" in reply.out, log.entries()) == (2, True, [])


def test_details_without_log_say_that_nothing_was_recorded(cli, log):
    assert "not recorded" in cli(f"{HOLE} --aircraft SX-TST --by TECH-01").out
    assert log.entries() == []


def test_a_registration_is_never_a_path(log, tmp_path):
    names = ["../../x", "/etc/x", "CON", "a/b", "a_c", "a\\d", "..", "ΣΧ-Α", "ΣΧ-Β", "shop", "*", "x" * 100]  # noqa: RUF001
    for name in names:
        log.save(name, aircraft=name)
    assert [log.locations(aircraft=name.swapcase()) for name in names] == [[name] for name in names]
    files = list(tmp_path.rglob("*.jsonl"))
    assert {path.parent for path in files} == {log.home / "log"}
    assert len({path.name.lower() for path in files if path.name.isascii()}) == len(names)


@pytest.mark.parametrize(
    ("options", "expected"),
    [
        ("--aircraft sx-tsu", "c"),
        ("--part 'bacb30my 6k5'", "ab"),
        ("--part bacb30my", "abc"),
        ("--verdict REJECT", "b"),
        ("--by tech-02", "b"),
        ("--work-order wo-1", "a"),
        ("--tool g-4", "c"),
        ("--check torque", ""),
        ("--text 'OVAL hole'", "b"),
        ("--open", "b"),
        ("--last 2", "bc"),
        ("--until 2020-01-01", ""),
    ],
)
def test_filters(cli, log, options, expected):
    log.save("a", work_order="WO-1")
    log.save("b", "0.192", by="TECH-02", note="oval", work_order="WO-12")
    log.save("c", aircraft="SX-TSU", part="BACB30MY6K50", tool="G-4")
    assert "".join(each["location"] for each in listed(cli, options)) == expected


@pytest.mark.parametrize(
    "line",
    [
        "list --since soon",
        "list --since 01/02/2026",
        "list --since 2026-02-02 --until 2026-02-01",
        "list --verdict fine",
        "show NOSUCH",
        "show ''",
        "export out.pdf",
        "due --every 0 --by A",
        "due --every 30",
        "calibrate TW-1 --due never --by A",
        "merge nowhere",
    ],
)
def test_bad_input(cli, line):
    assert cli(f"log {line}").code == 2


def test_the_plain_list_fits_80_columns_and_has_no_escape_codes(cli, log):
    log.save("far aft " * 12, note="\x1b[2J" + "word " * 300, by="T" * 100, aircraft="A" * 100)
    log.save()
    out = cli("log list").out
    assert max(map(len, out.splitlines())) <= 80
    assert "\x1b" not in out
    assert out.count("aft") == 12


def test_the_plain_list_stops_at_the_newest_hundred(cli, spreadsheet):
    cli(
        "log import",
        spreadsheet(*(f"2026-01-13,SX-TST,P{n}.,TECH-01,hole,BACB30MY6K5,0.189" for n in range(101))),
    )
    out = cli("log list").out
    assert ("101 entries" in out, "P0." in out, "P100." in out) == (True, False, True)
    assert len(listed(cli)) == 101


def test_a_tool_past_its_date_turns_only_an_accept_into_a_refer(cli, log):
    today = date.today()
    cli(f"log calibrate OLD --due {today - timedelta(1)} --by QA")
    cli(f"log calibrate GOOD --due {today} --by QA")
    assert [cli(f"{HOLE} {WHERE} --tool {tool}").code for tool in ("old", "good", "other")] == [4, 0, 0]
    assert [each["verdict"] for each in listed(cli)] == ["refer", "accept", "accept"]
    assert cli(f"{HOLE} --tool OLD").code == 4
    assert "No calibration is on record" in cli(f"{HOLE} --tool other").out
    assert log.save(measured="0.192", tool="OLD").verdict == "reject"
    assert [each["overdue"] for each in cli("log tools --json").json["values"]["tools"]] == [True, False]


def test_a_spreadsheet_is_judged_by_the_calibration_of_its_own_day(cli, log, spreadsheet):
    cli("log calibrate G-4 --calibrated 2025-01-01 --due 2025-06-30 --by QA")
    cli("log calibrate G-4 --calibrated 2025-08-01 --due 2099-01-01 --by QA")
    days = ("2025-06-30", "2025-07-01", "2025-08-01")
    cli(
        "log import",
        spreadsheet(*(f"{day},A,{day},T,hole,BACB30MY6K5,0.189,G-4" for day in days), more=",tool"),
    )
    assert [entry.verdict for entry in log.entries()] == ["accept", "refer", "accept"]


def test_a_tool_whose_record_was_lost_cannot_accept(cli, log):
    cli("log calibrate OLD --due 2020-01-01 --by QA")
    next((log.home / "log").glob("shop.*")).unlink()
    assert log.save(tool="OLD").verdict == "refer"


def test_blind_fasteners_come_due_at_the_shops_interval(cli, spreadsheet):
    header = "date,aircraft,location,by,check,part,measured,diameter,moves,stains"
    rows = [
        "2025-01-01,A,one,T,hole,BACR15FR5E4,0.162,,,",
        "2025-01-01,A,two,T,hole,BACR15FR5E4,0.162,,,",
        "2025-01-01,A,solid,T,hole,BACB30MY6K5,0.189,,,",
        "2025-01-20,A,ONE,T,hole,BACR15FR5E4,0.162,,,",
        "2025-01-21,A,two,T,looseness,BACR15FR5E4,,,no,no",
    ]
    assert cli("log import", spreadsheet(*rows, header=header)).code == 0
    assert cli("log due").code == 4
    cli("log due --every 30 --by QA")

    def due_on(day):
        fasteners = cli(f"log due --on {day} --json").json["values"]["fasteners"]
        return [(each["location"], each["due"]) for each in fasteners]

    assert due_on("2025-01-30") == []
    assert due_on("2025-01-31") == [("one", "2025-01-31")]
    assert due_on("2025-03-01") == [("one", "2025-01-31"), ("two", "2025-02-20")]


def test_the_backup_reminder_comes_after_a_day_of_unsaved_work(cli, log, tmp_path, monkeypatch):
    start = time.time()
    log.save()
    for hours, expected in ((23, False), (25, True)):
        monkeypatch.setattr(time, "time", lambda hours=hours: start + hours * 3600)
        assert ("without a backup" in cli(f"{HOLE} {WHERE}").out) is expected
    cli("log backup", tmp_path / "stick")
    assert "without a backup" not in cli("log list").out


@pytest.mark.parametrize(
    ("tool", "verdict"),
    [
        *((each, "refer") for each in ("PG12", "pg 12", "PG-1, PG-12", "PG-12 and PG-1", "Pin gage (PG-12)")),
        *((each, "accept") for each in ("PG-1", "PG-1-2", "PG-120")),
    ],
)
def test_an_overdue_tool_is_known_however_it_is_written(cli, log, tool, verdict):
    cli("log calibrate PG-12 --due 2020-01-01 --by QA")
    cli("log calibrate PG-1-2 --due 2099-01-01 --by QA")
    assert log.save(tool=tool).verdict == verdict


@pytest.mark.parametrize("zones", [("+14:00", "-12:00"), ("-12:00", "+14:00")])
@pytest.mark.parametrize(("readings", "still_open"), [(("0.185", "0.189"), 0), (("0.189", "0.185"), 1)])
def test_what_is_later_within_a_second_does_not_depend_on_the_zone(
    log, monkeypatch, zones, readings, still_open
):
    for step, (zone, reading) in enumerate(zip(zones, readings, strict=True)):
        there = datetime.fromisoformat(f"2026-01-01T00:00{zone}").tzinfo
        moment = datetime.fromisoformat(f"2026-01-13T12:00:00.{step}Z").astimezone(there)
        monkeypatch.setattr("inspections.logbook.dates.now", lambda at=moment: at)
        log.save(measured=reading)
    assert len(log.entries(open=True)) == still_open
