"""A defect stays open until something cures it.

BACB30MY6K5 takes a hole of 0.187 to 0.190 in, and its first oversize 0.200 to 0.203 in (Fig. 22d, Table II).
BACB30NR4K8 with BACN10JC4 takes 50 to 80 lbf·in (Fig. 19a, Table I).
"""

import pytest

from inspections.logbook import Logbook
from inspections.logbook.exchange import merge

HOLE = "hole BACB30MY6K5 --measured"
OVERSIZE = "hole BACB30MY6K5X --measured"
TORQUE = "torque BACB30NR4K8 --nut BACN10JC4 --measured"
EDGE = "edge MS20470AD6-6 --gage 0.063"
WHY = "--by TECH-02 --reason Slip"


def said(reply):
    return " ".join(reply["reasons"])


@pytest.mark.parametrize(
    ("defect", "later", "because"),
    [
        (f"{HOLE} 0.185", f"{HOLE} 0.188", "reamed"),
        (f"{HOLE} 0.185", "hole bacb30my6k5 --structure aluminum --measured 4.8mm", "reamed"),
        (f"{HOLE} 0.185 --measured 0.188 --number 7", f"{HOLE} 0.188 --number '#07'", "reamed"),
        (f"{HOLE} 0.196", f"{OVERSIZE} 0.201", "oversize"),
        (f"{HOLE} 0.196", "hole BACB30MY6K6X --measured 0.201", "oversize"),
        (f"{HOLE} 0.196", f"{HOLE} 0.201 --oversize 1/64", "oversize"),
        (
            "hole BACB30FM6-7 --measured 0.196",
            "hole BACB30FM6-8 --oversize 1/64 --measured 0.201",
            "oversize",
        ),
        (f"{TORQUE} 40", f"{TORQUE} 65", "raised"),
        (f"{TORQUE} 4Nm", f"{TORQUE} 7 --units mm", "raised"),
    ],
)
def test_rework_cures_an_item_and_the_closure_is_stored(logged, log, defect, later, because):
    item = logged(defect)["values"]["entry"]
    reply = logged(later)
    assert (reply["status"], reply["values"]["closed"]) == ("accept", item)
    assert "closes" in said(reply) and because in said(reply)
    assert log.entries(open=True) == []
    last_line = log.file().read_text().splitlines()[-1]
    assert all(text in last_line for text in ('"kind":"closure"', item, reply["values"]["entry"]))


@pytest.mark.parametrize(
    ("defect", "later", "because"),
    [
        (f"{HOLE} 0.196", f"{HOLE} 0.189", "does not get smaller"),
        (f"{HOLE} 0.185 --measured 0.196", f"{HOLE} 0.189", "does not get smaller"),
        (f"{HOLE} 0.185 --measured 0.190", f"{HOLE} 0.188", "does not get smaller"),
        (f"{HOLE} 0.205", f"{OVERSIZE} 0.201", "did not remove the defect"),
        (f"{OVERSIZE} 0.189", f"{HOLE} 0.189", "differ in: part"),
        (f"{HOLE} 0.196", "hole BACB30MY8K5 --measured 0.249", "differ in: part"),
        (f"{HOLE} 0.188 --structure graphite", f"{HOLE} 0.189", "differ in: structure"),
        (f"{TORQUE} 65ft-lb", f"{TORQUE} 65", "overtorqued"),
        (f"{TORQUE} 40 --measured 90", f"{TORQUE} 65", "overtorqued"),
        (f"{TORQUE} 40 --measured 45", f"{TORQUE} 65", "more readings"),
        (f"{TORQUE} 78 --lubricated", f"{TORQUE} 78", "differ in: lubricated"),
        ("hole-surface --scratch longitudinal --from-surface 0", "hole-surface --roughness 63", "scratch"),
        ("hole-surface --roughness 250", "hole-surface --roughness 63", "does not show"),
        (f"{EDGE} --casting --measured 0.40", f"{EDGE} --measured 0.40", "differ in: casting"),
        (f"{EDGE} --measured 0.20", f"{EDGE} --measured 0.40", "does not show"),
        (f"{EDGE} --measured 0.35", f"{EDGE} --measured 0.40", "It is a REFER"),
        (f"{EDGE} --measured 0.20", f"{HOLE} 0.188", "another check: edge"),
        (f"{HOLE} 0.185 --number 2", f"{HOLE} 0.188 --number 3", "other fasteners here: no. 2"),
        (f"{HOLE} 0.185 --number 2", f"{HOLE} 0.188", "for no. 2"),
        (f"{HOLE} 0.185", f"{HOLE} 0.188 --number 1", "which fastener"),
    ],
)
def test_any_other_accept_leaves_it_open_and_says_why(logged, log, defect, later, because):
    item = logged(defect)["values"]["entry"]
    reply = logged(later)
    assert (reply["status"], reply["values"]["still_open"]) == ("accept", item)
    assert "still open" in said(reply).lower() and because in said(reply)
    assert [each.id for each in log.entries(open=True)] == [item]


@pytest.mark.parametrize(
    ("place", "cured"),
    [
        ({"location": "bs  294.5", "aircraft": "sx tst"}, True),
        ({"location": "BS 2945"}, False),
        ({"location": "BS 294.6"}, False),
        ({"location": "BS 294.5", "aircraft": "SX-TSU"}, False),
    ],
)
def test_a_cure_is_at_the_same_place(logged, log, place, cured):
    logged(f"{HOLE} 0.185", location="BS 294.5")
    logged(f"{HOLE} 0.188", **place)
    assert bool(log.entries(open=True)) is not cured


@pytest.mark.parametrize(
    ("tool", "cured"),
    [
        ("--tool PG-5", True),
        ("--tool pg5", True),
        ("", False),
        ("--tool PG-9", False),
        ("--tool PG-5,PG-9", False),
    ],
)
def test_an_overdue_tool_is_cured_only_by_a_calibrated_one(cli, logged, log, tool, cured):
    cli("log calibrate PG-4 --due 2020-01-01 --by QA")
    cli("log calibrate PG-5 --due 2099-01-01 --by QA")
    assert logged(f"{HOLE} 0.189 --tool PG-4")["status"] == "refer"
    assert logged(f"{HOLE} 0.188 {tool}")["status"] == "accept"
    assert bool(log.entries(open=True)) is not cured


def test_a_good_tool_cures_only_what_it_measures_again(cli, logged, log):
    cli("log calibrate R-4 --due 2020-01-01 --by QA")
    cli("log calibrate R-5 --due 2099-01-01 --by QA")
    logged("hole-surface --roughness 63 --tilt 1 --tool R-4")
    assert "differ in: tilt" in said(logged("hole-surface --roughness 63 --tool R-5"))
    logged("hole-surface --roughness 60 --tilt 1.5 --tool R-5")
    assert log.entries(open=True) == []


def test_a_person_can_name_the_item_that_an_accept_cures(cli, logged, log):
    item = logged(f"{TORQUE} 65ft-lb")["values"]["entry"]
    cure = logged(f"{TORQUE} 65 --closes {item[:6].lower()} --note 'New bolt and nut'")["values"]["entry"]
    assert log.entries(open=True) == []
    shown = " ".join(cli("log show", item).out.split())
    assert f"by TECH-01, with the ACCEPT in {cure}" in shown and "New bolt and nut" in shown


@pytest.mark.parametrize(
    ("more", "place", "field"),
    [
        ("--closes {item}", {}, "note"),
        ("--closes {item} --note Done", {"location": "STA 540 S-15L"}, "closes"),
        ("--closes {item} --note Done", {"location": "STA 54.0 S-14L"}, "closes"),
        ("--closes {item} --note Done", {"aircraft": "SX-TSU"}, "closes"),
        ("--closes {item} --note Done --number 2", {}, "closes"),
        ("--closes {fine} --note Done", {}, "closes"),
        ("--closes ZZZZZZ --note Done", {}, "closes"),
    ],
)
def test_a_wrong_closes_saves_nothing(logged, log, more, place, field):
    fine = logged(f"{TORQUE} 65 --number 1")["values"]["entry"]
    item = logged(f"{TORQUE} 95 --number 1")["values"]["entry"]
    reply = logged(f"{TORQUE} 65", more.format(item=item, fine=fine), **place)
    assert (reply["status"], reply["field"], len(log.entries()), len(log.entries(open=True))) == (
        "error",
        field,
        2,
        1,
    )


def test_a_reject_cures_nothing_and_is_still_logged(cli, logged, log):
    item = logged(f"{TORQUE} 95")["values"]["entry"]
    assert "Only an ACCEPT" in said(logged(f"{TORQUE} 90 --closes {item} --note Again"))
    assert "not recorded" in cli(f"check {TORQUE} 65 --closes {item}").out
    assert len(log.entries(open=True)) == 2


@pytest.mark.parametrize("named", [False, True])
@pytest.mark.parametrize(
    ("change", "reopens"),
    [
        ("--work-order WO-1", False),
        ("--measured 0.189", False),
        ("--measured 0.186", True),
        ("--location Rib", True),
        ("--location 'STA 54.0 S-14L'", True),
    ],
)
def test_a_closure_is_valid_only_while_its_accept_is(cli, logged, log, named, change, reopens):
    item = logged(f"{HOLE} 0.185")["values"]["entry"]
    cure = logged(f"{HOLE} 0.188", f"--closes {item} --note Reamed" * named)["values"]["entry"]
    reply = cli(f"log amend {cure} {WHY} {change} --json").json
    assert log.book.entry(item).is_open is reopens
    assert (reply["values"].get("reopened") == item) is reopens


@pytest.mark.parametrize(("change", "reopens"), [("--note Seen", False), ("--measured 0.196", True)])
def test_a_corrected_item_is_judged_against_its_cure_again(cli, logged, log, change, reopens):
    item = logged(f"{HOLE} 0.185")["values"]["entry"]
    logged(f"{HOLE} 0.188")
    reply = cli(f"log amend {item} {WHY} {change}")
    assert (bool(log.entries(open=True)), "is open again" in reply.out) == (reopens, reopens)


def test_correcting_the_number_of_an_accept_makes_it_the_cure(cli, logged, log):
    logged(f"{HOLE} 0.185 --number 2")
    cure = logged(f"{HOLE} 0.188 --number 21")["values"]["entry"]
    assert "closes" in cli(f"log amend {cure} {WHY} --number 2").out
    assert log.entries(open=True) == []


def test_an_earlier_accept_cures_nothing_however_late_it_arrives(cli, log, spreadsheet):
    earlier = log.save()
    item = log.save(measured="0.185")
    cli(f"log amend {earlier.id} {WHY} --note typo")
    rows = (f"{day},SX-TST,STA 1,T,hole,BACB30MY6K5,0.189" for day in ("2025-01-01", item.day, "2098-01-01"))
    assert "still open" in cli("log import", spreadsheet(*rows)).out
    assert [entry.id for entry in log.entries(open=True)] == [item.id]


def test_a_merge_cures_nothing_and_copies_the_closures_that_were_made(log, terminal):
    other = terminal("other")
    log.save("one", "0.185"), log.save("two", "0.185")
    other.save("one")
    merge(other.book, log.home)
    other.save("two")
    merge(log.book, other.home)
    assert log.locations(open=True) == other.locations(open=True) == ["one"]


def test_a_failure_that_another_program_saves_is_seen_by_the_next_accept(log):
    log.save("one")
    log.save("one")
    item = log.save("one", "0.185")
    log.save("one")
    assert not Logbook(log.home).entry(item.id).is_open


def test_a_finding_is_open_until_someone_closes_it(cli, logged, log):
    where = "--aircraft SX-TST --location 'STA 540 S-14L' --by TECH-01"
    assert cli(f"log finding {where} --text ' ' --json").json["field"] == "text"
    item = cli(f"log finding {where} --text '=Bolts [/] not yet torqued' --json").json["values"]["entry"]
    assert "written finding" in said(logged(f"{TORQUE} 65"))
    assert "=Bolts [/] not yet torqued" in cli("log open").out
    item = cli(f"log amend {item} {WHY} --text 'Collar missing' --json").json["values"]["entry"]
    assert cli(f"log amend {item} {WHY} --without note").code == 2
    assert [each.note for each in log.entries(open=True)] == ["Collar missing"]
    logged(f"{TORQUE} 65 --closes {item} --note Fitted")
    assert log.entries(open=True) == []


@pytest.mark.parametrize("name", ["out.csv", "out.xlsx"])
def test_a_finding_travels_in_an_export(cli, terminal, tmp_path, monkeypatch, name):
    cli("log finding --aircraft SX-TST --location Rib --number 4 --by TECH-01 --text 'Collar missing'")
    cli("log export", tmp_path / name), cli("log export", tmp_path / "out.html")
    assert "Note: Collar missing" in (tmp_path / "out.html").read_text("utf-8")
    monkeypatch.setenv("FASTENER_HOME", str(tmp_path / "other"))
    cli("log import", tmp_path / name)
    (item,) = terminal("other").entries(open=True)
    assert (item.check, item.place, item.note) == ("finding", "Rib no. 4", "Collar missing")


def test_a_good_tool_must_take_every_reading_again(cli, logged, log):
    cli("log calibrate PG-4 --due 2020-01-01 --by QA")
    cli("log calibrate PG-5 --due 2099-01-01 --by QA")
    logged(f"{HOLE} 0.188 --measured 0.190 --tool PG-4")
    assert "more readings" in said(logged(f"{HOLE} 0.187 --tool PG-5"))
    assert "closes" in said(logged(f"{HOLE} 0.187 --measured 0.189 --tool PG-5"))


def test_an_accept_corrected_to_a_day_before_the_defect_is_no_cure(cli, logged, log):
    logged(f"{HOLE} 0.185")
    cure = logged(f"{HOLE} 0.188")["values"]["entry"]
    cli(f"log amend {cure} {WHY} --date 2020-01-01")
    assert len(log.entries(open=True)) == 1
