"""Fasteners are numbered within a location. The hole takes 0.187 to 0.190 in (Fig. 22d, Table II)."""

import pytest


def row(reading, *more, day="2026-01-13"):
    return ",".join([f"{day},SX-TST,STA 540 S-14L,TECH-01,hole,BACB30MY6K5", reading, *more])


@pytest.fixture
def imported(cli, spreadsheet):
    return lambda *rows, more="": cli("log import --json", spreadsheet(*rows, more=more)).json


@pytest.mark.parametrize(
    "heading", ["No.", "NO", "Nr", "Item", "Item no.", "#", "Number", "Hole #", "Fastener No."]
)
def test_a_spreadsheet_numbers_its_fasteners(imported, log, heading):
    reply = imported(row("0.185", "01"), row("0.188", "2.0"), row("0.188", "3a"), more=f",{heading}")
    assert [each.place for each in log.entries()] == [
        f"STA 540 S-14L no. {each}" for each in ("1", "2", "3a")
    ]
    assert ([each.number for each in log.entries(open=True)], reply["warnings"]) == (["1"], [])


def test_a_holes_own_number_comes_before_the_count_of_rows(imported, log):
    imported(row("0.185", "1", "7"), row("0.188", "2", "7"), more=",Item,Hole no.")
    assert ([each.number for each in log.entries()], log.entries(open=True)) == (["7", "7"], [])


@pytest.mark.parametrize("later", [row("0.188"), row("0.201").replace("K5", "K5X")])
def test_the_next_hole_on_a_spreadsheet_with_no_numbers_cures_nothing(imported, logged, log, later):
    assert "no numbers" in imported(row("0.185"), later)["warnings"][0]
    assert "no numbers" in logged("hole BACB30MY6K5 --measured 0.188")["reasons"][-1]
    assert len(log.entries(open=True)) == 1


def test_a_later_day_on_a_spreadsheet_cures_in_any_order_of_rows(imported, log):
    reply = imported(row("0.188", day="2026-01-14"), row("0.185"))
    assert (log.entries(open=True), reply["reasons"][1]) == (
        [],
        "This closes 1 open item, corrected by rework.",
    )


def test_the_same_reading_on_another_fastener_is_another_defect(imported, log):
    for number, added in (("1", 1), ("2", 1), ("1", 0), ("2", 0)):
        assert imported(row("0.196", number), more=",No.")["values"]["added"] == added
    assert len(log.entries(open=True)) == 2


@pytest.mark.parametrize("numbered_first", [True, False])
def test_a_spreadsheet_is_known_again_with_or_without_its_numbers(imported, numbered_first):
    spreadsheets = [((row("0.196"),), ""), ((row("0.196", "1"),), ",No.")]
    (first, first_more), (second, second_more) = spreadsheets[::-1] if numbered_first else spreadsheets
    imported(*first, more=first_more)
    reply = imported(*second, *(each.replace(",1", ",2") for each in second), more=second_more)
    assert (reply["values"]["added"], reply["values"]["already_logged"]) == (1, 1)
    assert any("fastener number" in each for each in reply["warnings"])


def test_each_numbered_blind_fastener_has_its_own_interval(cli, spreadsheet):
    rows = [
        "2025-01-01,A,Rib 4,T,hole,BACR15FR5E4,0.162,,,1",
        "2025-01-01,A,Rib 4,T,hole,BACR15FR5E4,0.162,,,2",
        "2025-01-21,A,Rib 4,T,looseness,BACR15FR5E4,,no,no,2",
    ]
    cli("log import", spreadsheet(*rows, more=",moves,stains,No."))
    due = cli("log due --every 30 --by QA --on 2025-02-01 --json").json["values"]["fasteners"]
    assert [each["number"] for each in due] == ["1"]


def test_a_request_to_engineering_names_the_fastener(cli):
    assert (
        "Rib 4 no. 7"
        in cli("request --location 'Rib 4' --number 7 check hole BACB30MY6K5 --measured 0.3").out
    )


def test_a_spreadsheet_that_grows_does_not_cure_a_hole_with_the_next(imported, log):
    rows = [row("0.185", "08:00"), row("0.189", "08:02")]
    imported(*rows[:1], more=",Time"), imported(*rows, more=",Time")
    assert (len(log.entries()), len(log.entries(open=True))) == (2, 1)


@pytest.mark.parametrize(
    ("headings", "labels"),
    [(",Item,Hole no.", ("1,2", "2,")), (",Item", ("4.2", "4.2")), (",No.", "??"), (",Item", "444")],
)
def test_a_label_that_is_no_fasteners_number_cures_nothing(imported, log, headings, labels):
    imported(*map(row, ("0.185", "0.189", "0.188"), labels), more=headings)
    assert len(log.entries(open=True)) == 1


def test_a_numbered_defect_is_not_taken_for_another_spreadsheets_unnumbered_one(imported, log):
    imported(row("0.195"))
    assert imported(row("0.189", "13"), row("0.195", "14"), more=",No.")["values"]["added"] == 2
