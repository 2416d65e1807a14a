import re

import openpyxl
import pytest

from fastener_tui.render import tables as browsing
from fastener_tui.render.tables.grid import grid_of
from fastener_tui.render.tables.table_text import table_lines
from srm_data.core.answers import PICTURE_WIDTH
from srm_data.tables import table, table_names
from srm_data.tables.model import key
from srm_data.units._display import shown_in


@pytest.mark.parametrize(
    ("query", "names"),
    [
        ("hole-transition", ["hole-transition"]),
        ("22d", ["hole-transition"]),
        ("Fig. 22D, Table II", ["hole-transition"]),
        ("transition fit", ["hole-transition"]),
        ("22f", ["hole-solid-rivet", "hole-shear-head-rivet", "hole-fluid-tight-rivet"]),
        ("22f V", ["hole-shear-head-rivet"]),
        ("8b", ["gap-rules"]),
    ],
)
def test_finding_a_table(query, names):
    assert [each.name for each in browsing.tables_called(query)] == names


@pytest.mark.parametrize(
    ("query", "hint"), [("hole-transiton", "Nearest: hole-transition"), ("torque", "Name one")]
)
def test_a_table_that_is_unknown_or_vague(cli, query, hint):
    reply = cli("tables show", query)
    assert (reply.code, hint in reply.out) == (2, True)


def test_the_list(cli):
    assert cli("tables list --json").json["values"]["count"] == len(table_names())
    assert re.search(r"hole-transition +Fig\. 22d", cli("tables list").out)
    assert "hole-transition" not in cli("tables list torque").out


@pytest.mark.parametrize("units", ["in", "mm"])
def test_every_table_fits_and_leaves_no_column_out(units):
    for each in map(table, table_names()):
        with shown_in(units):
            grid, lines = grid_of(each), list(table_lines(each))
        assert max(map(len, lines)) <= PICTURE_WIDTH, each.name
        shown = [place for block in grid.blocks(PICTURE_WIDTH) for place in block if place >= grid.key_count]
        assert shown == list(range(grid.key_count, len(grid.headings)))
        assert sum(len(entry.cells) for row in grid.rows for entry in row) == len(each.rows) * len(
            each.columns
        )


def test_a_table_marks_and_explains_its_suspect_cells(cli):
    out = cli("tables show 20b").out
    assert re.search(r"1/4 +60-80 +80-90\?", out) and "1300! to 1150!" in out
    assert "? doubtful   ! cannot be right" in out and "Printed 90; likely 95" in out


def test_millimeters_round_inward(cli):
    """0.187 in is 4.7498 mm, and 0.164 in is 4.1656 mm."""
    out = cli("tables show 22d --units mm").out
    assert "4.75-4.826" in out and "-4.165" in out


def test_a_table_as_json(cli):
    [whole] = cli("tables show 20b --json").json["values"]["tables"]
    assert whole["rows"][-1]["cells"]["tension max"] == {"value": 1150, "unit": "lbf*in"}
    assert whole["rows"][-1]["suspect"]["tension max"] == "impossible"


def test_the_audit_lists_each_suspect_cell(cli):
    audit = cli("tables audit --json").json
    assert audit["status"] == "ok"
    found = [each for each in audit["values"]["errata"] if each["figure"] == "Fig. 20b, Table II"]
    assert ("3/4", "impossible", "1150") in [(each["row"], each["class"], each["printed"]) for each in found]
    assert "BACB30M4" not in cli("tables audit 20b").out
    assert "BACB30M4" in cli("tables audit 20b --repairs").out


def test_the_audit_refers_on_a_breach_that_no_erratum_explains():
    original = table("hole-transition")
    row = original.rows[key("3/16")]
    cells = {**row.cells, key("standard min"): original.cell("1/4", "standard min")}
    answer = browsing.audit([original._replace(rows={**original.rows, row.key: row._replace(cells=cells)})])
    assert answer.status == "refer" and "is above the maximum" in answer.reasons[0]


def test_a_pack_s_cell_is_marked(cli, tmp_path):
    (tmp_path / "t.csv").write_text("table,hole-transition\n[grid]\ndiameter,standard max\n3/16,0.189")
    cli("packs load --name SRM --revision 85 --date 2025-07-10", tmp_path / "t.csv")
    out = " ".join(cli("tables show 22d").out.split())
    assert (
        "0.187-0.189*" in out
        and "from the pack SRM, revision 85 (2025-07-10). The built-in value is 0.190" in out
    )


def test_an_export_holds_nothing_that_a_spreadsheet_takes_for_a_date(cli, tmp_path):
    assert cli("tables export all", tmp_path).code == 0
    for path in tmp_path.glob("*.csv"):
        assert not re.search(r'(?m)(^|,)"?([0-9]+-)?[0-9]{1,2}[/-][0-9]{1,2}"?(,|$)', unquoted(path)), (
            path.name
        )
    cli("tables export 22d", tmp_path / "holes.xlsx")
    cells = [
        cell for row in openpyxl.load_workbook(tmp_path / "holes.xlsx").active for cell in row if cell.value
    ]
    assert {cell.number_format for cell in cells} == {"@"}


def unquoted(path):
    """The file without its quoted sentences, whose commas do not separate cells."""
    return re.sub(r'"[^"]*"', lambda cell: cell[0].replace(",", " "), path.read_text(encoding="utf-8-sig"))


def test_an_export_never_overwrites_unasked(cli, tmp_path):
    (tmp_path / "mine.csv").write_text("my edits")
    assert cli("tables export 22d", tmp_path / "mine.csv").code == 2
    assert (tmp_path / "mine.csv").read_text() == "my edits"
    assert cli("tables export 22d --overwrite", tmp_path / "mine.csv").code == 0
    assert "holds one worksheet" in cli("tables export 22f", tmp_path / "three.csv").out


def test_a_figure_is_never_taken_for_part_of_a_part_number(cli):
    assert cli("tables show 21").code == 2
    assert "Fig. 19a" in cli("tables show 19d").out
