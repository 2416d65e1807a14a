"""On one terminal the chain gives the order. The hole takes 0.187 to 0.190 in (Fig. 22d, Table II)."""

import pytest

from inspections.logbook.records import Interval

HOLE = "hole BACB30MY6K5 --measured"
RIGHT, RESET = "2026-01-13T12:00", "2020-01-01T00:00"


def warns(reply):
    return any("clock is behind" in each for each in reply["warnings"])


@pytest.mark.parametrize(("readings", "still_open"), [(("0.188", "0.185"), 1), (("0.185", "0.188"), 0)])
def test_a_reset_clock_changes_neither_the_order_nor_the_cure(cli, logged, log, clock, readings, still_open):
    clock(RIGHT)
    first = logged(f"{HOLE} {readings[0]}")["values"]["entry"]
    clock(RESET)
    second = logged(f"{HOLE} {readings[1]}")["values"]["entry"]
    assert [each.id for each in log.entries()] == [first, second]
    listed = cli("log list").out
    assert listed.index(first) < listed.index(second)
    for entry in (first, second):
        cli(f"log amend {entry} --by TECH-01 --reason Slip --note Seen")
        assert len(log.entries(open=True)) == still_open


def test_each_save_warns_until_the_clock_is_set(cli, logged, clock):
    clock(RIGHT)
    assert not warns(logged(f"{HOLE} 0.188"))
    clock(RESET)
    replies = [logged(f"{HOLE} 0.188", aircraft=each) for each in ("SX-TST", "SX-TST", "SX-TSU")]
    assert all(map(warns, [*replies, cli("log open --json").json]))
    assert "behind the log" in cli("log show", replies[0]["values"]["entry"]).out
    clock("2026-01-13T12:30")
    assert not warns(logged(f"{HOLE} 0.188"))


def test_a_spreadsheet_from_before_the_defect_does_not_cure_it_after_a_reset(
    cli, logged, log, clock, spreadsheet
):
    clock(RIGHT)
    logged(f"{HOLE} 0.188", location="elsewhere")
    clock(RESET)
    logged(f"{HOLE} 0.185", location="here")
    clock("2026-01-14T12:00")
    cli("log import", spreadsheet("2026-01-05,SX-TST,here,T,hole,BACB30MY6K5,0.188"))
    assert log.locations(open=True) == ["here"]


def test_a_reset_clock_does_not_make_an_overdue_tool_valid(cli, logged, clock):
    clock(RIGHT)
    cli("log calibrate PG-4 --calibrated 2019-01-01 --due 2025-06-30 --by QA")
    clock(RESET)
    assert logged(f"{HOLE} 0.188 --tool PG-4")["status"] == "refer"


def test_the_last_calibration_and_interval_apply_after_a_reset(cli, log, clock):
    for moment, due, days in ((RIGHT, "2099-01-01", 180), (RESET, "2019-06-01", 30)):
        clock(moment)
        cli(f"log calibrate PG-4 --calibrated 2019-01-01 --due {due} --by QA")
        cli(f"log due --every {days} --by QA")
    assert log.book.tools().overdue("PG-4")
    assert log.book.shop_records(Interval)[-1].days == 30


def test_a_clock_that_was_wrongly_ahead_can_be_confirmed(cli, logged, clock):
    clock(RIGHT)
    assert "nothing was recorded" in cli("log confirm-clock --by QA").out
    cli("log calibrate PG-4 --calibrated 2019-01-01 --due 2030-01-01 --by QA")
    clock("2036-01-13T12:00")
    logged(f"{HOLE} 0.188")
    clock(RIGHT)
    assert logged(f"{HOLE} 0.188 --tool PG-4")["status"] == "refer"
    assert cli("log confirm-clock --by QA").code == 0
    reply = logged(f"{HOLE} 0.188 --tool PG-4")
    assert (reply["status"], warns(reply)) == ("accept", False)
    clock(RESET)
    assert warns(logged(f"{HOLE} 0.188"))
