from datetime import datetime

import openpyxl
import pytest

from inspections.logbook.dates import AmbiguousDateError, read_moment
from srm_data.errors import InputError

ROW = "2026-01-13,SX-TST,STA 1,TECH-01,hole,BACB30MY6K5,0.189"


def added(cli, path, options=""):
    reply = cli(f"log import --json {options}", path).json
    assert reply["status"] == "ok", reply["reasons"]
    return reply["values"]["added"]


@pytest.mark.parametrize(
    ("header", "row"),
    [
        (
            "Shift 2;;\n;;\nDATE;Aircraft;Location;By;Check;Part;Measured",
            "13.01.2026;sx-tst;sta 1;tech-01;Hole;bacb30my 6k5;0,189",
        ),
        (
            "Date,Reg.,Location,Stamp,Check,P/N,Measured (mm)",
            "1/13/26,SX-TST,STA 1,TECH-01,check hole,BACB30MY6K5,4.8006",
        ),
        (
            "#,date,aircraft,location,by,check,part,measured_thou,gage",
            "1,13 Jan 2026,SX-TST,STA  1,TECH-01,hole,BACB30MY6K5,189,-",
        ),
        ("date,aircraft,location,by,check,part,measured [mm],structure,lubricated", f"{ROW} in,Aluminium,no"),
    ],
)
def test_a_row_is_recognized_however_it_is_spelled(cli, spreadsheet, header, row):
    assert added(cli, spreadsheet(row, header=header, encoding="utf-16")) == 1
    assert added(cli, spreadsheet(ROW)) == 0


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("0.189", "0.188"),
        ("STA 1", "STA 2"),
        ("-01,", "-02,"),
        ("-13", "-14"),
        ("-13", "-13 14:05"),
        ("K5", "K6"),
    ],
)
def test_different_inspections_are_never_merged(cli, spreadsheet, old, new):
    assert (added(cli, spreadsheet(ROW)), added(cli, spreadsheet(ROW, ROW.replace(old, new)))) == (1, 1)


def test_identical_rows_are_two_inspections_and_stay_two(cli, spreadsheet):
    assert "row 3" in cli("log import", spreadsheet(ROW, ROW)).out
    assert [added(cli, spreadsheet(*[ROW] * times)) for times in (2, 1, 3)] == [0, 0, 1]


def test_a_corrected_row_does_not_come_back(cli, log, spreadsheet):
    added(cli, spreadsheet(ROW))
    cli(f"log amend {log.entries()[0].id} --by TECH-01 --reason Misread --measured 0.192")
    assert (added(cli, spreadsheet(ROW)), added(cli, spreadsheet(ROW.replace("0.189", "0.192")))) == (0, 0)


def test_every_bad_row_is_named_and_none_is_imported(cli, log, spreadsheet):
    faults = [
        ("0.189", "0.1B9"),
        ("hole", "hol"),
        ("TECH-01", ""),
        ("01-13", "02-30"),
        ("0.189", "0,189"),
        ("MY", "QQ"),
    ]
    reply = cli(
        "log import", spreadsheet(ROW, "", *(ROW.replace(*fault) for fault in faults), *[ROW[:-5]] * 300)
    )
    assert (reply.code, log.entries()) == (2, [])
    assert [n for n in range(1, 320) if f"row {n}:" in reply.out or f"row {n}," in reply.out] == [
        *range(4, 310)
    ]


def test_an_unknown_column_is_refused_until_it_is_ignored(cli, spreadsheet):
    path = spreadsheet(f"{ROW},steel", more=",Structur")
    reply = cli("log import", path)
    assert (reply.code, "Nearest: structure" in reply.out) == (2, True)
    assert added(cli, path, "--ignore structur") == 1


def test_an_ambiguous_date_asks_unless_other_rows_or_an_option_decide_it(cli, log, spreadsheet):
    def dated(*days):
        return spreadsheet(*(ROW.replace("2026-01-13", day) for day in days))

    for path in (lambda: dated("01/02/2026"), lambda: dated("01/02/2026", "13/02/2026", "02/14/2026")):
        reply = cli("log import", path())
        assert (reply.code, "--dates" in reply.out, "row 2" in reply.out) == (2, True, True)
    added(cli, dated("01/02/2026"), "--dates month-first")
    added(cli, dated("03/04/2026", "13/04/2026"))
    assert [entry.when.isoformat() for entry in log.entries()] == ["2026-01-02", "2026-04-03", "2026-04-13"]


def test_an_ambiguous_comma_asks_unless_other_rows_or_an_option_decide_it(cli, log, spreadsheet):
    def measured(*readings):
        return spreadsheet(*(ROW.replace("0.189", f'"{each}"') for each in readings))

    assert "--decimal" in cli("log import --units mm", measured("4,826")).out
    assert added(cli, measured("4,826"), "--units mm --decimal comma") == 1
    assert added(cli, measured("4,826", "4,827", "4,8"), "--units mm") == 2
    assert [entry.verdict for entry in log.entries()] == ["accept", "reject", "accept"]


@pytest.mark.parametrize(
    "typed",
    [
        "2026/1/13",
        "20260113",
        "13-Jan-26",
        "January 13th, 2026",
        "Tue 13.1.26",
        "46035",
        "2026-01-13 00:00:00",
    ],
)
def test_dates(typed):
    assert read_moment(typed).isoformat() == "2026-01-13"


def test_times_keep_their_zone():
    assert read_moment("1/13/2026 11:30 PM -0800").isoformat() == "2026-01-13T23:30:00-08:00"
    assert read_moment("2026-01-13T00:00:00.5Z").isoformat() == "2026-01-13T00:00:00+00:00"
    with pytest.raises(AmbiguousDateError):
        read_moment("1.2.26 10:00")


@pytest.mark.parametrize(
    "typed", ["", "13.1", "2026-13-01", "1/1/1", "2026-01-13 25:00", "9" * 5000, "13 Ju 2026"]
)
def test_text_that_is_not_a_date(typed):
    with pytest.raises(InputError, match="not a date"):
        read_moment(typed)


def test_a_workbook_with_real_dates_numbers_and_several_worksheets(cli, log, tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Cover page"])
    for name, reading in (("Day", 0.188), ("Night", 0.192)):
        worksheet = book.create_sheet(name)
        worksheet.append(["Date", "Aircraft", "Location", "By", "Check", "Part", "Reading 1", "Reading 2"])
        worksheet.append(
            [datetime(2026, 1, 13), "SX-TST", 540, "TECH-01", "hole", "BACB30MY6K5", 0.189, reading]
        )
    book.save(tmp_path / "shift.xlsx")
    assert added(cli, tmp_path / "shift.xlsx") == 2
    assert [(e.when.isoformat(), e.location, e.verdict) for e in log.entries()] == [
        ("2026-01-13", "540", "accept"),
        ("2026-01-13", "540", "reject"),
    ]


def test_a_written_verdict_can_prevent_an_accept_but_never_cause_one(cli, log, spreadsheet):
    added(cli, spreadsheet(f"{ROW},FAIL", f"{ROW.replace('0.189', '0.192')},pass", more=",Result"))
    assert [entry.verdict for entry in log.entries()] == ["refer", "reject"]


def test_a_dry_run_saves_nothing(cli, log, spreadsheet):
    assert cli("log import --dry-run --json", spreadsheet(ROW)).json["values"]["new"] == 1
    assert log.entries() == []


@pytest.mark.parametrize("name", ["blank.csv", "blank.xlsx"])
def test_the_template_imports_and_is_never_overwritten(cli, tmp_path, name):
    assert [cli("log template", tmp_path / name).code for _ in range(2)] == [0, 2]
    assert added(cli, tmp_path / name) == 0


@pytest.mark.parametrize("units", [",,,,,,mm", "-,-,,,,,[mm]"])
def test_a_row_of_units_under_the_header_gives_its_columns_their_unit(cli, log, spreadsheet, units):
    assert (
        added(cli, spreadsheet(units, ROW.replace("0.189", "4.8006"), f"{ROW} in".replace("STA 1", "B"))) == 2
    )
    assert added(cli, spreadsheet(ROW)) == 0


def test_a_row_of_units_that_contradicts_the_header_or_comes_late_is_a_bad_row(cli, spreadsheet):
    assert "row 2" in cli("log import", spreadsheet(",,,,,,mm", ROW, more=" (in)")).out
    assert "row 3" in cli("log import", spreadsheet(ROW, ",,,,,,mm", ROW)).out


def test_a_total_is_left_out_with_a_warning_but_never_an_inspection(cli, log, spreadsheet):
    reply = cli("log import", spreadsheet(ROW, "Total,,,,,,0.189"))
    assert (reply.code, "A row of totals was not imported: row 3" in reply.out, len(log.entries())) == (
        0,
        True,
        1,
    )
    assert cli("log import", spreadsheet(ROW.replace("2026-01-13", "Total"))).code == 2


def test_full_width_digits_and_a_period_after_a_word(cli, spreadsheet):
    wide = "".join(chr(ord(each) + 0xFEE0) for each in "0.189")
    row = ROW.replace("0.189", wide).replace("hole", "Hole.")
    assert (added(cli, spreadsheet(f"{row},Aluminum.", more=",structure")), added(cli, spreadsheet(ROW))) == (
        1,
        0,
    )
