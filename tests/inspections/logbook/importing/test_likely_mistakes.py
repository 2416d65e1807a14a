"""Rows that are easy to misread. The hole takes 0.187 to 0.190 in; in graphite, from 0.190."""

from datetime import date

import openpyxl
import pytest

from inspections.logbook.dates import read_moment

HEADER = "date,aircraft,location,by,check,part,measured"
ROW = "2026-01-13,SX-TST,STA 1,TECH-01,hole,BACB30MY6K5,0.189"
FAILING = ROW.replace("0.189", "0.196")
TORQUE = "date,aircraft,location,by,check,part,nut,measured"
BOLT = "2026-01-13,SX-TST,STA 1,TECH-01,torque,BACB30NR4K8,BACN10JC4"
"""50 to 80 lbf·in dry, and to 75 lubricated."""
SURFACE = "date,aircraft,location,by,check,"
WALL = "2026-01-13,SX-TST,STA 1,TECH-01,hole-surface,"


@pytest.fixture
def imported(cli, spreadsheet):
    return lambda header, *rows: cli("log import --json", spreadsheet(*rows, header=header)).json


@pytest.fixture
def from_workbook(cli, tmp_path):
    def save(*rows, merged=()):
        book = openpyxl.Workbook()
        for row in rows:
            book.active.append([cell or None for cell in (row.split(",") if isinstance(row, str) else row)])
        for cells in merged:
            book.active.merge_cells(cells)
        book.save(tmp_path / "readings.xlsx")
        return cli("log import --json", tmp_path / "readings.xlsx").json

    return save


def verdicts(log):
    return [entry.verdict for entry in log.entries()]


@pytest.mark.parametrize(
    ("lines", "message"),
    [
        ((FAILING, HEADER, ROW), "row 1: This inspection is above the header"),
        (("Structure: graphite", HEADER, ROW), "row 1: A title cannot give 'structure'"),
        (("Shift 2,Lubricated,yes", TORQUE, f"{BOLT},78"), "row 1: A title cannot give 'lubricated'"),
        ((f"{HEADER},note", f'{ROW},"oval', f'{FAILING},was 3/16"'), "row 2: A quotation mark"),
        ((f"{TORQUE},note", f"{BOLT},80,9,"), "row 2: measured: '80,9' may be one number"),
        ((HEADER, ROW, FAILING.replace("SX-TST", "〃")), "row 3: aircraft: '〃' refers to another row"),
        ((f"{HEADER},tool", f"{ROW},PG-1", f"{ROW},Ditto"), "row 3: tool: 'Ditto' refers to another row"),
        ((f"{TORQUE},lubricated", f"{BOLT},78,x"), "An X can mean yes or no"),
        ((f"{TORQUE} (in-lb),unit", f"{BOLT},60,Nm"), "The row says Nm"),
        ((f"{SURFACE}roughness (Rz)", f"{WALL}100"), "'roughness (Rz)', is not known"),
    ],
)
def test_what_may_mean_something_else_is_refused(imported, log, lines, message):
    assert message in imported(*lines)["reasons"][0]
    assert not log.entries()


@pytest.mark.parametrize(
    ("lines", "expected"),
    [
        ((f"{SURFACE}Roughness (µm)", f"{WALL}25"), "reject"),  # 984 microinches, against 125
        ((f"{SURFACE}Roughness (Ra microns)", f"{WALL}25", f"{WALL}1.6"), "reject accept"),
        ((f"{SURFACE}roughness_um", f"{WALL}25"), "reject"),
        ((f"{SURFACE}roughness", ",,,,,µm", f"{WALL}25"), "reject"),
        ((f"{SURFACE}roughness,unit", f"{WALL}25,µm"), "reject"),
        ((f"{SURFACE}Roughness (Ra)", f"{WALL}25"), "accept"),
        ((f"{TORQUE},unit", f"{BOLT},7,Nm", f"{BOLT},7,ft-lb"), "accept reject"),  # 62 and 84 lbf·in
        ((f"{TORQUE},lubricated", f"{BOLT},78,☐", f"{BOLT},78,✓"), "accept reject"),
        ((f"{HEADER},lubricated", f"{ROW},0"), "accept"),
        ((f"{HEADER},Signature", f"{ROW},"), "accept"),
        ((f"No.,{HEADER}", f"1,{ROW}", "2,,,", "3"), "accept"),
        ((f"ID,{HEADER.replace(',by', ',Inspector')}", f"1,{ROW}"), "accept"),
        ((HEADER, ROW, f"{HEADER} (mm)", ROW.replace("0.189", "4.9")), "accept reject"),
        (("Hole checks,Structure: wing rib 4", HEADER, ROW), "accept"),
        ((f"{HEADER},note", f'{ROW},"First line\nhole, edge"'), "accept"),
    ],
)
def test_what_can_mean_one_thing_is_read(imported, log, lines, expected):
    assert imported(*lines)["status"] == "ok"
    assert verdicts(log) == expected.split()


def test_a_cell_merged_down_applies_to_each_row(from_workbook, log):
    rows = (f"{ROW[:-5]}0.191,graphite", ",,STA 2,,hole,BACB30MY6K5,0.189,")
    from_workbook(f"{HEADER},structure", *rows, merged=("A2:A9", "B2:B9", "D2:D9", "H2:H3"))
    assert [(each.aircraft, each.verdict) for each in log.entries()] == [
        ("SX-TST", "accept"),
        ("SX-TST", "reject"),
    ]


def test_a_header_may_be_merged_around_its_units(from_workbook, log):
    merged = [f"{column}1:{column}2" for column in "ABCDEF"]
    from_workbook(HEADER, ",,,,,,mm", ROW.replace("0.189", "4.9"), merged=merged)
    assert verdicts(log) == ["reject"]


def test_readings_stacked_in_one_merged_inspection_are_not_logged_as_two(from_workbook):
    merged = [f"{column}2:{column}3" for column in "ABCDEF"]
    reply = from_workbook(HEADER, FAILING, ",,,,,,0.189", merged=merged)
    assert "row 3 of 'Sheet': This row is merged with the inspection above" in reply["reasons"][0]


def test_dates_that_a_spreadsheet_may_have_swapped_get_a_warning(from_workbook):
    rest = ROW.split(",")[1:]
    assert (
        "swapped" in from_workbook(HEADER, [date(2026, 12, 1), *rest], ["13/01/2026", *rest])["warnings"][0]
    )
    assert not from_workbook(HEADER, [date(2026, 1, 14), *rest], ["13/01/2026", *rest])["warnings"]


def test_a_serial_number_may_hold_a_time():
    assert (
        read_moment("46035.75").isoformat()[:19]
        == read_moment("46035,75").isoformat()[:19]
        == "2026-01-13T18:00:00"
    )
    assert read_moment("46035.0").isoformat() == "2026-01-13"


def test_a_unit_in_the_title_gets_a_warning(imported):
    assert "'Nm' in row 1 was not read" in imported("Torques in Nm", TORQUE, f"{BOLT},60")["warnings"][0]


def test_a_failure_written_on_a_row_that_is_logged_already_gets_a_warning(imported):
    imported(HEADER, ROW)
    assert "with a better verdict" in imported(f"{HEADER},result", f"{ROW},fail")["warnings"][0]


def test_a_written_failure_stays_until_the_readings_are_corrected(cli, imported, log):
    imported(f"{HEADER},result", f"{ROW},fail")
    for change in ("--note Seen", "--location Rib --measured .1890", "--measured 0.188"):
        cli(f"log amend {log.entries()[0].id} --by TECH-01 --reason Typo {change}")
    assert [each.verdict for each in log.entries(all=True)] == ["refer", "refer", "refer", "accept"]


def test_an_open_item_is_still_open_after_a_round_trip(cli, imported, log, terminal, tmp_path, monkeypatch):
    imported(HEADER, ROW.replace("0.189", "0.185"))
    imported(HEADER, ROW)
    log.save("STA 2", "0.185"), log.save("STA 2")
    assert log.locations(open=True) == ["STA 1"]
    cli("log export", tmp_path / "out.csv")
    monkeypatch.setenv("FASTENER_HOME", str(tmp_path / "other"))
    cli("log import", tmp_path / "out.csv")
    assert terminal("other").locations(open=True) == ["STA 1"]


def test_an_original_that_comes_in_after_its_correction_is_superseded(
    cli, log, terminal, tmp_path, monkeypatch
):
    first = log.save()
    cli("log export", tmp_path / "old.csv")
    cli(f"log amend {first.id} --by TECH-01 --reason Typo --aircraft SX-TSU --measured 0.196")
    cli("log export", tmp_path / "new.csv")
    monkeypatch.setenv("FASTENER_HOME", str(tmp_path / "other"))
    for name in ("new.csv", "old.csv"):
        cli("log import", tmp_path / name)
    assert verdicts(terminal("other")) == ["reject"]


def test_a_fact_that_a_check_does_not_use_gets_a_warning(imported):
    assert imported(f"{HEADER},count", f"{ROW},3")["warnings"] == ["The check did not use count: row 2."]


def test_a_heading_can_give_edge_margins_in_diameters(imported, log):
    """A 1/4 in hex-drive bolt in 0.125 in sheet needs 0.550 in, which is 2.2 diameters."""
    rows = (f"2026-01-13,SX-TST,{each},T,edge,BACB30MY8K6,{each},0.125" for each in ("2.5", "1.5"))
    imported(f"{HEADER} (D),gage", *rows)
    assert verdicts(log) == ["accept", "reject"]
    assert imported(f"{HEADER} (D)", ROW)["status"] == "error"
