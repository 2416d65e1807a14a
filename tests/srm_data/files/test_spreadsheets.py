import re
import subprocess
import sys
import zipfile
from datetime import UTC, date, datetime

import openpyxl
import pytest
from hypothesis import example, given
from hypothesis import strategies as st

from srm_data.errors import InputError, StorageError
from srm_data.files.spreadsheets import SizeLimits, Spreadsheet, Unreadable, write_rows, write_worksheets

ROWS = [["part", "measured", "note"], ["MS20470AD4", "0,129", "geprüft"], ["BACB30MY6", '3/16"', "a; b"]]
TEXT = 'part;measured;note\nMS20470AD4;0,129;geprüft\nBACB30MY6;3/16";"a; b"\n'


def cells(path, **options):
    return [row.cells for row in Spreadsheet(path, **options)]


@pytest.fixture
def saved(tmp_path):
    def save(content, name="readings.csv"):
        (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
        return tmp_path / name

    return save


@pytest.fixture
def workbook(tmp_path):
    """Saves rows with openpyxl, then edits the raw XML as another program might have written it."""

    def save(rows, formats=(), edits=()):
        book = openpyxl.Workbook()
        for row in rows:
            book.active.append(row)
        for place, style in dict(formats).items():
            book.active[place].number_format = style
        book.save(tmp_path / "first.xlsx")
        with (
            zipfile.ZipFile(tmp_path / "first.xlsx") as source,
            zipfile.ZipFile(tmp_path / "readings.xlsx", "w", zipfile.ZIP_DEFLATED) as target,
        ):
            for name in source.namelist():
                xml = source.read(name).decode()
                for old, new in dict(edits).items():
                    xml = re.sub(old, new, xml)
                target.writestr(name, xml)
        return tmp_path / "readings.xlsx"

    return save


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_encodings_and_line_ends(saved, encoding, line_end):
    assert cells(saved(TEXT.replace("\n", line_end).encode(encoding))) == ROWS


@pytest.mark.parametrize(
    "text",
    [
        'part,measured,note\nMS20470AD4,"0,129",geprüft\nBACB30MY6,"3/16""",a; b',
        'part\tmeasured\tnote\nMS20470AD4\t0,129\tgeprüft\nBACB30MY6\t3/16"\ta; b\n',
        'part, measured, note\nMS20470AD4 , "0,129",\u00a0geprüft\u200b\n'
        'BACB30MY6, 3/16", a;\u00a0b,,,\n,,\n',
        f"sep=;\r\n{TEXT}",
    ],
)
def test_separators_and_extra_spacing(saved, text):
    assert cells(saved(text)) == ROWS


def test_a_title_with_a_comma_does_not_choose_the_separator(saved):
    assert cells(saved(f"Inspection, May\n\n{TEXT}"))[1:] == ROWS


def test_rows_are_numbered_as_a_spreadsheet_shows_them(saved):
    path = saved('sep=,\na,b\n\n"two\r\nlines",c\n,,\nd,e\n')
    assert [(row.number, row.cells[0]) for row in Spreadsheet(path)] == [
        (1, "a"),
        (3, "two\nlines"),
        (5, "d"),
    ]


def test_an_assumed_code_page_is_stated(saved):
    assert "'geprüft'" in Spreadsheet(saved(TEXT.encode("cp1252"))).warnings[0]
    assert Spreadsheet(saved(TEXT)).warnings == []


def test_another_alphabet_needs_its_encoding_named(saved):
    path = saved("note,part\nδέψη,x\n".encode("cp1253"))
    with pytest.raises(InputError, match="encoding is not marked"):
        Spreadsheet(path)
    assert cells(path, encoding="cp1253")[1] == ["δέψη", "x"]
    with pytest.raises(InputError, match="'greekish' is not an encoding"):
        Spreadsheet(path, encoding="greekish")


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "empty"),
        (b"\xef\xbb\xbf\r\n,,\r\n", "empty"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "not a CSV or XLSX"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", r"old \.xls"),
        (b"PK\x03\x04 cut short", "damaged"),
        (b"<!DOCTYPE html><table>", "web page"),
        ("a,b\nc,d".encode("utf-16")[:-1], "incomplete"),
        ("a,ü\n".encode() + "b,ü\n".encode("cp1252"), "encoding"),
        (b'a,b\nc,"never closed\ne,f\n', "row 2: a quotation mark"),
    ],
)
def test_a_bad_file_is_named_with_its_cause(saved, content, cause):
    with pytest.raises(InputError, match=rf"readings\.csv: .*{cause}"):
        cells(saved(content))


def test_a_missing_file_and_a_folder(tmp_path):
    with pytest.raises(InputError, match="does not exist"):
        Spreadsheet(tmp_path / "none.csv")
    with pytest.raises(InputError, match="is not a file"):
        Spreadsheet(tmp_path)


def test_limits_are_refused_before_any_row_is_read(saved, workbook):
    with pytest.raises(InputError, match="limit of 1 MB"):
        Spreadsheet(saved("a,b\n" * 250_001), SizeLimits(megabytes=1))
    for path in (saved("a,b\n" * 4), workbook([["a", "b"]] * 4)):
        assert len(cells(path, limits=SizeLimits(rows=4))) == 4
        with pytest.raises(InputError, match="limit of 3 rows"):
            Spreadsheet(path, SizeLimits(rows=3))
    padded = workbook([["a"]], edits={"<sheetData>": "<sheetData>" + " " * 2_000_000})
    with pytest.raises(InputError, match="unpacks to more than the limit of 1 MB"):
        Spreadsheet(padded, SizeLimits(unpacked_megabytes=1))


def test_workbook_numbers_and_dates(workbook):
    row = [0.1 + 0.087, 1300, 1e-5, 0.4, 4.8, 42, True, datetime(2026, 3, 4), datetime(2026, 3, 4, 9, 30)]
    path = workbook([row], formats={"A1": "0.0", "D1": "0%", "E1": r"0.00\ \m\m", "F1": "0000"})
    assert cells(path) == [
        ["0.187", "1300", "0.00001", "40%", "4.8 mm", "0042", "TRUE", date(2026, 3, 4), row[-1]]
    ]


def test_a_formula_gives_its_saved_result_or_a_fault(workbook):
    edits = {r"(<f>1\+1</f>)<v ?/>": r"\1<v>2</v>", r"(<f>3\+3</f>)<v ?/>": r"\1<v>0</v>"}
    [[result, unsaved, placeholder, error]] = cells(
        workbook([["=1+1", "=2+2", "=3+3", "#REF!"]], edits=edits)
    )
    assert result == "2"
    assert isinstance(unsaved, Unreadable) and "no saved result" in str(unsaved)
    assert placeholder == unsaved
    assert isinstance(error, Unreadable) and "#REF!" in str(error)


def test_a_wrong_dimension_record_hides_nothing(workbook):
    path = workbook([ROWS[0], [], *ROWS[1:]], edits={'<dimension ref="[^"]*"': '<dimension ref="A1"'})
    assert [(row.number, row.cells) for row in Spreadsheet(path)] == list(zip((1, 3, 4), ROWS, strict=True))


def test_every_visible_worksheet_is_read(tmp_path):
    write_worksheets(tmp_path / "two.xlsx", {"x" * 40: [["a"]], "x" * 41: [["b"]], "lists": [["c"]]})
    book = openpyxl.load_workbook(tmp_path / "two.xlsx")
    book["lists"].sheet_state = "hidden"
    book.save(tmp_path / "two.xlsx")
    first, second = Spreadsheet(tmp_path / "two.xlsx")
    assert (first.cells, second.cells) == (["a"], ["b"])
    assert first.worksheet != second.worksheet


AWKWARD = st.lists(st.sampled_from([*"=+-@'\"\t\r\n ;,|#\0\u00a0\ufeffa_", "_x000D", "sep=", "#N/A"])).map(
    "".join
)


@pytest.mark.parametrize("suffix", [".csv", ".xlsx"])
@given(rows=st.lists(st.lists(AWKWARD | st.text(), min_size=1, max_size=4), min_size=1, max_size=4))
@example(rows=[["sep=;"], ["'=1", "\t=1", "_x0041_", " a "]])
def test_text_comes_back_exactly(tmp_path, suffix, rows):
    rows = [[*row, "end"] for row in rows]
    write_rows(tmp_path / f"out{suffix}", rows)
    assert cells(tmp_path / f"out{suffix}") == rows


def test_text_never_becomes_a_formula(tmp_path):
    row = ["=1+1", "+1", "-1+1", "@SUM(A1)", "\t=1", "#REF!"]
    for name in ("out.csv", "out.xlsx"):
        write_rows(tmp_path / name, [["header"], row])
    assert (tmp_path / "out.csv").read_text("utf-8-sig").split()[
        1
    ] == "'=1+1,'+1,'-1+1,'@SUM(A1),_x0009_=1,#REF!"
    assert {cell.data_type for cell in openpyxl.load_workbook(tmp_path / "out.xlsx").active[2]} == {"s"}


def test_numbers_and_dates_are_written_as_such(tmp_path):
    write_rows(tmp_path / "out.xlsx", [[-0.5, None, date(2026, 3, 4), datetime(2026, 3, 4, 9, tzinfo=UTC)]])
    assert cells(tmp_path / "out.xlsx") == [["-0.5", "", date(2026, 3, 4), "2026-03-04T09:00:00+00:00"]]


@pytest.mark.parametrize("name", ["out.csv", "out.xlsx"])
def test_a_failed_write_leaves_the_old_file(saved, name):
    def rows():
        yield from [["new"]] * 200
        raise OSError(28, "No space left on device")

    path = saved("old", name)
    with pytest.raises(StorageError, match="No space left"):
        write_rows(path, rows())
    assert path.read_text() == "old"
    assert list(path.parent.iterdir()) == [path]


@pytest.mark.parametrize(
    ("name", "text", "cause"),
    [
        ("out.ods", "a", "must end in"),
        ("no/out.csv", "a", "does not exist"),
        ("out.xlsx", "a" * 40_000, "longer"),
    ],
    ids=["suffix", "folder", "long cell"],
)
def test_what_cannot_be_written(tmp_path, name, text, cause):
    with pytest.raises(InputError, match=cause):
        write_rows(tmp_path / name, [[text]])


def test_csv_never_loads_openpyxl(saved):
    script = (
        "import sys, srm_data.files.spreadsheets as s; list(s.Spreadsheet(sys.argv[1])); print(*sys.modules)"
    )
    modules = subprocess.run(
        [sys.executable, "-c", script, saved(TEXT)], capture_output=True, text=True
    ).stdout
    assert "srm_data.files.spreadsheets" in modules and "openpyxl" not in modules


@pytest.mark.parametrize(("word", "encoding"), [("οπή", "cp1253"), ("geprüft", "mac-roman")])
def test_a_short_word_in_another_encoding_is_not_read_as_western(saved, word, encoding):
    path = saved(f"note\n{word}\n".encode(encoding))
    with pytest.raises(InputError, match=encoding):
        Spreadsheet(path)
    assert cells(path, encoding=encoding) == [["note"], [word]]


def test_a_hidden_worksheet_gives_a_warning(tmp_path):
    book = openpyxl.Workbook()
    book.create_sheet("week 2").sheet_state = "hidden"
    book.save(tmp_path / "book.xlsx")
    assert "hidden worksheet" in Spreadsheet(tmp_path / "book.xlsx").warnings[0]
