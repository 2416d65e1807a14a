import csv
import json

import openpyxl
import pytest

ROW = "2026-01-13,SX-TST,STA 1,TECH-01,hole,BACB30MY6K5,0.189"


def added(cli, path, options=""):
    reply = cli(f"log import --json {options}", path).json
    assert reply["status"] == "ok", reply["reasons"]
    return reply["values"]["added"]


NOTES = [
    "=1+1",
    '<script>alert("x")</script>',
    "two\r\nlines; 'quoted' _x0041_",
    "-",
    "'=kept",
    "\x1b[2J οπή",
]


@pytest.fixture
def varied(cli, log, spreadsheet):
    for note in NOTES:
        log.save(note[:8], note=note, work_order="007", tool="+G")
    log.save("same"), log.save("same")
    where = "--log --aircraft SX-TSU --location L --by TECH-01"
    cli(f"check hole BACB30MY6K5 --units mm --measured 4,8 --measured '0.192 in' {where}")
    cli(f"check torque BACB30NR4K8 --nut BACN10JC4 --lubricated --measured '5 ft-lb' {where}")
    added(cli, spreadsheet(ROW))
    for change in ("--measured 0.192", "--aircraft SX-TSV"):
        cli(f"log amend {log.entries()[0].id} --by TECH-02 --reason =Misread {change}")


@pytest.mark.parametrize("name", ["out.csv", "out.xlsx"])
@pytest.mark.parametrize("options", ["", "--all"])
def test_an_export_imports_again_whole(cli, log, terminal, varied, tmp_path, monkeypatch, name, options):
    def kept(at):
        local_fields = ("saved", "hash", "sheet")
        entries = (entry.as_json() for entry in at.entries(all=bool(options)))
        return {
            each["id"]: {k: v for k, v in each.items() if k not in local_fields and k != "inputs"}
            for each in entries
        }

    count = cli(f"log export {options} --json", tmp_path / name).json["values"]["count"]
    assert (count, added(cli, tmp_path / name)) == (13 if options else 11, 0)
    other = terminal("other")
    monkeypatch.setenv("FASTENER_HOME", str(other.home))
    assert added(cli, tmp_path / name, "--units mm") == count
    assert kept(other) == kept(log)
    assert cli("log merge --json", log.home).json["values"]["added"] == 13 - count


def test_an_edited_export_is_refused(cli, log, tmp_path):
    log.save()
    cli("log export", path := tmp_path / "out.csv")
    path.write_bytes(path.read_bytes().replace(b"0.189", b"0.188"))
    assert "Amend that entry" in cli("log import", path).out


def test_no_cell_of_an_export_is_a_formula(cli, varied, tmp_path):
    for name in ("out.csv", "out.xlsx"):
        cli("log export --all", tmp_path / name)
    with open(tmp_path / "out.csv", encoding="utf-8-sig", newline="") as file:
        assert not [cell for row in csv.reader(file) for cell in row if cell.startswith(("=", "+", "-", "@"))]
    cells = [
        cell for row in openpyxl.load_workbook(tmp_path / "out.xlsx").active for cell in row if cell.value
    ]
    assert {cell.data_type for cell in cells} == {"s"}


def test_json_holds_whole_entries(cli, varied, tmp_path):
    cli("log export --work-order 007", tmp_path / "out.json")
    report = json.loads((tmp_path / "out.json").read_text(encoding="utf-8"))
    assert (report["count"], [each["note"] for each in report["entries"]]) == (6, NOTES)
