"""Exports, backups and unfinished saves never lose anything without a warning."""

import shutil
import time
from pathlib import Path

import openpyxl
import pytest

from inspections.logbook.storage.anchors import Anchors

PACK = Path(__file__).parents[2] / "srm_data" / "packs" / "format-1" / "pack-example.json"
"""It lowers the hole's maximum from 0.190 to 0.189 in."""
HOLE = "check hole BACB30MY6K5 --measured 0.190"


@pytest.mark.parametrize("name", ["out.csv", "out.xlsx", "out.json", "out.html"])
def test_an_export_replaces_an_earlier_one_as_the_log_moves_on(cli, log, tmp_path, name):
    item = log.save(measured="0.196", note="=two\nlines", number="3")
    cli("log export", tmp_path / name)
    cli(f"log close {item.id} --by QA --reason EO-1")
    cli(f"log amend {item.id} --by QA --reason Slip --note Seen")
    log.save()
    assert cli("log export --json", tmp_path / name).json["values"]["count"] == 2


@pytest.mark.parametrize(
    "edit",
    [
        lambda lines: [*lines, "2026-01-13,SX-TST,STA 2,T,hole,BACB30MY6K5,0.196"],
        lambda lines: [*lines, lines[1].replace("STA 1", "STA 2")],
        lambda lines: [lines[0], lines[1].replace("0.189", "0.196", 1)],
        lambda lines: [lines[0], lines[1] + ",cracked"],
        lambda lines: [lines[0], lines[1].replace('"accept","",""', '"accept","","Oversize fitted"')],
        lambda lines: [lines[0], lines[1].replace('"accept",""', '"accept","redo"')],
    ],
)
def test_an_export_refuses_a_spreadsheet_with_added_or_changed_rows(cli, log, tmp_path, edit):
    path = tmp_path / "out.csv"
    log.save()
    cli("log export", path)
    path.write_text("\n".join(edit(path.read_text("utf-8").splitlines())), "utf-8")
    before = path.read_bytes()
    reply = cli("log export", path)
    assert (reply.code, "not in the log" in reply.out, path.read_bytes()) == (2, True, before)
    assert cli("log export --overwrite", path).code == 0


@pytest.mark.parametrize("where", ["below", "visible", "hidden"])
def test_an_export_refuses_a_workbook_with_rows_added_anywhere(cli, log, tmp_path, where):
    path = tmp_path / "out.xlsx"
    log.save()
    cli("log export", path)
    book = openpyxl.load_workbook(path)
    worksheet = book.active if where == "below" else book.create_sheet("Night shift")
    worksheet.append(["2026-01-13", "SX-TST", "STA 2", "T", "hole", "BACB30MY6K5", "0.196"])
    worksheet.sheet_state = "hidden" if where == "hidden" else "visible"
    book.save(path)
    assert cli("log export", path).code == 2


@pytest.mark.parametrize("name", ["out.csv", "out.json"])
def test_an_export_refuses_that_of_another_log(cli, log, tmp_path, name):
    log.save()
    cli("log export", tmp_path / name)
    shutil.rmtree(log.home)
    log.save()
    assert cli("log export", tmp_path / name).code == 2


@pytest.mark.parametrize("name", ["request.html", "settings.json"])
def test_an_export_refuses_any_other_file(cli, log, tmp_path, name):
    (tmp_path / name).write_text('{"mine": 1}')
    assert cli("log export", tmp_path / name).code == 2


@pytest.fixture
def pack(home):
    (home / "packs").mkdir(parents=True)
    return Path(shutil.copy(PACK, home / "packs"))


def test_a_restored_terminal_judges_by_the_same_packs(cli, log, pack, tmp_path):
    log.save()
    assert "1 pack" in cli("log backup", tmp_path / "stick").out
    shutil.rmtree(log.home)
    assert cli(HOLE).code == 0
    assert "pack Example" in cli("log restore", tmp_path / "stick").out
    assert cli(HOLE).code == 3


def test_a_damaged_pack_is_repaired_and_never_replaces_its_backup(cli, log, pack, tmp_path):
    log.save()
    cli("log backup", tmp_path / "stick")
    pack.write_text("{")
    reply = cli("log backup", tmp_path / "stick")
    assert (reply.code, "not complete" in reply.out) == (3, True)
    cli("log restore", tmp_path / "stick")
    assert pack.read_bytes() == PACK.read_bytes()


def test_a_removed_pack_is_kept_but_does_not_come_back(cli, log, pack, tmp_path):
    log.save()
    cli("log backup", tmp_path / "stick")
    cli("packs remove Example")
    cli("log backup", tmp_path / "stick"), cli("log restore", tmp_path / "stick")
    assert not pack.exists()
    assert [each.read_bytes() for each in tmp_path.glob("stick/packs/earlier/*")] == [PACK.read_bytes()]


def test_a_terminal_with_no_packs_leaves_anothers_in_a_shared_backup(cli, log, pack, tmp_path, monkeypatch):
    log.save()
    cli("log backup", tmp_path / "stick")
    monkeypatch.setenv("FASTENER_HOME", str(tmp_path / "other"))
    cli("log finding --aircraft A --location L --by T --text Loose"), cli("log backup", tmp_path / "stick")
    assert (tmp_path / "stick" / "packs" / PACK.name).exists()


def test_a_backup_says_when_it_starts_a_new_folder(cli, log, tmp_path):
    log.save()
    (tmp_path / "unplugged").mkdir()
    said = [cli("log backup --json", tmp_path / name).json["warnings"] for name in ("a", "a", "unplugged")]
    assert ["new one was started" in " ".join(each) for each in said] == [True, False, True]


def test_a_backup_that_is_not_complete_leaves_the_reminder(cli, log, tmp_path, monkeypatch):
    log.save(), log.save(aircraft="SX-TSU")
    log.edit(lambda lines: [lines[0].replace(b"0.189", b"0.188")])
    later = time.time() + 25 * 3600
    monkeypatch.setattr(time, "time", lambda: later)
    assert cli("log backup", tmp_path / "stick").code == 3
    assert "without a backup" in cli("log list --aircraft SX-TSU").out


def test_lines_left_pending_are_reported(cli, log):
    log.save()
    anchors = Anchors(log.home / "log" / "anchors")
    before = anchors.all()
    log.save(measured="0.196"), log.save(measured="0.197")
    anchors.commit({name: end._replace(pending=True) for name, end in before.items()})
    reply = cli("log verify --json").json
    assert (reply["values"]["pending"], reply["reasons"][0][:20]) == (2, "2 lines left pending")
    assert "left pending" in " ".join(cli("log open").out.split())
    cli("log export", log.home / "out.html")
    assert "left pending" in (log.home / "out.html").read_text("utf-8")
    log.save()
    assert "unfinished or damaged file" in cli("log verify").out
